import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { portfolio, price, sweep } from '../src/index.ts';
import { gmxb, scratchFolder } from './command.ts';
import { inProcess } from './in-process.ts';
import { glwb, gmwb, HESTON } from './scenarios.ts';
import { testFirst } from './slow.ts';

test('a sweep gives the digits of single prices, in order, and reports a bad row', async () => {
  const { rows } = await sweep(glwb(), {
    vary: { 'contract.bonus': [0, 0.04], 'market.fund.volatility': [0.3, 0.1, -1] },
  });
  expect(rows.map((row) => row['market.fund.volatility'])).toEqual([0.3, 0.1, -1, 0.3, 0.1, -1]);
  expect(rows[4].value).toBe(
    (await price(glwb({ 'contract.bonus': 0.04, 'market.fund.volatility': 0.1 }))).value,
  );
  expect(rows[2].problem).toMatch(/market\.fund\.volatility/);
});

test.each([
  ['sweep glwb-gbm --vary contract.fee=0:1:1e-9', /limit is 100000/],
  ['sweep glwb-gbm --vary contract.bonsu=0,0.01', /Did you mean bonus/],
  [
    'portfolio examples/policies.csv --scenario glwb-gbm --out examples/policies.csv',
    /would be lost/,
  ],
])('%s is refused', async (line, message) =>
  expect(await inProcess(line)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  }),
);

const STATES = [
  [0, 100, 100],
  [3, 40, 130],
  [7, 0, 90],
  [9, 260, 100],
];
const GUARANTEES = [
  [2, 60, 80],
  [2, 130, 71],
  [3.5, 70, 55],
  [9.6, 15, 13],
];
const BETWEEN = [
  [0.3, 100, 100],
  [2.97, 104, 100],
  [5.5, 20, 140],
  [41.6, 50, 100],
];

testFirst(1, [
  ['GBM, whole years', glwb(), STATES, 1],
  ['GBM, any time', glwb(), [...STATES, ...BETWEEN], 1],
  ['Heston, whole years', glwb({ 'market.fund': HESTON }), STATES, 1],
  ['Heston, any time', glwb({ 'market.fund': HESTON }), BETWEEN, 1],
  ['a GMWB', gmwb(), GUARANTEES, 1],
  ['a static GMWB', gmwb({ 'holder.behaviour': 'static' }), GUARANTEES, 1],
])(
  'policies that share a solve have their own values: %s',
  async (_, scenario, states, cohorts) => {
    const policies = states.map(([time, account, benefitBase], id) => ({
      id,
      age: 80,
      time,
      account,
      benefitBase,
    }));
    const { rows, totals } = await portfolio(scenario, { policies });
    expect(totals.cohorts).toBe(cohorts);
    for (const [k, { time, account, benefitBase }] of policies.entries()) {
      const alone = await price({
        ...scenario,
        holder: { ...scenario.holder, age: 80 },
        state: { time, account, benefitBase },
      });
      expect(Math.abs(rows[k].value - alone.value), `time ${time}`).toBeLessThanOrEqual(
        rows[k].error + alone.error,
      );
      expect(rows[k].error).toBeLessThan(0.05);
    }
  },
);

test('a bad row is named by its line, the rest are valued, and a formula stays text', () => {
  const [path, out] = ['in.csv', 'out.csv'].map((name) => join(scratchFolder(), name));
  writeFileSync(
    path,
    'Book at year end\n\nID;Age;Time;Account;Benefit base;contract.fee\n=1+1;65;6;70,5;120;1%\nb;65;6;lots;120;\nc;65;6;70,5;120;0,01\n',
  );
  const { status, stderr } = gmxb(['portfolio', path, '--scenario', 'glwb-gbm', '--out', out]);
  const [, first, second, third] = readFileSync(out, 'utf8').split('\n');
  expect([status, first.split(',')[0]]).toEqual([1, "'=1+1"]);
  expect(stderr).toMatch(/line 5, policy b: state\.account: found "lots"/);
  expect(second).toMatch(/^b,,,,,"line 5/);
  expect(first.split(',')[1]).toBe(third.split(',')[1]);
});

test('ids come back as they were, after a byte-order mark if that is asked for', () => {
  const [path, out] = ['in.csv', 'out.csv'].map((name) => join(scratchFolder(), name));
  const ids = ['-5', '+7', '007', 'Müller'];
  const rows = ids.map((id) => `${id},85,0,100,100\n`).join('');
  writeFileSync(path, `id,age,time,account,benefitBase\n${rows}`);
  gmxb(['portfolio', path, '--scenario', 'glwb-gbm', '--out', out, '--bom']);
  expect(readFileSync(out, 'utf8').match(/^[^,\n]+/gm)).toEqual(['\uFEFFid', ...ids]);
  const sweep = 'sweep glwb-gbm --vary holder.age=85 --bom';
  expect(gmxb(`${sweep} --csv`).stdout).toMatch(/^\uFEFFholder\.age,/);
  expect(gmxb(sweep).stderr).toMatch(/^--bom: no CSV/);
});
