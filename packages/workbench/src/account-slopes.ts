import type { Estimate, Position, Solution, ValueFunction } from '@gmxb/pricer';

type Estimator = NonNullable<Solution['estimate']>;

/** The share of the account, or of a tenth of the benefit base if that is more, by which it is moved. */
const BUMP = 0.02;

/** Delta and gamma from a value function. Each error adds the grid's to the change from halving the bump. */
export function accountSlopes(
  estimate: Estimator,
  read: (value: ValueFunction, at: Position) => number,
  at: Position,
): { delta: Estimate; gamma: Estimate } {
  const bump = BUMP * Math.max(at.account, at.benefitBase / 10, 1e-12);
  // An account near zero can only be moved up.
  const centre = Math.max(at.account, 2 * bump);
  const sum = (weights: readonly number[], scale: number): Estimate =>
    estimate(
      (value) =>
        weights.reduce(
          (total, weight, k) =>
            total + weight * read(value, { ...at, account: centre + (k - 2) * bump }),
          0,
        ) / scale,
    );
  const refined = (fourth: number[], second: number[], scale: number): Estimate => {
    const [fine, rough] = [sum(fourth, 12 * scale), sum(second, scale)];
    return { value: fine.value, error: fine.error + Math.abs(fine.value - rough.value) };
  };
  const delta = refined([1, -8, 0, 8, -1], [0, -0.5, 0, 0.5, 0], bump);
  const gamma = refined([-1, 16, -30, 16, -1], [0, 1, -2, 1, 0], bump * bump);
  const moved = gamma.value * (centre - at.account);
  return { delta: { value: delta.value - moved, error: delta.error + Math.abs(moved) }, gamma };
}
