/** Least squares for several targets on the same terms, as in Huang and Kwok's (2016) (3.10). */
import { openWorkspace } from '@gmxb/numerics';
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
    solve() {
      const { weights } = new MultivariateLinearRegression(
        rows.map((each) => each.slice(0, terms)),
        rows.map((each) => each.slice(terms)),
        { intercept: false, statistics: false },
      );
      return weights[0].map((_, t) => Float64Array.from(weights, (each) => each[t]));
    },
  };
}

const BATCH = 64;

/** Keeps only XᵀX and Xᵀy. */
export function onSums(terms: number, targets: number) {
  const width = 4 * Math.ceil((terms + targets) / 4);
  const { take, addGram, close } = openWorkspace();
  const [sums, batch, row] = [take(width * width), take(width * BATCH), new Float64Array(width)];
  let count = 0;
  function flush(): void {
    addGram(sums.byteOffset, batch.byteOffset, width, count);
    count = 0;
  }
  function add(): void {
    for (let k = 0, at = count++ * width; k < width; k++) batch[at + k] = row[k];
    if (count === BATCH) flush();
  }
  /** In place of `solve`: XᵀX, of which only the upper triangle is complete, and Xᵀy for each target. */
  function finish() {
    flush();
    const gram = new Float64Array(terms * terms);
    for (let i = 0; i < terms; i++)
      gram.set(sums.subarray(i * width, i * width + terms), i * terms);
    const moments = Array.from({ length: targets }, (_, t) =>
      Float64Array.from({ length: terms }, (_, i) => sums[i * width + terms + t]),
    );
    close();
    return { gram, moments };
  }
  function solve(): Float64Array[] {
    const { gram, moments } = finish();
    return moments.map((moment) => leastSquares(gram, moment));
  }
  return { row, add, finish, solve };
}

export const suitsLibrary = (rows: number, terms: number): boolean =>
  rows >= ROWS_PER_TERM * terms && rows * terms ** 2 <= MOST_FOR_LIBRARY;

/** A column that the others explain to within this share of its square is left out. */
const DEPENDENT = 1e-9;

/**
 * The least-squares coefficients, from the upper triangle of XᵀX and from Xᵀy, by Cholesky's method.
 * A `dependent` column gets zero, so too few paths give a smaller fit, and not a singular one.
 */
export function leastSquares(
  matrix: Float64Array,
  right: Float64Array,
  dependent = DEPENDENT,
): Float64Array {
  const size = right.length;
  const [lower, x] = [new Float64Array(size * size), right.slice()];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = matrix[j * size + i];
      for (let k = 0; k < j; k++) sum -= lower[i * size + k] * lower[j * size + k];
      if (j === i)
        lower[i * size + i] = sum > dependent * matrix[i * size + i] ? Math.sqrt(sum) : Infinity;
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
