import { expect, test } from 'vitest';
import { verdictOn } from '../framework/cell.ts';

const claim = { published: 100, tolerance: 0.1, note: 'A misprint.' };
const got = (computed) => ({ method: '', computed, error: 0.01 });

test('a number outside the tolerance fails, unless a second method agrees and a note explains', () => {
  expect(verdictOn(claim, got(100.05))).toBe('match');
  expect(verdictOn(claim, got(101))).toBe('fail');
  expect(verdictOn(claim, got(101), got(101.1))).toBe('fail');
  expect(verdictOn({ ...claim, note: undefined }, got(101), got(101))).toBe('fail');
  expect(verdictOn(claim, got(101), got(101.015))).toBe('differs');
});
