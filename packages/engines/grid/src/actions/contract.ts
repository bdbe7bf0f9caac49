import { glwbSchedule, type Glwb, type MoveSize, type Scenario } from '@gmxb/model';
import type { Keep } from '@gmxb/pricer';
import type { DatedContract } from '../dated-contract.ts';
import { logRange } from '../log-range.ts';
import { inductGlwb, valueByPhase, type CurvesByDate } from './induction.ts';

export function glwbContract(
  scenario: Scenario<Glwb>,
  moveSize: MoveSize,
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
    evenBelow: keep?.accountStep ? 0.08 : 0.3,
    bias: 0,
    range: logRange(schedule, moveSize),
    load: () => ({
      steps,
      layers: 1,
      held: 1 + 2 * Math.max(...phases) + (keep?.dates === 'all' ? steps : 0),
      actions: 3,
    }),
    induct: (stepper, _refinement, team, run) => inductGlwb(schedule, stepper, team, run),
    read: (dates, { axis, factors }) => valueByPhase(dates, axis, factors),
  };
}
