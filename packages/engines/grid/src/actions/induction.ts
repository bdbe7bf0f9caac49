/** Backward induction for a GLWB, per unit of benefit base, with any method's expectation. */
import type { GlwbSchedule, Phase } from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import type { Run, ValueFunction } from '@gmxb/pricer';
import { keptCurves, zeroCurves, type AccountAxis, type Curve } from '../curve.ts';
import { curveCount, type FactorNodes, type Stepper } from '../stepper.ts';
import { surfaceReader } from '../surface.ts';
import { bestActionsOn } from './best-action.ts';

/** The continuation value at the start of each period that was kept, by phase. */
export type CurvesByDate = readonly Map<Phase, Curve[]>[];

/** Each phase, and so each withdrawal rate, is solved only on the dates that can widening it. */
export async function inductGlwb(
  { periods }: GlwbSchedule,
  stepper: Stepper,
  team: Team,
  run: Run,
): Promise<CurvesByDate> {
  const { axis, factors } = stepper;
  const widest = Math.max(...factors.map(curveCount));
  const expect = stepper.expectation(team);
  const act = bestActionsOn(team, axis);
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
        team.lead(() => continuation.forEach((curve) => (curve.slope = period.deathBenefit)));
        continue;
      }
      act(actions, later, factors[n + 1], before);
      await expect(n, period, before, continuation);
      await run.checkpoint(1 - n / periods.length);
    }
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
