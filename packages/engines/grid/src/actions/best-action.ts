/** The holder's best action at every node of a grid. */
import {
  accountAfter,
  benefitBaseAfter,
  boundsOf,
  cashFrom,
  cornersOf,
  type Action,
} from '@gmxb/model';
import {
  addKink,
  FLANK,
  maximumOf,
  once,
  smoothAcross,
  smoothKinks,
  takeMaximum,
  type Team,
} from '@gmxb/numerics';
import type { AccountAxis, Curve } from '../curve.ts';
import { evaluationPointsOn, storeCurve, type EvaluationPoints } from '../evaluation-points.ts';
import { evaluate, outcomeAt, type Outcome } from '../outcome.ts';
import { curveCount, neighboursAlong, type FactorNodes } from '../stepper.ts';
import { smoothJump } from './jump.ts';
import { levelOutcome, worthOf } from './level-outcome.ts';
import { cornersAt, type SecondBase } from './second-base.ts';
import type { DateValues, PhaseValues } from './tables.ts';

/** Writes the values before a date to `out`, for holders whose second base is `size`. */
export type BestActions = (
  actions: readonly Action[],
  later: DateValues,
  factors: FactorNodes,
  out: readonly Curve[],
  size?: number,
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
export function bestActionsOn(team: Team, axis: AccountAxis, base?: SecondBase): BestActions {
  const { space } = team;
  const withCorners = once((corners: readonly number[]) => {
    const points = evaluationPointsOn(space, axis, corners);
    return {
      points,
      choiceOf: once((action: Action) => choiceAt(points, action), JSON.stringify),
      byLevelOf: once(
        (action: Action) => levelOutcome(points, base as SecondBase, action),
        JSON.stringify,
      ),
      maximaOf: once((functions: number) =>
        [0, 1].map(() => maximumOf(space, functions, points.accounts.length)),
      ),
    };
  }, String);
  const prepared = once((actions: readonly Action[]) => {
    const { points, choiceOf, byLevelOf, maximaOf } = withCorners(
      axis.smooth ? actions.flatMap(cornersOf) : [],
    );
    return {
      points,
      jumps: axis.smooth ? boundsOf(actions).map((ratio) => axis.positionOf(ratio)) : [],
      choices: actions.map(choiceOf),
      byLevelOf: once(byLevelOf),
      maxima: maximaOf(actions.length),
    };
  });

  const inWorkspace = once(space.copyOf);

  /** The corners that move with the second base, in cells. Those that are among the points are left out. */
  function movingCorners(
    { samples }: EvaluationPoints,
    actions: readonly Action[],
    size: number,
  ): number[] {
    if (!base || !axis.smooth) return [];
    const known = samples.corners.map(([, corner]) => samples.positions[corner]);
    const fixed = known.length;
    for (const account of actions.flatMap((action) => cornersAt(base, action, size))) {
      const position = axis.positionOf(account);
      if (position > FLANK && known.every((other) => Math.abs(other - position) > FLANK))
        known.push(position);
    }
    return known.slice(fixed);
  }

  return (actions, later, factors, out, size = 0) => {
    const row = neighboursAlong(factors);
    const followsNeighbour = (j: number): boolean =>
      axis.smooth && actions.length > 1 && j % row > 0;

    for (const [from, to] of team.share(curveCount(factors))) {
      const { points, jumps, choices, byLevelOf, maxima } = prepared(actions);
      const continuations = actions.map(({ phase }) => later.get(phase) as PhaseValues);
      const byLevel = actions.map((action, a) => {
        const levels = choices[a].outcome && continuations[a].levels;
        if (!base || !levels || (levels.length === 1 && !action.simpleBonus)) return undefined;
        byLevelOf(action).aim(size, inWorkspace(levels));
        return byLevelOf(action);
      });
      const corners = movingCorners(points, actions, size);
      const best = (position: number, j: number): number =>
        Math.max(
          ...actions.map((action, a) =>
            worthOf(axis, base as SecondBase, action, continuations[a], {
              x: axis.accountAt(position),
              size,
              j,
            }),
          ),
        );
      const end = followsNeighbour(to) ? to + 1 : to;
      for (let j = followsNeighbour(from) ? from - 1 : from; j < end; j++) {
        const now = maxima[j & 1];
        const last = maxima[1 - (j & 1)];
        for (let a = 0; a < choices.length; a++) {
          const { cash, outcome } = choices[a];
          if (byLevel[a]) byLevel[a]?.evaluate(continuations[a], j, cash, now.candidates[a]);
          else if (outcome)
            evaluate(outcome, continuations[a].curves[0][j], cash, now.candidates[a]);
          else space.copy(now.candidates[a].byteOffset, cash.byteOffset, cash.length);
        }
        takeMaximum(now);
        if (axis.smooth) smoothKinks(points.samples, now);
        for (const at of corners)
          addKink(
            points.samples.nodes,
            now.envelope,
            at,
            (best(at - FLANK, j) - 2 * best(at, j) + best(at + FLANK, j)) / FLANK,
          );
        for (const at of jumps) smoothJump(points.samples, now.envelope, at, (p) => best(p, j));
        if (j >= from && followsNeighbour(j)) smoothAcross(last, now);
        if (j > from) storeCurve(points, last.envelope, out[j - 1]);
      }
      if (end === to) storeCurve(points, maxima[(to - 1) & 1].envelope, out[to - 1]);
    }
  };
}
