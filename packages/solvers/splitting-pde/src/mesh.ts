import type { LineAxis } from '@gmxb/grid';
import { addDerivative, type Banded, type Range, type Team } from '@gmxb/numerics';

/** A value for each account (fastest), variance and rate (slowest). A line is its values for all accounts. */
export type Field = Float64Array;

export interface PdeGrid {
  readonly axis: LineAxis;
  readonly variances: Float64Array;
  readonly rates: Float64Array;
  /** The paper's differences: second-order upwinding wherever a drift is negative, and its boundaries. */
  readonly upwind: boolean;
  /** The matrices of the paper's appendix: see `as-printed.ts`. */
  readonly asPrinted?: boolean;
  /** How far the levels of a guarantee are refined. */
  readonly guaranteeLevel: number;
  /** The time steps in period n. */
  stepsOver(n: number): number;
}

/** A grid in a solve. The `team` holds every field, and shares out the lines. */
export type Mesh = PdeGrid & { readonly accounts: Float64Array; readonly team: Team };

export const stepsAt = (perYear: number, duration: number): number =>
  Math.ceil(perYear * duration - 1e-9 || 1);

export const lineCount = ({ variances, rates }: PdeGrid): number => variances.length * rates.length;

/** This member's share of the lines. It starts on an even one, since they are solved in pairs. */
export function* pairedLines(mesh: Mesh): Iterable<Range> {
  const count = lineCount(mesh);
  for (const [from, to] of mesh.team.share(Math.ceil(count / 2)))
    yield [2 * from, Math.min(2 * to, count)];
}

/** It is followed by the room that `sumRuns` needs. */
export function newField(mesh: Mesh): Field {
  const size = mesh.accounts.length * lineCount(mesh);
  return mesh.team.take(size + 8).subarray(0, size);
}

export const zeros = (nodes: Float64Array): Banded => new Float64Array(5 * nodes.length);

/** The first derivative: central, and from the last two nodes at the top, where the value is linear. */
export function slopeOn(nodes: Float64Array, scales: Float64Array): Banded {
  const matrix = zeros(nodes);
  for (let i = 1; i < nodes.length; i++)
    addDerivative(matrix, nodes, i, i - 1, Math.min(i + 1, nodes.length - 1), 1, scales[i]);
  return matrix;
}

/** Mixed terms vanish on every edge of the grid. */
export const innerSlopeOn = (nodes: Float64Array, scales: Float64Array): Banded =>
  slopeOn(nodes, scales).fill(0, 5 * (nodes.length - 1));

/** Numbers that differ only by rounding then share their work, whichever came first. */
export const rounded = (x: number): number => Number(x.toPrecision(11));
