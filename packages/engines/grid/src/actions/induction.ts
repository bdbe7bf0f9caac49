/** Backward induction for a contract that scales with its benefit base, per unit of that, with any method's expectation. */
import {
  boundsOf,
  DEATH_TIME_ERROR,
  type ActionPeriod,
  type ActionRules,
  type MoveSize,
  type Phase,
} from '@gmxb/model';
import { alone, once, type Team } from '@gmxb/numerics';
import { addedDates, type SolutionRequest, type Run } from '@gmxb/pricer';
import { keptCurves, zeroLevels, type Curve } from '../curve.ts';
import { accountRange, smallestResolved, type Induction } from '../induction.ts';
import { curveCount, type Stepper } from '../stepper.ts';
import { dateStepOn, type Continuation } from './date-step.ts';
import { isWide, levelsIn, rangesOf, type SecondBase } from './second-base.ts';
import { valueByPhase, type CurvesByDate, type DateValues, type PhaseValues } from './tables.ts';

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function actionInduction(
  rules: ActionRules,
  moveSize: MoveSize,
  keep?: SolutionRequest,
): Induction<CurvesByDate> {
  const periods = rules.periods(addedDates(keep));
  const [base, ranges] = [rules.secondBases.at(0), rangesOf(rules, periods, keep)];
  const start = rules.start.account / rules.start.benefitBase;
  const range = rangeOf(rules, periods, moveSize);
  // The chance of living to each period. Every date counts alike for a caller who reads them all.
  const weights = [1];
  for (const { survival } of periods)
    weights.push(keep?.dates ? 1 : survival * weights[weights.length - 1]);
  const levelsOn = (refinement: number, top: number): Map<Phase, Float64Array>[] =>
    periods.map(
      ({ actions }, n) =>
        new Map(
          [...actions.keys()].map((phase) => [
            phase,
            levelsIn(ranges[n]?.get(phase), refinement, top, {
              weight: weights[n],
              smooth: !rules.chooses,
            }),
          ]),
        ),
    );
  const hasLevels = ranges.some((byPhase) => [...byPhase.values()].some(isWide));
  const load = once((refinement: number) => {
    const counts = levelsOn(refinement, Math.exp(range(0).high)).map((byPhase) =>
      [...byPhase.values()].map(({ length }) => length),
    );
    const sets = rules.survivors + Number(periods.some(({ cover }) => cover?.deferred));
    const steps = sets * sum(counts.flat());
    const most =
      sets * Math.max(...counts.map(({ length }) => length)) * Math.max(...counts.flat());
    return {
      steps,
      layers: hasLevels ? Math.max(...counts.map(sum)) : 1,
      held: 1 + 2 * most + (keep?.dates ? steps : 0),
      actions: base ? 8 : 3,
    };
  });
  // Later deaths are averaged over the account, which leaves next to nothing of the rule's error.
  const firstDeaths =
    rules.deathCover === 'immediate'
      ? 1e-3 + sum(periods.slice(0, 8).map(({ covered = 0 }) => covered))
      : 0;
  return {
    periods,
    start,
    // A given step has to hold down to the kink at one withdrawal.
    evenBelow: Math.min(keep?.accountStep ? 0.08 : 0.3, lowestJump(periods)),
    bias: DEATH_TIME_ERROR * moveSize.total * firstDeaths,
    hasLevels,
    rough: hasLevels,
    range,
    load,
    induct: (stepper, refinement, team, run) =>
      induct(
        periods,
        levelsOn(refinement, stepper.axis.accountAt(stepper.axis.nodes - 1)),
        base,
        stepper,
        team,
        run,
      ),
    read: (dates, nodes) => valueByPhase(dates, nodes, base),
  };
}

function rangeOf(
  { start, secondBases }: ActionRules,
  periods: readonly ActionPeriod[],
  moveSize: MoveSize,
): Induction['range'] {
  const actions = [...new Set(periods.flatMap((period) => [...period.actions.values()]))].flat();
  const ratio = start.account / start.benefitBase;
  const amounts = actions.map(({ amount }) => (amount > 0 ? amount : 1));
  const deathBase = secondBases[0] === 'deathBase' ? start.deathBase / start.benefitBase : 1;
  const withdraws = actions.some(({ kind }) => kind === 'withdraw');
  const least = Math.max(
    Math.min(...amounts, lowestJump(periods), withdraws ? 1 : ratio),
    smallestResolved(ratio),
  );
  const most = Math.max(ratio, 1, deathBase, ...amounts);
  return accountRange(periods, moveSize, {
    least,
    most,
    emptiedBelow: withdraws ? least : undefined,
  });
}

/** The least account at which the value jumps, which a grid has to resolve. */
function lowestJump(periods: readonly ActionPeriod[]): number {
  const lists = new Set(periods.flatMap(({ actions }) => [...actions.values()]));
  return Math.max(Math.min(...[...lists].flatMap(boundsOf)), smallestResolved(1));
}

/** Each phase, and so each withdrawal rate, is solved only on the dates that can reach it. */
async function induct(
  periods: readonly ActionPeriod[],
  levelsByDate: readonly ReadonlyMap<Phase, Float64Array>[],
  base: SecondBase | undefined,
  stepper: Stepper,
  team: Team,
  run: Run,
): Promise<CurvesByDate> {
  const { axis, factors } = stepper;
  const widest = Math.max(...factors.map(curveCount));
  const mostLevels = Math.max(
    ...levelsByDate.flatMap((byPhase) => [...byPhase.values()].map(({ length }) => length)),
  );
  // On one date no level of a second base needs another, so the team shares out the levels if there are any.
  const [across, within] = mostLevels > 1 ? [team, alone(team.space)] : [alone(team.space), team];
  const step = dateStepOn(within, stepper, base);
  const dates: DateValues[] = [];
  const spare: Curve[][][] = [];

  let [later, used] = [new Map<Phase, Continuation>(), [] as Curve[][][]];
  for (let n = periods.length - 1; n >= 0; n--) {
    const [now, taken] = [new Map<Phase, Continuation>(), [] as Curve[][][]];
    function room({ length }: Float64Array): Curve[][] {
      const curves = spare.pop() ?? zeroLevels(team, axis, mostLevels, widest);
      taken.push(curves);
      return curves.slice(0, length);
    }
    for (const [phase, levels] of levelsByDate[n]) {
      now.set(phase, {
        levels,
        curves: room(levels),
        pending: periods[n - 1]?.cover?.deferred ? room(levels) : undefined,
      });
    }
    const layers = [...now].flatMap(([phase, out]) =>
      Array.from(out.levels, (_, level) => ({ phase, out, level })),
    );
    for (const [from, to] of across.share(layers.length, true)) {
      for (let k = from; k < to; k++) {
        await step(n, periods[n], later, layers[k]);
        await run.checkpoint(1 - n / periods.length);
      }
    }
    if (run.keep?.dates || n === 0) {
      const kept = ({ levels, curves }: PhaseValues): PhaseValues => ({
        levels,
        curves: curves.map((each) =>
          keptCurves(each.slice(0, curveCount(factors[n])), run.keep?.finestOnly),
        ),
      });
      team.lead(
        () => (dates[n] = new Map([...now].map(([phase, values]) => [phase, kept(values)]))),
      );
    }
    spare.push(...used);
    [later, used] = [now, taken];
  }
  return dates;
}
