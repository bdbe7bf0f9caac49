import { withOverrides } from '@gmxb/model';
import { expect, test } from 'vitest';
import { portfolio } from '../src/index.ts';

const SCENARIO = {
  contract: { type: 'glwb', withdrawalRate: 0.05, fee: 0.01 },
  holder: { age: 65, mortality: 'dav2004r-male' },
  market: { rate: 0.03, fund: { model: 'gbm', volatility: 0.18 } },
};
const THREE_BASES = withOverrides(SCENARIO, {
  'contract.bonus': 0.06,
  'contract.bonusCompounding': 'simple',
  'contract.deathGuarantee': {},
  'holder.behaviour': { startYear: 8, lapse: 0.03 },
});
const POLICY = { id: 'A', age: 65, time: 6, account: 70000, benefitBase: 120000 };

test.each([
  [THREE_BASES, {}, /needs a grid method, and none can[^]*three bases/],
  [SCENARIO, { method: 'lsmc' }, /lsmc gives no error.*use monotone-fourier/],
  [SCENARIO, { method: 'penalty-fd' }, /penalty-fd cannot/],
])('a portfolio that cannot be valued is refused before any solve: %#', (scenario, options, why) =>
  expect(
    portfolio(scenario, { policies: [POLICY], ...options, onProgress: () => expect.unreachable() }),
  ).rejects.toThrow(why),
);

test('only the cohorts that no grid can value fail', async () => {
  const policies = [
    { ...POLICY, deathBase: 9e4 },
    { ...POLICY, 'contract.deathGuarantee': 'none' },
  ];
  const { rows, totals } = await portfolio(THREE_BASES, { policies });
  expect(rows.map(({ problem }) => problem)).toEqual([
    expect.stringMatching(/three bases/),
    undefined,
  ]);
  expect(totals.cohorts).toBe(1);
});

test("the scenario's state fills no gap in a policy, and a warning says so", async () => {
  const deferred = withOverrides(SCENARIO, {
    'contract.withdrawalRate': [0.04, 0.04, 0.05, 0.05, 0.06],
    'contract.accumulation': {},
    state: { time: 6, account: 70, benefitBase: 120, incomeStart: 2 },
  });
  const started = { ...POLICY, incomeStart: 2 };
  expect((await portfolio(deferred, { policies: [started] })).warnings).toEqual([]);
  expect((await portfolio(deferred, { policies: [started, POLICY] })).warnings).toEqual([
    expect.stringMatching(/state.incomeStart is not used.*1 of the policies/),
  ]);
});

test.each([
  ['contract.fee', { type: 'glwb', withdrawalRate: 0.05, fee: null }],
  ['contract.deathGuarantee.rollUp', SCENARIO.contract],
  ['contract.deathBenefit', { ...SCENARIO.contract, deathBenefit: 'none' }],
  ['contract.withdrawalRate', { ...SCENARIO.contract, withdrawalRate: 'none' }],
])('none removes %s only if the contract then has none of it', (key, contract) =>
  expect(withOverrides(SCENARIO, { [key]: 'none' })).toEqual({ ...SCENARIO, contract }),
);
