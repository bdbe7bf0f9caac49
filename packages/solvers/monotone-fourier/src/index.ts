/**
 * The ε-monotone Fourier method of Lu and Dang (2023), Algorithm 5.2. Tested against European
 * values, the paper's tables and the other methods.
 */
import { fourierSetting, type FourierGrids } from '@gmxb/fourier';
import { gridPricer, polynomialAxis, withLimitOfDates, type OnDates } from '@gmxb/grid';
import type { Team } from '@gmxb/numerics';
import { convolutionOn } from './convolution.ts';
import { convergenceOf, defaultGrids } from './default-grid.ts';
import {
  description,
  PAPER_TOLERANCE,
  type Details,
  type MonotoneFourierOptions,
} from './description.ts';
import { buildKernel } from './kernel.ts';
import { paperGrids } from './paper-grid.ts';

export type { MonotoneFourierOptions } from './description.ts';

export const monotoneFourier = gridPricer<MonotoneFourierOptions, OnDates<FourierGrids>, Details>(
  description,
  withLimitOfDates<Partial<MonotoneFourierOptions>, FourierGrids, Details>(
    (scenario, options, run) => {
      const { monotonicityTolerance = PAPER_TOLERANCE, accuracyTolerance = PAPER_TOLERANCE } =
        options;
      const setting = fourierSetting(scenario, run.keep);
      const { contract, chains } = setting;
      const horizon = contract.durations.reduce((a, b) => a + b);

      async function solve({ grid, variance, level }: FourierGrids, team: Team) {
        // 1. Quadrature nodes in the variance, and the fund's transform between each pair of them.
        const [chain, { nodes }] = [chains.build(variance), chains.size(variance)];

        // 2. For each period, the density projected so that no weight is negative: Algorithm 5.1.
        const kernels = await setting.kernelsOf(chain, (transition, carry, duration) => {
          const negativeMass = (monotonicityTolerance * duration) / horizon;
          return buildKernel(
            transition,
            grid,
            carry,
            { negativeMass, change: accuracyTolerance },
            team,
            run,
          );
        });

        // 3. Between two dates, the value is a convolution with those weights.
        const stepper = setting.stepperOf(chain, kernels, polynomialAxis(grid), (members) =>
          convolutionOn(grid, nodes, members),
        );

        // 4. From the last date to the first: the holder's best action, then the convolution.
        const solved = await contract.solve(stepper, level, team, run);

        const negativeMass = kernels.reduce((sum, kernel) => sum + kernel.negativeMass, 0);
        const alpha = Math.max(...kernels.map((kernel) => kernel.alpha));
        const warning = `The kernel's negative mass, ${negativeMass.toPrecision(2)}, is above monotonicityTolerance.`;
        return {
          ...solved,
          details: { accountNodes: grid.nodes, varianceNodes: nodes, negativeMass, alpha },
          warnings: negativeMass > monotonicityTolerance ? [warning] : [],
        };
      }

      return {
        paper: (level) => paperGrids(setting, level, options.varianceNodes),
        byDefault: (resolution) => defaultGrids(setting, resolution),
        ...setting.refinementTo(run.tolerance),
        convergence: convergenceOf(setting, scenario),
        cost: (grids) => setting.cost(grids, Infinity),
        solve,
      };
    },
  ),
);
