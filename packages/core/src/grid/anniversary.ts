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
import { evaluate, HUGE, outcomeAt, storeCurve } from './outcome.ts';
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

  const outcomes = actions.map((action) =>
    outcomeAt(
      axis,
      ratios,
      (x) => cashFrom(action, x),
      (x) => accountAfter(action, x),
      (x) => benefitBaseAfter(action, x),
    ),
  );
  const [own, neighbour] = [0, 1].map(() => ({
    contest: contestOf(outcomes.map((outcome) => outcome.cash.slice())),
    values: new Float64Array(nodes + 2),
  }));

  const accounts = Float64Array.from(kept, (p) => ratios[p]);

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
      if (j > 0) storeCurve(last.values, accounts, out[j - 1]);
      [now, last] = [last, now];
    }
    storeCurve(last.values, accounts, out[curveCount(factors) - 1]);
  };
}
