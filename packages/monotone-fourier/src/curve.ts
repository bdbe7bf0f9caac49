import type { Grid } from './grid.ts';

/**
 * A value as a function of the account x, at one variance node: `slope` · x plus a bounded rest.
 * `rest[0]` is the value of an empty account, and `rest[1 + n]` belongs to node n.
 *
 * This supplies both boundary conditions. Below the grid the value is linear in x down to the empty
 * account. Above it the rest is constant; the paper's (4.4) is circular once the benefit base is
 * scaled out, so linear growth takes its place.
 */
export interface Curve {
  slope: number;
  readonly rest: Float64Array;
}

export const zeroCurves = (grid: Grid, count: number): Curve[] =>
  Array.from({ length: count }, () => ({ slope: 0, rest: new Float64Array(grid.nodes + 1) }));

/** Writes the four weights that interpolate `rest` at x, and returns the first entry they apply to. */
export function stencilAt(grid: Grid, x: number, weights: Float64Array, at: number): number {
  const { nodes, low, step, smooth } = grid;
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
}

const scratch = new Float64Array(4);

export function valueOn(grid: Grid, { slope, rest }: Curve, x: number): number {
  const first = stencilAt(grid, x, scratch, 0);
  return (
    slope * x +
    scratch[0] * rest[first] +
    scratch[1] * rest[first + 1] +
    scratch[2] * rest[first + 2] +
    scratch[3] * rest[first + 3]
  );
}
