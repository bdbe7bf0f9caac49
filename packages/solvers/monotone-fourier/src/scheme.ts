/** Lu and Dang (2023), Algorithm 5.2, on one grid. */
import type { FourierSetting, VarianceResolution } from '@gmxb/fourier';
import { polynomialAxis, type LogGrid, type Plan } from '@gmxb/grid';
import type { Run } from '@gmxb/pricer';
import { expectationOn } from './expectation.ts';
import { buildKernel } from './kernel.ts';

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
  const { contract, chains } = setting;
  const horizon = contract.durations.reduce((a, b) => a + b);

  const testsOver = (duration: number) => ({
    negativeMass: (monotonicityTolerance * duration) / horizon,
    change: accuracyTolerance,
  });

  return (
    grid: LogGrid,
    variance: VarianceResolution,
    refinement: number,
  ): Plan<SchemeDetails> => ({
    ...setting.cost(grid, variance, refinement, Infinity),
    async solve(team) {
      const { nodes } = chains.size(variance);
      const { kernels, stepper } = await setting.stepperOf(chains.build(variance), {
        axis: polynomialAxis(grid),
        kernelFor: (transition, duration, carry) =>
          buildKernel(transition, grid, carry, testsOver(duration), team, run),
        expectation: (threads) => expectationOn(grid, nodes, threads),
      });
      const negativeMass = kernels.reduce((sum, kernel) => sum + kernel.negativeMass, 0);
      const alpha = Math.max(...kernels.map((kernel) => kernel.alpha));
      return {
        ...(await contract.solve(stepper, refinement, team, run)),
        details: {
          accountNodes: grid.nodes,
          varianceNodes: nodes,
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
