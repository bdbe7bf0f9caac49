import { strideOf } from './rows.ts';
import type { Team } from './team.ts';

/**
 * A matrix whose entries are spectra, each of its own length, that multiplies a vector of spectra bin
 * by bin. Real and imaginary parts are interleaved, and lengths are in doubles.
 */
export interface SpectralMatrix {
  /** Fills entry k, counted row by row, from the start of `values`. */
  set(k: number, values: Float64Array): void;
  /** How much of each of the vector's spectra is read. */
  readonly columnLengths: Int32Array;
  /** Writes row i of the product to `out`, and returns its length. `vector` and `out` come from `takeRows`. */
  multiply(i: number, vector: readonly Float64Array[], out: Float64Array): number;
}

/** The doubles of four bins. A row is stored as the kernel reads it: for each such block, the columns that reach it. */
const BLOCK = 8;

export function spectralMatrix(
  { space, take }: Team,
  lengths: readonly number[],
  columns: number,
): SpectralMatrix {
  const columnLengths = new Int32Array(columns);
  let size = 0;
  const rows = Array.from({ length: lengths.length / columns }, (_, i) => {
    const own = lengths.slice(i * columns, (i + 1) * columns);
    own.forEach((length, j) => (columnLengths[j] = Math.max(columnLengths[j], length)));
    const length = Math.max(...own);
    const blocks = Math.ceil(length / BLOCK);
    // For each block: its first column, how many it has, and where it starts.
    const spans = space.takeIntegers(3 * blocks);
    for (let b = 0, first = 0, last = columns - 1; b < blocks; b++) {
      while (own[first] <= b * BLOCK) first++;
      while (own[last] <= b * BLOCK) last--;
      spans[3 * b] = first;
      spans[3 * b + 1] = last - first + 1;
      spans[3 * b + 2] = size;
      size += BLOCK * (last - first + 1);
    }
    return { length, blocks, spans };
  });
  const entries = take(size);
  return {
    set(k, values) {
      const { spans } = rows[Math.floor(k / columns)];
      const column = k % columns;
      for (let n = 0, length = lengths[k]; n < length; n += 2) {
        const b = 3 * (n >> 3);
        // Two real parts, and then their imaginary ones.
        const at = spans[b + 2] + BLOCK * (column - spans[b]) + (n & 4) + ((n & 2) >> 1);
        entries[at] = values[n];
        entries[at + 2] = values[n + 1];
      }
    },
    columnLengths,
    multiply(i, vector, out) {
      const { length, blocks, spans } = rows[i];
      const [to, from, stride] = [out.byteOffset, vector[0].byteOffset, strideOf(vector)];
      space.sumProducts(to, entries.byteOffset, spans.byteOffset, blocks, from, stride);
      return length;
    },
  };
}
