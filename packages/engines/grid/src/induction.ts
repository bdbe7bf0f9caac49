/** A contract cut into periods, as the grid methods see it. */
import { TIME_SLACK, type MoveSize, type Period } from '@gmxb/model';
import type { SolutionRequest, ValueFunction } from '@gmxb/pricer';
import type { Plan } from './backward.ts';
import type { AccountAxis } from './curve.ts';
import type { Stepper } from './stepper.ts';

/** Continuous withdrawals may be taken on dates, `spacing` years apart. That is `coarsest` on level 0. */
export interface GridRequest extends SolutionRequest {
  readonly withdrawals?: { readonly spacing: number; readonly coarsest: number };
}

/** An interval of the logarithm of the account. */
export interface LogRange {
  readonly low: number;
  readonly high: number;
}

export interface Load {
  /** The expectations to take, the levels of a guarantee or base that threads can share, the sets of curves held at once, and the actions tried at a node. */
  readonly steps: number;
  readonly layers: number;
  readonly held: number;
  readonly actions: number;
  /** The operations for each account and step that all nodes of the market share. */
  readonly asking?: number;
}

/** Accounts are in the unit of the grid: the benefit base if the contract scales with it, or else the premium. */
export interface Induction<Values = unknown, Kept = unknown> {
  readonly periods: readonly Period[];
  /** The account on the valuation date. */
  readonly start: number;
  /** The account below which even spacing serves better than spacing in the log. */
  readonly evenBelow: number;
  /** Error of its own that refinement cannot show, as a share of the value. */
  readonly bias: number;
  /** Whether a second base has levels, which are refined apart from the grid's. */
  readonly hasLevels?: boolean;
  /** Whether a date may leave breaks whose place is not known exactly, as a second base or a user's rules do. */
  readonly rough?: boolean;
  /** Where the value is curved, in the log of the account. It does not depend on the fee, so a fee search keeps one grid. */
  range(widening: number): LogRange;
  load(refinement: number): Load;
  plan(refinement: number, axis: AccountAxis): Plan<Values, Kept>;
  read(dates: readonly Kept[], nodes: Pick<Stepper, 'axis' | 'factors'>): ValueFunction;
}

/**
 * The smallest amount that a grid resolves, for a policy whose own amounts are of this `size` in the
 * grid's unit. A withdrawal that is smaller still is taken in full, but does not widen the grid.
 */
export const smallestResolved = (size: number): number =>
  1e-6 * Math.min(Math.max(size || 1, 1e-12), 1);

/**
 * Above it, the guarantee is far out of the money. Below, it is far in, or the next withdrawal all but
 * surely empties the account. `least` and `most` span the policy's own amounts.
 */
export function accountRange(
  periods: readonly Period[],
  { extreme, total }: MoveSize,
  { least, most, emptiedBelow }: { least: number; most: number; emptiedBelow?: number },
): Induction['range'] {
  const horizon = periods.reduce((sum, { duration }) => sum + duration, 0);
  const wide = 1.5 + 2 * total * Math.sqrt(Math.min(Math.ceil(horizon - TIME_SLACK), 25));
  return (widening) => ({
    low:
      Math.log(emptiedBelow ?? least) - 1.3 ** widening * (emptiedBelow ? 1 + 0.6 * extreme : wide),
    high: Math.log(most) + 1.3 ** widening * wide,
  });
}
