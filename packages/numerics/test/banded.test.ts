import { expect, test } from 'vitest';
import { blocksOf, factorShifted } from '../src/banded.ts';
import { openWorkspace } from '../src/kernels.ts';
import { Stream } from '../src/random.ts';

const [ROWS, STRIDE, BLOCKS] = [11, 275, 3];
const [COLUMNS, SIZE] = [STRIDE * BLOCKS, ROWS * STRIDE * BLOCKS];

/** A random matrix across lines, and its product with random values. */
function system() {
  const [space, stream] = [openWorkspace(), new Stream('banded')];
  const [matrix, lu] = [new Float64Array(5 * ROWS), blocksOf(space, ROWS, STRIDE)];
  for (let i = 0; i < ROWS; i++)
    for (let j = Math.max(i - 2, 0); j < Math.min(i + 3, ROWS); j++)
      matrix[5 * i + 2 + j - i] = stream.normal() / 8;
  factorShifted(matrix, -1, lu.matrix);
  const values = Array.from({ length: SIZE }, () => stream.normal());
  const product = values.map((own, k) => {
    const row = matrix.subarray(5 * (Math.floor(k / STRIDE) % ROWS)).subarray(0, 5);
    return row.reduce((sum, w, d) => (w ? sum + w * values[k + (d - 2) * STRIDE] : sum), own);
  });
  return { lu, values, out: space.copyOf(product) };
}

test('a solve undoes a product, to the same bits however its systems are shared out', () => {
  const solutions = [0, 5, 30].map((cut) => {
    const { lu, values, out } = system();
    lu.solve(out, [0, cut]);
    lu.solve(out, [cut, COLUMNS]);
    expect(Math.max(...out.map((x, k) => Math.abs(x - values[k])))).toBeLessThan(1e-13);
    return [...out];
  });
  for (const solution of solutions) expect(solution).toEqual(solutions[0]);
});
