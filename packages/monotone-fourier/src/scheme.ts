/** Lu and Dang (2023), Algorithm 5.2, on one grid. */
import {
  polynomialAxis,
  type FourierSetting,
  type LogGrid,
  type Plan,
  type Run,
  type Stepper,
  type Transition,
  type VarianceResolution,
} from '@gmxb/core';
import { expectationOn } from './expectation.ts';
import { buildKernel, type Kernel } from './kernel.ts';

export interface Tolerances {
  /** ε: the negative mass allowed over the whole contract. */
  readonly monotonicityTolerance?: number;
  /** The change in the projected density at which its series counts as converged. */
  readonly accuracyTolerance?: number;
}

export const PAPER_TOLERANCE = 1e-6;

export interface SchemeDetails {
  /** Nodes in the log of the account, and in the variance. */
  readonly accountNodes: number;
  readonly varianceNodes: number;
  /** The negative weights of all periods together. The scheme is monotone to within this. */
  readonly negativeMass: number;
  /** How many times the grid's length the kernel's Fourier series ran to. */
  readonly alpha: number;
}

export function schemeFor(setting: FourierSetting, tolerances: Tolerances, run: Run) {
  const { monotonicityTolerance = PAPER_TOLERANCE, accuracyTolerance = PAPER_TOLERANCE } =
    tolerances;
  const { contract, chains, rate, drift } = setting;
  const horizon = contract.durations.reduce((a, b) => a + b);

  async function kernelsFor(transitions: readonly Transition[], grid: LogGrid): Promise<Kernel[]> {
    const built = new Map<Transition, Kernel>();
    const kernels: Kernel[] = [];
    for (const [n, transition] of transitions.entries()) {
      const duration = contract.durations[n];
      const tests = {
        negativeMass: (monotonicityTolerance * duration) / horizon,
        change: accuracyTolerance,
      };
      kernels[n] =
        built.get(transition) ??
        (await buildKernel(transition, grid, drift * duration, tests, run));
      built.set(transition, kernels[n]);
    }
    return kernels;
  }

  async function stepperOn(
    grid: LogGrid,
    variance: VarianceResolution,
  ): Promise<Stepper & { kernels: Kernel[] }> {
    const chain = chains.build(variance);
    const kernels = await kernelsFor(chain.transitions, grid);
    const convolve = expectationOn(grid);
    return {
      kernels,
      axis: polynomialAxis(grid),
      factors: setting.factorsOf(chain),
      expect: (n, { survival, deathBenefit }, values, out) =>
        convolve(
          kernels[n],
          values,
          survival * Math.exp(-rate * contract.durations[n]),
          deathBenefit,
          out,
        ),
    };
  }

  return (
    grid: LogGrid,
    variance: VarianceResolution,
    refinement: number,
  ): Plan<SchemeDetails> => ({
    ...setting.cost(grid, variance, refinement, Infinity),
    helper: async () => contract.helper?.(await stepperOn(grid, variance), refinement, run),
    async solve(team) {
      const { kernels, ...stepper } = await stepperOn(grid, variance);
      const negativeMass = kernels.reduce((sum, kernel) => sum + kernel.negativeMass, 0);
      const alpha = Math.max(...kernels.map((kernel) => kernel.alpha));
      return {
        ...(await contract.solve(stepper, refinement, run, team)),
        details: {
          accountNodes: grid.nodes,
          varianceNodes: chains.size(variance).nodes,
          negativeMass,
          alpha,
        },
        warnings:
          negativeMass > monotonicityTolerance
            ? [
                `The kernel's negative mass, ${negativeMass.toPrecision(2)}, is above monotonicityTolerance.`,
              ]
            : [],
      };
    },
  });
}
