/** Bates, regimes and Gaussian rates, against QuantLib 1.29 and closed forms. */
import { describe, expect, test } from 'vitest';
import { validateScenario } from '@gmxb/model';
import { normalTail } from '@gmxb/numerics';
import { glwb, gmwb, HESTON } from '../../../test/scenarios.ts';
import { SLOW, testFirst } from '../../../test/slow.ts';
import { greeks, hedge, methodsFor, policy, portfolio, price, simulate } from '../src/index.ts';

const GBM = { model: 'gbm', volatility: 0.2 };
const BATES = {
  ...HESTON,
  model: 'bates',
  jumpIntensity: 0.15,
  jumpMean: -0.2,
  jumpVolatility: 0.15,
};
const REGIMES = {
  model: 'regime-switching',
  regimes: [
    { volatility: 0.12, rateShift: 0.01 },
    { volatility: 0.3, rateShift: -0.02 },
  ],
  switching: [
    [0, 0.2],
    [0.5, 0],
  ],
};
const HULL_WHITE = {
  model: 'hull-white',
  initial: 0.03,
  reversion: 0.1,
  volatility: 0.015,
  fundCorrelation: -0.3,
};
const CURVE = [
  { time: 0.5, rate: -0.004 },
  { time: 4, rate: 0.01 },
  { time: 10, rate: 0.025 },
];
const OLD = { 'holder.age': 90, 'contract.withdrawalRate': 0.1, 'contract.fee': 0.03 };

/** Without mortality, this is worth the account and a ten-year put at the money. */
const gmab = (rate, fund, state) =>
  validateScenario({
    contract: { type: 'gmab', term: 10, fee: 0.01 },
    holder: { behaviour: 'static' },
    market: { rate, fund },
    state,
  });
const ACCOUNT = 100 * Math.exp(-0.1);

async function expectValue(scenario, exact, methods) {
  expect(methodsFor(scenario).able.map(({ name }) => name)).toEqual(methods);
  for (const method of methods) {
    const { value, error } = await price(scenario, {
      method,
      tolerance: method === 'lsmc' ? 0.3 : undefined,
    });
    expect(Math.abs(value - exact), method).toBeLessThan(
      (method === 'lsmc' ? 2 : 1) * error + 1e-6,
    );
  }
}
const agree = (a, b, slack = 1) =>
  expect(Math.abs(a.value - b.value)).toBeLessThan(slack * (a.error + b.error));
const FOURIER = ['monotone-fourier', 'fourier-transform'];
const ALL = [...FOURIER, 'splitting-pde', 'lsmc'];

testFirst(1, [
  ['Bates', gmab(0.03, BATES), 14.80279338, ALL],
  [
    'Hull–White at a negative rate',
    gmab({ ...HULL_WHITE, initial: -0.005 }, GBM),
    31.42633237,
    ALL,
  ],
  [
    'Heston with Hull–White',
    gmab({ ...HULL_WHITE, fundCorrelation: 0 }, HESTON),
    13.81323571,
    ['splitting-pde', 'lsmc'],
  ],
])("a put under %s has QuantLib's price", (_, scenario, put, methods) =>
  expectValue(scenario, ACCOUNT + put, methods),
);

testFirst(1, [
  ['Hull–White', { ...HULL_WHITE, initial: undefined, curve: CURVE }, Math.exp(-0.25)],
  [
    'Vasicek',
    { model: 'vasicek', initial: 0.01, mean: 0.05, reversion: 0.2, volatility: 0.015 },
    0.72879829,
  ],
])('under %s, an empty account is worth a bond', async (_, rate, bond) => {
  const scenario = gmab(rate, GBM, { time: 0, account: 0, benefitBase: 100 });
  expect((await price(scenario)).value).toBeCloseTo(100 * bond, 5);
  await expectValue(scenario, 100 * bond, ALL);
});

