import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jobsOf } from '../experiments/framework/jobs.ts';
import { PAPERS } from '../experiments/papers.ts';
import { gmxb, scratchFolder } from './command.ts';
import { movedCells } from './moved.ts';

const jobs = jobsOf({ papers: PAPERS, methods: false, coverage: false });

test.each([
  'lu-dang/7.13: 0.09, GBM fee',
  'huang-zeng-kwok/3: Limit, No surrender',
  'huang-kwok/10: Suboptimal 2, Cycle 2, Penalty 1',
  'huang-forsyth/6.6: C* = 1e-2, σ = 0.3, limit',
  'gudkov/4: g = 0.07, Luo and Shevchenko, quarterly',
])('%s neither fails nor moves', async (key) => {
  const [paper, table] = key.split(':')[0].split('/');
  const [entry] = await jobs.get(key).run({});
  expect(entry.verdict).not.toBe('fail');
  expect(movedCells([{ paper, table, label: `${entry.row}, ${entry.column}`, ...entry }])).toEqual(
    [],
  );
});

test('a run writes every format, resumes from saved cells, and never from those of other code', () => {
  const out = scratchFolder();
  const run = () => gmxb(['reproduce', 'lu-dang/7.8', '--out', out, '--json']).json();
  const first = run();
  expect(first.cells.map((cell) => cell.verdict)).toEqual(Array(12).fill('match'));
  expect(JSON.parse(readFileSync(join(out, 'lu-dang-7.8.json'), 'utf8'))).toEqual(first);
  expect(readFileSync(join(out, 'lu-dang-7.8.csv'), 'utf8').trim().split('\n')).toHaveLength(13);
  expect(readFileSync(join(out, 'lu-dang-7.8.html'), 'utf8')).not.toMatch(/<script|<link|src=/);

  const [name] = readdirSync(join(out, '.cache'));
  const path = join(out, '.cache', name);
  writeFileSync(path, readFileSync(path, 'utf8').replace('"note":""', '"note":"saved"'));
  expect(run().cells.filter(({ note }) => note === 'saved')).toHaveLength(1);
  renameSync(path, join(out, '.cache', name.replace(/^[0-9a-f]+/, '0')));
  expect(run().cells).toEqual(first.cells);
});
