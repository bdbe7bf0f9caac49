import { expect, test } from 'vitest';
import { gmxb, scratchFolder } from '../command.ts';
import { committed, movedFromCommitted } from '../committed.ts';

test('only the number that the manual names fails, and every cell and figure has its committed digits', () => {
  const { status, json } = gmxb(['reproduce', '--json', '--out', scratchFolder()]);
  const run = json();
  expect(run.cells.filter(({ verdict }) => verdict === 'fail')).toMatchObject([
    { paper: 'lu-dang', table: '7.6', label: '0.07, Heston fee' },
  ]);
  for (const part of ['cells', 'figures', 'comparisons'])
    expect(run[part]).toHaveLength(committed[part].length);
  expect(movedFromCommitted(run)).toEqual([]);
  expect(status).toBe(1);
});
