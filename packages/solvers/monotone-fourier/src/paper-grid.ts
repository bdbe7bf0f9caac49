import type { FourierGrids, FourierSetting } from '@gmxb/fourier';
import type { LogGrid, LogRange } from '@gmxb/grid';
import { DEFAULT_LEVEL, type MonotoneFourierOptions } from './description.ts';

/** The grids of Lu and Dang's Section 7. */
export function paperGrid(level: number, { low, high }: LogRange): LogGrid {
  const intervals = 2 ** (9 + level);
  return {
    low,
    step: (high - low) / intervals,
    nodes: intervals + 1,
    size: 2 * intervals,
    smooth: false,
  };
}

/** Absent unless the options ask for the paper's scheme. */
export function paperGrids(
  { layout }: FourierSetting,
  { varianceNodes, level = varianceNodes && DEFAULT_LEVEL }: MonotoneFourierOptions,
): FourierGrids | undefined {
  if (level === undefined) return undefined;
  const grid = paperGrid(level, { low: -5, high: Math.max(10, layout.anchor + 5) });
  const nodes = varianceNodes ?? 2 ** (4 + level);
  return { grid, variance: { refinement: Math.min(level, 3), nodes }, level };
}
