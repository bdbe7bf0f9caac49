/** Backward induction over the levels of a guarantee, per unit of premium, with any method's expectation. */
import type { WithdrawalPeriod, WithdrawalRules } from '@gmxb/model';
import { alone, type Team } from '@gmxb/numerics';
import type { Run } from '@gmxb/pricer';
import { keptCurves, zeroCurves, zeroLevels } from '../curve.ts';
import { stepBackOn } from '../step-back.ts';
import { curveCount, type Stepper } from '../stepper.ts';
import type { Layers } from './amounts.ts';
import { withdrawalStepsOn } from './date-step.ts';
import type { GuaranteeLevels } from './guarantee-levels.ts';

/** The layers at the start of each period that the run keeps. Without `search`, only the static holder's guarantee is followed. */
export async function inductLevels(
  rules: WithdrawalRules,
  periods: readonly WithdrawalPeriod[],
  search: GuaranteeLevels | undefined,
  stepper: Stepper,
  team: Team,
  run: Run,
): Promise<Layers[]> {
  const { axis, factors } = stepper;
  // On one date no level of the guarantee needs another, so the team shares out the levels if there are many.
  const [across, within] = search ? [team, alone(team.space)] : [alone(team.space), team];
  const stepBack = stepBackOn(within, stepper, stepper.expectation(within));
  const widest = Math.max(...factors.map(curveCount));
  const stepOf = withdrawalStepsOn(team, axis, rules, widest, search);
  const before = zeroCurves(within, axis, widest);
  const buffers = [0, 1].map(() => zeroLevels(team, axis, search?.levels.length ?? 1, widest));
  const keepsAll = !!run.keep?.dates;
  const dates: Layers[] = [];

  let later: Layers | undefined;
  for (let n = periods.length - 1; n >= 0; n--) {
    const period = periods[n];
    // Without a later date to read them, the first date needs only the policy's own guarantee.
    const levels =
      search && (n > 0 || keepsAll) ? search.levels : Float64Array.of(period.staticGuarantee);
    const curves = buffers[n % 2].slice(0, levels.length);
    const withdraw = stepOf(period, later, curveCount(factors[n + 1]));

    for (const [from, to] of across.share(levels.length, true)) {
      for (let level = from; level < to; level++) {
        for (const nodes of within.share(curveCount(factors[n + 1])))
          withdraw(levels[level], nodes, before);
        await stepBack(n, period, before, curves[level]);
        await run.checkpoint(1 - n / periods.length);
      }
    }
    if (keepsAll || n === 0)
      team.lead(() => (dates[n] = { levels, curves: curves.map((each) => keptCurves(each)) }));
    later = { levels, curves };
  }
  return dates;
}
