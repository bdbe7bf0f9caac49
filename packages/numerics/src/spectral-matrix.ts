import { workspace } from './workspace.ts';

/** A matrix whose entries are spectra, each of its own length, that multiplies a vector of spectra bin by bin. */
export interface SpectralMatrix {
  /** The vector. Fill entry j to its length, which is the most that any row reads. */
  readonly inputs: readonly Float64Array[];
  /** Row i of the product. The next call overwrites it. */
  row(i: number): Float64Array;
}

/** `entries` go row by row, with real and imaginary parts interleaved. */
export function spectralMatrix(entries: readonly Float64Array[], columns: number): SpectralMatrix {
  const [byColumn, byRow] = [new Int32Array(columns), new Int32Array(entries.length / columns)];
  entries.forEach(({ length }, k) => {
    const [i, j] = [Math.floor(k / columns), k % columns];
    byColumn[j] = Math.max(byColumn[j], length);
    byRow[i] = Math.max(byRow[i], length);
  });
  const longest = Math.max(...byColumn);
  const { take, addProduct } = workspace(
    entries.reduce((sum, { length }) => sum + length, (columns + 1) * longest),
  );
  const lengths = Int32Array.from(entries, ({ length }) => length);
  const addresses = Uint32Array.from(entries, (entry) => {
    const copy = take(entry.length);
    copy.set(entry);
    return copy.byteOffset;
  });
  const inputs = Array.from(byColumn, (length) => take(length));
  const sum = take(longest);
  return {
    inputs,
    row(i) {
      const out = sum.subarray(0, byRow[i]).fill(0);
      for (let j = 0, k = i * columns; j < columns; j++, k++)
        addProduct(sum.byteOffset, addresses[k], inputs[j].byteOffset, lengths[k]);
      return out;
    },
  };
}
