/** A contract with discrete events, as the grid methods see it. */
import { glwbSchedule } from '../contract/glwb-schedule.ts';
import { logRange, type LogRange } from '../contract/log-range.ts';
import { dynamicsOf } from '../market/fund.ts';
import { spreadOf } from '../market/spread.ts';
import type { Run } from '../pricing/run.ts';
import type { Keep, ValueFunction } from '../pricing/solution.ts';
import type { Scenario } from '../scenario.ts';
import { startingPosition } from '../start.ts';
import { glwbValue, inductGlwb } from './glwb-induction.ts';
import type { Stepper } from './stepper.ts';

export interface DatedContract {
  /** Of each period. */
  readonly durations: readonly number[];
  /** The fee that leaves the account continuously. */
  readonly accountFee: number;
  /** The account on the valuation date, in the unit of the grid. */
  readonly start: number;
  /** Where the value is curved, in the log of that unit. */
  range(reach: number): LogRange;
  /** On a level: the expectations to take, and the sets of curves held at once. */
  load(level: number): { steps: number; held: number };
  solve(
    stepper: Stepper,
    level: number,
    run: Run,
  ): Promise<{ value: number; values: ValueFunction }>;
}

export function datedContract(scenario: Scenario, keep?: Keep): DatedContract {
  const schedule = glwbSchedule(scenario, keep?.datesPerYear);
  const spread = spreadOf(dynamicsOf(scenario.market.fund));
  const phases = schedule.periods.map((period) => period.actions.size);
  const steps = phases.reduce((a, b) => a + b);
  return {
    durations: schedule.periods.map((period) => period.duration),
    accountFee: schedule.accountFee,
    start: schedule.start.ratio,
    range: (reach) => logRange(schedule, spread, reach),
    load: () => ({ steps, held: 1 + (keep?.dates === 'all' ? steps : 2 * Math.max(...phases)) }),
    async solve(stepper, _level, run) {
      const values = glwbValue(
        await inductGlwb(schedule, stepper, run),
        stepper.axis,
        stepper.factors,
      );
      return { value: values(0, startingPosition(scenario)), values };
    },
  };
}
