import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueOn } from '../src/curve.ts';
import { fittedGrid, polynomialAxis } from '../src/log-grid.ts';
import { stepThrough, stretchedAxis } from '../src/stretched-axis.ts';

const logarithmic = (smooth) => (nodes) =>
  polynomialAxis({ low: -3, step: 6 / nodes, nodes: nodes + 1, size: 2 * nodes, smooth });
const stretched = (nodes) => stretchedAxis(0.5, 4 / nodes, nodes, true);

const curveOf = (axis, slope, rest) => ({
  slope,
  rest: Float64Array.from({ length: axis.nodes + 1 }, (_, k) =>
    rest(k > 0 ? axis.accountAt(k - 1) : 0),
  ),
});

test.each([
  ['a smooth logarithmic', logarithmic(true), 4],
  ['a plain logarithmic', logarithmic(false), 2],
  ['a stretched', stretched, 4],
])('%s axis interpolates at its order', (_, axisOf, order) => {
  const rest = (x) => 1 / (1 + x);
  const [coarse, fine] = [64, 128].map(axisOf).map((axis) => {
    const curve = curveOf(axis, 2, rest);
    const accounts = Array.from({ length: 500 }, (_, k) => 0.2 + k / 100);
    return Math.max(...accounts.map((x) => Math.abs(valueOn(axis, curve, x) - 2 * x - rest(x))));
  });
  expect(Math.abs(Math.log2(coarse / fine) - order)).toBeLessThan(0.2);
});

test('below its nodes a value is linear, and above them only its slope counts', () => {
  const axis = logarithmic(true)(32);
  const curve = curveOf(axis, 2, (x) => 5 - Math.min(x, 1));
  expect(valueOn(axis, curve, 0)).toBe(5);
  expect(valueOn(axis, curve, 0.01)).toBeCloseTo(5.01, 12);
  expect(valueOn(axis, curve, 1000)).toBeCloseTo(2004, 10);
});

const between = (min, max) => fc.double({ min, max, noNaN: true });
const fractionOf = (position) => Math.abs(position - Math.round(position));

test('a fitted grid covers its range, leaves its padding, and has a node on its anchor', () =>
  fc.assert(
    fc.property(
      fc.record({ padding: between(0.1, 3), step: between(0.01, 0.2), anchor: between(-1, 1) }),
      between(1, 6),
      fc.nat(3),
      fc.nat(3),
      (layout, reach, level, widening) => {
        const range = (wider) => ({ low: -reach * (1 + wider), high: reach + wider });
        const { low, step, nodes, size } = fittedGrid({ ...layout, range }, level, widening);
        expect(step).toBeLessThanOrEqual((layout.step + 1e-12) / 2 ** level);
        expect(low).toBeLessThanOrEqual(range(widening).low + 1e-12);
        expect(low + (nodes - 1) * step).toBeGreaterThanOrEqual(range(widening).high - 1e-12);
        expect((size - nodes + 1) * step).toBeGreaterThanOrEqual(2 * layout.padding - 1e-12);
        expect(fractionOf(Math.log2(size))).toBe(0);
        expect(fractionOf((layout.anchor - low) / step)).toBeLessThan(1e-9);
      },
    ),
    { seed: 1 },
  ));

test('a stretched axis can have a node on any account', () =>
  fc.assert(
    fc.property(between(0.1, 20), between(0.01, 0.1), (account, longest) => {
      const step = stepThrough(account, 0.5, longest);
      const axis = stretchedAxis(0.5, step, 10, true);
      expect(step).toBeLessThanOrEqual(longest + 1e-15);
      expect(fractionOf(axis.positionOf(account))).toBeLessThan(1e-9);
      expect(axis.accountAt(axis.positionOf(account))).toBeCloseTo(account, 10);
    }),
    { seed: 1 },
  ));
