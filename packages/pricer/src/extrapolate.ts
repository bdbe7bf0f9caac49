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

/**
 * The limit of a quantity's `values` on successive levels. `beside` has those of some neighbours of
 * the quantity, whose errors are of a like size.
 */
export type Limit = (
  values: readonly number[],
  beside?: readonly (readonly number[])[],
) => Estimate;

const USUAL: Uncertainty = { ofDisagreement: 1, ofCorrection: 0.02 };

/** The last two changes. */
function changesOf(values: readonly number[]): [before: number, last: number] {
  const end = values.length - 1;
  return [values[end - 1] - values[end - 2], values[end] - values[end - 1]];
}

export function ratioOfChanges(values: readonly number[]): number {
  const [before, last] = changesOf(values);
  return before / last;
}

export const rootMeanSquare = (values: readonly number[]): number =>
  Math.hypot(...values) / Math.sqrt(values.length);

/**
 * The limit of three or more values of a second-order scheme, each on half the step of the last.
 * An error term may pass through zero at one point, so its size is taken over any `beside` too.
 */
export function extrapolate(
  values: readonly number[],
  { ofDisagreement, ofCorrection } = USUAL,
  beside?: readonly (readonly number[])[],
): Estimate {
  const [fine, [before, change]] = [values[values.length - 1], changesOf(values)];
  const ratio = before / change;
  if (ratio >= STEADY) {
    const all = beside && [values, ...beside].map(changesOf);
    const disagreement = all ? rootMeanSquare(all.map(([a, b]) => 4 * b - a)) : 4 * change - before;
    const correction = all ? rootMeanSquare(all.map(([, b]) => b)) : change;
    return {
      value: fine + change / 3,
      error:
        Math.max(ofDisagreement * Math.abs(disagreement), ofCorrection * Math.abs(correction)) / 3,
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
export const extrapolateSmooth = (values: readonly number[], smooth: Uncertainty): Estimate =>
  extrapolate(values, Math.abs(ratioOfChanges(values) - 4) < 0.2 ? smooth : USUAL);

/**
 * The limit of a scheme of third order or more whose error is erratic, so not to be extrapolated.
 * The error is a share of the last change, or of the one before if that is more.
 */
export function finestValue(
  values: readonly number[],
  { ofLast, ofBefore } = { ofLast: 0.5, ofBefore: 0.1 },
): Estimate {
  const [before, last] = changesOf(values).map(Math.abs);
  // A change that has not shrunk may be followed by one as large.
  return {
    value: values[values.length - 1],
    error: Math.max((last > before ? 1.5 : ofLast) * last, ofBefore * before),
  };
}
