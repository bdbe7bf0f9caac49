import { fields, PARTS, SIGNS, validateScenario, withOverrides, type Scenario } from '@gmxb/model';
import { expect, test } from 'vitest';
import { glwb, gmwb, HESTON } from '../../../test/scenarios.ts';
import { SLOW, testFirst } from '../../../test/slow.ts';
import { portfolio, simulate } from '../src/index.ts';

const old = (changes = {}) => glwb({ 'holder.age': 85, ...changes });
const lumpSum = (contract: object, changes = {}) =>
  validateScenario(
    withOverrides(old(), {
      contract: { fee: 0.02, surrenderCharge: [0.03, 0.03, 0.03, 0.01], ...contract },
      ...changes,
    }),
  );
const LAPSES = { 'holder.behaviour': { startYear: 3, lapse: 0.05 } };
const CURVE = {
  curve: [
    { time: 1, rate: 0.01 },
    { time: 10, rate: 0.05 },
  ],
};

const STATES = [
  { time: 0, account: 100, benefitBase: 100 },
  { time: 1.6, account: 125, benefitBase: 100 },
  { time: 2, account: 45, benefitBase: 80 },
];

const CASES: [string, Scenario][] = [
  ['an optimal GMAB', lumpSum({ type: 'gmab', term: 6, rollUp: 0.01 })],
  [
    'a GMDB with lapses',
    lumpSum({ type: 'gmdb', term: 8, rollUp: 0.03 }, { 'holder.behaviour': { lapse: 0.05 } }),
  ],
  ['an optimal GLWB', old({ 'contract.fee': 0.03 })],
  [
    'a static GLWB with a manager',
    old({ 'holder.behaviour': 'static', 'contract.managementFee': 0.01 }),
  ],
  ['a GLWB with a fee on its base', old({ ...LAPSES, 'contract.feeBase': 'benefit-base' })],
  [
    'a GLWB that settles',
    old({
      'contract.settlement': true,
      'contract.deathGuarantee': {},
      'contract.withdrawalRate': 0.1,
    }),
  ],
  ['deaths paid at once', lumpSum({ type: 'gmdb', term: 4, deathBenefit: 'immediate' })],
  ['two lives', old({ ...LAPSES, 'holder.spouse': { age: 83, mortality: 'dav2004r-female' } })],
  ['a GLWB under Heston', old({ 'market.fund': HESTON })],
  ['a GLWB on a curve', old({ ...LAPSES, 'market.rate': CURVE })],
  ['an optimal GMWB', gmwb({ 'contract.withdrawalRate': 0.2 })],
  ['a static GMWB', gmwb({ 'holder.behaviour': 'static' })],
  ['a GLWB with lapses and a death guarantee', old({ ...LAPSES, 'contract.deathGuarantee': {} })],
  ['an optimal GMIB', lumpSum({ type: 'gmib', term: 5, rollUp: 0.03, annuityRate: 0.2 })],
];

testFirst(2, CASES)('the parts are those of a simulation: %s', async (_, scenario: Scenario) => {
  const states = STATES.map((state) => ({
    ...state,
    ...(fields.entryOf(scenario.contract, 'deathGuarantee')
      ? { deathBase: state.benefitBase }
      : {}),
  }));
  const policies = states.map((state, id) => ({ id, age: scenario.holder.age, ...state }));
  const { rows } = await portfolio(scenario, { policies, split: true });
  for (const [k, row] of rows.entries()) {
    expect(row.problem).toBeUndefined();
    const { guarantee } = await simulate({ ...scenario, state: states[k] }, { tolerance: 0.01 });
    for (const part of PARTS) {
      const [value, error] = [row[part] as number, row[`${part}Error`] as number];
      // Four standard errors, for there are some 170 of these.
      expect
        .soft(Math.abs(value - guarantee[part].value), `${row.id} ${part}`)
        .toBeLessThanOrEqual(error + 2 * guarantee[part].error);
    }
    const sum = PARTS.reduce((total, part) => total + SIGNS[part] * (row[part] as number), 0);
    expect(sum).toBeCloseTo(row.guaranteeValue as number, 9);
  }
});

