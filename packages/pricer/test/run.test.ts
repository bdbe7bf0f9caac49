import { afterEach, expect, test, vi } from 'vitest';
import { glwb } from '../../../test/scenarios.ts';
import { plainRun } from '../src/run.ts';

afterEach(() => vi.restoreAllMocks());

test.each([
  { milliseconds: 100, tasks: 8, sent: 0 },
  { milliseconds: 100, tasks: 50, sent: 47 },
  { milliseconds: 2000, tasks: 3, sent: 2 },
])('of $tasks tasks of $milliseconds ms, $sent go to new threads', async (given) => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const runner = { width: 2, run: vi.fn(async (task, input) => task.run(input)) };
  const task = { name: 'double', run: (x) => ((now += given.milliseconds), 2 * x) };
  const inputs = [...Array(given.tasks).keys()];
  expect(await plainRun(glwb(), { runner }).map(task, inputs)).toEqual(inputs.map((x) => 2 * x));
  expect(runner.run).toHaveBeenCalledTimes(given.sent);
});
