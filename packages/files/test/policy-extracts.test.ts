import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gmxb } from '../../../test/command.ts';
import { readPolicies } from '../src/index.ts';

const fixture = (name) => join(import.meta.dirname, 'fixtures', 'policies', name);
const read = (name, options = {}) => readPolicies(fixture(name), options);
const POLICY = { age: 65, time: 6, account: 70000, benefitBase: 120000 };

test.each([
  ['de-dates.csv', {}],
  ['de-thousands.csv', { decimal: ',' }],
  ['us-thousands.csv', {}],
  ['long-title.csv', {}],
  ['actuary-headers2.csv', {}],
  ['xlsx-cover-sheet.xlsx', {}],
])('%s starts with the same policy as the others', async (name, options) =>
  expect((await read(name, options)).policies[0]).toMatchObject(POLICY),
);

test('70.000 is refused when nothing shows what the point means', () =>
  expect(read('de-thousands.csv')).rejects.toThrow(/line 2.*70 or 70000.*--decimal/));

test('errors and nulls fail their rows, and an empty cell sets nothing', async () => {
  const { policies, reading } = await read('na-fee.csv');
  expect(policies.map((policy) => policy.problem ?? policy['Contract.Fee'])).toEqual([
    0.005,
    expect.stringMatching(/G3 holds #N\/A/),
    expect.stringMatching(/G4 holds null/),
    undefined,
    expect.stringMatching(/G6 holds NULL/),
    0,
    1,
    expect.stringMatching(/G9 holds #REF!/),
  ]);
  expect(reading.notes.join()).toMatch(/empty on line 5/);
});

test("a workbook's errors and formulas without a value fail their rows", async () =>
  expect((await read('xlsx-error-cells.xlsx')).policies.map(({ problem }) => problem)).toEqual([
    undefined,
    ...[/G3 holds #N\/A/, /C4 holds #N\/A/, /G5 is a formula/, /G6 holds #DIV/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  ]));

test('a stray quote loses no policy, and its line is named', async () => {
  const { policies, reading } = await read('stray-quote.csv');
  expect(policies.map(({ id }) => id)).toEqual(['A', 'B', 'C', 'D']);
  expect(reading.warnings.join()).toMatch(/line 2: a quote/);
});

test('the first visible sheet is read, and the others are named and can be chosen', async () => {
  const visible = await read('xlsx-hidden-first.xlsx');
  expect(visible.policies[0].id).toBe('this-year');
  expect(visible.reading.warnings.join()).toContain('"LastYear" (hidden)');
  expect((await read('xlsx-hidden-first.xlsx', { sheet: '1' })).policies[0].id).toBe('last-year');
  const { policies, reading } = await read('xlsx-two-sheets.xlsx');
  expect(policies.map(({ id }) => id)).toEqual(['m1']);
  expect(reading.warnings.join()).toMatch(/"Females".*--sheet/);
  expect((await read('xlsx-two-sheets.xlsx', { sheet: 'females' })).policies[0].id).toBe('f1');
  await expect(read('xlsx-two-sheets.xlsx', { sheet: 'x' })).rejects.toThrow(/Males\n +Females/);
});

test('a dash is zero, a total is skipped, and a repeated id draws a warning', async () => {
  const { policies, reading } = await read('totals.csv');
  expect(policies.map(({ account }) => account)).toEqual([70000, 0, 1000, 70000, 70000]);
  expect(reading.notes).toContain('Skipped as a total: line 10.');
  expect(reading.warnings.join()).toMatch(/A-1 is on lines 5 and 8/);
});

test('gender and count are read, and another column can be mapped to a scenario key', async () =>
  expect(
    (await read('pol-gender.csv', { map: { 'contract.fee': 'rider fee' } })).policies[1],
  ).toMatchObject({ sex: 'F', count: 40, 'contract.fee': 0.02 }));

test('dates give the age and the time, once there is a valuation date', async () => {
  await expect(read('actuary-headers.csv')).rejects.toThrow(/--date YYYY-MM-DD/);
  const [policy] = (await read('actuary-headers.csv', { date: '2026-12-31' })).policies;
  expect(policy).toMatchObject({ age: 65, time: 6 + 291 / 365 });
});

test('the command says how it read each heading, in text and in JSON', () => {
  const args = [
    'portfolio',
    fixture('actuary-headers.csv'),
    ...'--scenario glwb-gbm --date 2026-03-15 --threads 1 --map sex='.split(' '),
  ];
  expect(gmxb(args).stdout).toMatch(/Account Value +read as account[^]*age last birthday/);
  const { rows, reading } = gmxb([...args, '--json']).json();
  expect(reading.columns).toContainEqual({ heading: 'DOB', readAs: 'birthDate' });
  expect(reading.columns).toContainEqual({ heading: 'Gender', readAs: null });
  expect(rows[0].value).toBeCloseTo(78870.9, 0);
});
