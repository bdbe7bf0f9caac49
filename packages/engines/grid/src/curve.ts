import { takeRows, type Team } from '@gmxb/numerics';

/** How a grid method lays out the account, and reads a value between its nodes. */
export interface AccountAxis {
  readonly nodes: number;
  /** Whether kinks are averaged over their cell. The papers sample them. */
  readonly smooth: boolean;
  /** The account at a position counted in cells from the first node, and the inverse. */
  accountAt(position: number): number;
  positionOf(account: number): number;
  /** Writes the four weights that read a curve's `rest` at x, and returns the first entry they apply to. */
  stencilAt(x: number, weights: Float64Array, at: number): number;
}

/**
 * A value as a function of the account x, at one node of the other factors: `slope` · x plus a
 * bounded rest. `rest[0]` is the value of an empty account, and `rest[1 + n]` belongs to node n.
 *
 * This supplies both boundary conditions. Below the nodes the value is linear in x, down to the
 * empty account. Above them the rest is constant.
 */
export interface Curve {
  slope: number;
  readonly rest: Float64Array;
}

/** A curve in a workspace, where kernels and other threads can reach it. */
class HeldCurve implements Curve {
  readonly rest: Float64Array;
  private readonly row: Float64Array;

  constructor(row: Float64Array) {
    this.row = row;
    this.rest = row.subarray(1);
  }
  get slope(): number {
    return this.row[0];
  }
  set slope(slope: number) {
    this.row[0] = slope;
  }
}

export const zeroCurves = (
  owner: Pick<Team, 'take'>,
  { nodes }: Pick<AccountAxis, 'nodes'>,
  count: number,
): Curve[] => takeRows(owner, count, nodes + 2).map((row) => new HeldCurve(row));

/** Room for `levels` levels, at equal distances in one block. */
export function zeroLevels(
  owner: Pick<Team, 'take'>,
  axis: AccountAxis,
  levels: number,
  each: number,
): Curve[][] {
  const curves = zeroCurves(owner, axis, levels * each);
  return Array.from({ length: levels }, (_, k) => curves.slice(k * each, (k + 1) * each));
}

/** Copies that are plain data, and outlive the workspace. They are only read, so `single` precision can halve them where no error is stated. */
export function keptCurves(curves: readonly Curve[], single = false): Curve[] {
  const length = curves[0]?.rest.length ?? 0;
  const block = new (single ? Float32Array : Float64Array)(curves.length * length) as Float64Array;
  return curves.map(({ slope, rest }, k) => {
    block.set(rest, k * length);
    return { slope, rest: block.subarray(k * length, (k + 1) * length) };
  });
}

const weights = new Float64Array(4);

export function valueOn(axis: AccountAxis, curve: Curve, x: number): number {
  return applyStencil(curve, x, axis.stencilAt(x, weights, 0), weights);
}

export function applyStencil(
  { slope, rest }: Curve,
  x: number,
  first: number,
  stencil: Float64Array,
  at = 0,
): number {
  return (
    slope * x +
    stencil[at] * rest[first] +
    stencil[at + 1] * rest[first + 1] +
    stencil[at + 2] * rest[first + 2] +
    stencil[at + 3] * rest[first + 3]
  );
}
