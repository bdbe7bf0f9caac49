/** Where a policy's cells, the scenario and the flags meet. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gmxb, scratchFolder } from './command.ts';

const cwd = scratchFolder();
function run(headings, cells, flags = '') {
  const rows = cells.map((cell, i) => `${'ABC'[i]},65,6,70000,120000,${cell}`);
  const text = [`id,age,time,account,benefitBase,${headings}`, ...rows].join('\n');
  writeFileSync(join(cwd, 'policies.csv'), text);
  const line = `portfolio policies.csv --scenario glwb-gbm --threads 1 --json ${flags}`;
  return gmxb(line.trim(), { cwd });
}
const near = (value) => expect.closeTo(value, 0);
const outcomes = (result) => result.json().rows.map(({ value, problem }) => problem ?? value);

test('a column that overrides --set is named, and --map gives the flag back', () => {
  const result = run('contract.fee', ['0.5%'], '--set contract.fee=2%');
  expect(outcomes(result)).toEqual([near(81065.7)]);
  expect(result.stderr).toMatch(/"contract.fee" overrides --set contract.fee=2%.*contract.fee=\./);
  const mapped = run('contract.fee', ['0.5%'], '--set contract.fee=2% --map contract.fee=');
  expect(outcomes(mapped)).toEqual([near(78003.6)]);
  expect(mapped.stderr).not.toMatch(/overrides/);
});

test('a field overrides the key that it stands for, and no other', () => {
  const flags = '--set holder.age=70 --set holder.mortality=dav2004r-male --set market.rate=3%';
  expect(run('Gender', ['F'], flags).stderr.match(/"\w+" overrides --set [\w.]+/g)).toEqual([
    '"age" overrides --set holder.age',
    '"Gender" overrides --set holder.mortality',
  ]);
});

test('a policy of another product fails, naming its type', () => {
  const result = run('contract', ['GLWB', 'GMAB']);
  expect(outcomes(result)).toEqual([near(78870.9), expect.stringMatching(/"GMAB".*is a GLWB/)]);
  expect(result.status).toBe(1);
});

test('none removes a key, and a null from a database does not', () => {
  const result = run(
    'contract.deathGuarantee',
    ['none', 'NULL'],
    '--set contract.deathGuarantee={}',
  );
  expect(outcomes(result)).toEqual([near(78870.9), expect.stringMatching(/holds NULL/)]);
});
