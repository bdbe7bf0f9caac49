import { expect, test } from 'vitest';
import { gmxb, scratchFolder } from '../command.ts';
import { committed, movedFromCommitted } from '../committed.ts';

test('every cell and figure has its committed digits and verdict', () => {
  const { status, json } = gmxb(['reproduce', '--json', '--out', scratchFolder()]);
  const run = json();
  for (const part of ['cells', 'figures', 'comparisons'])
    expect(run[part]).toHaveLength(committed[part].length);
  expect(movedFromCommitted(run)).toEqual([]);
  expect(status).toBe(committed.ok ? 0 : 1);
});
