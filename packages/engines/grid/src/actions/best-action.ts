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
  addStep,
  FLANK,
  maximumOf,
  once,
  smoothKinks,
  takeMaximum,
  type Maximum,
  type Team,
} from '@gmxb/numerics';
import type { LevelValues } from '../backward.ts';
import type { AccountAxis, Curve } from '../curve.ts';
import {
  eachMaximum,
  evaluate,
  evaluateLayered,
  evaluationPointsOn,
  outcomeAt,
  storeCurve,
  type EvaluationPoints,
} from '../points.ts';
import { curveCount, neighboursAlong, type FactorNodes } from '../stepper.ts';
import { levelOutcome, worthOf } from './level-outcome.ts';
import { cornersAt, type SecondBase } from './second-base.ts';
import type { DateValues } from './tables.ts';

/** How far to each side of a jump its limits are read, in cells. */
const BESIDE = 1e-7;

type Choice = ReturnType<typeof choiceAt>;

/** An action at every point. One that ends the contract has only its cash. */
function choiceAt(points: EvaluationPoints, action: Action, base?: SecondBase) {
  const { space, accounts } = points;
  const cash = space.take(accounts.length);
  for (let p = 0; p < cash.length; p++) cash[p] = cashFrom(action, accounts[p]);
  if (action.benefitBase === 0) return { action, cash };
  const outcome = outcomeAt(
    points,
    (x) => accountAfter(action, x),
    (x) => benefitBaseAfter(action, x),
  );
  const byLevel = once<void, ReturnType<typeof levelOutcome>>(() =>
    levelOutcome(points, base as SecondBase, action, cash),
  );
  return { action, cash, outcome, byLevel };
}

/** Any date on one axis. Lists of actions with the same corners share all that they can. */
export function bestActionsOn(team: Team, axis: AccountAxis, base?: SecondBase) {
  const { space } = team;
  const withCorners = once((corners: number[]) => {
    const points = evaluationPointsOn(space, axis, corners);
    return {
      points,
      choiceOf: once((action: Action) => choiceAt(points, action, base), JSON.stringify),
      maximaOf: once((functions: number) =>
        [0, 1].map(() => maximumOf(space, functions, points.accounts.length)),
      ),
    };
  }, String);
  const prepared = once((actions: readonly Action[]) => {
    const { points, choiceOf, maximaOf } = withCorners(
      axis.smooth ? actions.flatMap(cornersOf) : [],
    );
    return {
      points,
      jumps: axis.smooth ? boundsOf(actions).map((ratio) => axis.positionOf(ratio)) : [],
      cornersMove:
        axis.smooth && actions.some((action) => base && cornersAt(base, action, 1).length),
      choices: actions.map(choiceOf),
      maxima: maximaOf(actions.length),
    };
  });

  const inWorkspace = once(space.copyOf);

  /** The corners that move with the second base, in cells. Those that are among the points are left out. */
  function movingCorners({ samples }: EvaluationPoints, actions: readonly Action[], size: number) {
    const known = samples.corners.map(([, corner]) => samples.positions[corner]);
    const accounts = actions.flatMap((action) => cornersAt(base as SecondBase, action, size));
    for (const account of accounts) {
      const position = axis.positionOf(account);
      if (position > FLANK && known.every((other) => Math.abs(other - position) > FLANK))
        known.push(position);
    }
    return known.slice(samples.corners.length);
  }

  /** Writes the value of a choice, for holders whose second base is `size`, at node j of the market. */
  function candidateOf(choice: Choice, later: DateValues, size: number) {
    const { action, cash, outcome, byLevel } = choice;
    if (!outcome)
      return (_: number, out: Float64Array) =>
        space.copy(out.byteOffset, cash.byteOffset, cash.length);
    const { levels, curves } = later.get(action.phase) as LevelValues;
    const isPlain = !base || (levels.length === 1 && !action.simpleBonus);
    const level = isPlain ? 0 : byLevel().levelAfter(size, levels);
    if (level >= 0)
      return (j: number, out: Float64Array) => evaluate(outcome, curves[level][j], cash, out);
    const between = byLevel();
    between.aim(size, inWorkspace(levels));
    return (j: number, out: Float64Array) => evaluateLayered(between.outcome, curves, j, out);
  }

  /** Writes the values before a date to `out`, for holders whose second base is `size`. */
  return (
    actions: readonly Action[],
    later: DateValues,
    factors: FactorNodes,
    out: readonly Curve[],
    size = 0,
  ): void => {
    const row = axis.smooth && actions.length > 1 ? neighboursAlong(factors) : 1;
    for (const nodes of team.share(curveCount(factors))) {
      const { points, jumps, cornersMove, choices, maxima } = prepared(actions);
      const candidates = choices.map((choice) => candidateOf(choice, later, size));
      const corners = cornersMove ? movingCorners(points, actions, size) : [];
      const bestAt = (j: number) => (position: number) => {
        const at = { x: axis.accountAt(position), size, j };
        return Math.max(
          ...actions.map((action) => worthOf(axis, base as SecondBase, action, later, at)),
        );
      };

      function findBest(j: number, best: Maximum): void {
        for (let a = 0; a < candidates.length; a++) candidates[a](j, best.candidates[a]);
        takeMaximum(best);
        if (axis.smooth) smoothKinks(points.samples, best);
        for (const at of corners) smoothCorner(points, best.envelope, at, bestAt(j));
        for (const at of jumps) smoothJump(points, best.envelope, at, bestAt(j));
      }
      eachMaximum(nodes, row, maxima, findBest, (j, values) => storeCurve(points, values, out[j]));
    }
  };
}

/** Averages `values` over the cell in which they have a kink. Positions are in cells. */
function smoothCorner(
  { samples }: EvaluationPoints,
  values: Float64Array,
  at: number,
  valueAt: (position: number) => number,
): void {
  const bend = valueAt(at - FLANK) - 2 * valueAt(at) + valueAt(at + FLANK);
  addKink(samples.nodes, values, at, bend / FLANK);
}

/** The same where they jump, as their slope may too. */
const smoothJump: typeof smoothCorner = ({ samples }, values, at, valueAt) => {
  const [left, right] = [valueAt(at - BESIDE), valueAt(at + BESIDE)];
  const bend = valueAt(at + FLANK) - right - (left - valueAt(at - FLANK));
  addStep(samples.nodes, values, at, right - left);
  addKink(samples.nodes, values, at, bend / FLANK);
};
