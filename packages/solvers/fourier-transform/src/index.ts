/**
 * The Fourier transform algorithm of Huang, Zeng and Kwok (2017), Steps 1 to 5. Tested against
 * European values, the paper's tables and the other methods.
 */
import { fourierSetting, seriesOf, type Transition } from '@gmxb/fourier';
import { frequencyStep, gridPricer } from '@gmxb/grid';
import { hasChoices, type Scenario } from '@gmxb/model';
import { once, type Team } from '@gmxb/numerics';
import type { Pricer, Resolution, Run } from '@gmxb/pricer';
import { defaultSetup } from './default-grid.ts';
import { description, type FourierTransformOptions } from './description.ts';
import { paperSetup } from './paper-grid.ts';
import { kernelOf, matricesOf, parsevalOn, type Setup } from './parseval.ts';
import { splineAxis } from './spline.ts';

export type { FourierTransformOptions } from './description.ts';

function problemOf(scenario: Scenario, options: FourierTransformOptions, run: Run) {
  const setting = fourierSetting(scenario, run.keep);

  async function solve(setup: Setup, team: Team) {
    const { grid, variance, damping, modes, computed } = setup;
    const wanted = { tilt: -damping, step: frequencyStep(grid), most: computed };
    const matricesFor = once(async (transition: Transition) =>
      matricesOf(transition, await seriesOf(transition, wanted, team, run), setup, team),
    );

    // 1. Quadrature nodes in the variance.
    const { stepper, nodes } = await setting.stepperOf(variance, {
      // 2. For each period, the fund's damped transform between each pair of nodes.
      kernelOf: async (move, carry) => kernelOf(await matricesFor(move), carry, setup, team),
      // 3. Between two dates, Parseval's relation (4.16) gives the expectation, as a spline.
      expectationOn: (count, members) => parsevalOn(setup, count, members),
      axis: splineAxis(grid, damping),
    });

    // 4. From the last date to the first: the holder's best action on the spline, then the expectation.
    const solved = await setting.contract.solve(stepper, setup.level, team, run);
    return { ...solved, details: { L: grid.size, M: modes, J: nodes, damping } };
  }

  return {
    paper: (level: number) => paperSetup(setting, level, options),
    byDefault: (resolution: Resolution) =>
      defaultSetup(setting, { ...run.keep, chooses: hasChoices(scenario) }, resolution),
    ...setting.refinementTo(run.tolerance),
    // Splines leave no term of low order to remove.
    convergence: { orders: [], smooth: !setting.contract.rough },
    cost: (setup: Setup) => setting.cost(setup, setup.computed, 1),
    solve,
  };
}

export const fourierTransform: Pricer<FourierTransformOptions> = gridPricer(description, problemOf);
