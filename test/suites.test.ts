/** Users' own papers, and any paper on their own solver. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { price, reproduce } from '../dist/index.js';
import { gmxb, ROOT, scratchFolder } from './command.ts';
import { GLWB } from './scenarios.ts';
import { SLOW } from './slow.ts';

const EXAMPLE = join(ROOT, 'examples/own/luo-shevchenko.yaml');
/** The value of Lu and Dang's base case without a fee, and numbers that are not. */
const suiteOf = (...cells) => ({
  scenarios: { base: GLWB },
  tolerance: 0.01,
  cells: cells.map((cell) => ({
    scenario: 'base',
    set: { 'contract.fee': 0 },
    quantity: 'value',
    published: 111.283,
    ...cell,
  })),
});
/** One of our methods, passed off as the user's. */
const shiftedBy = (shift) => ({
  name: 'mine',
  async price(scenario, { tolerance }) {
    if (scenario.market.fund.model !== 'gbm' || scenario.contract.type !== 'glwb')
      return { unsupported: 'it is not for me.' };
    const { value, error } = await price(scenario, { tolerance, threads: 1 });
    return { value: value + shift, error };
  },
});

test('a suite gets the three verdicts', async () => {
  const { cells, ok } = await reproduce(
    suiteOf({}, { published: 112 }, { published: 112, note: 'A misprint.' }),
  );
  expect([cells.map(({ verdict }) => verdict), ok]).toEqual([['match', 'fail', 'differs'], false]);
  expect(cells[2].second.method).toBe('splitting-pde');
});

test.each([
  [{ scenario: 'bass' }, 'cells[0].scenario'],
  [{ set: { 'contract.fea': 0 } }, 'cells[0]: contract.fea'],
  [{ method: 'magic' }, 'cells[0]: method'],
  [{ options: { plugins: ['x.js'] } }, 'cells[0]: options: plugins'],
  [{ quantity: 'fee', published: 95.81 }, 'Write basis points'],
])('the cell %j is refused', (cell, message) =>
  expect(reproduce(suiteOf(cell))).rejects.toThrow(message),
);

test("a bundled paper judges a user's solver, and lists what it cannot run", async () => {
  const run = (shift) => reproduce('lu-dang/7.8', { method: shiftedBy(shift), only: 'value' });
  const [sound, biased] = [await run(0), await run(-0.05)];
  expect([sound.ok, sound.cells.length, sound.skipped.length]).toEqual([true, 3, 3]);
  expect(biased.cells.map(({ verdict, method }) => `${method} ${verdict}`)).toEqual(
    Array(3).fill('mine fail'),
  );
});

test('a solver that is nine of its own errors off fails, however near the paper it is', async () => {
  const method = {
    name: 'mine',
    async price(scenario) {
      const { value } = await price(scenario, { tolerance: 1e-5, threads: 1 });
      return { value: value + 0.0045, error: 0.0005 };
    },
  };
  const { cells, ok } = await reproduce(suiteOf({}), { method });
  const [{ computed, published, tolerance, verdict, note, limit }] = cells;
  expect(Math.abs(computed - published)).toBeLessThan(tolerance);
  expect([ok, verdict, limit.method]).toEqual([false, 'fail', 'monotone-fourier']);
  expect(note).toMatch(/mine is 0.0045 from our true value.*twice its stated error of 0.0005/);
});

test('a solver that fails on one cell spoils no other', async () => {
  const method = {
    name: 'mine',
    price: (scenario, request) =>
      scenario.holder.age === 70 ? { value: NaN, error: 0 } : shiftedBy(0).price(scenario, request),
  };
  const { cells } = await reproduce(suiteOf({ set: { 'holder.age': 70 } }, {}), { method });
  expect(cells).toMatchObject([
    { verdict: 'fail', note: expect.stringContaining('The solver mine') },
    { verdict: 'match' },
  ]);
});

test.each([
  [0, true],
  [0.05, false],
])('with a bias of %s, the stated errors hold: %s', SLOW, async (shift, holds) => {
  const { coverage, ok } = await reproduce('coverage', { method: shiftedBy(shift), count: 3 });
  expect([coverage, ok]).toMatchObject([[{ cases: 3, holds }], holds]);
});

test('a cell that moved from the baseline fails the run, in JUnit too', SLOW, () => {
  const out = scratchFolder();
  const [baseline, junit] = [join(out, 'before.json'), join(out, 'junit.xml')];
  const run = (...flags) =>
    gmxb(['reproduce', EXAMPLE, '--out', out, '--junit', junit, '--json', ...flags]);
  const first = run().json();
  writeFileSync(baseline, JSON.stringify(first));
  expect(run('--baseline', baseline).status).toBe(0);

  first.cells[1].computed *= 1 + 1e-6;
  writeFileSync(baseline, JSON.stringify(first));
  const { status, json } = run('--baseline', baseline);
  expect([status, json().baseline.moved.map(({ label }) => label)]).toEqual([1, ['g = 5%, Fee']]);
  expect(readFileSync(junit, 'utf8')).toMatch(
    /tests="2" failures="1"[^]*<failure message="It moved/,
  );
  expect(run('--baseline', join(out, 'luo-shevchenko.json'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('also an input'),
  });
});

test('a report of the first release serves as a baseline', SLOW, async () => {
  const released = JSON.parse(
    readFileSync(join(ROOT, 'test/released/14cca24/report.json'), 'utf8'),
  );
  const against = async (baseline) =>
    (await reproduce('lu-dang/7.8', { only: 'GBM', baseline })).baseline;
  expect(await against(released)).toMatchObject({ compared: 6, moved: [] });
  const cells = released.cells.map((cell) => ({ ...cell, computed: 1.01 * cell.computed }));
  expect((await against({ ...released, cells })).moved).toHaveLength(6);
});
