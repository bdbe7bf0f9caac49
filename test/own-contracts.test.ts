/** Own contracts and behaviours reach the command and the library only by a flag or an argument. */
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as pension from '../examples/own/pension-gmab.mjs';
import { parseScenario, price, reproduce, trace } from '../src/index.ts';
import { gmxb, ROOT, scratchFolder } from './command.ts';
import { inProcess } from './in-process.ts';
import { SLOW } from './slow.ts';

const [PLUGIN, FILE, RETURNS] = [
  'own/pension-gmab.mjs',
  'own/pension-gmab.yaml',
  'returns.csv',
].map((name) => join(ROOT, 'examples', name));
const market = { rate: 0.05, fund: { model: 'gbm', volatility: 0.2 } };
const OWN = {
  contract: { type: 'pension-gmab', term: 3 },
  holder: { behaviour: 'static' },
  market,
};
const folder = scratchFolder();
function saved(name, content) {
  writeFileSync(
    join(folder, name),
    typeof content === 'string' ? content : JSON.stringify(content),
  );
  return join(folder, name);
}

test('a call knows a contract only if it is given the plugin, and then by the code that it is given', async () => {
  const scenario = parseScenario(OWN, { plugins: [pension] });
  const other = { ...pension.contracts[0], actions: () => [{ name: 'pay', cash: 0, ends: true }] };
  expect((await price(scenario, { plugins: [pension] })).value).toBeGreaterThan(100);
  expect((await price(scenario, { plugins: [{ contracts: [other] }] })).value).toBeCloseTo(0, 9);
  await expect(price(scenario)).rejects.toThrow('known only while');
});

test('a suite takes an own contract', async () => {
  const builtIn = { ...OWN, contract: { type: 'gmab', term: 3, ratchetEvery: 1 } };
  const cells = [{ scenario: 'own', quantity: 'value', published: (await price(builtIn)).value }];
  const report = await reproduce(
    { scenarios: { own: OWN }, tolerance: 0.02, cells },
    { plugins: [pension] },
  );
  expect(report.cells).toMatchObject([{ verdict: 'match' }]);
});

test('no file and no queue loads code', async () => {
  const mark = join(folder, 'ran');
  const code = saved(
    'marks.mjs',
    `(await import('node:fs')).writeFileSync(${JSON.stringify(mark)}, '');`,
  );
  const cells = [{ scenario: 'own', quantity: 'value', published: 1, tolerance: 1 }];
  for (const line of [
    ['price', saved('key.json', { ...OWN, plugins: [code] })],
    ['price', saved('type.json', { ...OWN, contract: { type: code } })],
    ['price', 'glwb-gbm', '--set', `holder.behaviour.name=${code}`],
    ['price', 'glwb-gbm', '--option', `plugins=[${code}]`],
    ['reproduce', saved('suite.json', { plugins: [code], scenarios: { own: OWN }, cells })],
    ['sweep', FILE, '--vary', 'contract.term=3,4', '--plugin', code, '--queue', 'unused'],
  ])
    expect((await inProcess(line)).status, line.join(' ')).toBe(2);
  expect(existsSync(mark)).toBe(false);
});

test('the ledger is the same as JSON, as CSV and in the library', async () => {
  const line = ['trace', 'gmwb-static', '--returns', RETURNS];
  const { rows } = (await inProcess([...line, '--json'])).json();
  const [header, ...records] = (await inProcess([...line, '--csv'])).stdout
    .trim()
    .split('\n')
    .map((each) => each.split(','));
  const entry = (row, name) => String(name.split('.').reduce((part, key) => part[key], row));
  expect(header).toEqual(
    expect.arrayContaining(['time', 'before.account', 'action', 'cash', 'fee', 'claim']),
  );
  expect(records).toEqual(rows.map((row) => header.map((name) => entry(row, name))));
  const own = await trace(OWN, { returns: RETURNS, plugins: [pension] });
  expect(own.rows.map(({ cash }) => cash)).toEqual([0, 0, expect.closeTo(131, 9)]);
});

test.each([
  'sweep --vary contract.allowance=0.1,0.2',
  'price --method lsmc --tolerance 0.1',
  'price --set market.fund={model:\theston,variance:\t0.04,meanVariance:\t0.04,reversion:\t1,volOfVariance:\t0.3,correlation:\t-0.5}',
])('threads load the plugin, and change no digit: %s', SLOW, (line) => {
  const [command, ...flags] = line.split(' ');
  const [one, two] = ['1', '2'].map((threads) => {
    const { value, rows } = gmxb([
      command,
      FILE,
      ...flags,
      '--plugin',
      PLUGIN,
      '--json',
      '--threads',
      threads,
    ]).json();
    return value ?? rows.map((row) => row.value);
  });
  expect([one].flat().every((value) => value > 90)).toBe(true);
  expect(two).toEqual(one);
});

test.each([
  ['solve', '--for', 'contract.allowance'],
  ['converge', '--max-level', '2'],
  ['benchmark', '--budget', '10'],
  ['greeks'],
  ['policy', '--by', 'year'],
  ['simulate', '--paths', '500'],
])('%s takes an own contract', SLOW, (command, ...flags) => {
  const fee = command === 'solve' ? ['--set', 'contract.fee=3.5%'] : [];
  const { status, stdout, stderr } = gmxb([command, FILE, '--plugin', PLUGIN, ...flags, ...fee]);
  expect(status, stderr).toBe(0);
  expect(stdout).not.toMatch(/NaN|undefined|Infinity/);
});
