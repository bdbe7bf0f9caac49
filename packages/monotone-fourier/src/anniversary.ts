/** Lu and Dang (2023), Section 5: the holder's best action at every node. */
import { accountAfter, benefitBaseAfter, cashFrom, cornersOf, type Action } from '@gmxb/core';
import { samplePoints, upperEnvelope } from '@gmxb/numerics';
import { stencilAt, type Curve } from './curve.ts';
import type { Grid } from './grid.ts';

/** Writes the value before the anniversary to `out`, given each action's continuation value. */
export type Anniversary = (continuations: readonly (Curve | undefined)[], out: Curve) => void;

/** So large an account that its value over it is the slope at infinity. */
const HUGE = 1e14;

/** Where an action leads from each point. It is the same for every variance, and for most years. */
interface Outcome {
  readonly cash: Float64Array;
  readonly account: Float64Array;
  readonly first: Int32Array;
  /** Four for each point, times the new benefit base. */
  readonly weights: Float64Array;
}

export function anniversaryOn(grid: Grid, actions: readonly Action[]): Anniversary {
  const corners = grid.smooth ? actions.flatMap(cornersOf) : [];
  const points = samplePoints(
    grid.nodes,
    corners.map((x) => (Math.log(x) - grid.low) / grid.step),
  );
  const count = points.positions.length;
  const ratios = new Float64Array(count + 2);
  for (let p = 0; p < count; p++) ratios[p] = Math.exp(grid.low + points.positions[p] * grid.step);
  ratios[count + 1] = HUGE;

  const outcomes = actions.map((action) => outcomeOf(grid, action, ratios));
  const candidates = outcomes.map((outcome) => outcome.cash.slice());
  return (continuations, out) => {
    let [empty, huge] = [-Infinity, -Infinity];
    for (let a = 0; a < actions.length; a++) {
      const continuation = continuations[a];
      if (continuation) evaluate(outcomes[a], continuation, candidates[a]);
      empty = Math.max(empty, candidates[a][count]);
      huge = Math.max(huge, candidates[a][count + 1]);
    }
    const slope = (out.slope = huge / HUGE);
    const rest = out.rest.subarray(1);
    out.rest[0] = empty;
    upperEnvelope(points, candidates, rest, grid.smooth);
    for (let n = 0; n < rest.length; n++) rest[n] -= slope * ratios[points.nodes[n]];
  };
}

function outcomeOf(grid: Grid, action: Action, ratios: Float64Array): Outcome {
  const cash = new Float64Array(ratios.length);
  const account = new Float64Array(ratios.length);
  const first = new Int32Array(ratios.length);
  const weights = new Float64Array(4 * ratios.length);
  for (let p = 0; p < ratios.length; p++) {
    cash[p] = cashFrom(action, ratios[p]);
    account[p] = accountAfter(action, ratios[p]);
    const benefitBase = benefitBaseAfter(action, ratios[p]);
    if (benefitBase === 0) continue;
    first[p] = stencilAt(grid, account[p] / benefitBase, weights, 4 * p);
    for (let k = 4 * p; k < 4 * p + 4; k++) weights[k] *= benefitBase;
  }
  return { cash, account, first, weights };
}

function evaluate(
  { cash, account, first, weights }: Outcome,
  { slope, rest }: Curve,
  out: Float64Array,
): void {
  for (let p = 0; p < out.length; p++) {
    const n = first[p];
    const k = 4 * p;
    out[p] =
      cash[p] +
      slope * account[p] +
      weights[k] * rest[n] +
      weights[k + 1] * rest[n + 1] +
      weights[k + 2] * rest[n + 2] +
      weights[k + 3] * rest[n + 3];
  }
}
