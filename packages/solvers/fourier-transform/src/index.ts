/**
 * The Fourier transform algorithm of Huang, Zeng and Kwok (2017), Steps 1 to 5. Tested against
 * European values, the paper's tables and the other methods.
 */
import { fourierSetting, seriesOf, type Transition } from '@gmxb/fourier';
import { frequencyStep, gridPricer } from '@gmxb/grid';
import { hasChoices } from '@gmxb/model';
import { once, type Team } from '@gmxb/numerics';
import { defaultSetup } from './default-grid.ts';
import { description, type Details, type FourierTransformOptions } from './description.ts';
import { paperSetup } from './paper-grid.ts';
import { kernelOf, matricesOf, parsevalOn, type Setup } from './parseval.ts';
import { splineAxis } from './spline.ts';

export type { FourierTransformOptions } from './description.ts';

export const fourierTransform = gridPricer<FourierTransformOptions, Setup, Details>(
  description,
  (scenario, options, run) => {
    const setting = fourierSetting(scenario, run.keep);
    const { contract, chains } = setting;

    async function solve(setup: Setup, team: Team) {
      const { grid, variance, damping, modes, computed } = setup;

      // 1. Quadrature nodes in the variance.
      const [chain, { nodes }] = [chains.build(variance), chains.size(variance)];

      // 2. For each period, the fund's damped transform between each pair of nodes.
      const wanted = { tilt: -damping, step: frequencyStep(grid), most: computed };
      const matricesFor = once(async (transition: Transition) =>
        matricesOf(transition, await seriesOf(transition, wanted, team, run), setup, team),
      );
      const kernels = await setting.kernelsOf(chain, async (transition, carry) =>
        kernelOf(await matricesFor(transition), carry, setup, team),
      );

      // 3. Between two dates, Parseval's relation (4.16) gives the expectation, as a spline.
      const stepper = setting.stepperOf(chain, kernels, splineAxis(grid, damping), (members) =>
        parsevalOn(setup, nodes, members),
      );

      // 4. From the last date to the first: the holder's best action on the spline, then the expectation.
      const solved = await contract.solve(stepper, setup.level, team, run);
      return { ...solved, details: { L: grid.size, M: modes, J: nodes, damping } };
    }

    return {
      paper: (level) => paperSetup(setting, level, options),
      byDefault: (resolution) =>
        defaultSetup(setting, { ...run.keep, chooses: hasChoices(scenario) }, resolution),
      ...setting.refinementTo(run.tolerance),
      // Splines leave no term of low order to remove.
      convergence: { orders: [], smooth: !setting.contract.rough },
      cost: (setup) => setting.cost(setup, setup.computed, 1),
      solve,
    };
  },
);
