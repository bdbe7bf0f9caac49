import { setTimeout } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { glwb } from '../../../test/scenarios.ts';
import { partsTask } from '../src/parts.ts';
import { plainRun } from '../src/run.ts';

afterEach(() => vi.restoreAllMocks());

const upTo = (count) => [...Array(count).keys()];
const helping = (more) => ({
  width: 3,
  started: true,
  run: vi.fn((task, input) => task.run(input)),
  ...more,
});

test('each part is done once, by the caller or a helper, and the outputs are in order', async () => {
  const threads = [];
  const task = partsTask('scale', (factor) => {
    const own = [];
    threads.push(own);
    return async (x) => (own.push(x), await setTimeout(x % 3), factor * x);
  });
  const outputs = await plainRun(glwb(), { runner: helping() }).map(task, 2, upTo(20));
  expect(outputs).toEqual(upTo(20).map((x) => 2 * x));
  expect(threads.map(({ length }) => length > 0)).toEqual([true, true, true]);
  expect(threads.flat().sort((a, b) => a - b)).toEqual(upTo(20));
});

test.each([
  { parts: 8, asked: false },
  { parts: 50, asked: true },
])('$parts parts of 100 ms start new threads: $asked', async ({ parts, asked }) => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const task = partsTask('copy', () => async (x) => ((now += 100), x));
  const runner = helping({ started: false });
  expect(await plainRun(glwb(), { runner }).map(task, null, upTo(parts))).toEqual(upTo(parts));
  expect(runner.run.mock.calls.length > 0).toBe(asked);
});

test('a helper that never starts is not missed, nor asked again', async () => {
  const runner = helping({ width: 2, run: vi.fn(() => new Promise(() => {})) });
  const [run, task] = [plainRun(glwb(), { runner }), partsTask('copy', () => async (x) => x)];
  for (const count of [5, 3]) expect(await run.map(task, null, upTo(count))).toEqual(upTo(count));
  expect(runner.run).toHaveBeenCalledTimes(1);
});

test("a helper's failure is the caller's, and ends the work", async () => {
  let [threads, done] = [0, 0];
  const task = partsTask('fail', () => {
    const isHelper = threads++ > 0;
    return async () => {
      await setTimeout(1);
      if (isHelper) throw new Error('A part failed.');
      done++;
    };
  });
  const run = plainRun(glwb(), { runner: helping() });
  await expect(run.map(task, null, upTo(100))).rejects.toThrow('A part failed.');
  expect(done).toBeLessThan(10);
});
