/** The holder's best action at every node of a grid. */
import {
  accountAfter,
  benefitBaseAfter,
  cashFrom,
  cornersOf,
  type Action,
  type Phase,
} from '@gmxb/model';
import { maximumOf, once, smoothAcross, smoothKinks, takeMaximum, type Team } from '@gmxb/numerics';
import type { AccountAxis, Curve } from '../curve.ts';
import { evaluationPointsOn, storeCurve, type EvaluationPoints } from '../evaluation-points.ts';
import { evaluate, outcomeAt, type Outcome } from '../outcome.ts';
import { curveCount, type FactorNodes } from '../stepper.ts';

/** Writes the values before a date to `out`, given the continuation values of each phase. */
type BestActions = (
  actions: readonly Action[],
  later: ReadonlyMap<Phase, readonly Curve[]>,
  factors: FactorNodes,
  out: readonly Curve[],
) => void;

interface Choice {
  readonly cash: Float64Array;
  /** Absent if the contract ends. */
  readonly outcome?: Outcome;
}

function choiceAt(points: EvaluationPoints, action: Action): Choice {
  const { space, accounts } = points;
  const cash = space.take(accounts.length);
  for (let p = 0; p < cash.length; p++) cash[p] = cashFrom(action, accounts[p]);
  if (action.benefitBase === 0) return { cash };
  const outcome = outcomeAt(
    points,
    (x) => accountAfter(action, x),
    (x) => benefitBaseAfter(action, x),
  );
  return { cash, outcome };
}

/** Any date on one axis. Lists of actions with the same corners share all that they can. */
export function bestActionsOn(team: Team, axis: AccountAxis): BestActions {
  const { space } = team;
  const withCorners = once((corners: readonly number[]) => {
    const points = evaluationPointsOn(space, axis, corners);
    return {
      points,
      choiceOf: once((action: Action) => choiceAt(points, action), JSON.stringify),
      maximaOf: once((functions: number) =>
        [0, 1].map(() => maximumOf(space, functions, points.accounts.length)),
      ),
    };
  }, String);
  const prepared = once((actions: readonly Action[]) => {
    const { points, choiceOf, maximaOf } = withCorners(
      axis.smooth ? actions.flatMap(cornersOf) : [],
    );
    return { points, choices: actions.map(choiceOf), maxima: maximaOf(actions.length) };
  });

  return (actions, later, factors, out) => {
    // The best action can also change from one variance to the next, which is a kink in that direction.
    const followsNeighbour = (j: number): boolean =>
      axis.smooth && actions.length > 1 && j % factors.variances.length > 0;

    for (const [from, to] of team.share(curveCount(factors))) {
      const { points, choices, maxima } = prepared(actions);
      const continuations = actions.map(({ phase }) => later.get(phase) as readonly Curve[]);
      const end = followsNeighbour(to) ? to + 1 : to;
      for (let j = followsNeighbour(from) ? from - 1 : from; j < end; j++) {
        const now = maxima[j & 1];
        const last = maxima[1 - (j & 1)];
        for (let a = 0; a < choices.length; a++) {
          const { cash, outcome } = choices[a];
          if (outcome) evaluate(outcome, continuations[a][j], cash, now.candidates[a]);
          else space.copy(now.candidates[a].byteOffset, cash.byteOffset, cash.length);
        }
        takeMaximum(now);
        if (axis.smooth) smoothKinks(points.samples, now);
        if (j >= from && followsNeighbour(j)) smoothAcross(last, now);
        if (j > from) storeCurve(points, last.envelope, out[j - 1]);
      }
      if (end === to) storeCurve(points, maxima[(to - 1) & 1].envelope, out[to - 1]);
    }
  };
}
