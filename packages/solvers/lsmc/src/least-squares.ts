import MultivariateLinearRegression from 'ml-regression-multivariate-linear';

/** The coefficients for each column of `targets`. */
export function byLibrary(terms: number[][], targets: number[][]): Float64Array[] {
  const options = { intercept: false, statistics: false };
  const { weights } = new MultivariateLinearRegression(terms, targets, options);
  return targets[0].map((_, t) => Float64Array.from(weights, (each) => each[t]));
}

/** A column that the others explain to within this share of its square is left out. */
const DEPENDENT = 1e-9;

/**
 * The least-squares coefficients, from the upper triangle of XᵀX and from Xᵀy.
 *
 * The library squares the condition number of what it is given, and is slow on many rows. So it is
 * given the Cholesky factor of the scaled columns, without those that are dependent: a square
 * system with the same solution. Too few paths thus give a smaller fit, not a singular one.
 */
export function leastSquares(gram: Float64Array, moments: Float64Array): Float64Array {
  const size = moments.length;
  const scales = moments.map((_, i) => 1 / Math.sqrt(gram[i * size + i]));
  const rows: number[][] = [];
  const targets: number[] = [];
  const kept: number[] = [];
  for (let i = 0; i < size; i++) {
    const left = (entry: number, of: (row: number[], k: number) => number): number =>
      rows.reduce((sum, row, k) => sum - row[i] * of(row, k), entry * scales[i]);
    const pivot = Math.sqrt(left(gram[i * size + i] * scales[i], (row) => row[i]));
    if (!(pivot * pivot > DEPENDENT)) continue;
    const row = Array.from(scales, (scale, j) =>
      j < i ? 0 : left(gram[i * size + j] * scale, (other) => other[j]) / pivot,
    );
    targets.push(left(moments[i], (_, k) => targets[k]) / pivot);
    rows.push(row);
    kept.push(i);
  }

  const coefficients = new Float64Array(size);
  if (kept.length === 0) return coefficients;
  const [weights] = byLibrary(
    rows.map((row) => kept.map((j) => row[j])),
    targets.map((target) => [target]),
  );
  kept.forEach((j, k) => (coefficients[j] = weights[k] * scales[j]));
  return coefficients;
}

/** Adds one observation's part to the upper triangle of XᵀX. */
export function addToGram(gram: Float64Array, row: Float64Array): void {
  const size = row.length;
  for (let i = 0; i < size; i++) {
    const entry = row[i];
    for (let j = i, at = i * size + i; j < size; j++, at++) gram[at] += entry * row[j];
  }
}
