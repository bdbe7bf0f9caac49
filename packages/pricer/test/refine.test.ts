import { expect, test } from 'vitest';
import { glwb } from '../../../test/scenarios.ts';
import { extrapolate, extrapolateSmooth, finestValue } from '../src/extrapolate.ts';
import { GRID_TOLERANCES } from '../src/pricer.ts';
import { missedTolerance, refine } from '../src/refine.ts';
import { startRun } from '../src/run.ts';

const runTo = (tolerance) =>
  startRun({ name: 'test', tolerances: GRID_TOLERANCES, supports: () => ({ ok: true }) }, glwb(), {
    tolerance,
  });
const solve = async ({ level, domain = 0 }) => ({
  value: 1 + 4 ** -level + 0.3 * 8 ** -level + 0.01 * 10 ** -domain,
});

test('refinement meets the tolerance, on every axis', async () => {
  const { value, error } = await refine(
    { axes: ['domain'], solve, affordable: () => true },
    runTo(1e-5),
  );
  expect(Math.abs(value - 1)).toBeLessThan(error);
  expect(error).toBeLessThan(1e-5);
});

test('stopped by a limit, it gives the larger error and a warning', async () => {
  const affordable = ({ level, domain = 0 }) => level <= 2 && domain <= 1;
  const { value, error } = await refine({ axes: ['domain'], solve, affordable }, runTo(1e-5));
  expect(Math.abs(value - 1)).toBeLessThan(error);
  expect(missedTolerance(error, 1e-5)[0]).toMatch(/above the tolerance/);
});

test('only a clean second order earns the sharper error', () => {
  const clean = [0, 1, 2].map((level) => 4 ** -level + 0.01 * 8 ** -level);
  const smooth = { ofDisagreement: 0.25, ofCorrection: 0.001 };
  const { value, error } = extrapolateSmooth(clean, smooth);
  expect(error).toBeLessThan(extrapolate(clean).error);
  expect(error).toBeGreaterThan(Math.abs(value));
  expect(extrapolateSmooth([1, 0.3, 0.1], smooth)).toEqual(extrapolate([1, 0.3, 0.1]));
});

test('a sequence of lower order, or one that stalls by luck, is not trusted', () => {
  expect(extrapolate([1, 0.5, 0.25]).error).toBeGreaterThanOrEqual(0.25);
  expect(extrapolate([1, 0.2, 0.2]).error).toBeGreaterThanOrEqual(0.2);
  expect(finestValue([1, 1.1, 1.3]).error).toBeGreaterThanOrEqual(0.2);
});

test('a value that is not finite ends the refinement, for the caller to refuse', async () => {
  const problem = {
    axes: ['variance'],
    convergence: { variance: 'fading' },
    affordable: () => true,
  };
  const asked = [];
  const broken = async (resolution) => (asked.push(resolution), { value: NaN });
  expect((await refine({ ...problem, solve: broken }, runTo(1e-5))).value).toBeNaN();
  expect(asked).toEqual([{ level: 0 }, { level: 1 }, { level: 2 }]);
});

test('noise that fades with the level is not chased along its axis', async () => {
  let furthest = 0;
  async function noisy({ level, variance = 0 }) {
    furthest = Math.max(furthest, variance);
    return { value: 1 + 5e-6 * (-1) ** variance * 4 ** -level };
  }
  const problem = {
    axes: ['variance'],
    convergence: { variance: 'fading' },
    affordable: () => true,
  };
  const { value, error } = await refine({ ...problem, solve: noisy }, runTo(1.5e-7));
  expect(Math.abs(value - 1)).toBeLessThan(error);
  expect(furthest).toBe(1);
});

test('changes that cancel at one node by luck are not trusted, where its neighbours show more', () => {
  // The terms of third and fourth order cancel in the disagreement at x = 0, but not in the value.
  const at = (x) => [1, 1 / 2, 1 / 4].map((h) => h ** 2 + (0.045 + x) * h ** 3 - 0.028 * h ** 4);
  const uncertainty = { ofDisagreement: 0.35, ofCorrection: 0.001 };
  const alone = extrapolate(at(0), uncertainty);
  expect(alone.error).toBeLessThan(Math.abs(alone.value));
  const { value, error } = extrapolate(at(0), uncertainty, [at(-0.04), at(0.04)]);
  expect(error).toBeGreaterThan(Math.abs(value));
});

test('an axis may hide an error only where it moves the value or a neighbour', async () => {
  const errorWith = async (move) => {
    const problem = {
      axes: ['base'],
      hidden: { base: 1e-4 },
      affordable: () => true,
      solve: async ({ base = 0 }) => ({ value: 1, neighbour: 1 + move * base }),
      beside: () => [(solve) => solve.neighbour],
    };
    return (await refine(problem, runTo(1e-2))).errors.base;
  };
  expect(await errorWith(0)).toBe(0);
  expect(await errorWith(1e-3)).toBe(1e-4);
});

test('an erratic axis is not settled by one small change after a large one', async () => {
  const values = [1.015, 1.03, 1.029, 1.019, 1.017, 1.0172];
  const problem = {
    axes: ['base'],
    convergence: { base: 'erratic' },
    affordable: () => true,
    solve: async ({ base = 0 }) => ({ value: values[base] ?? 1.0172 }),
  };
  const { value, error } = await refine(problem, runTo(1e-2));
  expect(Math.abs(value - 1.0172)).toBeLessThan(error);
});
