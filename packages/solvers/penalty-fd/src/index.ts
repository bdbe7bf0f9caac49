/**
 * The penalty method of Huang and Forsyth (2012), for a GMWB with continuous withdrawals. An instant
 * withdrawal is replaced by one at the rate 1/ε. Tested against the paper's bounds and tables, and
 * against withdrawals on ever more dates.
 */
import { datedContract, gridPricer, type Cost } from '@gmxb/grid';
import { hasChoices, positionOf, type Gmwb, type Scenario } from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import { startingPosition } from '@gmxb/pricer';
import { defaultGrids } from './default-grid.ts';
import { description, type Details, type PenaltyFdOptions } from './description.ts';
import { keptDates } from './kept-dates.ts';
import { march, type Grid } from './march.ts';
import { paperGrid } from './paper-grid.ts';

export type { PenaltyFdOptions } from './description.ts';

/** With fewer guarantees, a thread would spend its time on setting up each step. */
const LEAST_ROWS_PER_THREAD = 32;

export const penaltyFd = gridPricer<PenaltyFdOptions, Grid, Details>(
  description,
  (given, options, run) => {
    const scenario = given as Scenario<Gmwb>;
    const [start, chooses] = [startingPosition(scenario), hasChoices(scenario)];
    const times = [positionOf(scenario).time];
    const wanted = run.keep?.dates ? datedContract(scenario, run.keep).durations : [];
    for (const duration of wanted.slice(0, -1)) times.push(times[times.length - 1] + duration);

    async function solve(grid: Grid, team: Team) {
      const { axis, rows, durations } = grid;
      const { keep, values, control } = keptDates(scenario, grid, times);

      // 1. Start from the payoff at maturity.
      // 2. For each time step, back to today, and each guarantee, from the lowest up (`march.ts`):
      // 3.   set up the penalised equation (4.13) for the three controls (`time-step.ts`),
      // 4.   and choose among them by policy iteration (`policy-iteration.ts`).
      const iterationsPerStep = await march(scenario, grid, keep, team, run);

      // 5. Read the value at the policy's account and guarantee.
      const sizes = {
        accountNodes: axis.nodes + 1,
        guaranteeNodes: rows + 1,
        timeSteps: durations.length,
      };
      return { value: values(0, start), values, control, details: { ...sizes, iterationsPerStep } };
    }

    function cost({ axis, rows, durations, characteristic }: Grid): Cost {
      const active = chooses || !characteristic ? rows + 1 : 1;
      return {
        bytes: axis.nodes * (18 * rows + 5 * active * times.length),
        work: 8 * axis.nodes * active * durations.length,
        threads: run.keep?.dates
          ? undefined
          : { most: active / LEAST_ROWS_PER_THREAD, bytes: 1000 * axis.nodes },
      };
    }

    return {
      paper: (level) => paperGrid(scenario, level, options),
      ...defaultGrids(scenario, options, run.keep),
      cost,
      solve,
    };
  },
);
