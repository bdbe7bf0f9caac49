import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { withFilesRead } from '../packages/files/src/index.ts';
import { textTable } from '../packages/report/src/index.ts';
import { condensed } from '../packages/workbench/src/sweep/batch-warnings.ts';
import * as workbench from '../packages/workbench/src/index.ts';
import { parseScenario, portfolio, price, sweep } from '../src/index.ts';
import { gmxb, scratchFolder } from './command.ts';
import { glwb, gmwb } from './scenarios.ts';

const folder = scratchFolder();
mkdirSync(join(folder, 'book'));
function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const run = (line) => gmxb(`${line} --threads 1`, { cwd: folder });

/** Ages 60 to 88, so that each table is closed with a warning. */
const ratesOf = (first) => Array.from({ length: 29 }, (_, k) => +(first * 1.1 ** k).toFixed(6));
const [HIGH, LOW] = [ratesOf(0.008), ratesOf(0.004)];
const TWO = file(
  'two.csv',
  `age,Male,Female\n${HIGH.map((q, k) => `${60 + k},${q},${LOW[k]}`).join('\n')}`,
);
file('book/low.csv', `age,q\n${LOW.map((q, k) => `${60 + k},${q}`).join('\n')}`);

const state = { time: 3, account: 90, benefitBase: 100 };
const POLICY = { id: 'A', age: 80, ...state };
const valueOn = async (mortality) =>
  (await price(glwb({ 'holder.age': 80, 'holder.mortality': mortality, state }))).value;
const onFile = (file) => ({
  ...glwb(),
  holder: { ...glwb().holder, age: 80, mortality: { file } },
  state,
});
const inline = (q) => ({ firstAge: 60, q });
const near = (value) => expect.closeTo(value, 1);
const valuesOf = ({ rows }) => rows.map(({ value, problem }) => problem ?? value);
const BOOK = 'id,age,time,account,benefitBase';

test('a count weighs as much as that many rows, and a bad one fails its row', async () => {
  const other = { ...POLICY, account: 40 };
  const repeated = await portfolio(glwb(), { policies: [POLICY, POLICY, POLICY, other] });
  const { totals, rows } = await portfolio(glwb(), {
    policies: [{ ...POLICY, count: 3 }, other, { ...POLICY, count: -1 }],
  });
  for (const key of ['count', 'account', 'value', 'guaranteeValue', 'delta', 'error'])
    expect(totals[key], key).toBeCloseTo(repeated.totals[key], 9);
  expect(rows[0]).toEqual({ ...repeated.rows[0], count: 3 });
  expect(rows[2].problem).toMatch(/^count: found -1/);
});

test('sex picks a half of DAV 2004R, and one table for both draws one warning', async () => {
  const policies = ['M', 'female'].map((sex) => ({ ...POLICY, sex }));
  const bySex = await portfolio(glwb({ 'holder.mortality': 'dav2004r-female' }), { policies });
  expect(valuesOf(bySex)).toEqual([
    near(await valueOn('dav2004r-male')),
    near(await valueOn('dav2004r-female')),
  ]);
  expect(bySex.warnings).toEqual([]);
  const law = { law: 'gompertz', mode: 88, dispersion: 10 };
  const shared = await portfolio(glwb({ 'holder.mortality': law }), { policies });
  expect(valuesOf(shared)).toEqual([near(await valueOn(law)), shared.rows[0].value]);
  expect(shared.warnings).toEqual([expect.stringMatching(/both sexes/)]);
});

test('rows choose the column of the scenario’s file, and each is read once', async () => {
  const read = vi.fn((scenario) => withFilesRead(scenario, '.'));
  const columns = ['Male', 'Female', 'Male', 'Female'];
  const policies = columns.map((column, k) => ({
    ...POLICY,
    'holder.mortality.column': column,
    'contract.bonus': k < 2 ? undefined : 0,
  }));
  const base = onFile(TWO);
  const expected = [await valueOn(inline(HIGH)), await valueOn(inline(LOW))];
  expect(valuesOf(await workbench.portfolio(base, { policies }, read)).slice(0, 2)).toEqual(
    expected.map(near),
  );
  expect(read).toHaveBeenCalledTimes(2);
  const swept = await sweep(base, {
    vary: { 'holder.mortality.column': ['Male', 'Female', 'Neither'] },
  });
  expect(valuesOf(swept)).toEqual([...expected, expect.stringMatching(/Neither/)]);
});

test('a path is relative to the file that has it, and replaces a built-in table', async () => {
  file(
    'book/in.csv',
    `${BOOK},holder.mortality.file,holder.mortality.column\nA,80,3,90,100,low.csv,\nB,80,3,90,100,,Male\n`,
  );
  file('base.json', JSON.stringify(onFile('two.csv')));
  expect(valuesOf(run('portfolio book/in.csv --scenario base.json --json').json())).toEqual([
    near(await valueOn(inline(LOW))),
    near(await valueOn(inline(HIGH))),
  ]);
  const vary = { 'holder.mortality.file': [join(folder, 'book/low.csv')] };
  expect(valuesOf(await sweep(glwb({ 'holder.age': 80, state }), { vary }))).toEqual([
    await valueOn(inline(LOW)),
  ]);
});

