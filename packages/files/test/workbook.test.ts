import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gmxb, scratchFolder } from '../../../test/command.ts';
import { readMortality } from '../src/index.ts';

const fixture = (name) => join(import.meta.dirname, 'fixtures', name);

test('a workbook with a title and a blank row gives its table', async () =>
  expect((await readMortality(fixture('table.xlsx'))).table).toMatchObject({
    firstAge: 70,
    q: [0.1, 0.25, 1],
  }));

test('a workbook cut short is refused', async () => {
  const path = join(scratchFolder(), 'cut.xlsx');
  writeFileSync(path, readFileSync(fixture('table.xlsx')).subarray(0, 900));
  await expect(readMortality(path)).rejects.toThrow(/not a readable xlsx workbook/);
});

test('a workbook of policies is valued as the same CSV is, with the same lines', () => {
  const path = join(scratchFolder(), 'policies.csv');
  writeFileSync(path, 'id,age,time,account,benefitBase\nA-1,65,2,90.5,100\n\n17,60,1.5,many,100\n');
  const [workbook, text] = [fixture('policies.xlsx'), path].map((file) =>
    gmxb(['portfolio', file, '--scenario', 'glwb-gbm', '--json']),
  );
  expect(workbook.stderr).toMatch(/line 4, policy 17/);
  expect(workbook.json().totals).toEqual(text.json().totals);
  expect(workbook.json().totals.policies).toBe(1);
});
