export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** Halving the step divides a second-order error by 4. A ratio of at least this is taken as that order. */
const STEADY = 3;

/** Two extrapolations can agree by luck, so this share of the correction always counts as error. */
const UNCERTAIN_SHARE = 0.02;

/** The limit of three or more values of a second-order scheme, each on half the step of the last. */
export function extrapolate(values: readonly number[], uncertainShare = UNCERTAIN_SHARE): Estimate {
  const [coarse, middle, fine] = values.slice(-3);
  const [before, change] = [middle - coarse, fine - middle];
  const ratio = before / change;
  if (ratio >= STEADY) {
    const disagreement = Math.abs(4 * change - before) / 3;
    return {
      value: fine + change / 3,
      error: Math.max(disagreement, (uncertainShare * Math.abs(change)) / 3),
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
  if (!(Math.abs((middle - coarse) / (fine - middle) - 4) < 0.2)) return extrapolate(values);
  const { value, error } = extrapolate(values, 0.4 * UNCERTAIN_SHARE);
  return { value, error: error / 2 };
}

/** The limit of a scheme of third order or more whose error is erratic, so not to be extrapolated. */
export function finestValue(values: readonly number[]): Estimate {
  const [coarse, middle, fine] = values.slice(-3);
  return { value: fine, error: Math.max(Math.abs(fine - middle), Math.abs(middle - coarse) / 10) };
}
