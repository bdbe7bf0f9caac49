import type { GlwbSchedule, MoveSize } from '@gmxb/model';

/** An interval of the logarithm of the account ratio. */
export interface LogRange {
  readonly low: number;
  readonly high: number;
}

/**
 * The smallest amount that a grid resolves, for a policy whose own amounts are of this `size` in the
 * grid's unit. A withdrawal that is smaller still is taken in full, but does not widen the grid.
 */
export const smallestResolved = (size: number): number =>
  1e-6 * Math.min(Math.max(size || 1, 1e-12), 1);

/**
 * The ratios between which a GLWB's value is curved. Below, the next withdrawal all but surely
 * empties the account; above, the guarantee is far out of the money. Each step of `widening` widens
 * the range. It does not depend on the fee, so a fee search keeps one grid.
 */
export function logRange(
  schedule: GlwbSchedule,
  moveSize: MoveSize,
): (widening: number) => LogRange {
  const actions = schedule.periods.flatMap((period) => [...period.actions.values()].flat());
  // A holder may never live to withdraw.
  const smallest = Math.min(
    1,
    ...new Set(actions.map((action) => action.amount).filter((amount) => amount > 0)),
  );
  const years = Math.min(schedule.periods.length, 25);
  return (widening) => ({
    low:
      Math.log(Math.max(smallest, smallestResolved(schedule.start.ratio))) -
      1.3 ** widening * (1 + 0.6 * moveSize.extreme),
    high:
      Math.log(Math.max(schedule.start.ratio, 1)) +
      1.3 ** widening * (1.5 + 2 * moveSize.total * Math.sqrt(years)),
  });
}
