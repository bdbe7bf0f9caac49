import type { Team } from './team.ts';
import { strideOf } from './rows.ts';

/**
 * A matrix whose entries are spectra, each of its own length, that multiplies a vector of spectra bin
 * by bin. Real and imaginary parts are interleaved, and lengths are in doubles.
 */
export interface SpectralMatrix {
  /** Entry k, counted row by row, for the caller to fill. */
  entry(k: number): Float64Array;
  /** How much of each of the vector's spectra is read. */
  readonly columnLengths: Int32Array;
  /** Writes row i of the product to `out`, and returns its length. `vector` comes from `takeRows`. */
  multiply(i: number, vector: readonly Float64Array[], out: Float64Array): number;
}

export function spectralMatrix(
  { space, take }: Team,
  entryLengths: readonly number[],
  columns: number,
): SpectralMatrix {
  const lengths = space.takeIntegers(entryLengths.length);
  const starts = new Int32Array(lengths.length + 1);
  const columnLengths = new Int32Array(columns);
  const rowLengths = new Int32Array(lengths.length / columns);
  entryLengths.forEach((length, k) => {
    const i = Math.floor(k / columns);
    lengths[k] = length;
    starts[k + 1] = starts[k] + length;
    rowLengths[i] = Math.max(rowLengths[i], length);
    columnLengths[k % columns] = Math.max(columnLengths[k % columns], length);
  });
  const entries = take(starts[lengths.length]);
  return {
    entry: (k) => entries.subarray(starts[k], starts[k + 1]),
    columnLengths,
    multiply(i, vector, out) {
      space.fill(out.byteOffset, 0, rowLengths[i]);
      space.addProducts(
        out.byteOffset,
        entries.byteOffset + 8 * starts[i * columns],
        lengths.byteOffset + 4 * i * columns,
        vector[0].byteOffset,
        strideOf(vector),
        columns,
      );
      return rowLengths[i];
    },
  };
}
