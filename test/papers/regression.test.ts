import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gmxb, ROOT, scratchFolder } from '../command.ts';
import { movedCells } from '../moved.ts';

test('no published number fails, and none has moved from its committed result', () => {
  const committed = JSON.parse(readFileSync(join(ROOT, 'results/report.json'), 'utf8')).cells;
  const { cells } = gmxb(['reproduce', '--json', '--out', scratchFolder()]).json();
  expect(cells.filter(({ verdict }) => verdict === 'fail')).toEqual([]);
  expect(cells).toHaveLength(committed.length);
  expect(movedCells(cells)).toEqual([]);
});
