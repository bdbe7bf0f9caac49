import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { price } from '@gmxb/workbench';
import { gmxb, scratchFolder } from '../../../test/command.ts';
import { GLWB } from '../../../test/scenarios.ts';
import { readScales } from '../src/improvement/index.ts';
import { readScenario } from '../src/index.ts';
import { asExport, asXtbml } from './society-files.ts';
import { workbookOf } from './workbook-writer.ts';

const folder = scratchFolder();
function file(content, name = 'scale') {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const scale = (part, title = 'Scale X') => ({ type: 'Projection Scale', title, parts: [part] });
const rowsOf = (rates) => rates.map((rate, i) => [65 + i, rate].flat());
const csv = (header, rates) => [header, ...rowsOf(rates)].join('\n');
const cell = (value) =>
  typeof value === 'number'
    ? `<c><v>${value}</v></c>`
    : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const xlsx = (rows) =>
  workbookOf(rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join(''));

const RATES = [0.015, -0.002, 0];
const GRID = [
  [0.01, 0.02],
  [-0.003, 0.004],
  [0, 0],
];
const BY_YEAR = { axes: ['Age', 'Year'], columns: [2021, 2022], rows: rowsOf(GRID) };

test.each([
  asXtbml(scale({ rows: rowsOf(RATES) })),
  asExport(scale({ rows: rowsOf(RATES), scaling: 2 })),
  csv('age,rate', RATES),
  csv('Age,Mortality improvement (%)', [1.5, -0.2, 0]),
  csv('Age,Improvement %', ['1.5%', '-0.2%', '0%']),
  'Alter;Trend\n65;0,015\n66;-0,002\n67;0',
  `Scale MP-2020 with a 1% long-term rate\n${csv('age,rate', RATES)}`,
  csv(
    'age,qx,scale',
    RATES.map((rate) => [0.1, rate]),
  ),
  xlsx([['Age', 'Rate'], ...rowsOf(RATES)]),
])('a scale by age: %#', async (content) =>
  expect(await readScales(file(content))).toMatchObject([{ firstAge: 65, rates: RATES }]),
);

test.each([
  asXtbml(scale(BY_YEAR)),
  asExport(scale(BY_YEAR)),
  csv('age,2021,2022', GRID),
  csv(',2021,2022+', GRID).replace('65', '≤ 65'),
  [
    'year,age,rate',
    ...[0, 1].flatMap((k) => GRID.map((row, i) => [2021 + k, 65 + i, row[k]])),
  ].join('\n'),
  xlsx([['Age', 2021, 2022], ...rowsOf(GRID)]),
])('a scale by age and year: %#', async (content) =>
  expect(await readScales(file(content))).toMatchObject([
    { firstAge: 65, firstYear: 2021, rates: GRID },
  ]),
);

test.each([
  csv('age,male,female', GRID),
  csv('age,G2x,G2y', GRID),
  asXtbml({
    type: 'Projection Scale',
    parts: [1, 0].map((k) => ({
      about: k ? 'Female' : 'Male',
      rows: rowsOf(GRID.map((row) => row[k])),
    })),
  }),
])('a scale for each sex: %#', async (content) =>
  expect(await readScales(file(content))).toMatchObject([
    { sex: 'male', rates: [0.01, -0.003, 0] },
    { sex: 'female', rates: [0.02, 0.004, 0] },
  ]),
);

test.each([
  [asXtbml({ parts: [{ rows: rowsOf([0.01, 0.011]) }] }), /holds death probabilities/],
  [asXtbml({ title: 'Scale X factors', parts: [{ rows: rowsOf([0.8, 0.9]) }] }), /holds factors/],
  [csv('age,qx', [0.01, 0.011]), /holds death probabilities/],
  [csv('age,male', [0.01, 0.02, 0.04]), /holds death probabilities/],
  [csv('age,rate', [1.5, 1.2, 0]), /line 2.*150% is too large.*put %/],
  [csv('age,rate', [0.1, 0.1, 0.1]), /too large/],
  [csv('age,rate %', RATES), /looks like a decimal/],
  [csv('age,rate', [0.01, 'x', 0.01, 0]), /line 3.*expected a number/],
  ['age,rate\n65,0.01\n67,0.01', /age 66 is missing/],
  [csv('age,2021,2023', GRID), /no rates for 2022/],
  [csv('age,low,high', GRID), /several columns/],
])('refused: %#', (content, message) => expect(readScales(file(content))).rejects.toThrow(message));

file(
  csv('age,male,female', [
    [0.3, 0.2],
    [0.5, 0.4],
    [1, 1],
  ]),
  'table.csv',
);
file(csv('age,male,female', GRID), 'both.csv');
file(asXtbml(scale(BY_YEAR, 'Scale X Male')), 'men.xml');
const life = (sex, name) => ({
  age: 65,
  sex,
  mortality: { file: 'table.csv' },
  improvement: { file: name, baseYear: 2020 },
});
const scenarioFile = (holder) =>
  file(JSON.stringify({ ...GLWB, holder: { issueYear: 2022, ...holder } }), 'scenario.json');

test('both lives read their files, and the result stands alone', async () => {
  const scenario = await readScenario(
    scenarioFile({ ...life('male', 'men.xml'), spouse: life('female', 'both.csv') }),
  );
  expect(scenario.holder).toMatchObject({
    improvement: { baseYear: 2020, firstYear: 2021, rates: GRID },
    spouse: {
      mortality: { female: { q: [0.2, 0.4, 1] } },
      improvement: { female: { rates: [0.02, 0.004, 0] } },
    },
  });
  const result = await price(scenario);
  const echoed = JSON.stringify(result.scenario);
  expect(echoed).not.toContain('"file"');
  expect((await price(JSON.parse(echoed))).value).toBe(result.value);
});

test("a scale for the other sex is refused under the spouse's key", () =>
  expect(
    readScenario(scenarioFile({ ...life('male', 'men.xml'), spouse: life('female', 'men.xml') })),
  ).rejects.toThrow(/^holder\.spouse\.improvement: the scale is for male lives/));

test('a scale is never overwritten by a result', () => {
  const path = scenarioFile({ ...life('male', 'men.xml'), spouse: life('female', 'both.csv') });
  const { stderr } = gmxb(`sweep ${path} --vary contract.fee=0,1% --out both.csv`, { cwd: folder });
  expect(stderr).toMatch(/also an input/);
});

test('gmxb mortality projects a table, and says where a scale belongs', { tags: 'slow' }, () => {
  const run = (line) => gmxb(`mortality ${line}`, { cwd: folder });
  const line = 'table.csv --sex male --age 65 --improvement men.xml --base-year 2020';
  expect(run(`${line} --issue-year 2022 --multiple 1.5 --json`).json().q).toEqual(
    [0.45 * 0.99 * 0.98, 0.75 * 1.003 * 0.996 ** 2, 1].map((q) => expect.closeTo(q, 12)),
  );
  expect(run(line).stderr).toMatch(/--issue-year: missing/);
  expect(run('men.xml').stderr).toMatch(/belongs under holder\.improvement/);
});
