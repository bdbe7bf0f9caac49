import { expect, test } from 'vitest';
import { sortWithPauses } from '../src/index.ts';

test.each([
  ['scattered', (k) => Math.sin(k * k)],
  ['nearly all equal', (k) => Number(k % 1000 === 0)],
  ['falling', (k) => -k],
])('a long list is sorted in pieces as it is at once: %s', async (_, entry) => {
  const values = Float64Array.from({ length: 700_001 }, (_, k) => entry(k));
  const expected = values.toSorted();
  expect((await sortWithPauses(values, undefined)).every((x, k) => x === expected[k])).toBe(true);
});
