import { expect, test } from 'vitest';
import { alone, C, openWorkspace, spectralMatrix, Stream, takeRows } from '../src/index.ts';

const [ROWS, COLUMNS, BINS] = [6, 7, 23];

test('a row of a product is the sum over its entries, whatever their lengths and gaps', () => {
  const [space, stream] = [openWorkspace(), new Stream('spectra')];
  const random = (length) => Float64Array.from({ length }, () => stream.normal());
  const entries = Array.from({ length: ROWS * COLUMNS }, (_, k) =>
    random(k < COLUMNS || k % 5 === 0 ? 0 : 2 * Math.ceil(BINS * stream.uniform())),
  );
  const lengths = entries.map(({ length }) => length);
  const matrix = spectralMatrix(alone(space), lengths, COLUMNS);
  entries.forEach((entry, k) => matrix.set(k, entry));
  const [out, ...vector] = takeRows(space, 1 + COLUMNS, 2 * BINS);
  for (const spectrum of vector) spectrum.set(random(2 * BINS));

  const bin = (values, q) => C.complex(values[2 * q] ?? 0, values[2 * q + 1] ?? 0);
  for (let i = 0; i < ROWS; i++) {
    const length = matrix.multiply(i, vector, out);
    expect(length).toBe(Math.max(...lengths.slice(i * COLUMNS, (i + 1) * COLUMNS)));
    for (let q = 0; 2 * q < length; q++) {
      const terms = vector.map((x, j) => C.mul(bin(entries[i * COLUMNS + j], q), bin(x, q)));
      expect(C.abs(C.sub(terms.reduce(C.add), bin(out, q)))).toBeLessThan(1e-13);
    }
  }
});
