/** The paper's grid: uniform in every direction, with upwind differences. It does not give the sizes. */
import { stretchedAxis, type DatedContract } from '@gmxb/grid';
import type { Factors } from './factors.ts';
import { stepsAt, type PdeGrid } from './stepper.ts';

const UNIFORM = { accounts: 40, variance: 8, rate: 6, stepsPerYear: 4 };

export function paperGrid(
  { start, durations }: DatedContract,
  { variance, rate }: Factors,
  level: number,
): PdeGrid {
  const split = 2 ** level;
  // The axis is even below a level far above the grid.
  const [highest, far, nodes] = [8 * Math.max(start, 1), 1e6, split * UNIFORM.accounts];
  return {
    axis: stretchedAxis(far, highest / nodes / far, nodes, false),
    variances: variance.uniform(split * UNIFORM.variance),
    rates: rate.uniform(split * UNIFORM.rate),
    upwind: true,
    guaranteeLevel: Math.max(level - 1, 0),
    stepsOver: (n) => split * stepsAt(UNIFORM.stepsPerYear, durations[n]),
  };
}
