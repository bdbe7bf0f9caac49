/** Where one action leads from each point of a grid, prepared once and applied to many curves. */
import type { Workspace } from '@gmxb/numerics';
import type { Curve } from './curve.ts';
import type { EvaluationPoints } from './evaluation-points.ts';

export interface Outcome {
  readonly space: Workspace;
  readonly account: Float64Array;
  readonly first: Int32Array;
  /** Four for each point, times the new unit. */
  readonly weights: Float64Array;
}

type Rule = (account: number) => number;

/** `unitAfter` is the new unit of the grid in the old, such as the new benefit base. */
export function outcomeAt(
  { space, axis, accounts }: EvaluationPoints,
  accountAfter: Rule,
  unitAfter: Rule,
): Outcome {
  const count = accounts.length;
  const account = space.take(count);
  const first = space.takeIntegers(count);
  // The kernels take points in pairs, so they may read one more.
  const weights = space.take(4 * (count + 1));
  for (let p = 0; p < count; p++) {
    account[p] = accountAfter(accounts[p]);
    const unit = unitAfter(accounts[p]);
    if (unit === 0) continue;
    first[p] = axis.stencilAt(account[p] / unit, weights, 4 * p);
    if (unit !== 1) for (let k = 4 * p; k < 4 * p + 4; k++) weights[k] *= unit;
  }
  return { space, account, first, weights };
}

/** Writes the `cash` of each point, plus the value on `curve` of what is left, to `out`. */
export function evaluate(
  { space, account, first, weights }: Outcome,
  curve: Curve,
  cash: Float64Array,
  out: Float64Array,
): void {
  space.readPoints(
    out.byteOffset,
    cash.byteOffset,
    first.byteOffset,
    weights.byteOffset,
    curve.rest.byteOffset,
    curve.slope,
    account.byteOffset,
    out.length,
  );
}
