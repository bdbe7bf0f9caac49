/** A grid of L points. Huang, Zeng and Kwok (2017) do not give their domain, so a rule chooses it. */
import type { FourierSetting } from '@gmxb/fourier';
import type { Layout, LogGrid } from '@gmxb/grid';
import { InputError } from '@gmxb/model';
import { defaultDamping, strongestDamping } from './default-grid.ts';
import { DAMPING, type FourierTransformOptions } from './description.ts';
import type { Setup } from './parseval.ts';

/** The L whose range is the one that refinement starts from. */
const POINTS_ON_USUAL_RANGE = 512;
/** The most padding, as a multiple of the range: a quarter of the points remain nodes. */
const MOST_PADDING = 3;

/**
 * Kinks are averaged over their cell, which leaves an error of order L⁻³. The range and the padding
 * grow with L, so that their errors fall too while a coarse grid keeps a short step. One node is at
 * the start. `strongest` is the damping at which the fund's transform ceases to exist.
 */
function paperGrid(layout: Layout, size: number, damping: number, strongest: number): LogGrid {
  const range = layout.range(Math.min(Math.log2(size / POINTS_ON_USUAL_RANGE), 1));
  const width = range.high - range.low;
  // The aliases from above the grid are summed exactly. Those from below matter only if a strong
  // damping magnifies them, or under jumps, where they fall as exp((strongest − damping) × circle).
  const forDamping = 2 * layout.padding * (DAMPING - damping);
  const forJumps = (3 * Math.log(size)) / (damping - strongest) - width;
  const padding = Math.min(Math.max(forDamping, forJumps, 0), MOST_PADDING * width);
  const step = (width + padding) / size;
  const low = layout.anchor - step * Math.round((layout.anchor - range.low) / step);
  return { low, step, size, nodes: size - Math.floor(padding / step), smooth: true };
}

export function paperSetup(
  { layout, fund }: FourierSetting,
  level: number,
  options: FourierTransformOptions,
): Setup {
  const { J = 2 ** (5 + level), damping = defaultDamping(fund) } = options;
  const leastForM = 2 ** Math.ceil(Math.log2(2 * (options.M ?? 1)));
  const { L = Math.max(2 ** (6 + level), leastForM), M = L / 2 } = options;
  const strongest = strongestDamping(fund);
  if (Math.log2(L) % 1 !== 0)
    throw new InputError(`L: found ${L}; expected a power of two, such as 256.`);
  if (M > L / 2) throw new InputError(`M: found ${M}; expected at most half of L, ${L / 2}.`);
  if (damping <= strongest)
    throw new InputError(
      `damping: found ${damping}; this fund has no moment that high. Expected above ${strongest}.`,
    );
  const grid = paperGrid(layout, L, damping, strongest);
  return { grid, variance: { refinement: 2, nodes: J }, level, damping, modes: M, computed: M };
}
