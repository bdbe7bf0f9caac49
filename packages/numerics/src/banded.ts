/**
 * Matrices with two diagonals to each side of the main one. Entry 5i + 2 + d is row i, column i + d.
 * There is no pivoting: the matrices here are the identity less a small multiple of an operator.
 */
export type Banded = Float64Array;

/** The LU factors of I − `scale` × `matrix`, in the same layout, with the pivots inverted. */
export function factorShifted(matrix: Banded, scale: number): Banded {
  const lu = matrix.map((entry, k) => (k % 5 === 2 ? 1 : 0) - scale * entry);
  for (let k = 0; k < lu.length; k += 5) {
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

/** Solves in place along one contiguous line. The matrix has no second diagonal above the main one. */
export function solveLine(lu: Banded, values: Float64Array, start: number): void {
  const end = start + lu.length / 5;
  for (let i = start, k = 0, near = 0, far = 0; i < end; i++, k += 5) {
    const value = values[i] - lu[k] * far - lu[k + 1] * near;
    far = near;
    values[i] = near = value;
  }
  for (let i = end - 1, k = lu.length - 5, next = 0; i >= start; i--, k -= 5) {
    values[i] = next = values[i] * lu[k + 2] - lu[k + 3] * lu[k + 2] * next;
  }
}

/** out = matrix × values along one contiguous line, for the same kind of matrix. */
export function multiplyLine(
  matrix: Banded,
  values: Float64Array,
  start: number,
  out: Float64Array,
): void {
  const last = start + matrix.length / 5 - 1;
  for (let i = start, k = 0, far = 0, near = 0, own = values[start]; i <= last; i++, k += 5) {
    const next = i < last ? values[i + 1] : 0;
    out[i] = matrix[k] * far + matrix[k + 1] * near + matrix[k + 2] * own + matrix[k + 3] * next;
    far = near;
    near = own;
    own = next;
  }
}

/** out[to…] = a × x[p…] + b × y[q…] + c × y[r…], over `width` entries. */
function combine(
  out: Float64Array,
  to: number,
  width: number,
  a: number,
  x: Float64Array,
  p: number,
  b: number,
  y: Float64Array,
  q: number,
  c: number,
  r: number,
): void {
  for (let n = 0; n < width; n++) out[to + n] = a * x[p + n] + b * y[q + n] + c * y[r + n];
}

/** Solves in place for many lines side by side: row i of the system is the `width` entries from start + i × width. */
export function solveBlocks(lu: Banded, values: Float64Array, start: number, width: number): void {
  const rows = lu.length / 5;
  for (let i = 1; i < rows; i++) {
    const at = start + i * width;
    combine(
      values,
      at,
      width,
      1,
      values,
      at,
      -lu[5 * i + 1],
      values,
      at - width,
      -lu[5 * i],
      i > 1 ? at - 2 * width : at,
    );
  }
  for (let i = rows - 1; i >= 0; i--) {
    const [at, pivot] = [start + i * width, lu[5 * i + 2]];
    combine(
      values,
      at,
      width,
      pivot,
      values,
      at,
      -pivot * lu[5 * i + 3],
      values,
      i < rows - 1 ? at + width : at,
      -pivot * lu[5 * i + 4],
      i < rows - 2 ? at + 2 * width : at,
    );
  }
}

/** out = matrix × values, for lines side by side. */
export function multiplyBlocks(
  matrix: Banded,
  values: Float64Array,
  start: number,
  width: number,
  out: Float64Array,
): void {
  const rows = matrix.length / 5;
  for (let i = 0, k = 0; i < rows; i++, k += 5) {
    const at = start + i * width;
    const [below, above] = [i > 0 ? at - width : at, i < rows - 1 ? at + width : at];
    combine(
      out,
      at,
      width,
      matrix[k + 2],
      values,
      at,
      matrix[k + 1],
      values,
      below,
      matrix[k + 3],
      above,
    );
    if (matrix[k] !== 0 || matrix[k + 4] !== 0) {
      combine(
        out,
        at,
        width,
        1,
        out,
        at,
        matrix[k],
        values,
        i > 1 ? at - 2 * width : at,
        matrix[k + 4],
        i < rows - 2 ? at + 2 * width : at,
      );
    }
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