test('a state key is a column, but may not contradict another', async () => {
  const { account, ...rest } = POLICY;
  const policies = [POLICY, { ...rest, 'state.account': account }, { ...POLICY, 'state.time': 4 }];
  const [plain, ...others] = valuesOf(await portfolio(glwb(), { policies }));
  expect(others).toEqual([plain, 'state.time: given twice, as 3 and 4.']);
});

test.each([
  'portfolio one.csv --scenario glwb-gbm',
  'portfolio one.csv --scenario glwb-gbm --json',
  'portfolio one.csv --scenario glwb-gbm --out out.csv',
  'sweep glwb-gbm --vary holder.age=80,81 --csv',
  'sweep glwb-gbm --vary holder.age=80,81 --out out.csv',
])('%s warns once that the table is closed', (line) => {
  file(
    'one.csv',
    `${BOOK.replace('time', 'state.time')}\nA,80,6,70000,120000\nB,81,6,70000,120000\n`,
  );
  const { stdout, stderr } = run(`${line} --set holder.mortality.file=book/low.csv`);
  const written = line.includes('--out') ? [readFileSync(join(folder, 'out.csv'), 'utf8')] : [];
  for (const text of [stdout + stderr, ...written])
    expect(text.match(/closed at age 88/g)).toHaveLength(1);
});

test('a solver’s warning reaches a portfolio', async () => {
  const { warnings } = await portfolio(glwb(), {
    policies: [{ ...POLICY, age: 118, time: 0 }],
    tolerance: 1e-18,
  });
  expect(warnings).toContainEqual(expect.stringMatching(/above the tolerance/));
});

test('warnings that differ only in their numbers are given as one', () => {
  const groups = Array.from({ length: 1000 }, (_, k) => ({
    warnings: ['For all.', `The error is ${k}.5e-3.`, ...(k > 997 ? ['For two.'] : [])],
    rows: 1,
    first: `row ${k + 1}`,
  }));
  expect(condensed(groups, 1000)).toEqual([
    'For all.',
    'The error is 0.5e-3. This concerns row 1. Another 999 rows have this warning with other numbers.',
    'For two. This concerns row 999 and 1 more.',
  ]);
});

test.each([
  'price glwb-gbm --set contract.fee=',
  'price glwb-gbm --set contract.fee=#N/A',
  'price glwb-gbm --option level=',
  'sweep glwb-gbm --vary contract.fee=1%,',
])('%s is refused', (line) =>
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(/write null/) }),
);

const withFee = (fee) =>
  `contract:\n  type: gmwb\n  withdrawalRate: 50%\n  fee: ${fee}\nmarket: { rate: 3%, fund: { model: gbm, volatility: 20% } }`;

test.each([
  ['', 1],
  ['#N/A', 1],
  ['null', 0],
  ['~', 0],
])('"fee: %s" draws %i warnings', (fee, count) => {
  const onWarning = vi.fn();
  expect(parseScenario(withFee(fee), { onWarning }).contract.fee).toBe(0);
  expect(onWarning).toHaveBeenCalledTimes(count);
});

test('the command warns of an empty key, and null removes one', () => {
  file('empty.yaml', withFee('#N/A'));
  expect(run('price empty.yaml').stderr).toMatch(/^Warning: empty.yaml: contract.fee has no value/);
  expect(run('price glwb-gbm --set contract.fee=null --json').json().scenario.contract.fee).toBe(0);
});

test('GMWB policies that differ in premium share a solve, and keep their own values', async () => {
  const policies = [
    [258807, 2, 0.9, 0.8],
    [30569, 6, 0.3, 0.4],
    [7, 0, 1, 1],
  ].map(([premium, time, account, base]) => ({
    'contract.premium': premium,
    time,
    account: account * premium,
    benefitBase: base * premium,
  }));
  const { rows, totals } = await portfolio(gmwb(), {
    policies: [...policies, { ...policies[2], benefitBase: 8 }],
  });
  expect(totals.cohorts).toBe(1);
  expect(rows[3].problem).toMatch(/at most contract.premium, 7/);
  for (const [k, { 'contract.premium': premium, ...own }] of policies.entries()) {
    const alone = await price(gmwb({ 'contract.premium': premium, state: own }));
    expect(Math.abs(rows[k].value - alone.value)).toBeLessThanOrEqual(rows[k].error + alone.error);
    expect(rows[k].error).toBeLessThan(5e-4 * premium);
  }
});

test('the numbers of a column share their decimals, and no error is shown too small', () => {
  const estimate = fc.record({
    value: fc.double({ min: -1e7, max: 1e7, noNaN: true }),
    error: fc.integer({ min: -130, max: 30 }).map((power) => 10 ** (power / 10)),
  });
  const property = fc.property(fc.array(estimate, { minLength: 2 }), (estimates) => {
    const rows = estimates.map((each, k) => [k / 8, each, { ...each, show: 'error' }]);
    const lines = textTable(['x', 'Value', 'Error'], rows).split('\n').slice(2);
    expect(new Set(lines.map((line) => line.replace(/[^.]/g, ' '))).size).toBe(1);
    lines.forEach((line, k) => {
      const [x, value, error] = line.trim().split(/ +/).map(Number);
      expect(x).toBe(k / 8);
      expect(error).toBeGreaterThanOrEqual(estimates[k].error * (1 - 1e-8));
      expect(Math.abs(value - estimates[k].value)).toBeLessThanOrEqual(error + 1e-8);
    });
  });
  fc.assert(property, { seed: 1 });
});
