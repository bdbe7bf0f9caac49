/**
 * Finite differences with operator splitting, after Gudkov, Ignatieva and Ziveyi (2017). Tested
 * against European values, the CIR bond, and the other methods.
 */
import { datedContract, gridPricer, withLimitOfDates, type Cost, type OnDates } from '@gmxb/grid';
import { fundProcess, hasChoices } from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import { DOMAIN } from '@gmxb/pricer';
import { annuityOf, ANOTHER_MODEL, requirePrinted } from './as-printed.ts';
import { defaultGrids, factorAxes } from './default-grid.ts';
import { description, type Details, type SplittingPdeOptions } from './description.ts';
import { factorsOf, ignoredRandomness } from './factors.ts';
import { jumpCost } from './jump-term.ts';
import { paperGrid } from './paper-grid.ts';
import { pdeStepper, type PdeGrid } from './stepper.ts';

export type { SplittingPdeOptions } from './description.ts';

/** The fewest values of a field that keep a thread busy between two meetings with the others. */
const LEAST_VALUES_PER_THREAD = 5000;
/** The arrays of a field's size that the operators and the splitting take. */
const FIELDS = 20;

export const splittingPde = gridPricer<SplittingPdeOptions, OnDates<PdeGrid>, Details>(
  description,
  withLimitOfDates<Partial<SplittingPdeOptions>, PdeGrid, Details>((scenario, options, run) => {
    if (options.splitting === 'as-printed') requirePrinted(scenario, run);
    const { market } = scenario;
    const contract = datedContract(scenario, run.keep);
    const { durations } = contract;

    // 1. The equation (2.14) in the account, the variance and the rate.
    const years = durations.reduce((a, b) => a + b);
    const [factors, { jumps }] = [factorsOf(market, years), fundProcess(market.fund)];
    const { drifting, gridOn } = defaultGrids(scenario, contract, factors, run);
    const equation = { market, ...factors, fee: contract.accountFee, durations, drifting };

    // 2. Its nodes and time steps.
    const timeStepsOn = (grid: PdeGrid): number =>
      durations.reduce((sum, _, n) => sum + grid.stepsOver(n), 0);

    async function solve(grid: PdeGrid, team: Team) {
      // 3. Between two dates, time steps that each sweep one direction at a time: (A31) to (A33).
      const stepper = pdeStepper(equation, grid, run);

      // 4. From the last date to the first: the holder's best withdrawal, then those steps.
      const solved = await contract.solve(stepper, grid.guaranteeLevel, team, run);

      const [accountNodes, varianceNodes, rateNodes] = [
        grid.axis.nodes + 1,
        grid.variances.length,
        grid.rates.length,
      ];
      return {
        ...solved,
        ...(grid.asPrinted && {
          value: solved.value + annuityOf(scenario, contract),
          warnings: [ANOTHER_MODEL],
        }),
        details: { accountNodes, varianceNodes, rateNodes, timeSteps: timeStepsOn(grid) },
      };
    }

    function cost(grid: PdeGrid): Cost {
      const { steps, layers, held, actions, asking = 0 } = contract.load(grid.guaranteeLevel);
      const lines = grid.variances.length * grid.rates.length;
      const size = grid.axis.nodes * lines;
      const ofJumps = jumps?.intensity
        ? jumpCost(grid.axis, jumps, {
            lines: (lines * steps) / durations.length,
            times: contract.periods[0].flow ? 2 * timeStepsOn(grid) : durations.length,
            durations,
          })
        : { bytes: 0, work: 0 };
      return {
        bytes: 8 * size * (held + FIELDS) + ofJumps.bytes,
        work:
          size *
            steps *
            ((30 * timeStepsOn(grid)) / durations.length + 3 * actions + asking / lines) +
          ofJumps.work,
        // Threads take whole guarantees, with fields of their own, or else lines of the same fields.
        threads:
          layers > 1
            ? { most: layers / 2, bytes: 8 * size * FIELDS + ofJumps.bytes }
            : {
                most: Math.min(lines / 4, size / LEAST_VALUES_PER_THREAD),
                bytes: 8 * size * 4 + ofJumps.bytes,
              },
      };
    }

    // Where the variance lingers near zero, a holder's choices leave an error of no steady order.
    const sharpKinks = hasChoices(scenario) && factors.variance.usualShare < 1;
    return {
      paper: (level) => paperGrid(contract, factors, level, options),
      byDefault: gridOn,
      // Each date leaves kinks, which the time steps damp only in part.
      convergence: { orders: sharpKinks ? [] : [2], smooth: false },
      axes: [DOMAIN, ...factorAxes(scenario, factors), ...contract.axes],
      bias: contract.bias + ignoredRandomness(factors),
      cost,
      solve,
    };
  }),
);
