import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withOverrides } from '@gmxb/model';
import { methodNamed, price } from '@gmxb/workbench';
import { scenarioOfCell } from '../experiments/index.ts';
import { PAPERS } from '../experiments/papers.ts';
import { gmxb, scratchFolder } from './command.ts';
import { committed, movedFromCommitted } from './committed.ts';
import { inProcess } from './in-process.ts';
import { SLOW } from './slow.ts';

const TABLES = PAPERS.flatMap(({ id: paper, tables }) =>
  tables.map(({ id }) => [
    `${paper}/${id}`,
    committed.cells.filter((cell) => cell.paper === paper && cell.table === id),
  ]),
);

/** No value in these papers falls faster than this with the fee. */
const STEEPEST = 1500;

// A fault hides best in the cell that is furthest from the paper.
test.each(TABLES)('%s has the true value of a separate implementation', async (_, cells) => {
  const gapOf = ({ reference, published }) => Math.abs(reference.computed / published - 1);
  const [cell] = cells.filter(({ reference }) => reference).sort((a, b) => gapOf(b) - gapOf(a));
  const { computed, error: doubt } = cell.reference;
  const [changes, expected, allowed] =
    cell.quantity === 'fee'
      ? [{ 'contract.fee': computed }, 100, STEEPEST * doubt]
      : [{}, computed, doubt];
  const options = { method: (cell.limit ?? cell).method, tolerance: 1 };
  const { value, error } = await price(withOverrides(scenarioOfCell(cell), changes), options);
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(error + allowed);
});

const isQuick = (cell) =>
  scenarioOfCell(cell).market.fund.model === 'gbm' && /fourier/.test(cell.method);

for (const [table, [cell]] of TABLES)
  test(`${table}, ${cell.label} has its committed digits`, isQuick(cell) ? {} : SLOW, async () => {
    const flags = ['--only', `: ${cell.label}`, '--out', scratchFolder(), '--json'];
    const { status, json } = await inProcess(['reproduce', table, ...flags]);
    const advice = `If the change is meant, run "npm run renew -- ${table}"`;
    expect([status, movedFromCommitted(json())], advice).toEqual([0, []]);
  });

test("every true value has a reference, but for Gudkov et al.'s optimal holders", () => {
  const prices = committed.cells.filter(({ quantity }) => ['value', 'fee'].includes(quantity));
  expect(prices.filter(({ reference, column }) => !reference && !column.endsWith('DW'))).toEqual(
    [],
  );
});

test('a change in the seventh digit counts as a move', () => {
  const [cell] = committed.cells;
  const moved = (computed) =>
    movedFromCommitted({ cells: [{ ...cell, computed }], figures: [], comparisons: [] });
  expect(moved(cell.computed)).toEqual([]);
  expect(moved(cell.computed * (1 + 1e-7))).toHaveLength(1);
});

test('the committed report fails only where the manual says, and another family agrees with every difference', () => {
  const withVerdict = (name) => committed.cells.filter(({ verdict }) => verdict === name);
  expect(withVerdict('fail')).toMatchObject([
    { paper: 'lu-dang', table: '7.6', label: '0.07, Heston fee' },
  ]);
  for (const { published, second, label, unconfirmed, ...cell } of withVerdict('differs')) {
    const ours = cell.limit ?? cell;
    expect(methodNamed(second.method).family, label).not.toBe(methodNamed(ours.method).family);
    expect(Math.abs(second.computed - ours.computed), label).toBeLessThanOrEqual(
      second.error + ours.error,
    );
    for (const { computed, error } of unconfirmed ? [ours] : [ours, second])
      expect(3 * error, label).toBeLessThanOrEqual(Math.abs(computed - published));
  }
});

test(
  'a run writes every format, resumes from saved cells, and never from those of other code',
  SLOW,
  () => {
    const out = scratchFolder();
    const run = () =>
      gmxb(['reproduce', 'lu-dang/7.8', '--only', 'gbm', '--out', out, '--json']).json();
    const first = run();
    expect(first.cells.map((cell) => cell.verdict)).toEqual(Array(6).fill('match'));
    expect(JSON.parse(readFileSync(join(out, 'lu-dang-7.8-part.json'), 'utf8'))).toEqual(first);
    expect(readFileSync(join(out, 'lu-dang-7.8-part.csv'), 'utf8').trim().split('\n')).toHaveLength(
      7,
    );
    expect(readFileSync(join(out, 'lu-dang-7.8-part.html'), 'utf8')).not.toMatch(
      /<script|<link|src=/,
    );

    const [name] = readdirSync(join(out, '.cache'));
    const path = join(out, '.cache', name);
    writeFileSync(path, readFileSync(path, 'utf8').replace('"note":""', '"note":"saved"'));
    expect(run().cells.filter(({ note }) => note === 'saved')).toHaveLength(1);
    renameSync(path, join(out, '.cache', name.replace(/^[0-9a-f]+/, '0')));
    const untimed = ({ cells }) => cells.map((cell) => ({ ...cell, seconds: 0 }));
    expect(untimed(run())).toEqual(untimed(first));
  },
);

test('the page can find the scenario of every cell in the report', () => {
  for (const cell of committed.cells)
    expect(scenarioOfCell(cell).contract, cell.label).toBeDefined();
});
