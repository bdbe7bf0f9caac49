import { logAxis, type AccountAxis, type LogGrid, type LogRange } from '@gmxb/core';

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

/** Interpolates linearly, as the paper does, or on a smooth grid by cubics. */
export function axisOf(grid: LogGrid): AccountAxis {
  const { nodes, low, step, smooth } = grid;
  return logAxis(grid, (x, weights, at) => {
    const position = Math.min((Math.log(x) - low) / step, nodes - 1);
    if (position <= 0) {
      weights[at + 1] = x / Math.exp(low);
      weights[at] = 1 - weights[at + 1];
      weights[at + 2] = weights[at + 3] = 0;
      return 0;
    }
    const first = Math.min(Math.max(Math.floor(position) - 1, 0), nodes - 4);
    const t = position - first;
    if (smooth) {
      weights[at] = (-(t - 1) * (t - 2) * (t - 3)) / 6;
      weights[at + 1] = (t * (t - 2) * (t - 3)) / 2;
      weights[at + 2] = (-t * (t - 1) * (t - 3)) / 2;
      weights[at + 3] = (t * (t - 1) * (t - 2)) / 6;
    } else {
      for (let k = 0; k < 4; k++) weights[at + k] = Math.max(1 - Math.abs(t - k), 0);
    }
    return first + 1;
  });
}
