import { expect, test } from 'vitest';
import { comparisonOf } from '../src/price/compare.ts';

const compared = (values) =>
  comparisonOf(
    Object.entries(values).map(([method, value]) => ({ method, value, error: 0.1 })),
    [],
  );

test.each([
  [{ a: 100, b: 100.15 }, [], undefined],
  [{ a: 100, b: 101 }, ['a b'], undefined],
  [{ a: 100, b: 100.15, c: 100.3 }, ['a c'], undefined],
  [{ a: 100, b: 101, c: 100.1 }, ['a b', 'b c'], 'b'],
  [{ a: 100, b: 101, c: 102 }, ['a b', 'a c', 'b c'], undefined],
])('with errors of 0.1, %j disagree in the pairs %j', (values, pairs, odd) => {
  const { agree, disagreements, oddOneOut } = compared(values);
  expect(disagreements.map((pair) => pair.join(' '))).toEqual(pairs);
  expect([agree, oddOneOut]).toEqual([pairs.length === 0, odd]);
});
