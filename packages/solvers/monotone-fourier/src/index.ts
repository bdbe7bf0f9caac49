/**
 * The ε-monotone Fourier method of Lu and Dang (2023), Algorithm 5.2. Tested against European
 * values, the paper's tables and the other methods.
 */
import { fourierSetting, type FourierGrids } from '@gmxb/fourier';
import { gridPricer, polynomialAxis, withLimitOfDates } from '@gmxb/grid';
import type { Scenario } from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import type { Pricer, Run } from '@gmxb/pricer';
import { convolutionOn } from './convolution.ts';
import { convergenceOf } from './default-grid.ts';
import { description, PAPER_TOLERANCE, type MonotoneFourierOptions } from './description.ts';
import { buildKernel } from './kernel.ts';
import { paperGrids } from './paper-grid.ts';

export type { MonotoneFourierOptions } from './description.ts';

function problemOf(scenario: Scenario, options: MonotoneFourierOptions, run: Run) {
  const { monotonicityTolerance = PAPER_TOLERANCE, accuracyTolerance = PAPER_TOLERANCE } = options;
  const setting = fourierSetting(scenario, run.keep);
  const horizon = setting.contract.durations.reduce((a, b) => a + b);

  async function solve({ grid, variance, level }: FourierGrids, team: Team) {
    // 1. Quadrature nodes in the variance, and the fund's transform between each pair of them.
    const { stepper, nodes, kernels } = await setting.stepperOf(variance, {
      // 2. For each period, the density projected so that no weight is negative: Algorithm 5.1.
      kernelOf(transition, carry, duration) {
        const negativeMass = (monotonicityTolerance * duration) / horizon;
        const tests = { negativeMass, change: accuracyTolerance };
        return buildKernel(transition, grid, carry, tests, team, run);
      },
      // 3. Between two dates, the value is a convolution with those weights.
      expectationOn: (count, members) => convolutionOn(grid, count, members),
      axis: polynomialAxis(grid),
    });

    // 4. From the last date to the first: the holder's best action, then the convolution.
    const solved = await setting.contract.solve(stepper, level, team, run);

    // The negative weights of all periods together. The scheme is monotone to within this.
    const negativeMass = kernels.reduce((sum, kernel) => sum + kernel.negativeMass, 0);
    // How many times the grid's length the kernel's Fourier series ran to.
    const alpha = Math.max(...kernels.map((kernel) => kernel.alpha));
    const warning = `The kernel's negative mass, ${negativeMass.toPrecision(2)}, is above monotonicityTolerance.`;
    return {
      ...solved,
      details: { accountNodes: grid.nodes, varianceNodes: nodes, negativeMass, alpha },
      warnings: negativeMass > monotonicityTolerance ? [warning] : [],
    };
  }

  return {
    paper: (level: number) => paperGrids(setting, level, options.varianceNodes),
    byDefault: setting.fitted,
    ...setting.refinementTo(run.tolerance),
    convergence: convergenceOf(setting, scenario),
    cost: setting.cost,
    solve,
  };
}

export const monotoneFourier: Pricer<MonotoneFourierOptions> = gridPricer(
  description,
  withLimitOfDates(problemOf),
);
