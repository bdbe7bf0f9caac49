/** Where one action leads from each point of a grid, prepared once and applied to many curves. */
import type { AccountAxis, Curve } from './curve.ts';

/** So large an account that its value over it is the slope at infinity. */
export const HUGE = 1e14;

export interface Outcome {
  readonly cash: Float64Array;
  readonly account: Float64Array;
  readonly first: Int32Array;
  /** Four for each point, times the new unit. */
  readonly weights: Float64Array;
}

type Rule = (account: number) => number;

/** `unitAfter` is the new unit of the grid in the old: the new benefit base of a GLWB. */
export function outcomeAt(
  axis: AccountAxis,
  points: Float64Array,
  cashFrom: Rule,
  accountAfter: Rule,
  unitAfter: Rule,
): Outcome {
  const [cash, account] = [new Float64Array(points.length), new Float64Array(points.length)];
  const first = new Int32Array(points.length);
  const weights = new Float64Array(4 * points.length);
  for (let p = 0; p < points.length; p++) {
    cash[p] = cashFrom(points[p]);
    account[p] = accountAfter(points[p]);
    const unit = unitAfter(points[p]);
    if (unit === 0) continue;
    first[p] = axis.stencilAt(account[p] / unit, weights, 4 * p);
    for (let k = 4 * p; k < 4 * p + 4; k++) weights[k] *= unit;
  }
  return { cash, account, first, weights };
}

function restAt(first: Int32Array, weights: Float64Array, rest: Float64Array, p: number): number {
  const n = first[p];
  const k = 4 * p;
  return (
    weights[k] * rest[n] +
    weights[k + 1] * rest[n + 1] +
    (weights[k + 2] * rest[n + 2] + weights[k + 3] * rest[n + 3])
  );
}

export function evaluate(
  { cash, account, first, weights }: Outcome,
  { slope, rest }: Curve,
  out: Float64Array,
): void {
  for (let p = 0; p < out.length; p++)
    out[p] = cash[p] + slope * account[p] + restAt(first, weights, rest, p);
}

/** Raises `best` to the outcome's value, for one that pays the same `cash` at every point. */
export function raise(
  { account, first, weights }: Outcome,
  { slope, rest }: Curve,
  cash: number,
  best: Float64Array,
): void {
  for (let p = 0; p < best.length; p++) {
    const value = cash + slope * account[p] + restAt(first, weights, rest, p);
    if (value > best[p]) best[p] = value;
  }
}

/** Makes a curve of the values at the nodes, at the empty account and at the huge one, in that order. */
export function storeCurve(values: Float64Array, accounts: Float64Array, out: Curve): void {
  const { rest } = out;
  const nodes = rest.length - 1;
  const slope = (out.slope = values[nodes + 1] / HUGE);
  rest[0] = values[nodes];
  for (let n = 0; n < nodes; n++) rest[n + 1] = values[n] - slope * accounts[n];
}
