import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { methodNamed } from '@gmxb/workbench';
import { scenarioOfCell } from '../experiments/one-cell.ts';
import { PAPERS } from '../experiments/papers.ts';
import { gmxb, scratchFolder } from './command.ts';
import { committed, movedFromCommitted } from './committed.ts';
import { inProcess } from './in-process.ts';
import { SLOW } from './slow.ts';

/** A quick cell of each table. `npm run test:papers` recomputes them all. */
const QUICK = {
  'lu-dang/7.4': 'Level 0, Optimal, ratchet',
  'lu-dang/7.6': '0.04, GBM',
  'lu-dang/7.7': '0.09, GBM',
  'lu-dang/7.8': '1, GBM',
  'lu-dang/7.9': ': 0.02 0.01, GBM',
  'lu-dang/7.10': ': 1, Heston value',
  'lu-dang/7.11': '0.1, Heston value',
  'lu-dang/7.12': '-0.1, Heston value',
  'lu-dang/7.13': '0.09, GBM fee',
  'huang-zeng-kwok/3': 'L = 64, J = 32, No surrender',
  'huang-zeng-kwok/5': 'L = 256, J = 32, B = 0.3, Withdraw 1',
  'huang-zeng-kwok/6': 'No surrender, θ = 0.0348',
  'huang-zeng-kwok/7': 'No surrender, ε = 0.25',
  'huang-kwok/2': ': III, J = 6',
  'huang-kwok/5': '3/2, enclosed',
  'huang-kwok/6': 'Bonus 0, cycle 5, 3/2',
  'huang-kwok/7': '3/2, ε = 5, ρ = -0.3',
  'huang-kwok/8': 'θ = 0.1147, r = 0.05',
  'huang-kwok/10': 'Suboptimal 2, Cycle 5',
  'huang-forsyth/6.3': 'σ = 0.3, implicit, central, level 1',
  'huang-forsyth/6.4': 'Level 2, σ = 0.3, central',
  'huang-forsyth/6.5': 'central, level 1',
  'huang-forsyth/6.6': 'C* = 1e-2, σ = 0.3, limit',
  'gudkov/4': 'g = 0.1, Luo',
  'gudkov/5': 'κ = 0.1, σ = 1e-7',
  'gudkov/6': 'κ = 1.5, σ = 0.00001',
  'gudkov/7': 'g = 0.1, Without',
  'gudkov/8': 'g = 0.1, SV SW',
  'bauer-kling-russ/1': '6% roll-up, Lapses',
  'bauer-kling-russ/2': 'Money back, No lapses',
  'bauer-kling-russ/3': 'Money back, α = 1.2, Lapses',
  'bauer-kling-russ/6': 'r = 0.03, σ = 0.2',
};

test('every table has a quick cell', () =>
  expect(Object.keys(QUICK)).toEqual(
    PAPERS.flatMap(({ id, tables }) => tables.map((table) => `${id}/${table.id}`)),
  ));

async function keepsItsDigits(table, only) {
  const flags = ['--only', only, '--out', scratchFolder(), '--json'];
  const { status, json } = await inProcess(['reproduce', table, ...flags]);
  const advice = 'If the change is meant, renew results/ with "gmxb reproduce"';
  expect([status, movedFromCommitted(json())], advice).toEqual([0, []]);
}

const takesSeconds = (table) =>
  /^(lu-dang\/7.1[0-2]|huang-zeng-kwok\/[5-7]|huang-kwok\/.*|huang-forsyth\/6.[46]|gudkov\/[5-8])$/.test(
    table,
  );

for (const [table, only] of Object.entries(QUICK))
  test(`${table}, ${only} has its committed digits`, takesSeconds(table) ? SLOW : {}, () =>
    keepsItsDigits(table, only),
  );

test('a change in the seventh digit counts as a move', () => {
  const [cell] = committed.cells;
  const moved = (computed) =>
    movedFromCommitted({ cells: [{ ...cell, computed }], figures: [], comparisons: [] });
  expect(moved(cell.computed)).toEqual([]);
  expect(moved(cell.computed * (1 + 1e-7))).toHaveLength(1);
});

test('the committed report has no failure, and every difference is confirmed by another family', () => {
  const unmatched = committed.cells.filter(({ verdict }) => verdict !== 'match');
  for (const { verdict, published, second, label, ...cell } of unmatched) {
    const ours = cell.limit ?? cell;
    expect(verdict, label).toBe('differs');
    expect(methodNamed(second.method).family, label).not.toBe(methodNamed(ours.method).family);
    expect(Math.abs(second.computed - ours.computed), label).toBeLessThanOrEqual(
      second.error + ours.error,
    );
    for (const { computed, error } of [ours, second])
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
