/** Least squares for several targets on the same terms, as in Huang and Kwok's (2016) (3.10). */
import { regressionSums } from '@gmxb/numerics';
import MultivariateLinearRegression from 'ml-regression-multivariate-linear';

export interface Regression {
  /** One observation: the terms, then the targets. Fill it, and call `add`. */
  readonly row: Float64Array;
  add(): void;
  /** The coefficients for each target. Call it once. */
  solve(): Float64Array[];
}

/** With fewer observations than this to each term, the terms may be all but dependent. */
export const ROWS_PER_TERM = 50;
/** Of observations times terms squared. The library holds every observation, and beyond this takes longer than the paths do. */
const MOST_FOR_LIBRARY = 1e6;

export function onRows(terms: number, targets: number): Regression {
  const [row, rows] = [new Float64Array(terms + targets), [] as number[][]];
  return {
    row,
    add: () => void rows.push(Array.from(row)),
    solve: () =>
      byLibrary(
        rows.map((each) => each.slice(0, terms)),
        rows.map((each) => each.slice(terms)),
      ),
  };
}

/** Keeps only XᵀX and Xᵀy. `adjust` may change the first. */
export function onSums(
  terms: number,
  targets: number,
  adjust?: (gram: Float64Array) => void,
): Regression {
  const sums = regressionSums(terms, targets);
  return {
    row: sums.row,
    add: () => sums.add(),
    solve() {
      const { gram, moments } = sums.finish();
      adjust?.(gram);
      return moments.map((moment) => leastSquares(gram, moment));
    },
  };
}

export function regressionOf(rows: number, terms: number, targets: number): Regression {
  const suitsLibrary = rows >= ROWS_PER_TERM * terms && rows * terms ** 2 <= MOST_FOR_LIBRARY;
  return (suitsLibrary ? onRows : onSums)(terms, targets);
}

/** The coefficients for each column of `targets`. */
function byLibrary(terms: number[][], targets: number[][]): Float64Array[] {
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

/** Solves a positive definite system from its upper triangle, by Cholesky's method. The library takes a hundred times as long. */
export function solvePositive(matrix: Float64Array, right: Float64Array): Float64Array {
  const size = right.length;
  const [lower, x] = [new Float64Array(size * size), right.slice()];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = matrix[j * size + i];
      for (let k = 0; k < j; k++) sum -= lower[i * size + k] * lower[j * size + k];
      // An unknown that rounding has left without a pivot comes out as zero.
      if (j === i) lower[i * size + i] = sum > 0 ? Math.sqrt(sum) : Infinity;
      else x[i] -= (lower[i * size + j] = sum / lower[j * size + j]) * x[j];
    }
    x[i] /= lower[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    x[i] /= lower[i * size + i];
    for (let k = 0; k < i; k++) x[k] -= lower[i * size + k] * x[i];
  }
  return x;
}
