/**
 * Finite differences with operator splitting, after Gudkov, Ignatieva and Ziveyi (2017). Tested
 * against European values, the CIR bond, and the other methods.
 */
import { datedContract, gridPricer, withLimitOfDates, type Cost } from '@gmxb/grid';
import { fundProcess, hasChoices, type Scenario } from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import { DOMAIN, type Pricer, type Run } from '@gmxb/pricer';
import { annuityOf, ANOTHER_MODEL, requirePrinted } from './as-printed.ts';
import { defaultGrids } from './default-grid.ts';
import { description, type SplittingPdeOptions } from './description.ts';
import { factorsOf, ignoredRandomness } from './factors.ts';
import { jumpCost } from './jump-term.ts';
import { lineCount, type PdeGrid } from './mesh.ts';
import { paperGrid } from './paper-grid.ts';
import { pdeStepper } from './stepper.ts';

export type { SplittingPdeOptions } from './description.ts';

/** The fewest values of a field that keep a thread busy between two meetings with the others. */
const LEAST_VALUES_PER_THREAD = 5000;
/** The arrays of a field's size that the operators and the splitting take. */
const FIELDS = 16;

function problemOf(scenario: Scenario, options: SplittingPdeOptions, run: Run) {
  if (options.splitting === 'as-printed') requirePrinted(scenario, run);
  const { market } = scenario;
  const contract = datedContract(scenario, run.keep);
  const { durations } = contract;

  // 1. The equation (2.14) in the account, the variance and the rate.
  const years = durations.reduce((a, b) => a + b);
  const [factors, { jumps }] = [factorsOf(market, years), fundProcess(market.fund)];
  const fitted = defaultGrids(scenario, contract, factors, run);
  const equation = { market, ...factors, fee: contract.accountFee, durations };

  // 2. Its nodes and time steps.
  const timeStepsOn = (grid: PdeGrid): number =>
    durations.reduce((sum, _, n) => sum + grid.stepsOver(n), 0);

  async function solve(grid: PdeGrid, team: Team) {
    // 3. Between two dates, time steps that each sweep one direction at a time: (A31) to (A33).
    const stepper = pdeStepper({ ...equation, drifting: fitted.drifting }, grid, run);

    // 4. From the last date to the first: the holder's best withdrawal, then those steps.
    const solved = await contract.solve(stepper, grid.guaranteeLevel, team, run);

    const details = {
      accountNodes: grid.axis.nodes + 1,
      varianceNodes: grid.variances.length,
      rateNodes: grid.rates.length,
      timeSteps: timeStepsOn(grid),
    };
    if (!grid.asPrinted) return { ...solved, details };
    const value = solved.value + annuityOf(scenario, contract);
    return { ...solved, details, value, warnings: [ANOTHER_MODEL] };
  }

  function cost(grid: PdeGrid): Cost {
    const { steps, layers, held, actions, asking = 0 } = contract.load(grid.guaranteeLevel);
    const [lines, timeSteps] = [lineCount(grid), timeStepsOn(grid)];
    const size = grid.axis.nodes * lines;
    const times = contract.periods[0].flow ? 2 * timeSteps : durations.length;
    const ofJumps = jumps?.intensity
      ? jumpCost(grid.axis, jumps, { lines: (lines * steps) / durations.length, times, durations })
      : { bytes: 0, work: 0 };
    const bytesOf = (fields: number): number => 8 * size * fields + ofJumps.bytes;
    const perValue = (30 * timeSteps) / durations.length + 3 * actions + asking / lines;
    return {
      bytes: bytesOf(held + FIELDS),
      work: size * steps * perValue + ofJumps.work,
      // Threads take whole guarantees, with fields of their own, or else lines of the same fields.
      threads:
        layers > 1
          ? { most: layers / 2, bytes: bytesOf(FIELDS) }
          : { most: Math.min(lines / 4, size / LEAST_VALUES_PER_THREAD), bytes: bytesOf(4) },
    };
  }

  // Where the variance lingers near zero, a holder's choices leave an error of no steady order.
  const sharpKinks = hasChoices(scenario) && factors.variance.usualShare < 1;
  return {
    paper: (level: number) => paperGrid(contract, factors, level, options),
    byDefault: fitted.gridOn,
    // Each date leaves kinks, which the time steps damp only in part.
    convergence: { orders: sharpKinks ? [] : [2], smooth: false },
    axes: [DOMAIN, ...fitted.axes, ...contract.axes],
    bias: contract.bias + ignoredRandomness(factors),
    cost,
    solve,
  };
}

export const splittingPde: Pricer<SplittingPdeOptions> = gridPricer(
  description,
  withLimitOfDates(problemOf),
);
