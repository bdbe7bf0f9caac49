/** The GLWB holder's best action at every node of a grid. */
import { contestOf, samplePoints, smoothAcross, upperEnvelope } from '@gmxb/numerics';
import {
  accountAfter,
  benefitBaseAfter,
  cashFrom,
  cornersOf,
  type Action,
  type Phase,
} from '../contract/glwb-actions.ts';
import type { AccountAxis, Curve } from './curve.ts';
import { curveCount, type FactorNodes } from './stepper.ts';

/** Writes the values before an anniversary to `out`, given the continuation values of each phase. */
type Anniversary = (
  later: ReadonlyMap<Phase, readonly Curve[]>,
  factors: FactorNodes,
  out: readonly Curve[],
) => void;

/** Any anniversary on one axis. Each list of actions is prepared once. */
export function anniversariesOn(
  axis: AccountAxis,
): (actions: readonly Action[], ...rest: Parameters<Anniversary>) => void {
  const prepared = new Map<readonly Action[], Anniversary>();
  return (actions, later, factors, out) => {
    const anniversary = prepared.get(actions) ?? anniversaryOn(axis, actions);
    prepared.set(actions, anniversary);
    anniversary(later, factors, out);
  };
}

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

function anniversaryOn(axis: AccountAxis, actions: readonly Action[]): Anniversary {
  const { nodes, smooth } = axis;
  const points = samplePoints(
    nodes,
    smooth ? actions.flatMap(cornersOf).map((x) => axis.positionOf(x)) : [],
  );
  const count = points.positions.length;
  // The empty and the huge account follow the grid's own points.
  const ratios = new Float64Array(count + 2);
  for (let p = 0; p < count; p++) ratios[p] = axis.accountAt(points.positions[p]);
  ratios[count + 1] = HUGE;
  const kept = new Int32Array(nodes + 2);
  kept.set(points.nodes);
  kept.set([count, count + 1], nodes);

  const outcomes = actions.map((action) => outcomeOf(axis, action, ratios));
  const [own, neighbour] = [0, 1].map(() => ({
    contest: contestOf(outcomes.map((outcome) => outcome.cash.slice())),
    values: new Float64Array(nodes + 2),
  }));

  function store(values: Float64Array, out: Curve): void {
    const { rest } = out;
    const slope = (out.slope = values[nodes + 1] / HUGE);
    rest[0] = values[nodes];
    for (let n = 0; n < nodes; n++) rest[n + 1] = values[n] - slope * ratios[kept[n]];
  }

  return (later, factors, out) => {
    const continuations = actions.map((action) =>
      action.kind === 'surrender' ? undefined : later.get(action.phase),
    );
    let [now, last] = [own, neighbour];
    for (let j = 0; j < curveCount(factors); j++) {
      for (let a = 0; a < actions.length; a++) {
        const curves = continuations[a];
        if (curves) evaluate(outcomes[a], curves[j], now.contest.candidates[a]);
      }
      upperEnvelope(points, now.contest, now.values, smooth);
      now.values[nodes] = now.contest.maximum[count];
      now.values[nodes + 1] = now.contest.maximum[count + 1];
      // The best action can also change from one variance to the next, which is a kink in that direction.
      if (smooth && j % factors.variances.length > 0)
        smoothAcross(last.contest, now.contest, kept, last.values, now.values);
      if (j > 0) store(last.values, out[j - 1]);
      [now, last] = [last, now];
    }
    store(last.values, out[curveCount(factors) - 1]);
  };
}

function outcomeOf(axis: AccountAxis, action: Action, ratios: Float64Array): Outcome {
  const cash = new Float64Array(ratios.length);
  const account = new Float64Array(ratios.length);
  const first = new Int32Array(ratios.length);
  const weights = new Float64Array(4 * ratios.length);
  for (let p = 0; p < ratios.length; p++) {
    cash[p] = cashFrom(action, ratios[p]);
    account[p] = accountAfter(action, ratios[p]);
    const benefitBase = benefitBaseAfter(action, ratios[p]);
    if (benefitBase === 0) continue;
    first[p] = axis.stencilAt(account[p] / benefitBase, weights, 4 * p);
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
