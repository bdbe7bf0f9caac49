import { glwbSchedule } from '../contract/glwb-schedule.ts';
import type { Glwb } from '../contract/glwb-terms.ts';
import { logRange } from '../contract/log-range.ts';
import type { Spread } from '../market/spread.ts';
import type { Keep } from '../pricing/solution.ts';
import type { Scenario } from '../scenario.ts';
import type { DatedContract } from './dated-contract.ts';
import { glwbValue, inductGlwb, type CurvesByDate } from './glwb-induction.ts';

export function glwbContract(
  scenario: Scenario<Glwb>,
  spread: Spread,
  keep?: Keep,
): DatedContract<CurvesByDate> {
  const schedule = glwbSchedule(scenario, keep?.datesPerYear, keep?.graded);
  const phases = schedule.periods.map((period) => period.actions.size);
  const steps = phases.reduce((a, b) => a + b);
  return {
    durations: schedule.periods.map((period) => period.duration),
    accountFee: schedule.accountFee,
    start: schedule.start.ratio,
    // A given step has to hold down to the kink at one withdrawal.
    bend: keep?.accountStep ? 0.08 : 0.3,
    bias: 0,
    range: logRange(schedule, spread),
    load: () => ({
      steps,
      layers: 1,
      held: 1 + 2 * Math.max(...phases) + (keep?.dates === 'all' ? steps : 0),
      actions: 3,
    }),
    induct: (stepper, _refinement, crew, run) => inductGlwb(schedule, stepper, crew, run),
    read: (dates, { axis, factors }) => glwbValue(dates, axis, factors),
  };
}
