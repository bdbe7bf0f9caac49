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

/**
 * Writes a matrix with no second diagonal above the main one as line `line` of `out`, in the layout
 * that the kernels for lines read. For LU factors, the upper diagonal is scaled by the pivots.
 */
export function storeLine(
  matrix: Banded,
  line: number,
  factored: boolean,
  out: Float64Array,
): void {
  const [length, size] = [matrix.length / 5, out.length / 4];
  for (let i = 0, at = line * length; i < length; i++, at++) {
    for (let d = 0; d < 4; d++) out[d * size + at] = matrix[5 * i + d];
    if (factored) out[3 * size + at] *= matrix[5 * i + 2];
  }
}

/**
 * Solves in place for many systems side by side. `values` is a sequence of blocks, in each of which
 * row i is the i-th run of `stride` doubles. `columns` counts the systems through all the blocks.
 */
export function solveBlocks(
  { combine }: Workspace,
  lu: Banded,
  values: Float64Array,
  stride: number,
  columns: Range,
): void {
  const last = lu.length / 5 - 1;
  const step = 8 * stride;
  for (let column = columns[0], width; column < columns[1]; column += width) {
    const block = Math.floor(column / stride);
    const first = values.byteOffset + 8 * column + block * last * step;
    width = Math.min((block + 1) * stride, columns[1]) - column;
    for (let i = 1, at = first + step; i <= last; i++, at += step) {
      const far = i > 1 ? at - 2 * step : at;
      combine(at, 1, -lu[5 * i + 1], at - step, -lu[5 * i], far, 0, at, width);
    }
    for (let i = last, at = first + last * step; i >= 0; i--, at -= step) {
      const pivot = lu[5 * i + 2];
      const near = i < last ? at + step : at;
      const far = i < last - 1 ? at + 2 * step : at;
      combine(at, pivot, -pivot * lu[5 * i + 3], near, -pivot * lu[5 * i + 4], far, 0, at, width);
    }
  }
}

/** out += matrix × values in the same layout, for the entries from `start` up to `end`. */
export function addBlocks(
  { combine }: Workspace,
  matrix: Banded,
  values: Float64Array,
  stride: number,
  start: number,
  end: number,
  out: Float64Array,
): void {
  const last = matrix.length / 5 - 1;
  const step = 8 * stride;
  const origin = values.byteOffset;
  const offset = out.byteOffset - origin;
  for (let run = Math.floor(start / stride); run * stride < end; run++) {
    const i = run % (last + 1);
    const k = 5 * i;
    const from = Math.max(run * stride, start);
    const width = Math.min((run + 1) * stride, end) - from;
    const at = origin + 8 * from;
    const below = i > 0 ? at - step : at;
    const above = i < last ? at + step : at;
    combine(at + offset, 1, matrix[k + 1], below, matrix[k + 2], at, matrix[k + 3], above, width);
    if (matrix[k] === 0 && matrix[k + 4] === 0) continue;
    const lowest = i > 1 ? at - 2 * step : at;
    const highest = i < last - 1 ? at + 2 * step : at;
    combine(at + offset, 1, matrix[k], lowest, matrix[k + 4], highest, 0, at, width);
  }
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
