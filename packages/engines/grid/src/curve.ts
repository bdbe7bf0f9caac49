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

/** Curves as plain data that outlives the workspace: one after another, each as its slope and then its rest. */
export type KeptCurves = Float64Array | Float32Array;

/** The entries of one curve among them. */
export const keptWidth = ({ nodes }: Pick<AccountAxis, 'nodes'>): number => nodes + 2;

/** Fills `out` with as many of the curves as it holds. A typed array's own `set` is slow from shared memory. */
export function keepCurves(curves: readonly Curve[], out: KeptCurves): KeptCurves {
  for (let k = 0, at = 0; at < out.length; k++) {
    const { slope, rest } = curves[k];
    out[at++] = slope;
    for (let n = 0; n < rest.length; n++) out[at++] = rest[n];
  }
  return out;
}

const weights = new Float64Array(4);

export function valueOn(axis: AccountAxis, curve: Curve, x: number): number {
  return applyStencil(curve, x, axis.stencilAt(x, weights, 0), weights);
}

export const applyStencil = (
  { slope, rest }: Curve,
  x: number,
  first: number,
  stencil: Float64Array,
): number =>
  slope * x +
  stencil[0] * rest[first] +
  stencil[1] * rest[first + 1] +
  stencil[2] * rest[first + 2] +
  stencil[3] * rest[first + 3];
