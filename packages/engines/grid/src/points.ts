/** The accounts at which a holder's choices are compared: where an action leads from each, and the curve that the best makes. */
import {
  samplePoints,
  smoothAcross,
  type Maximum,
  type Range,
  type Workspace,
} from '@gmxb/numerics';
import type { LayerCurves } from './backward.ts';
import type { AccountAxis, Curve } from './curve.ts';

/** So large an account that its value over it is the slope at infinity. */
const HUGE = 1e14;

export type EvaluationPoints = ReturnType<typeof evaluationPointsOn>;

/** `corners` are the accounts at which an outcome is known to have a kink. */
export function evaluationPointsOn(space: Workspace, axis: AccountAxis, corners: number[] = []) {
  const samples = samplePoints(
    axis.nodes,
    corners.map((account) => axis.positionOf(account)),
  );
  const { positions } = samples;
  // At each of `samples`, and then the empty account and the huge one.
  const accounts = space.take(positions.length + 2);
  for (let p = 0; p < positions.length; p++) accounts[p] = axis.accountAt(positions[p]);
  accounts[positions.length + 1] = HUGE;
  // The point of each entry of a curve's `rest`.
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
export type Outcome = ReturnType<typeof outcomeAt>;

type Rule = (account: number) => number;

/** `unitAfter` is the new unit of the grid in the old, such as the new benefit base. */
export function outcomeAt(
  { space, axis, accounts }: EvaluationPoints,
  accountAfter: Rule,
  unitAfter: Rule = () => 1,
) {
  const count = accounts.length;
  const account = space.take(count);
  const first = space.takeIntegers(count);
  // Four for each point, times the new unit. The kernels take points in pairs, so they may read one more.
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

/** Room for an outcome that leads between layers: each point reads up to `span` of them, from its `layer` on. */
export const layeredOutcome = (space: Workspace, points: number, cash = space.take(points)) => ({
  space,
  cash,
  left: space.take(points),
  first: space.takeIntegers(points),
  weights: space.take(4 * points),
  layer: space.takeIntegers(points),
  layerWeights: space.take(4 * points),
  points,
  span: 4,
});
export type LayeredOutcome = ReturnType<typeof layeredOutcome>;

/** In bytes, from a curve to its like on the next layer. */
export const layerStride = (curves: LayerCurves): number =>
  curves.length > 1 ? curves[1][0].rest.byteOffset - curves[0][0].rest.byteOffset : 0;

/** `evaluate`, on the curves of node j. */
export function evaluateLayered(
  outcome: LayeredOutcome,
  curves: LayerCurves,
  j: number,
  out: Float64Array,
  cash = outcome.cash,
): void {
  outcome.space.readBetween(
    out.byteOffset,
    cash.byteOffset,
    outcome.first.byteOffset,
    outcome.weights.byteOffset,
    outcome.left.byteOffset,
    curves[0][j].rest.byteOffset - 8,
    layerStride(curves),
    outcome.layer.byteOffset,
    outcome.layerWeights.byteOffset,
    outcome.span,
    outcome.points,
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
