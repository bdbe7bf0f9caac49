/** The paper's grid: uniform in every direction, with upwind differences. It does not give the sizes. */
import { stretchedAxis, type DatedContract } from '@gmxb/grid';
import { InputError } from '@gmxb/model';
import type { SplittingPdeOptions } from './description.ts';
import type { Factor, Factors } from './factors.ts';
import { stepsAt, type PdeGrid } from './mesh.ts';

const UNIFORM = { accounts: 40, variance: 8, rate: 6, stepsPerYear: 4 };

/**
 * The paper gives no domain either. On this one its means, 0.04 and 5%, are nodes, and there the
 * printed drift has a kink. The variance's end was chosen for coming near the paper's Table 5.
 */
const AS_PRINTED = { ...UNIFORM, variance: 4, rate: 10, highestVariance: 0.08, highestRate: 0.25 };

/** Moves the last node to `highest`. A factor with no randomness keeps its one node. */
function nodesOf(factor: Factor, intervals: number, option: string, highest?: number) {
  const nodes = factor.uniform(intervals);
  if (highest === undefined || nodes.length === 1) return nodes;
  if (nodes[0] !== 0)
    throw new InputError(`${option}: this is for a factor whose grid starts at zero.`);
  const start = factor.averageOver(0, 1e-6);
  if (highest <= start)
    throw new InputError(`${option}: it must be above ${start.toPrecision(3)}, today's level.`);
  return nodes.map((_, k) => (k * highest) / intervals);
}

export function paperGrid(
  { start, durations }: DatedContract,
  { variance, rate }: Factors,
  level: number,
  options: SplittingPdeOptions,
): PdeGrid {
  const [split, asPrinted] = [2 ** level, options.splitting === 'as-printed'];
  const sizes: typeof UNIFORM & SplittingPdeOptions = asPrinted ? AS_PRINTED : UNIFORM;
  const { highestVariance = sizes.highestVariance, highestRate = sizes.highestRate } = options;
  // The axis is even below a level far above the grid.
  const [highest, far, nodes] = [8 * Math.max(start, 1), 1e6, split * sizes.accounts];
  return {
    axis: stretchedAxis(far, highest / nodes / far, nodes, false),
    variances: nodesOf(variance, split * sizes.variance, 'highestVariance', highestVariance),
    rates: nodesOf(rate, split * sizes.rate, 'highestRate', highestRate),
    upwind: true,
    asPrinted,
    guaranteeLevel: Math.max(level - 1, 0),
    stepsOver: (n) => split * stepsAt(sizes.stepsPerYear, durations[n]),
  };
}
