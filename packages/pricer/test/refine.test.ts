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
  expect(extrapolateSmooth(clean).error).toBeLessThan(extrapolate(clean).error);
  expect(extrapolateSmooth(clean).error).toBeGreaterThan(Math.abs(extrapolate(clean).value));
  expect(extrapolateSmooth([1, 0.3, 0.1])).toEqual(extrapolate([1, 0.3, 0.1]));
});

test('a sequence of lower order, or one that stalls by luck, is not trusted', () => {
  expect(extrapolate([1, 0.5, 0.25]).error).toBeGreaterThanOrEqual(0.25);
  expect(extrapolate([1, 0.2, 0.2]).error).toBeGreaterThanOrEqual(0.2);
  expect(finestValue([1, 1.1, 1.3]).error).toBeGreaterThanOrEqual(0.2);
});

test('a value that is not finite ends the refinement, for the caller to refuse', async () => {
  const problem = { axes: ['variance'], fading: ['variance'], affordable: () => true };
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
  const problem = { axes: ['variance'], fading: ['variance'], affordable: () => true };
  const { value, error } = await refine({ ...problem, solve: noisy }, runTo(1.5e-7));
  expect(Math.abs(value - 1)).toBeLessThan(error);
  expect(furthest).toBe(1);
});
