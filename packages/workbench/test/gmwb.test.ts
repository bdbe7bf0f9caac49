import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lifetimeOf, rulesOf } from '@gmxb/model';
import { CIR, glwb, gmwb, HESTON, KOU, MERTON } from '../../../test/scenarios.ts';
import { SLOW } from '../../../test/slow.ts';
import { compare, fairFee, METHODS, policyValue, price } from '../src/index.ts';

const STATIC = { 'holder.behaviour': 'static' };
const CONTINUOUS = { 'contract.withdrawalsPerYear': 'continuous' };
const MORTAL = { 'holder.age': 75, 'holder.mortality': { law: 'dahl-moller' } };
const SHORT = { 'contract.withdrawalRate': 0.2 };

test('no period is lost to rounding, and the last may be short', () => {
  expect(
    rulesOf(gmwb({ 'contract.term': 0.7, 'contract.withdrawalsPerYear': 10 })).periods(),
  ).toHaveLength(7);
  const periods = rulesOf(gmwb({ 'contract.withdrawalRate': 0.07 })).periods();
  expect(periods).toHaveLength(15);
  expect(periods.reduce((sum, period) => sum + period.contractual, 0)).toBeCloseTo(1, 12);
});

test.each([
  [
    {
      'market.fund': { ...HESTON, correlation: 0.9 },
      'market.rate': { ...CIR, fundCorrelation: 0.9, varianceCorrelation: -0.9 },
    },
    /no valid correlation matrix/,
  ],
  [{ 'holder.behaviour': 'no-deferral' }, /holder\.behaviour/],
  [{ 'contract.withdrawalsPerYear': 'continous' }, /Did you mean continuous/],
  [{ state: { time: 10, account: 1, benefitBase: 1 } }, /state\.time/],
])('%j is refused', (changes, message) => expect(() => gmwb(changes)).toThrow(message));

test("with no noise and no trend, Dahl and Møller's law is Makeham's", () => {
  const law = {
    law: 'dahl-moller',
    alpha: 0.001,
    beta: 5e-5,
    c: 1.1,
    delta: 0.2,
    gamma: 0,
    sigma: 0,
  };
  const hazard = 0.001 * 20.3 + (5e-5 * (1.1 ** 80.3 - 1.1 ** 60)) / Math.log(1.1);
  expect(lifetimeOf(law, 60).survival(60, 80.3)).toBeCloseTo(Math.exp(-hazard), 6);
});

async function methodsAgree(_, changes) {
  const { results, agree } = await compare(gmwb(changes));
  expect(results.length).toBeGreaterThan(1);
  expect(agree).toBe(true);
}

test.each([
  ['static, on dates, with mortality', { ...STATIC, ...MORTAL, 'contract.withdrawalsPerYear': 4 }],
  ['static, continuous, with mortality', { ...STATIC, ...MORTAL, ...CONTINUOUS }],
  [
    'static, past the end of the guarantee',
    {
      ...STATIC,
      ...CONTINUOUS,
      'contract.term': 12.5,
      state: { time: 3.3, account: 60, benefitBase: 55 },
    },
  ],
  [
    'static, ending with the guarantee',
    { ...STATIC, ...CONTINUOUS, 'contract.term': 12.5, 'contract.endsWhenExhausted': true },
  ],
  [
    'static, monthly, with a variance of 0.01',
    { ...STATIC, ...SHORT, 'contract.withdrawalsPerYear': 12, 'market.fund.volatility': 0.1 },
  ],
  ['static, with a CIR rate', { ...STATIC, ...SHORT, 'market.rate': CIR }],
])('the methods agree: %s', SLOW, methodsAgree);

test.each([
  [
    'optimal, in force, with mortality and reset',
    { ...MORTAL, 'contract.reset': true, state: { time: 2.5, account: 70, benefitBase: 83 } },
  ],
  ['optimal, under Heston', { ...SHORT, 'market.fund': HESTON }],
])('the methods agree: %s', SLOW, methodsAgree);

