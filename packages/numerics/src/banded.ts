import type { Range } from './team.ts';
import type { Workspace } from './kernels.ts';

/**
 * Matrices with two diagonals to each side of the main one. Entry 5i + 2 + d is row i, column i + d.
 * There is no pivoting: the matrices here are the identity less a small multiple of an operator.
 */
export type Banded = Float64Array;

/** The LU factors of I − `scale` × `matrix`, in the same layout, with the pivots inverted. */
export function factorShifted(matrix: Banded, scale: number, lu: Banded = matrix.slice()): Banded {
  for (let k = 0; k < lu.length; k += 5) {
    for (let d = 0; d < 5; d++) lu[k + d] = (d === 2 ? 1 : 0) - scale * matrix[k + d];
    if (k >= 10) {
      const far = (lu[k] *= lu[k - 8]);
      lu[k + 1] -= far * lu[k - 7];
      lu[k + 2] -= far * lu[k - 6];
    }
    if (k >= 5) {
      const near = (lu[k + 1] *= lu[k - 3]);
      lu[k + 2] -= near * lu[k - 2];
      lu[k + 3] -= near * lu[k - 1];
    }
    lu[k + 2] = 1 / lu[k + 2];
  }
  return lu;
}

/** Writes the LU factors of a matrix with no second diagonal above the main one, as `solveLines` reads them: the upper diagonal is scaled by the pivots, and two lines take turns. */
export function storeFactors(lu: Banded, line: number, out: Float64Array): void {
  const first = 8 * (lu.length / 5) * (line >> 1) + (line & 1);
  for (let k = 0, at = first; k < lu.length; k += 5, at += 8)
    for (let d = 0; d < 4; d++) out[at + 2 * d] = lu[k + d] * (d === 3 ? lu[k + 2] : 1);
}

/** LU factors that act across the lines of a field. The values are blocks, in each of which row i is the i-th run of `stride` doubles. */
export function blocksOf(space: Workspace, rows: number, stride: number) {
  const matrix = space.take(5 * rows);
  return {
    /** For the caller to fill. */
    matrix,
    /** Solves in place. `columns` counts the systems through all the blocks. */
    solve: (values: Float64Array, columns: Range) =>
      space.solveBlocks(matrix.byteOffset, rows, values.byteOffset, stride, columns[0], columns[1]),
  };
}

/** Adds to row i the weights of a derivative there, from the polynomial through nodes `first` to `last`. */
export function addDerivative(
  matrix: Banded,
  nodes: ArrayLike<number>,
  i: number,
  first: number,
  last: number,
  order: 1 | 2,
  scale: number,
): void {
  for (let j = first; j <= last; j++) {
    // The coefficients of Lagrange's polynomial for node j, in powers of the distance from node i.
    let [constant, linear, square] = [1, 0, 0];
    for (let m = first; m <= last; m++) {
      if (m === j) continue;
      const [offset, gap] = [nodes[i] - nodes[m], nodes[j] - nodes[m]];
      square = (square * offset + linear) / gap;
      linear = (linear * offset + constant) / gap;
      constant = (constant * offset) / gap;
    }
    matrix[5 * i + 2 + j - i] += scale * (order === 1 ? linear : 2 * square);
  }
}
