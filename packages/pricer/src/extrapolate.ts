export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** Halving the step divides a second-order error by 4. A ratio of at least this is taken as that order. */
const STEADY = 3;

/**
 * What counts as the error of an extrapolation: a share of its distance from the one before, and,
 * since two can agree by luck, at least a share of its own correction.
 */
export interface Uncertainty {
  readonly ofDisagreement: number;
  readonly ofCorrection: number;
}

const USUAL: Uncertainty = { ofDisagreement: 1, ofCorrection: 0.02 };
const SMOOTH: Uncertainty = { ofDisagreement: 0.3, ofCorrection: 0.002 };

/** The limit of three or more values of a second-order scheme, each on half the step of the last. */
export function extrapolate(
  values: readonly number[],
  { ofDisagreement, ofCorrection } = USUAL,
): Estimate {
  const [coarse, middle, fine] = values.slice(-3);
  const [before, change] = [middle - coarse, fine - middle];
  const ratio = before / change;
  if (ratio >= STEADY) {
    const disagreement = Math.abs(4 * change - before) / 3;
    return {
      value: fine + change / 3,
      error: Math.max(ofDisagreement * disagreement, (ofCorrection * Math.abs(change)) / 3),
    };
  }
  // The order is not established. A slowly shrinking change has a longer way still to go.
  const remaining = ratio > 0 && ratio < 2 ? 1 / Math.max(ratio - 1, 1 / 3) : 1;
  // A change of direction means errors of both signs, which may have cancelled in the last change.
  const caution = ratio < 0 ? 2 : 1;
  return {
    value: fine,
    error: caution * Math.max(remaining * Math.abs(change), Math.abs(before) / 4),
  };
}

/**
 * The same for a scheme whose next error term is smooth too. Once the ratio is close to 4, that term
 * leaves about a fifteenth of the disagreement, so the error can be much less.
 */
export function extrapolateSmooth(values: readonly number[]): Estimate {
  const [coarse, middle, fine] = values.slice(-3);
  return extrapolate(
    values,
    Math.abs((middle - coarse) / (fine - middle) - 4) < 0.2 ? SMOOTH : USUAL,
  );
}

/** The limit of a scheme of third order or more whose error is erratic, so not to be extrapolated. */
export function finestValue(values: readonly number[]): Estimate {
  const [coarse, middle, fine] = values.slice(-3);
  const [before, last] = [Math.abs(middle - coarse), Math.abs(fine - middle)];
  // A change that has not shrunk may be followed by one as large.
  return { value: fine, error: Math.max((last > before ? 1.5 : 0.5) * last, before / 10) };
}
