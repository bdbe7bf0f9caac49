/** Huang, Zeng and Kwok (2017), Steps 1 to 5, on one grid. */
import {
  frequencyStep,
  seriesOf,
  type FourierSetting,
  type Plan,
  type Run,
  type VarianceResolution,
} from '@gmxb/core';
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
  const { contract, chains, drift } = setting;
  const { grid, damping, modes } = setup;
  const wanted = { tilt: -damping, step: frequencyStep(grid), most: computed };

  return {
    ...setting.cost(grid, variance, 0, computed),
    async solve(crew) {
      const { nodes } = chains.size(variance);
      const { stepper } = await setting.stepperOf(chains.build(variance), {
        axis: splineAxis(grid, damping),
        async kernelFor(transition, duration) {
          const series = await seriesOf(transition, wanted, crew, run);
          return kernelOf(transition, series, drift * duration, setup, crew);
        },
        expectation: (hands) => parsevalOn(setup, nodes, hands),
      });
      const details = { L: grid.size, M: modes, J: nodes, damping };
      return { ...(await contract.solve(stepper, 0, crew, run)), details };
    },
  };
}
