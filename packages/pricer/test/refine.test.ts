import { expect, test } from 'vitest';
import { DOMAIN, missedTolerance, refine } from '../src/refine.ts';
import { schemeOf } from '../src/scheme.ts';

const runTo = (tolerance) => ({ tolerance, begin() {} });
const problem = {
  convergence: { orders: [2], smooth: true },
  axes: [DOMAIN],
  bias: 0,
  affordable: () => true,
  solve: async ({ level, domain = 0 }) => ({
    value: 1 + 4 ** -level + 0.3 * 8 ** -level + 0.01 * 10 ** -domain,
    other: 5 - 4 ** -level + 10 ** -domain,
  }),
};

test('refinement meets the tolerance on every axis, and another quantity gets its own error', async () => {
  const { value, error, errors, estimate } = await refine(problem, runTo(1e-5));
  expect(Math.abs(value - 1)).toBeLessThan(error);
  expect(error).toBeLessThan(1e-5);
  expect(Object.keys(errors)).toEqual(['step', 'domain']);
  const other = estimate((solve) => solve.other);
  expect(Math.abs(other.value - 5)).toBeGreaterThan(error / 10);
  expect(Math.abs(other.value - 5)).toBeLessThan(other.error);
});

test('stopped by a limit, it gives the larger error and a warning', async () => {
  const affordable = ({ level, domain = 0 }) => level <= 2 && domain <= 1;
  const { value, error } = await refine({ ...problem, affordable }, runTo(1e-5));
  expect(Math.abs(value - 1)).toBeLessThan(error);
  expect(missedTolerance(error, 1e-5)[0]).toMatch(/above the tolerance/);
});

test('a bias counts, and is not chased', async () => {
  const { error, levels } = await refine({ ...problem, axes: [], bias: 0.1 }, runTo(1e-5));
  expect(error).toBeGreaterThan(0.1);
  expect(levels).toHaveLength(3);
});

test('a value that is not finite ends the refinement, for the caller to refuse', async () => {
  let solves = 0;
  const solve = async () => (solves++, { value: NaN });
  expect((await refine({ ...problem, solve }, runTo(1e-5))).value).toBeNaN();
  expect(solves).toBe(4);
});

test('an erratic axis is not settled by one small change after a large one', async () => {
  const values = [1.015, 1.045, 1.044, 1.019, 1.017, 1.0172];
  const axes = [{ name: 'base', smooth: false, fewest: 3 }];
  const solve = async ({ base = 0 }) => ({ value: values[base] ?? 1.0172 });
  const { value, error } = await refine({ ...problem, axes, solve }, runTo(1e-2));
  expect(Math.abs(value - 1.0172)).toBeLessThan(error);
});

test('an option implies its scheme, and is refused by the other', () => {
  const specs = { nodes: { only: 'paper' }, splitting: { only: { ours: 'default' } }, seed: {} };
  expect(schemeOf(specs, { seed: 1, nodes: undefined })).toBeUndefined();
  expect(schemeOf(specs, { nodes: 8 })).toBe('paper');
  expect(schemeOf(specs, { splitting: 'ours' })).toBe('default');
  expect(() => schemeOf(specs, { scheme: 'default', nodes: 8 })).toThrow(
    /^nodes: .*scheme=default/,
  );
  expect(() => schemeOf(specs, { nodes: 8, splitting: 'ours' })).toThrow(/^splitting: .*nodes/);
});

test('an axis that a coarse level cannot resolve is settled on a finer one', async () => {
  const axis = { name: 'base', smooth: false, fewest: 3, lead: 2 };
  const solve = async ({ level, base = 0 }) => ({
    value: 1 + 4 ** -level + 4 ** -base + (base > level + 2 && level < 2 && base > 4 ? 1 : 0),
  });
  const { value, error } = await refine({ ...problem, axes: [axis], solve }, runTo(1e-2));
  expect(Math.abs(value - 1)).toBeLessThan(error);
  expect(error).toBeLessThan(1e-2);
});

test('one more step of the domain is carried over where that spares a level', async () => {
  const solve = async ({ level, domain = 0 }) => ({
    value: 1 + 4 ** -level + 0.003 * 20 ** -domain,
  });
  const rough = { ...problem, convergence: { orders: [2], smooth: false }, solve };
  const [wider, finer] = await Promise.all(
    [true, false].map((separable) =>
      refine({ ...rough, axes: [{ ...DOMAIN, separable }] }, runTo(0.0125)),
    ),
  );
  expect(wider.levels.length).toBe(finer.levels.length - 1);
  expect(Math.abs(wider.value - 1)).toBeLessThan(1e-5);
  expect(wider.error).toBeLessThan(0.0125);
});