test(
  'the methods agree on a static GLWB with a CIR rate; with no volatility the rate is a constant',
  SLOW,
  async () => {
    const terms = { ...STATIC, 'holder.age': 85 };
    expect((await compare(glwb({ ...terms, 'market.rate': CIR }))).agree).toBe(true);
    const [certain, constant] = [
      await price(glwb({ ...terms, 'market.rate': { ...CIR, volatility: 0 } })),
      await price(glwb({ ...terms, 'market.rate': 0.05 })),
    ];
    expect(Math.abs(certain.value - constant.value)).toBeLessThan(certain.error + constant.error);
  },
);

test(
  'optimal values on ever more dates rise to the continuous one, which beats static',
  SLOW,
  async () => {
    const terms = { ...SHORT, ...MORTAL, 'contract.surrenderCharge': [0.08, 0.06, 0.04] };
    const values = [];
    for (const dates of [2, 4, 8])
      values.push((await price(gmwb({ ...terms, 'contract.withdrawalsPerYear': dates }))).value);
    const limit = await price(gmwb({ ...terms, ...CONTINUOUS }));
    expect(limit.method).toBe('penalty-fd');
    expect(Math.abs(limit.value - values[2])).toBeLessThan(Math.abs(limit.value - values[0]) / 3);
    expect((values[0] - 6 * values[1] + 8 * values[2]) / 3).toBeCloseTo(limit.value, 1.4);
    expect(limit.value).toBeGreaterThan(
      (await price(gmwb({ ...terms, ...CONTINUOUS, ...STATIC }))).value,
    );
  },
);

test.each([
  [0.05, 0.002857],
  [0.1, 0.009706],
])('the static continuous fee at g = %d is the reference value', async (rate, reference) => {
  const { fee, error } = await fairFee(
    gmwb({ ...STATIC, ...CONTINUOUS, 'contract.withdrawalRate': rate }),
    { method: 'penalty-fd' },
  );
  expect(Math.abs(fee - reference)).toBeLessThan(error + 2e-6);
});

test("the PDE's optimal policy earns its value on simulated paths", SLOW, async () => {
  const { value, error, solved } = await policyValue(
    gmwb({ ...SHORT, 'contract.reset': true, 'market.rate': CIR }),
    { paths: 8000 },
  );
  expect(Math.abs(value - solved.value)).toBeLessThan(1.5 * error + 0.02);
});

test('the documented table of methods is what they support', () => {
  const funds = [
    { model: 'gbm', volatility: 0.2 },
    HESTON,
    { ...HESTON, model: 'three-halves' },
    { ...HESTON, model: 'one' },
    MERTON,
    KOU,
  ];
  const page = readFileSync(new URL('../../../docs/cross-validation.md', import.meta.url), 'utf8');
  const [header, , ...rows] = page
    .split('\n## How well')[0]
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  expect(header.slice(1)).toEqual(METHODS.map((method) => method.name));
  for (const [name, ...listed] of rows) {
    const features = {
      static: STATIC,
      continuous: CONTINUOUS,
      CIR: { 'market.rate': CIR },
      purchases: { 'contract.accumulation': { purchaseCap: 0.1 } },
    };
    const changes = Object.assign(
      {},
      ...Object.entries(features).map(([word, change]) => name.includes(word) && change),
    );
    const supports = (method, fund) =>
      method.supports((name.startsWith('GLWB') ? glwb : gmwb)({ ...changes, 'market.fund': fund }))
        .ok;
    expect([name, ...listed]).toEqual([
      name,
      ...METHODS.map((method) => {
        const taken = funds.filter((fund) => supports(method, fund));
        return taken.length === funds.length ? 'all' : taken.map((fund) => fund.model).join(' ');
      }),
    ]);
  }
});

test('auto passes over a method that would need very many variance nodes', SLOW, async () => {
  const fund = {
    model: 'heston',
    variance: 0.002,
    meanVariance: 0.005,
    reversion: 0.5,
    volOfVariance: 0.06,
    correlation: -0.9,
  };
  const monthly = gmwb({
    'holder.behaviour': 'static',
    'contract.withdrawalsPerYear': 12,
    'market.fund': fund,
  });
  expect((await price(monthly)).method).toBe('splitting-pde');
});
