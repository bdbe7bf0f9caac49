import { normalTail } from '@gmxb/numerics';
import { expect, test } from 'vitest';
import { glwb } from '../../../test/scenarios.ts';
import { SLOW } from '../../../test/slow.ts';
import { greeks, hedge, portfolio, price } from '../src/index.ts';

const [RATE, FEE, VOLATILITY] = [0.03, 0.01, 0.2];
const [MINUTE, HOUR, DAY] = [1 / 525_600, 1 / 8760, 1 / 365];
const NAMES = ['value', 'delta', 'gamma', 'vega', 'rho'] as const;

/** It pays the larger of the account and the guarantee after one year. */
const terms = (contract = {}) => ({
  contract: { type: 'gmwb', withdrawalRate: 1, term: 1, fee: FEE, ...contract },
  holder: { behaviour: 'static' },
  market: { rate: RATE, fund: { model: 'gbm', volatility: VOLATILITY } },
});

/** `deviations` from the kink, `years` before maturity. */
const stateAt = (years: number, deviations: number, benefitBase = 100) => ({
  time: 1 - years,
  account: benefitBase * Math.exp(deviations * VOLATILITY * Math.sqrt(years)),
  benefitBase,
});

function blackScholes({ time, account, benefitBase }: ReturnType<typeof stateAt>) {
  const years = 1 - time;
  const width = VOLATILITY * Math.sqrt(years);
  const d = (Math.log(account / benefitBase) + (RATE - FEE) * years) / width + width / 2;
  const kept = Math.exp(-FEE * years);
  const density = (kept * Math.exp((-d * d) / 2)) / Math.sqrt(2 * Math.PI);
  const delta = kept * normalTail(-d);
  const bond = benefitBase * Math.exp(-RATE * years) * normalTail(d - width);
  return {
    value: account * delta + bond,
    delta,
    gamma: density / (account * width),
    vega: account * density * Math.sqrt(years),
    rho: -years * bond,
  };
}

async function givesBlackScholes(method, years, deviations) {
  const state = stateAt(years, deviations);
  const [found, exact] = [await greeks({ ...terms(), state }, { method }), blackScholes(state)];
  for (const name of NAMES)
    expect(Math.abs(found[name] - exact[name]), name).toBeLessThanOrEqual(found.errors[name]);
  if (method !== 'lsmc') expect(Math.abs(found.delta - exact.delta)).toBeLessThan(0.001);
  expect(found.errors.delta).toBeLessThan(method === 'lsmc' ? 0.015 : 0.004);
  expect(found.errors.gamma).toBeLessThan(0.1 * blackScholes(stateAt(years, 0)).gamma);
}

test.each([
  ['monotone-fourier', HOUR, 0],
  ['monotone-fourier', DAY, -1],
  ['monotone-fourier', 7 * DAY, 0],
  ['monotone-fourier', 30 * DAY, 3],
  ['splitting-pde', DAY, 0.4],
  ['splitting-pde', 7 * DAY, -2],
])(
  '%s, %d years before maturity and %d deviations from the kink, gives Black and Scholes',
  givesBlackScholes,
);

test('so does lsmc, a day before', SLOW, () => givesBlackScholes('lsmc', DAY, 0));

test('a kink too sharp for the grid goes into the errors', SLOW, async () => {
  const state = stateAt(MINUTE, 1);
  const fund = { model: 'gbm', volatility: 0.005 };
  const found = await greeks(
    { ...terms(), market: { rate: RATE, fund }, state: { ...state, account: 100.001 } },
    { method: 'splitting-pde', tolerance: 1 },
  );
  // The account is 1.45 deviations above the guarantee.
  expect(Math.abs(found.delta - 0.927)).toBeLessThan(found.errors.delta);
  expect(Math.abs(found.gamma - 201)).toBeLessThan(found.errors.gamma);
});

test('two families agree on the Greeks two days before a ratchet', async () => {
  const scenario = glwb({
    'holder.age': 100,
    'holder.behaviour': 'static',
    'contract.withdrawalRate': 0.2,
    'contract.ratchetEvery': 1,
    state: { time: 1 - 2 * DAY, account: 120, benefitBase: 100 },
  });
  const [one, other] = [
    await greeks(scenario),
    await greeks(scenario, { method: 'splitting-pde' }),
  ];
  for (const name of NAMES)
    expect(Math.abs(one[name] - other[name]), name).toBeLessThan(
      one.errors[name] + other.errors[name],
    );
});

test.each([
  ['at many times', [HOUR, DAY, 7 * DAY, 0.1, 0.17, 0.5], [100]],
  ['at one time', [DAY], [100]],
  ['with many guarantees', [DAY, 7 * DAY], [100, 61.3]],
])('policies %s have the values and deltas of Black and Scholes', async (_, times, guarantees) => {
  const states = times.flatMap((years) =>
    guarantees.flatMap((base) => [0, -1, 2].map((deviations) => stateAt(years, deviations, base))),
  );
  const policies = states.map((state, id) => ({ id, ...state }));
  const { rows, totals } = await portfolio(terms(), { policies });
  rows.forEach(({ value = NaN, error, delta = NaN, deltaError }, k) => {
    const exact = blackScholes(states[k]);
    expect(Math.abs(value - exact.value)).toBeLessThanOrEqual(error as number);
    expect(Math.abs(delta - exact.delta)).toBeLessThanOrEqual(
      Math.min(deltaError as number, 0.004),
    );
  });
  const total = states.reduce((sum, state) => sum + state.account * blackScholes(state).delta, 0);
  expect(Math.abs(totals.delta - total)).toBeLessThanOrEqual(totals.deltaError);
});

