/** Backward induction for a GLWB, per unit of benefit base, with any method's expectation. */
import type { Action, Phase } from '../contract/glwb-actions.ts';
import type { GlwbSchedule } from '../contract/glwb-schedule.ts';
import type { Run } from '../pricing/run.ts';
import type { ValueFunction } from '../pricing/solution.ts';
import { anniversaryOn, type Anniversary } from './anniversary.ts';
import { zeroCurves, type Curve } from './curve.ts';
import { surfaceReader } from './surface.ts';
import { curveCount, type Stepper } from './stepper.ts';

/** Each phase, and so each withdrawal rate, is solved only on the dates that can reach it. */
export async function inductGlwb(
  { periods }: GlwbSchedule,
  stepper: Stepper,
  run: Run,
): Promise<ValueFunction> {
  const { axis, factors } = stepper;
  const widest = Math.max(...factors.map(curveCount));
  const anniversaries = new Map<readonly Action[], Anniversary>();
  const before = zeroCurves(axis, widest);
  const spare: Curve[][] = [];
  const dates: Map<Phase, Curve[]>[] = [];

  let later = new Map<Phase, Curve[]>();
  for (let n = periods.length - 1; n >= 0; n--) {
    const period = periods[n];
    const now = new Map<Phase, Curve[]>();
    for (const [phase, actions] of period.actions) {
      const continuation = spare.pop() ?? zeroCurves(axis, widest);
      now.set(phase, continuation);
      if (period.survival === 0) {
        for (const curve of continuation) curve.slope = period.deathBenefit;
        continue;
      }
      const act = anniversaries.get(actions) ?? anniversaryOn(axis, actions);
      anniversaries.set(actions, act);
      const next = actions.map((action) =>
        action.kind === 'surrender' ? undefined : later.get(action.phase),
      );
      act(next, factors[n + 1], before);
      await stepper.expect(n, period, before, continuation, run);
      await run.checkpoint(1 - n / periods.length);
    }
    if (run.keep?.dates !== 'all') spare.push(...later.values());
    if (run.keep?.dates === 'all' || n === 0) dates[n] = now;
    later = now;
  }

  const read = surfaceReader(axis);
  return (date, at) => {
    const curves = dates[date]?.get(at.phase);
    return curves && at.benefitBase > 0
      ? at.benefitBase * read(curves, factors[date], at.account / at.benefitBase, at)
      : 0;
  };
}
