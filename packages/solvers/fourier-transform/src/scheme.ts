/** Huang, Zeng and Kwok (2017), Steps 1 to 5, on one grid. */
import { seriesOf, type FourierSetting, type VarianceResolution } from '@gmxb/fourier';
import { frequencyStep, type Plan } from '@gmxb/grid';
import type { Run } from '@gmxb/pricer';
import { kernelOf, parsevalOn, type Setup } from './parseval.ts';
import { splineAxis } from './spline.ts';

export interface SchemeDetails {
  /** Points in the log of the account, frequencies to each side of zero, and variance nodes. */
  readonly L: number;
  readonly M: number;
  readonly J: number;
  readonly damping: number;
}

/** `computed` ≥ `setup.modes` terms of the kernel are computed, so that finer levels can share them. */
export function planOn(
  setting: FourierSetting,
  setup: Setup,
  variance: VarianceResolution,
  computed: number,
  run: Run,
): Plan<SchemeDetails> {
  const { contract, chains } = setting;
  const { grid, damping, modes } = setup;
  const wanted = { tilt: -damping, step: frequencyStep(grid), most: computed };

  return {
    ...setting.cost(grid, variance, 0, computed),
    async solve(team) {
      const { nodes } = chains.size(variance);
      const { stepper } = await setting.stepperOf(chains.build(variance), {
        axis: splineAxis(grid, damping),
        async kernelFor(transition, _duration, carry) {
          const series = await seriesOf(transition, wanted, team, run);
          return kernelOf(transition, series, carry, setup, team);
        },
        expectation: (threads) => parsevalOn(setup, nodes, threads),
      });
      const details = { L: grid.size, M: modes, J: nodes, damping };
      return { ...(await contract.solve(stepper, 0, team, run)), details };
    },
  };
}
