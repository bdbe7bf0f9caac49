/** Scores of made-up solvers, whose errors and times are known. */
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { problemNamed, scoreProblems } from '../src/index.ts';

const { value: truth, delta } = problemNamed('problem:gmab-static');

async function scoreOf(price, { id = 'gmab-static', budget = 60 } = {}) {
  const plugins = [{ methods: [{ name: 'mine', price: (_, request) => price(request) }] }];
  const result = await scoreProblems(id, { plugins, method: 'mine', budget });
  return { ...result, ...result.scores[0] };
}

/** Its tolerances are 1, 1/3, 1/9 and so on, and its time is their inverse. */
const offBy = (share) => (request) => ({
  value: truth + share * request.tolerance,
  error: request.tolerance,
  seconds: Math.round(1 / request.tolerance),
  delta: delta + 0.01,
});

test('the times are those of the first runs within each true error', async () => {
  const { seconds, held, deltaError, warnings } = await scoreOf(offBy(0.5));
  expect(seconds).toEqual({ 0.01: 3 ** 4, 0.001: 3 ** 6, 0.0001: 3 ** 8 });
  expect([held, warnings]).toEqual([true, []]);
  expect(deltaError).toBeCloseTo(0.01, 12);
});

test('an understated error does not hold, and is timed by the true one', async () => {
  const { seconds, held, warnings } = await scoreOf(offBy(1.5));
  expect(seconds).toEqual({ 0.01: 3 ** 5, 0.001: 3 ** 7, 0.0001: 3 ** 9 });
  expect([held, warnings]).toEqual([false, [expect.stringContaining('on gmab-static')]]);
});

test('a biased solver never reaches what its bias forbids', async () => {
  const { seconds } = await scoreOf(({ tolerance }) => ({
    value: truth + 0.005,
    error: tolerance,
  }));
  expect(seconds).toEqual({ 0.01: expect.any(Number), 0.001: null, 0.0001: null });
});

const never = ({ signal }) => sleep(1e6, 0, { signal });

test('a lucky run does not count, whether a worse one follows or the budget ends', async () => {
  const lucky = (later) => (request) => (request.tolerance === 1 ? offBy(0) : later)(request);
  expect((await scoreOf(lucky(offBy(0.5)))).seconds[0.01]).toBe(3 ** 4);
  const { seconds, stoppedAfter } = await scoreOf(lucky(never), { budget: 0.3 });
  expect(seconds[0.01]).toBe(null);
  expect(stoppedAfter).toBeLessThanOrEqual(0.3);
});

test('no accuracy is granted that the problem is too blunt to judge', async () => {
  const { value, error } = problemNamed('problem:huang-forsyth');
  const { seconds, profiles } = await scoreOf(() => ({ value, error: 0 }), { id: 'huang-forsyth' });
  expect(error).toBeGreaterThan(0.0001);
  expect(seconds).toMatchObject({ 0.01: expect.any(Number), 0.0001: null });
  expect(profiles.at(-1).problems).toBe(0);
});

test("a solver's first answer is not timed", async () => {
  let calls = 0;
  const { seconds } = await scoreOf(() => ({ value: truth, error: 0, seconds: calls++ ? 1 : 99 }));
  expect(seconds[0.0001]).toBe(1);
});

test('a profile sets each time against the best, and a refusal is listed', async () => {
  const exact = (name, seconds) => ({
    name,
    supports: ({ holder }) => ({ ok: holder.behaviour === 'static', reason: 'it is static.' }),
    price: () => ({ value: truth, error: 0, seconds }),
  });
  const plugins = [{ methods: [exact('fast', 2 ** -18), exact('slow', 2 ** -16)] }];
  // This stands in for our own methods, as saved work does.
  const saving = { run: async () => ({ stoppedAfter: 1e6, took: 0 }) };
  const { profiles, skipped } = await scoreProblems('gmab-static,gmab-surrender', {
    plugins,
    saving,
  });
  expect(profiles[0]).toMatchObject({ problems: 2, ratios: { fast: [1], slow: [4], lsmc: [] } });
  expect(skipped).toContainEqual({
    problem: 'gmab-surrender',
    method: 'fast',
    reason: 'it is static.',
  });
});

test('a run that is stopped resumes with the runs that it saved', async () => {
  const [saved, stop] = [new Map(), new AbortController()];
  let computed = 0;
  const saving = {
    async run(task, input) {
      const key = JSON.stringify(input);
      if (!saved.has(key)) {
        saved.set(key, await task.run(input));
        computed++;
      }
      if (computed === 1) stop.abort(new Error('stopped'));
      return saved.get(key);
    },
  };
  const options = { method: 'splitting-pde', budget: 100, saving };
  await expect(scoreProblems('gmab-static', { ...options, signal: stop.signal })).rejects.toThrow(
    'stopped',
  );
  const [first] = saved.values();
  const { runs, held } = (await scoreProblems('gmab-static', options)).scores[0];
  expect([runs[0], runs.length, held]).toEqual([first.run, computed, true]);
});
