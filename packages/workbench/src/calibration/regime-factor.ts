import type { Regimes } from '@gmxb/model';

/** With a norm of at most 1/2, the terms after these are below 1e-15. */
const TERMS = 13;

function multiply(
  a: Float64Array,
  b: Float64Array,
  scale: number,
  size: number,
  into: Float64Array,
): void {
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) {
      let sum = 0;
      for (let k = 0; k < size; k++) sum += a[i * size + k] * b[k * size + j];
      into[i * size + j] = scale * sum;
    }
}

/**
 * The sum of today's row of `regimeTransform` at s = 1/2 + iu. There s (s − 1) is real, so the
 * matrix is too, and its exponential is taken in real numbers without allocating.
 */
export function regimeFactor(
  { generator, variances, initial }: Regimes,
  time: number,
): (u: number) => number {
  const size = variances.length;
  const matrix = Float64Array.from(generator.flat(), (intensity) => time * intensity);
  let [power, spare] = [matrix.slice(), matrix.slice()];
  function advance(factor: Float64Array, scale: number): void {
    multiply(factor, power, scale, size, spare);
    const product = spare;
    spare = power;
    power = product;
  }
  return (u) => {
    let norm = 0;
    for (let i = 0; i < size; i++) {
      matrix[i * (size + 1)] = time * (generator[i][i] - ((u * u + 0.25) * variances[i]) / 2);
      norm = Math.max(norm, -2 * matrix[i * (size + 1)]);
    }
    const squarings = Math.max(Math.ceil(Math.log2(2 * norm)), 0);
    const scale = 2 ** -squarings;
    power.fill(0);
    for (let term = TERMS + 1; term > 0; term--) {
      advance(matrix, scale / term);
      for (let i = 0; i < size; i++) power[i * (size + 1)] += 1;
    }
    for (let k = 0; k < squarings; k++) advance(power, 1);
    let sum = 0;
    for (let j = 0; j < size; j++) sum += power[initial * size + j];
    return sum;
  };
}
