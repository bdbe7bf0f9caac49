import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extrapolated, limitOf } from '../src/limit.ts';

const [SMOOTH, ROUGH] = [true, false].map((smooth) => ({ orders: [2], smooth }));
const levels = (count, valueAt) => Array.from({ length: count }, (_, k) => valueAt(2 ** -k));
const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => min + ((max - min) * k) / 1e6);

/** The trapezoidal rule from 0 to 1. */
function trapezoid(f, step) {
  let sum = (f(0) + f(1)) / 2;
  for (let k = 1; k * step < 1; k++) sum += f(k * step);
  return sum * step;
}

test('extrapolation removes exactly the orders that are declared', () => {
  const values = levels(3, (h) => 7 + 2 * h - 3 * h ** 1.5);
  expect(extrapolated(values, [1, 1.5])[2]).toBeCloseTo(7, 13);
  expect(extrapolated(values, [])).toEqual(values);
});

test('a smooth integral is within an error that is far below the last change', () => {
  const values = levels(3, (h) => trapezoid(Math.exp, h / 4));
  const { value, error } = limitOf(values, SMOOTH);
  expect(Math.abs(value - (Math.E - 1))).toBeLessThan(error);
  expect(error).toBeLessThan(Math.abs(values[2] - values[1]) / 100);
});

test('a smooth scheme holds whatever term of third order or above is left', () => {
  const holds = (second, rest, order, count) => {
    const { value, error } = limitOf(
      levels(count, (h) => second * h ** 2 + rest * h ** order),
      SMOOTH,
    );
    return Math.abs(value) <= error + 1e-15;
  };
  const count = fc.integer({ min: 3, max: 6 });
  fc.assert(fc.property(between(-1, 1), between(-1, 1), between(3, 6), count, holds), { seed: 1 });
});

test('a rough scheme holds even if it falls back to first order, where a smooth one would not', () => {
  const values = levels(4, (h) => h);
  const [rough, smooth] = [ROUGH, SMOOTH].map((convergence) => limitOf(values, convergence));
  expect(Math.abs(rough.value)).toBeLessThan(rough.error);
  expect(Math.abs(smooth.value)).toBeGreaterThan(smooth.error);
});

test('a kink that falls anywhere between nodes needs the rough rule', () => {
  const kinks = Array.from({ length: 997 }, (_, k) => (k + 0.5) / 997);
  const heldBy = (convergence) =>
    kinks.filter((kink) => {
      const f = (x) => x * x + Math.max(x - kink, 0);
      const { value, error } = limitOf(
        levels(3, (h) => trapezoid(f, h / 8)),
        convergence,
      );
      return Math.abs(value - 1 / 3 - (1 - kink) ** 2 / 2) <= error;
    }).length / kinks.length;
  expect(heldBy(ROUGH)).toBeGreaterThan(0.99);
  expect(heldBy(SMOOTH)).toBeLessThan(0.9);
});

test('a last change that vanishes by luck is not believed', () => {
  expect(limitOf([1, 0.2, 0.2], { orders: [], smooth: false }).error).toBeGreaterThan(0.2);
});
