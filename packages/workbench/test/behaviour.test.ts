import { expect, test } from 'vitest';
import { glwb, gmwb, HESTON } from '../../../test/scenarios.ts';
import { SLOW } from '../../../test/slow.ts';
import { compare, fairFee, greeks, hedge, policy, price, simulate } from '../src/index.ts';

const OLDER = { 'holder.age': 85, 'contract.withdrawalRate': 0.09 };
const ASSUMED = { startYear: 4, lapse: [0.02, 0.04, 0.08], dynamicLapse: true };
const NAMES = ['value', 'delta', 'gamma', 'vega', 'rho'];

test.each([
  ['a GLWB', glwb(OLDER), ['fourier-transform', 'splitting-pde', 'lsmc']],
  [
    'a GLWB in force under Heston',
    glwb({ ...OLDER, 'market.fund': HESTON, state: { time: 2, account: 80, benefitBase: 100 } }),
    ['splitting-pde', 'lsmc'],
  ],
  [
    'a continuous GMWB',
    gmwb({ 'contract.withdrawalsPerYear': 'continuous', 'holder.behaviour': 'static' }),
    ['splitting-pde'],
  ],
])('Greeks agree between methods: %s', SLOW, async (_, scenario, methods) => {
  const first = await greeks(scenario);
  for (const method of methods) {
    const other = await greeks(scenario, { method });
    for (const name of NAMES)
      expect(Math.abs(first[name] - other[name]), `${method} ${name}`).toBeLessThan(
        first.errors[name] + 1.5 * other.errors[name],
      );
  }
  expect(first.errors.delta).toBeLessThan(0.002);
});

test('Greeks agree with bump-and-reprice', SLOW, async () => {
  const result = await greeks(glwb());
  const value = async (changes) => (await price(glwb(changes), { tolerance: 1e-6 })).value;
  const at = (account) => value({ state: { time: 0, account, benefitBase: 100 } });
  const bumped = {
    delta: (await at(100.5)) - (await at(99.5)),
    gamma: (await at(101)) - 2 * (await at(100)) + (await at(99)),
    vega:
      ((await value({ 'market.fund.volatility': 0.201 })) -
        (await value({ 'market.fund.volatility': 0.199 }))) /
      0.002,
    rho:
      ((await value({ 'market.rate': 0.0402 })) - (await value({ 'market.rate': 0.0398 }))) /
      0.0004,
  };
  for (const [name, slope] of Object.entries(bumped))
    expect(Math.abs(result[name] - slope), name).toBeLessThan(result.errors[name] + 1e-5);
});

test('two methods find the same thresholds, and a large account surrenders', async () => {
  const [fourier, pde] = await Promise.all(
    ['fourier-transform', 'splitting-pde'].map((method) => policy(glwb(), { method })),
  );
  const [{ regions }] = fourier.rows;
  expect(regions.at(-1).action).toBe('surrender');
  expect(pde.rows[0].regions.map(({ action }) => action)).toEqual(
    regions.map(({ action }) => action),
  );
  pde.rows[0].regions.forEach(({ to }, k) => expect(to).toBeCloseTo(regions[k].to, 1.5));
});

test(
  'income starts by its deadline, and an empty continuous GMWB takes a lump sum',
  SLOW,
  async () => {
    const { rows } = await policy(
      glwb({ 'contract.accumulation': { years: 3 }, 'contract.bonus': 0.12 }),
      { by: 'year' },
    );
    expect(rows.map(({ regions }) => regions[0].action)).toEqual([
      'wait',
      'wait',
      'wait',
      'start income',
    ]);
    const control = await policy(gmwb({ 'contract.withdrawalsPerYear': 'continuous' }), {
      tolerance: 0.1,
    });
    expect(control.rows.at(-1).regions[0].action).toBe('excess');
  },
);

test.each([
  ['an optimal GLWB', glwb(OLDER)],
  ['assumed lapses', glwb({ ...OLDER, 'holder.behaviour': ASSUMED })],
  ['an optimal GMWB', gmwb()],
])(
  'under the risk-neutral drift, simulated cash flows return the price: %s',
  SLOW,
  async (_, scenario) => {
    const { discounted, years } = await simulate(scenario, { paths: 20_000 });
    expect(Math.abs(discounted.value - (await price(scenario)).value)).toBeLessThan(
      1.5 * discounted.error,
    );
    expect(Object.values(years[1].actions).reduce((a, b) => a + b)).toBeCloseTo(1, 9);
  },
);

test('a higher drift empties fewer accounts', async () => {
  const empty = async (drift) =>
    (await simulate(glwb({ 'holder.behaviour': 'static' }), { drift, paths: 2000 })).years[19]
      .empty;
  expect(await empty(0.09)).toBeLessThan((await empty(0.04)) - 0.1);
});

test(
  'at the fair fee the mean profit is zero, and the hedging error falls as the root of the interval',
  SLOW,
  async () => {
    const terms = { ...OLDER, 'holder.behaviour': 'static' };
    const scenario = glwb({ ...terms, 'contract.fee': (await fairFee(glwb(terms))).fee });
    const [quarterly, often] = [
      await hedge(scenario, { rebalance: 4, paths: 3000 }),
      await hedge(scenario, { rebalance: 16, paths: 3000 }),
    ];
    for (const { mean, meanError } of often.strategies)
      expect(Math.abs(mean)).toBeLessThan(1.5 * meanError);
    expect(
      quarterly.strategies[1].standardDeviation / often.strategies[1].standardDeviation,
    ).toBeCloseTo(2, 0.5);
    expect(often.strategies[0].conditionalTailExpectation).toBeGreaterThan(
      often.strategies[0].valueAtRisk,
    );
  },
);

test(
  'with a correlated variance, the minimum-variance hedge beats the delta hedge',
  SLOW,
  async () => {
    const scenario = glwb({
      ...OLDER,
      'market.fund': { ...HESTON, volOfVariance: 0.4, correlation: -0.8 },
    });
    const [none, delta, least] = (
      await hedge(scenario, { method: 'splitting-pde', paths: 2000 })
    ).strategies.map((each) => each.standardDeviation);
    expect(delta).toBeLessThan(none / 2);
    expect(least).toBeLessThan(delta);
  },
);

test.each(['optimal', { startYear: 3, lapse: 0.05 }])(
  'a yearly hedge, which ends a path at an empty account, loses what the same paths cost in full: %j',
  async (behaviour) => {
    const scenario = glwb({
      ...{ 'holder.age': 85, 'holder.behaviour': behaviour },
      'contract.withdrawalRate': 0.12,
    });
    const { strategies } = await hedge(scenario, { rebalance: 1, paths: 700 });
    const { guarantee } = await simulate(scenario, { paths: 700 });
    expect(-strategies[0].mean).toBeCloseTo(guarantee.value.value, 8);
  },
);

test('assumed behaviour: the methods agree, it is static in the limit, and it never beats optimal', async () => {
  const value = async (behaviour) => (await price(glwb({ 'holder.behaviour': behaviour }))).value;
  expect((await compare(glwb({ 'holder.behaviour': ASSUMED }))).agree).toBe(true);
  expect(await value({})).toBeCloseTo(await value('static'), 9);
  expect(await value(ASSUMED)).toBeLessThan(await value('optimal'));
  expect(await value(ASSUMED)).toBeGreaterThan(await value({ ...ASSUMED, dynamicLapse: false }));
});
