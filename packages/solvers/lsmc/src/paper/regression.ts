/** Huang and Kwok (2016), (3.10): the least-squares coefficients, for several targets on the same terms. */
import { regressionSums } from '@gmxb/numerics';
import { byLibrary, leastSquares } from '../least-squares.ts';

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
