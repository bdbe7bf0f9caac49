/** Backward induction for a contract that scales with its benefit base, per unit of that, with any method's expectation. */
import {
  THE_ACCOUNT,
  type ActionPeriod,
  type ActionRules,
  type DeathPayment,
  type MoveSize,
  type Phase,
} from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import type { Keep, Run, ValueFunction } from '@gmxb/pricer';
import { keptCurves, zeroCurves, type AccountAxis, type Curve } from '../curve.ts';
import { smallestResolved, type Induction } from '../induction.ts';
import { curveCount, type FactorNodes, type Stepper } from '../stepper.ts';
import { surfaceReader } from '../surface.ts';
import { bestActionsOn } from './best-action.ts';
import { deathClaimsOn } from './death-claims.ts';

/** The continuation value at the start of each period that was kept, by phase. */
export type CurvesByDate = readonly Map<Phase, Curve[]>[];

export function actionInduction(
  rules: ActionRules,
  moveSize: MoveSize,
  keep?: Keep,
): Induction<CurvesByDate> {
  const periods = rules.periods(keep?.datesPerYear, keep?.graded);
  const start = rules.start.account / rules.start.benefitBase;
  const phases = periods.map((period) => period.actions.size);
  const steps = phases.reduce((a, b) => a + b);
  const lists = new Set(periods.flatMap((period) => [...period.actions.values()]));
  const smallest = Math.min(...[...lists].flat().map(({ amount }) => (amount > 0 ? amount : 1)));
  const years = Math.min(periods.length, 25);
  return {
    periods,
    start,
    // A given step has to hold down to the kink at one withdrawal.
    evenBelow: keep?.accountStep ? 0.08 : 0.3,
    bias: 0,
    // Below, the next withdrawal all but surely empties the account. Above, the guarantee is far out of the money.
    range: (widening) => ({
      low:
        Math.log(Math.max(smallest, smallestResolved(start))) -
        1.3 ** widening * (1 + 0.6 * moveSize.extreme),
      high:
        Math.log(Math.max(start, 1)) +
        1.3 ** widening * (1.5 + 2 * moveSize.total * Math.sqrt(years)),
    }),
    load: () => ({
      steps,
      layers: 1,
      held: 1 + 2 * Math.max(...phases) + (keep?.dates === 'all' ? steps : 0),
      actions: 3,
    }),
    induct: (stepper, _refinement, team, run) => induct(periods, rules.onDeath, stepper, team, run),
    read: (dates, { axis, factors }) => valueByPhase(dates, axis, factors),
  };
}

/** Each phase, and so each withdrawal rate, is solved only on the dates that can reach it. */
async function induct(
  periods: readonly ActionPeriod[],
  onDeath: DeathPayment,
  stepper: Stepper,
  team: Team,
  run: Run,
): Promise<CurvesByDate> {
  const { axis, factors } = stepper;
  const widest = Math.max(...factors.map(curveCount));
  const expect = stepper.expectation(team);
  const act = bestActionsOn(team, axis);
  const addClaims =
    onDeath === THE_ACCOUNT ? undefined : deathClaimsOn(team, stepper, expect, onDeath);
  const before = zeroCurves(team, axis, widest);
  const spare: Curve[][] = [];
  const dates: Map<Phase, Curve[]>[] = [];

  let later = new Map<Phase, Curve[]>();
  for (let n = periods.length - 1; n >= 0; n--) {
    const period = periods[n];
    const now = new Map<Phase, Curve[]>();
    for (const [phase, actions] of period.actions) {
      const continuation = spare.pop() ?? zeroCurves(team, axis, widest);
      now.set(phase, continuation);
      if (period.survival === 0) {
        team.lead(() => continuation.forEach((curve) => (curve.slope = period.paid)));
        continue;
      }
      act(actions, later, factors[n + 1], before);
      await expect(n, period, before, continuation);
      await run.checkpoint(1 - n / periods.length);
    }
    await addClaims?.(n, period, [...now.values()]);
    if (run.keep?.dates === 'all' || n === 0) {
      const kept = (curves: Curve[]): Curve[] =>
        keptCurves(curves.slice(0, curveCount(factors[n])));
      team.lead(
        () => (dates[n] = new Map([...now].map(([phase, curves]) => [phase, kept(curves)]))),
      );
    }
    spare.push(...later.values());
    later = now;
  }
  return dates;
}

export function valueByPhase(
  dates: CurvesByDate,
  axis: AccountAxis,
  factors: readonly FactorNodes[],
): ValueFunction {
  const read = surfaceReader(axis);
  return (date, at) => {
    const curves = dates[date]?.get(at.phase);
    return curves && at.benefitBase > 0
      ? at.benefitBase * read(curves, factors[date], at.account / at.benefitBase, at)
      : 0;
  };
}
