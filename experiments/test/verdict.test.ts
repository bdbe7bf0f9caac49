import { describe, expect, test } from 'vitest';
import {
  allowedFromLimit,
  convergenceVerdict,
  firstVerdict,
  secondVerdict,
} from '../framework/verdict.ts';

const printed = { published: 100, tolerance: 0.1, note: 'A misprint.' };
const fourier = (computed, error = 0.01) => ({ method: 'monotone-fourier', computed, error });
const pde = (computed, error = 0.01) => ({ method: 'splitting-pde', computed, error });
const verdictOn = (evidence, second, claim = printed) =>
  (firstVerdict(claim, evidence) ?? secondVerdict(claim, evidence, second)).verdict;

test('a match needs an error well below the tolerance, and our error never widens that', () => {
  expect(verdictOn({ limit: fourier(100.09) })).toBe('match');
  expect(verdictOn({ limit: fourier(100, 0.05) })).toBe('fail');
  expect(verdictOn({ limit: fourier(78, 113) }, pde(100))).toBe('fail');
  expect(verdictOn({ limit: fourier(100, NaN) })).toBe('fail');
  expect(verdictOn({ limit: fourier(NaN) }, pde(NaN))).toBe('fail');
});

test('a scheme that matches does not excuse a wrong limit beside it', () => {
  expect(verdictOn({ own: fourier(100, 0), limit: fourier(99.8) })).toBe('match');
  expect(verdictOn({ own: fourier(100, 0), limit: fourier(200) })).toBe('fail');
});

describe('a number outside the tolerance', () => {
  const limit = fourier(101);

  test('differs if another family agrees, and a note explains', () =>
    expect(verdictOn({ limit }, pde(101.015))).toBe('differs'));

  test.each([
    ['no second method', { limit }, undefined],
    ['a second method of its own family', { limit }, { ...limit, method: 'fourier-transform' }],
    ['a second method that disagrees', { limit }, pde(101.1)],
    ['a second method too rough to decide', { limit }, pde(101, 0.5)],
    ['an error of its own that is too large', { limit: fourier(101, 0.5) }, pde(101)],
    ['a second method that sides with the paper', { limit: fourier(100.11) }, pde(100.095)],
    ['a scheme far from a right limit', { own: fourier(200, 0), limit: fourier(100) }, pde(100)],
    ['a scheme far from a limit that differs', { own: fourier(202, 0), limit }, pde(101)],
  ])('fails with %s', (_, evidence, second) => expect(verdictOn(evidence, second)).toBe('fail'));

  test('fails without a note', () =>
    expect(verdictOn({ limit }, pde(101), { ...printed, note: undefined })).toBe('fail'));
});

test("a row of a convergence table may be twice as far from the limit as the paper's", () => {
  const allowed = allowedFromLimit([100.01, 99.96], 100, 2);
  expect(allowed).toBeCloseTo(0.085, 12);
  const row = (own, limit = fourier(100, 0.001), onLimit = 'match') =>
    convergenceVerdict(allowed, { own: fourier(own, 0), limit }, onLimit).verdict;
  expect([row(100.08), row(99.92), row(100.09)]).toEqual(['match', 'match', 'fail']);
  expect(row(100, fourier(100, 0.05))).toBe('fail');
  expect(row(100, undefined, 'fail')).toBe('fail');
});