test('with one change of regime, a put is an average of those of Black and Scholes', () => {
  function larger(calm) {
    const bond = 100 * Math.exp(-0.04 * calm - 0.01 * (10 - calm));
    const width = Math.sqrt(0.12 ** 2 * calm + 0.3 ** 2 * (10 - calm));
    const d = Math.log(ACCOUNT / bond) / width + width / 2;
    return ACCOUNT * normalTail(-d) + bond * normalTail(d - width);
  }
  let exact = Math.exp(-2) * larger(10);
  for (let k = 0; k < 1e5; k++)
    exact += 2e-5 * Math.exp(-2e-5 * (k + 0.5)) * larger(1e-4 * (k + 0.5));
  return expectValue(
    gmab(0.03, {
      ...REGIMES,
      switching: [
        [0, 0.2],
        [0, 0],
      ],
    }),
    exact,
    ALL,
  );
});

test('equal regimes have the Greeks of GBM', async () => {
  const same = { ...REGIMES, regimes: [{ volatility: 0.2 }, { volatility: 0.2 }] };
  const [own, plain] = [
    await greeks(glwb({ ...OLD, 'market.fund': same })),
    await greeks(glwb(OLD)),
  ];
  for (const name of ['delta', 'gamma', 'vega', 'rho'])
    agree(
      { value: own[name], error: own.errors[name] },
      { value: plain[name], error: plain.errors[name] },
    );
});

test.each([
  ['regimes', { 'market.fund': REGIMES }],
  ['Hull–White', { 'market.rate': HULL_WHITE }],
])('two families agree on an optimal GMWB under %s', SLOW, async (_, market) => {
  const scenario = gmwb({ ...market, 'contract.withdrawalRate': 0.2 });
  agree(
    await price(scenario, { method: 'monotone-fourier' }),
    await price(scenario, { method: 'splitting-pde' }),
  );
});

describe.each([
  ['regimes', { 'market.fund': REGIMES }, 'regime'],
  ['Hull–White', { 'market.rate': HULL_WHITE }, 'rate'],
])('under %s', (_, market, by) => {
  const scenario = glwb({ ...OLD, ...market });

  test('paths and a hedge return the price', SLOW, async () => {
    const { value, error } = await price(scenario);
    const { guarantee } = await simulate(scenario, { paths: 4000 });
    agree(guarantee.value, { value: value - 100, error }, 2);
    const [, hedged] = (await hedge(scenario, { paths: 1000, rebalance: 2 })).strategies;
    agree({ value: 100 - hedged.mean, error: hedged.meanError }, { value, error }, 2);
  });

  test('the holder surrenders sooner where rates are high', async () => {
    const result = await policy(scenario, { time: 4 });
    const starts = result.rows.map(
      ({ regions }) => regions.find(({ action }) => action === 'surrender').from,
    );
    const [low, high] = by === 'rate' ? [starts[0], starts.at(-1)] : starts.toReversed();
    expect([result.by, high < low]).toEqual([by, true]);
  });

  test('policies in a portfolio have their own values', SLOW, async () => {
    const states = [1, 2.5].map((time) => ({ time, account: 90, benefitBase: 100 }));
    const { rows } = await portfolio(scenario, {
      policies: states.map((state, id) => ({ id, age: 90, ...state })),
    });
    for (const [k, state] of states.entries())
      agree(rows[k], await price(glwb({ ...OLD, ...market, state })));
  });
});

test.each([
  [{ 'market.fund': { ...REGIMES, switching: [[0, 1]] } }, 'expected 2 rows of 2'],
  [{ 'market.fund': { ...REGIMES, regime: 3 } }, 'there are 2 regimes'],
  [
    { 'market.fund': REGIMES, 'market.rate': HULL_WHITE },
    'regimes need a constant rate or a curve',
  ],
  [{ 'market.rate': { ...HULL_WHITE, curve: CURVE } }, 'exactly one of'],
])('%j is refused', (changes, message) => expect(() => glwb(changes)).toThrow(message));