const SURE = { type: 'gmab', term: 5, fee: 0.02, surrenderCharge: 0.04 };

test('fees and charges have their closed forms where nobody dies, now and by year', async () => {
  const scenario = validateScenario({
    ...{ contract: SURE, holder: { behaviour: { lapse: 0.1 } } },
    market: { rate: 0.03, fund: { model: 'gbm', volatility: 0.2 } },
  });
  const policy = { id: 'a', time: 0, account: 100, benefitBase: 100, count: 3 };
  const { totals, years = [] } = await portfolio(scenario, { policies: [policy], split: true });
  const kept = Math.exp(-0.02);
  const accounts = [0, 1, 2, 3, 4].map((year) => 300 * (0.9 * kept) ** year);
  const sum = (amounts: number[]): number => amounts.reduce((a, b) => a + b);
  const exact = {
    riderFees: sum(accounts) * (1 - kept),
    surrenderCharges: sum(accounts.slice(0, 4)) * kept * 0.1 * 0.04,
  };
  for (const part of ['riderFees', 'surrenderCharges'] as const) {
    expect(Math.abs((totals[part] as number) - exact[part])).toBeLessThan(
      totals[`${part}Error`] as number,
    );
    expect(totals[`${part}Error`]).toBeLessThan(0.01);
  }
  expect(years.map(({ inForce }) => inForce)).toEqual(
    [2.7, 2.43, 2.187, 1.9683, 0].map((count) => expect.closeTo(count, 9) as unknown),
  );
  years.forEach(({ riderFees, riderFeesError }, k) =>
    expect(Math.abs(riderFees - accounts[k] * (1 - kept) * Math.exp(0.03 * k))).toBeLessThan(
      2 * riderFeesError + 1e-9,
    ),
  );
});

testFirst(1, [
  ['static', { 'holder.behaviour': 'static' }],
  ['optimal', { 'contract.fee': 0.03 }],
])(
  'with no interest, the years of a mixed book add up to its parts: %s',
  async (_, changes: object) => {
    const policies = Array.from({ length: 12 }, (__, k) => ({
      ...{ id: k, age: 90 + k / 13, time: k % 3, count: 1 + (k % 4) },
      ...{
        account: (40 + 9 * k) * (1 + k),
        benefitBase: 100 * (1 + k),
        'contract.premium': 100 * (1 + k),
      },
    }));
    const scenario = old({ ...changes, 'market.rate': 0, 'contract.withdrawalRate': 0.1 });
    const { totals, years = [] } = await portfolio(scenario, { policies, split: true });
    for (const part of PARTS) {
      const over = (key: keyof (typeof years)[number]) =>
        years.reduce((sum, year) => sum + year[key], 0);
      expect(Math.abs(over(part) - (totals[part] as number)), part).toBeLessThanOrEqual(
        over(`${part}Error`) + (totals[`${part}Error`] as number),
      );
    }
  },
);

test('a continuous GMWB is split only for a static holder', SLOW, async () => {
  const continuous = { 'contract.withdrawalsPerYear': 'continuous' };
  const options = { policies: [{ id: 'a', ...STATES[0] }], split: true, tolerance: 0.1 };
  await expect(portfolio(gmwb(continuous), options)).rejects.toThrow(/^split: .*on dates/);
  const scenario = gmwb({ ...continuous, 'holder.behaviour': 'static' });
  const [{ totals }, { guarantee }] = [
    await portfolio(scenario, options),
    await simulate(scenario),
  ];
  expect(Math.abs((totals.riderFees as number) - guarantee.riderFees.value)).toBeLessThan(
    (totals.riderFeesError as number) + 2 * guarantee.riderFees.error,
  );
});
