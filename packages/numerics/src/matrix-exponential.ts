/** The exponential of a small complex matrix, by scaling, a Taylor series and squaring. */

/** Square, by rows. */
export interface ComplexMatrix {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** With a norm of at most 1/2, the terms after these are below 1e-15. */
const TERMS = 13;

function product(a: ComplexMatrix, b: ComplexMatrix, size: number, scale = 1): ComplexMatrix {
  const [re, im] = [new Float64Array(size * size), new Float64Array(size * size)];
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < size; k++) {
      const x = scale * a.re[i * size + k];
      const y = scale * a.im[i * size + k];
      for (let j = 0; j < size; j++) {
        re[i * size + j] += x * b.re[k * size + j] - y * b.im[k * size + j];
        im[i * size + j] += x * b.im[k * size + j] + y * b.re[k * size + j];
      }
    }
  }
  return { re, im };
}

export function matrixExponential(matrix: ComplexMatrix): ComplexMatrix {
  const size = Math.sqrt(matrix.re.length);
  const norm = matrix.re.reduce((sum, x, k) => sum + Math.abs(x) + Math.abs(matrix.im[k]), 0);
  const squarings = Math.min(Math.max(Math.ceil(Math.log2(2 * norm)), 0), 100);
  let sum: ComplexMatrix = { re: new Float64Array(size * size), im: new Float64Array(size * size) };
  for (let term = TERMS + 1; term > 0; term--) {
    sum = product(matrix, sum, size, 2 ** -squarings / term);
    for (let i = 0; i < size; i++) sum.re[i * size + i] += 1;
  }
  for (let k = 0; k < squarings; k++) sum = product(sum, sum, size);
  return sum;
}
