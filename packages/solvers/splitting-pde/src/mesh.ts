/** A field holds a value for each account (fastest), variance and rate (slowest). A line is its values for all accounts. */
import { addDerivative, type Banded, type Team } from '@gmxb/numerics';

export interface Mesh {
  readonly accounts: Float64Array;
  readonly variances: Float64Array;
  readonly rates: Float64Array;
  /** The paper's differences: second-order upwinding wherever a drift is negative, and its boundaries. */
  readonly upwind: boolean;
  /** The matrices of the paper's appendix: see `as-printed.ts`. */
  readonly asPrinted?: boolean;
  /** Holds every field, and shares out the lines. */
  readonly team: Team;
}

export const lineCount = ({ variances, rates }: Mesh): number => variances.length * rates.length;

/** It is followed by the room that `sumRuns` needs. */
export function newField(mesh: Mesh): Float64Array {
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

/** Numbers that differ only by rounding then share their work, whichever came first. */
export const rounded = (x: number): number => Number(x.toPrecision(11));
