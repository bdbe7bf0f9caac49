import { expect, test } from 'vitest';
import { gmxb, scratchFolder } from '../command.ts';
import { committed, movedFromCommitted } from '../committed.ts';

test('no published number fails, and every cell and figure has its committed digits', () => {
  const { status, json } = gmxb(['reproduce', '--json', '--out', scratchFolder()]);
  const run = json();
  expect(run.cells.filter(({ verdict }) => verdict === 'fail')).toEqual([]);
  for (const part of ['cells', 'figures', 'comparisons'])
    expect(run[part]).toHaveLength(committed[part].length);
  expect(movedFromCommitted(run)).toEqual([]);
  expect(status).toBe(0);
});
