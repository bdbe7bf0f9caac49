import { openWorkspace } from './kernels.ts';

const BATCH = 64;

/** The sums of a regression of several targets on the same terms. */
export function regressionSums(terms: number, targets: number) {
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
    /** One observation: the terms, then the targets. Fill it, and call `add`. */
    row,
    add() {
      for (let k = 0, at = count++ * width; k < width; k++) batch[at + k] = row[k];
      if (count === BATCH) flush();
    },
    /** XᵀX, of which only the upper triangle is complete, and Xᵀy for each target. Call it once. */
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
