import { describe, expect, test } from 'vitest';
import { gridError } from '../framework/tolerance.ts';
import { firstVerdict, secondVerdict } from '../framework/verdict.ts';
import luDang from '../lu-dang/suite.json' with { type: 'json' };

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

test('a difference is unconfirmed only where it may be, and the second method must still agree', () => {
  const [claim, limit] = [{ ...printed, oneSharpFamily: true }, fourier(101)];
  expect(secondVerdict(claim, { limit }, pde(101.2, 2))).toMatchObject({
    verdict: 'differs',
    unconfirmed: true,
  });
  expect(secondVerdict(claim, { limit }, pde(101)).unconfirmed).toBeUndefined();
  expect(verdictOn({ limit }, pde(104, 2), claim)).toBe('fail');
  expect(verdictOn({ limit: fourier(101, 0.5) }, pde(101, 2), claim)).toBe('fail');
});

test('a second method on the edge of the tolerance confirms nothing, and one inside it fails the cell', () => {
  const [claim, limit] = [{ ...printed, oneSharpFamily: true }, fourier(100.11, 0.03)];
  expect(secondVerdict(claim, { limit }, pde(100.095)).unconfirmed).toBe(true);
  expect(secondVerdict(claim, { limit }, pde(100.085)).note).toContain('sides with the paper');
});

test('on a grid of our choosing, a run may differ within three tolerances of the limit', () => {
  const on = (own) =>
    verdictOn({ own: fourier(own, 0), limit: fourier(100.08) }, pde(100.08), {
      ...printed,
      onOurGrid: true,
    });
  expect([100.05, 100.3, 100.4].map(on)).toEqual(['match', 'differs', 'fail']);
});

test("a level's error is its own column's change, or less where the column settles steadily", () => {
  const errors = (values) => values.map((_, k) => gridError(values, k));
  expect(errors([64, 16, 4, 1])).toEqual([48, 18, 6, 3]);
  expect(errors([64, 16, 4, 5])).toEqual([48, 48, 12, 1]);
});

test("the tolerance of each of Lu and Dang's fees follows from its own row", () => {
  for (const fee of luDang.cells.filter(({ quantity }) => quantity === 'fee')) {
    const value = luDang.cells.find(
      ({ table, row, column }) =>
        table === fee.table && row === fee.row && column === fee.column.replace('fee', 'value'),
    );
    expect(fee.tolerance).toBeCloseTo(
      5e-5 + (value.tolerance * fee.published) / (value.published - 100),
      6,
    );
  }
});
