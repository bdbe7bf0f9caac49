import { expect, test } from 'vitest';
import { blocksOf, factorShifted } from '../src/banded.ts';
import { openWorkspace } from '../src/kernels.ts';
import { Stream } from '../src/random.ts';

const [ROWS, STRIDE, BLOCKS] = [11, 19, 3];
const [COLUMNS, SIZE] = [STRIDE * BLOCKS, ROWS * STRIDE * BLOCKS];

function system() {
  const [space, stream] = [openWorkspace(), new Stream('banded')];
  const [terms, lu] = [0, 1].map(() => blocksOf(space, ROWS, STRIDE));
  for (let i = 0; i < ROWS; i++)
    for (let j = Math.max(i - 2, 0); j < Math.min(i + 3, ROWS); j++)
      terms.matrix[5 * i + 2 + j - i] = stream.normal() / 8;
  factorShifted(terms.matrix, -1, lu.matrix);
  const values = space.take(SIZE);
  values.set(values.map(() => stream.normal()));
  return { terms, lu, values, out: space.take(SIZE) };
}

test('a product across lines is the sum over five diagonals, and touches only its own entries', () => {
  const { terms, values, out } = system();
  terms.add(values, 3, SIZE - 4, out);
  out.forEach((sum, k) => {
    const row = terms.matrix.subarray(5 * (Math.floor(k / STRIDE) % ROWS)).subarray(0, 5);
    const exact = row.reduce((all, w, d) => (w ? all + w * values[k + (d - 2) * STRIDE] : all), 0);
    expect(sum).toBeCloseTo(k >= 3 && k < SIZE - 4 ? exact : 0, 13);
  });
});

test('a solve undoes that product, to the same bits however its systems are shared out', () => {
  const solutions = [0, 5, 30].map((cut) => {
    const { terms, lu, values, out } = system();
    out.set(values);
    terms.add(values, 0, SIZE, out);
    lu.solve(out, [0, cut]);
    lu.solve(out, [cut, COLUMNS]);
    expect(Math.max(...out.map((x, k) => Math.abs(x - values[k])))).toBeLessThan(1e-13);
    return [...out];
  });
  for (const solution of solutions) expect(solution).toEqual(solutions[0]);
});
