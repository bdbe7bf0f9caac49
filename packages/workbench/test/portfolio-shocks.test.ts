import { validateScenario, withOverrides } from '@gmxb/model';
import { monotoneFourier } from '@gmxb/monotone-fourier';
import { expect, test, vi } from 'vitest';
import { glwb, gmwb, HESTON } from '../../../test/scenarios.ts';
import { SLOW, testFirst } from '../../../test/slow.ts';
import { portfolio } from '../src/index.ts';

const BASE = glwb({ 'holder.age': 90, 'contract.withdrawalRate': 0.1 });
const POLICIES = [
  { id: 'a', age: 90, time: 0, account: 100, benefitBase: 100, count: 2 },
  { id: 'b', age: 90, time: 1.6, account: 60, benefitBase: 90 },
  { id: 'c', age: 92, time: 2, account: 0, benefitBase: 80 },
];
const each = (change: (policy: (typeof POLICIES)[number]) => object) =>
  POLICIES.map((policy) => ({ ...policy, ...change(policy) }));
const fallen = each(({ account }) => ({ account: 0.8 * account }));
const curve = (shift: number) => ({
  curve: [
    { time: 1, rate: 0.01 + shift },
    { time: 10, rate: 0.04 + shift },
  ],
});
const hullWhite = (shift: number) => ({
  model: 'hull-white',
  ...curve(shift),
  reversion: 0.1,
  volatility: 0.01,
});

type Case = [shock: string, base: object, changed: object, policies?: typeof POLICIES];
testFirst(4, [
  ['account=-20%', {}, {}, fallen],
  ['market.rate=+1%', {}, { 'market.rate': 0.05 }],
  ['market.rate=-50bp', { 'market.rate': curve(0) }, { 'market.rate': curve(-0.005) }],
  ['account=-20%,market.fund.volatility=+5%', {}, { 'market.fund.volatility': 0.25 }, fallen],
  ['holder.mortalityMultiple=-10%', {}, { 'holder.mortalityMultiple': 0.9 }],
  ['holder.age=+1', {}, {}, each(({ age }) => ({ age: age + 1 }))],
  ['market.rate=+1%', { 'market.rate': hullWhite(0) }, { 'market.rate': hullWhite(0.01) }],
  ['account=-20%', { 'market.fund': HESTON }, {}, fallen],
  ['account=-20%', { contract: gmwb().contract }, {}, fallen],
] satisfies Case[])(
  '%s gives the totals of a run on changed inputs: %j',
  async (...[shock, base, changed, policies = POLICIES]: Case) => {
    const scenario = validateScenario(withOverrides(BASE, base));
    const { totals: before, shocks = [] } = await portfolio(scenario, {
      policies: POLICIES,
      shocks: [shock],
    });
    const { totals: plain } = await portfolio(withOverrides(scenario, changed), { policies });
    const [{ totals }] = shocks;
    const error = totals.error + plain.error;
    expect(totals).toMatchObject({ policies: 3, count: 4, failed: 0, account: plain.account });
    expect(Math.abs(totals.guaranteeValue - plain.guaranteeValue)).toBeLessThan(error);
    expect(Math.abs(totals.guaranteeDelta - plain.guaranteeDelta)).toBeLessThan(
      totals.deltaError + plain.deltaError,
    );
    expect(Math.abs(totals.guaranteeValue - before.guaranteeValue)).toBeGreaterThan(10 * error);
  },
);

test(
  "a shock moves each policy's own value of a key, and its parts and Greeks too",
  SLOW,
  async () => {
    const withFees = (more: number) => each(() => ({ 'contract.fee': 0.02 + more }));
    const asked = { split: true, greeks: true, tolerance: 0.1 };
    const { shocks = [] } = await portfolio(BASE, {
      ...asked,
      policies: withFees(0).slice(0, 1),
      shocks: ['contract.fee=+0.5%'],
    });
    const { totals } = await portfolio(BASE, { ...asked, policies: withFees(0.005).slice(0, 1) });
    for (const name of ['riderFees', 'livingClaims', 'vega', 'rho'] as const)
      expect(shocks[0].totals[name]).toBeCloseTo(totals[name] as number, 4);
  },
);

test("the guarantee's delta is the slope of its value, in a row and in the totals", async () => {
  const {
    rows,
    totals,
    shocks = [],
  } = await portfolio(BASE, { policies: POLICIES, shocks: ['account=+1%', 'account=-1%'] });
  const [up, down] = shocks.map((shock) => shock.totals.guaranteeValue);
  expect(totals.guaranteeDelta).toBeCloseTo((up - down) / 0.02, 1);
  const weighted = POLICIES.map(
    ({ account, count = 1 }, k) => count * account * (rows[k].guaranteeDelta as number),
  );
  expect(weighted.reduce((a, b) => a + b)).toBeCloseTo(totals.guaranteeDelta, 9);
});

test('a shock to the account takes no more solves, and leaves the base as it was', async () => {
  const price = vi.spyOn(monotoneFourier, 'price');
  const plain = await portfolio(BASE, { policies: POLICIES });
  const solves = price.mock.calls.length;
  const shocked = await portfolio(BASE, {
    policies: POLICIES,
    shocks: ['account=-20%', 'account=+50%'],
  });
  expect([solves, price.mock.calls.length]).toEqual([2, 4]);
  expect(shocked.rows).toEqual(plain.rows);
});

test.each([
  ['account=20%', /expected a key and a change with its sign/],
  ['account', /expected a key and a change with its sign/],
  ['market.rate=+lots', /expected a key and a change with its sign/],
  ['market.rate=+-1%', /expected a key and a change with its sign/],
  ['account=-100%', /above -100%/],
  ['account=-20', /above -100%/],
  ['account=+20', /up to \+900%/],
  ['account=-1%,Account=-2%', /has a key twice/],
  ['state.benefitBase=+1', /each policy's own/],
  ['market.fund.volatilty=+1%', /market\.fund\.volatility/],
  ['holder.behaviour=+1', /holder\.behaviour/],
  ['market.fund.volatility=-30%', /on policy a: market\.fund\.volatility/],
  ['market.rate=+1', /on policy a: market\.rate/],
  ['holder.age=+40', /on policy a: holder\.age/],
])('the shock %s is refused', async (shock, message) => {
  await expect(portfolio(BASE, { policies: POLICIES, shocks: [shock] })).rejects.toThrow(message);
});
