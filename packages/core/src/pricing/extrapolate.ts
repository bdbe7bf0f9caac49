export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** Halving the step divides a second-order error by 4. A ratio of at least this is taken as that order. */
const STEADY = 3;

/** Two extrapolations can agree by luck, so this share of the correction always stays in doubt. */
const DOUBT = 0.02;

/** The limit of three or more values of a second-order scheme, each on half the step of the last. */
export function extrapolate(values: readonly number[], doubt = DOUBT): Estimate {
  const [coarse, middle, fine] = values.slice(-3);
  const [before, change] = [middle - coarse, fine - middle];
  const ratio = before / change;
  if (ratio >= STEADY) {
    const disagreement = Math.abs(4 * change - before) / 3;
    return {
      value: fine + change / 3,
      error: Math.max(disagreement, (doubt * Math.abs(change)) / 3),
    };
  }
  // The order is not established. A slowly shrinking change has a longer way still to go.
  const remaining = ratio > 0 && ratio < 2 ? 1 / Math.max(ratio - 1, 1 / 3) : 1;
  return { value: fine, error: Math.max(remaining * Math.abs(change), Math.abs(before) / 4) };
}

/** The limit of a scheme of third order or more whose error is erratic, so not to be extrapolated. */
export function settle(values: readonly number[]): Estimate {
  const [coarse, middle, fine] = values.slice(-3);
  return { value: fine, error: Math.max(Math.abs(fine - middle), Math.abs(middle - coarse) / 6) };
}
