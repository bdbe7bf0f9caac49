/** Lu and Dang (2023), Algorithm 5.2: backward induction, per unit of benefit base. */
import type { Action, GlwbSchedule, Phase, Run } from '@gmxb/core';
import { anniversaryOn, type Anniversary } from './anniversary.ts';
import { valueOn, zeroCurves, type Curve } from './curve.ts';
import { expectationOn } from './expectation.ts';
import type { Grid } from './grid.ts';
import type { Kernel } from './kernel.ts';

/** `kernels` has one entry for each period that the holder may survive. */
export async function solveGlwb(
  schedule: GlwbSchedule,
  rate: number,
  grid: Grid,
  kernels: readonly Kernel[],
  run: Run,
): Promise<number> {
  const { periods, start } = schedule;
  const expect = expectationOn(grid);
  const anniversaries = new Map<readonly Action[], Anniversary>();
  const widest = Math.max(1, ...kernels.map((kernel) => kernel.transition.to));
  const before = zeroCurves(grid, widest);
  const spare: Curve[][] = [];

  let later = new Map<Phase, Curve[]>();
  for (let n = periods.length - 1; n >= 0; n--) {
    const { actions: byPhase, survival, deathBenefit, duration } = periods[n];
    const now = new Map<Phase, Curve[]>();
    for (const [phase, actions] of byPhase) {
      const continuation = spare.pop() ?? zeroCurves(grid, widest);
      now.set(phase, continuation);
      if (survival === 0) {
        for (const curve of continuation) curve.slope = deathBenefit;
        continue;
      }
      const act = anniversaries.get(actions) ?? anniversaryOn(grid, actions);
      anniversaries.set(actions, act);
      const next = actions.map((action) =>
        action.kind === 'surrender' ? undefined : later.get(action.phase),
      );
      for (let j = 0; j < kernels[n].transition.to; j++)
        act(
          next.map((curves) => curves?.[j]),
          before[j],
        );
      expect(kernels[n], before, survival * Math.exp(-rate * duration), deathBenefit, continuation);
    }
    spare.push(...later.values());
    later = now;
    await run.checkpoint(1 - n / periods.length);
  }
  const [first] = later.values();
  return start.benefitBase * valueOn(grid, first[0], start.ratio);
}
