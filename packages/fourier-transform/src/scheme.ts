/** Huang, Zeng and Kwok (2017), Steps 1 to 5, on one grid. */
import {
  frequencyStep,
  type FourierSetting,
  type Plan,
  type Run,
  type Stepper,
  type Transition,
  type VarianceResolution,
} from '@gmxb/core';
import { kernelOf, parsevalOn, type Kernel, type Setup } from './parseval.ts';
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
  const { contract, chains, rate, drift } = setting;
  const { grid, damping, modes } = setup;

  async function kernelFor(transition: Transition, duration: number): Promise<Kernel> {
    const wanted = { tilt: -damping, step: frequencyStep(grid), most: computed };
    const series = await run.cached(JSON.stringify(wanted) + transition.key, () =>
      transition.series(wanted, run),
    );
    return kernelOf(transition, series, drift * duration, setup);
  }

  return {
    ...setting.cost(grid, variance, 0, computed),
    async solve() {
      const chain = chains.build(variance);
      const kernels = new Map<Transition, Kernel>();
      const integrate = parsevalOn(setup);
      const stepper: Stepper = {
        axis: splineAxis(grid, damping),
        factors: setting.factorsOf(chain),
        async expect(n, { survival, deathBenefit }, values, out) {
          const [transition, duration] = [chain.transitions[n], contract.durations[n]];
          const kernel = kernels.get(transition) ?? (await kernelFor(transition, duration));
          kernels.set(transition, kernel);
          integrate(kernel, values, survival * Math.exp(-rate * duration), deathBenefit, out);
        },
      };
      const details = { L: grid.size, M: modes, J: chains.size(variance).nodes, damping };
      return { ...(await contract.solve(stepper, 0, run)), details };
    },
  };
}
