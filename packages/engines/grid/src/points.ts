/** The accounts at which a holder's choices are compared: where an action leads from each, and the curve that the best makes. */
import {
  samplePoints,
  smoothAcross,
  type Maximum,
  type Range,
  type SamplePoints,
  type Workspace,
} from '@gmxb/numerics';
import type { AccountAxis, Curve } from './curve.ts';

/** So large an account that its value over it is the slope at infinity. */
const HUGE = 1e14;

export interface EvaluationPoints {
  readonly space: Workspace;
  readonly axis: AccountAxis;
  readonly samples: SamplePoints;
  /** At each of `samples`, and then the empty account and the huge one. */
  readonly accounts: Float64Array;
  /** The point of each entry of a curve's `rest`. */
  readonly entries: Int32Array;
}

/** `corners` are the accounts at which an outcome is known to have a kink. */
export function evaluationPointsOn(
  space: Workspace,
  axis: AccountAxis,
  corners: readonly number[],
): EvaluationPoints {
  const samples = samplePoints(
    axis.nodes,
    corners.map((account) => axis.positionOf(account)),
  );
  const { positions } = samples;
  const accounts = space.take(positions.length + 2);
  for (let p = 0; p < positions.length; p++) accounts[p] = axis.accountAt(positions[p]);
  accounts[positions.length + 1] = HUGE;
  const entries = space.takeIntegers(axis.nodes + 1);
  entries[0] = positions.length;
  entries.set(samples.nodes, 1);
  return { space, axis, samples, accounts, entries };
}

/** Makes a curve of the values at the points. */
export function storeCurve(
  { space, accounts, entries }: EvaluationPoints,
  values: Float64Array,
  out: Curve,
): void {
  const slope = (out.slope = values[accounts.length - 1] / HUGE);
  space.pickPoints(
    out.rest.byteOffset,
    entries.byteOffset,
    values.byteOffset,
    slope,
    accounts.byteOffset,
    entries.length,
  );
}

/** Where one action leads from each point, prepared once and applied to many curves. */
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
  // An empty account, or one that has ratcheted, is at the same place from many points.
  const last = { x: NaN, first: 0, weights: new Float64Array(4) };
  for (let p = 0; p < count; p++) {
    account[p] = accountAfter(accounts[p]);
    const unit = unitAfter(accounts[p]);
    if (unit === 0) continue;
    const x = account[p] / unit;
    if (x !== last.x) last.first = axis.stencilAt((last.x = x), last.weights, 0);
    first[p] = last.first;
    for (let k = 0; k < 4; k++) weights[4 * p + k] = unit * last.weights[k];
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

/**
 * Has `find` take a maximum for each curve of a range, and hands it to `store`. The best action can also
 * change between the curves of a `row`, and that kink is smoothed, even at the ends of the range.
 */
export function eachMaximum(
  [from, to]: Range,
  row: number,
  maxima: readonly Maximum[],
  find: (j: number, maximum: Maximum) => void,
  store: (j: number, values: Float64Array) => void,
): void {
  const end = to % row > 0 ? to + 1 : to;
  for (let j = from % row > 0 ? from - 1 : from; j < end; j++) {
    const last = maxima[1 - (j & 1)];
    find(j, maxima[j & 1]);
    if (j >= from && j % row > 0) smoothAcross(last, maxima[j & 1]);
    if (j > from) store(j - 1, last.envelope);
  }
  if (end === to) store(to - 1, maxima[(to - 1) & 1].envelope);
}
