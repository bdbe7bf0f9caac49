import type { FourierSetting } from '@gmxb/fourier';
import type { LogGrid, LogRange } from '@gmxb/grid';

/** The grids of Lu and Dang's Section 7. */
export function paperGrid(level: number, { low, high }: LogRange): LogGrid {
  const intervals = 2 ** (9 + level);
  const step = (high - low) / intervals;
  return { low, step, nodes: intervals + 1, size: 2 * intervals, smooth: false };
}

export function paperGrids({ layout }: FourierSetting, level: number, nodes = 2 ** (4 + level)) {
  const grid = paperGrid(level, { low: -5, high: Math.max(10, layout.anchor + 5) });
  return { grid, variance: { refinement: Math.min(level, 3), nodes }, level };
}
