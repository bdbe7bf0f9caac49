import type { LogGrid, LogRange } from '@gmxb/grid';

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
