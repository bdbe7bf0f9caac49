import { openWorkspace } from './kernels.ts';

/** The sums of a regression of several targets on the same terms. */
export interface RegressionSums {
  /** One observation: the terms, then the targets. Fill it, and call `add`. */
  readonly row: Float64Array;
  add(): void;
  /** XᵀX, of which only the upper triangle is complete, and Xᵀy for each target. Call it once. */
  finish(): { gram: Float64Array; moments: Float64Array[] };
}

const BATCH = 64;

export function regressionSums(terms: number, targets: number): RegressionSums {
  const width = 2 * Math.ceil((terms + targets) / 2);
  const { take, addGram, close } = openWorkspace();
  const [sums, batch] = [take(width * width), take(width * BATCH)];
  const row = new Float64Array(width);
  let count = 0;
  function flush(): void {
    addGram(sums.byteOffset, batch.byteOffset, width, count);
    count = 0;
  }
  return {
    row,
    add() {
      for (let k = 0, at = count++ * width; k < width; k++) batch[at + k] = row[k];
      if (count === BATCH) flush();
    },
    finish() {
      flush();
      const gram = new Float64Array(terms * terms);
      for (let i = 0; i < terms; i++)
        gram.set(sums.subarray(i * width, i * width + terms), i * terms);
      const moments = Array.from({ length: targets }, (_, t) =>
        Float64Array.from({ length: terms }, (_, i) => sums[i * width + terms + t]),
      );
      close();
      return { gram, moments };
    },
  };
}