test.each([
  ['is paid at once on a death', { 'contract.deathBenefit': 'immediate', 'contract.fee': 0.03 }],
  [
    'cannot defer its income',
    { 'holder.behaviour': 'no-deferral', 'contract.accumulation': { years: 5 } },
  ],
])('in a portfolio, a GLWB that %s is worth its own price', async (_, changes) => {
  const scenario = glwb({ 'holder.age': 95, ...changes });
  const states = [0.4, 2.6].map((time) => ({ time, account: 300, benefitBase: 100 }));
  const policies = states.map((state, id) => ({ id, age: 95, ...state }));
  const { rows } = await portfolio(scenario, { policies });
  for (const [k, state] of states.entries()) {
    const own = await price({ ...scenario, state });
    expect(Math.abs(Number(rows[k].value) - own.value)).toBeLessThan(
      Number(rows[k].error) + own.error,
    );
  }
});

test.each([
  ['a management fee', { 'contract.managementFee': 0.01 }],
  ['two dates a year', { 'contract.withdrawalsPerYear': 2, 'contract.deathBenefit': 'immediate' }],
  ['lapses', { 'holder.behaviour': { startYear: 1, lapse: 0.05 } }],
])('between dates, a GLWB with %s has its own value and delta', async (_, changes) => {
  const scenario = glwb({ 'holder.age': 104.6, 'contract.ratchetEvery': 1, ...changes });
  const states = [HOUR, 0.02, 0.03, 0.45].flatMap((years) =>
    [0, 5, 104].map((account) => ({ time: 2 - years, account, benefitBase: 100 })),
  );
  const policies = states.map((state, id) => ({ id, age: 104.6, ...state }));
  const { rows } = await portfolio(scenario, { policies });
  for (const [k, state] of states.entries()) {
    const [row, own] = [rows[k], await greeks({ ...scenario, state })];
    expect(Math.abs(row.value - own.value)).toBeLessThan(row.error + own.errors.value);
    expect(Math.abs(row.delta - own.delta)).toBeLessThan(row.deltaError + own.errors.delta);
    expect(row.error).toBeLessThan(0.01);
  }
});

test('continuous withdrawals close to maturity have the price and delta of a shifted guarantee', async () => {
  // Both the account and the guarantee fall by the few withdrawals left, so the kink stays between them.
  const state = stateAt(DAY, 0.5, 50);
  const scenario = { ...terms({ withdrawalsPerYear: 'continuous' }), state };
  const [found, own, exact] = [await greeks(scenario), await price(scenario), blackScholes(state)];
  expect(Math.abs(found.delta - exact.delta)).toBeLessThan(found.errors.delta + 0.002);
  expect(Math.abs(own.value - exact.value)).toBeLessThan(own.error + 0.001);
});

test('a hedge placed an hour before maturity holds the delta of Black and Scholes', async () => {
  const state = stateAt(HOUR, 1);
  const [none, hedged] = (await hedge({ ...terms(), state }, { paths: 200 })).strategies;
  // Where the guarantee is claimed, the claim falls one for one with the fund, and the hedge's gain by the short position.
  const [first, second] = none.sample.flatMap((profit, path) => (profit < -0.01 ? [path] : []));
  const change = (sample: readonly number[]): number => sample[first] - sample[second];
  const position = change(hedged.sample) / change(none.sample) - 1;
  expect(position).toBeCloseTo(blackScholes(state).delta - 1, 2);
});

test(
  "hours before a date, a GMWB in a portfolio is within its error of the same policy's price",
  SLOW,
  async () => {
    const contract = {
      type: 'gmwb',
      fee: 0.0168,
      surrenderCharge: 0.0667,
      withdrawalRate: 0.21,
      endsWhenExhausted: true,
    };
    const terms = { contract, market: { rate: 0.0401, fund: { model: 'gbm', volatility: 0.12 } } };
    const state = { time: 2.99861, account: 21.0005, benefitBase: 58 };
    const policies = [state, { time: 1.687, account: 20.5, benefitBase: 79 }].map((own, id) => ({
      id,
      ...own,
    }));
    const [row] = (await portfolio(terms, { policies, method: 'splitting-pde' })).rows;
    const alone = await price({ ...terms, state }, { method: 'monotone-fourier' });
    expect(Math.abs(row.value - alone.value)).toBeLessThan(row.error + alone.error);
  },
);

test(
  'gamma is within its error where continuous withdrawals carry a narrow kink far',
  SLOW,
  async () => {
    const [years, yearly, volatility, account, benefitBase] = [0.126, 7.4, 0.027, 3.313, 3.2745];
    const scenario = {
      contract: {
        type: 'gmwb',
        fee: 0.0258,
        withdrawalRate: yearly / 100,
        term: 16,
        withdrawalsPerYear: 'continuous',
      },
      holder: { behaviour: 'static' },
      market: {
        rate: 0.0862,
        fund: {
          model: 'one',
          variance: volatility ** 2,
          meanVariance: 0.001,
          reversion: 0.6,
          volOfVariance: 0.59,
          correlation: -0.55,
        },
      },
      state: { time: 16 - years, account, benefitBase },
    };
    const grid = await greeks(scenario, { method: 'splitting-pde' });
    const paths = await greeks(scenario, { method: 'lsmc' });
    expect(Math.abs(grid.gamma - paths.gamma)).toBeLessThan(grid.errors.gamma + paths.errors.gamma);
  },
);
