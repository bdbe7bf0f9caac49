/** The scenarios that need a method's least usual parts, each against a method of another family. */
import { expect, test } from 'vitest';
import { CIR, glwb, gmwb, HESTON, KOU, MERTON } from '../../../test/scenarios.ts';
import { SLOW } from '../../../test/slow.ts';
import { compare, greeks, policy, portfolio, price } from '../src/index.ts';

const OLDER = { 'holder.age': 85, 'contract.withdrawalRate': 0.09 };
const SHORT = { 'contract.withdrawalRate': 0.25, 'contract.term': 4 };
const CONTINUOUS = { ...SHORT, 'contract.withdrawalsPerYear': 'continuous' };
const BATES = {
  ...HESTON,
  model: 'bates',
  jumpIntensity: 0.3,
  jumpMean: -0.2,
  jumpVolatility: 0.1,
};
const VASICEK = {
  model: 'vasicek',
  initial: 0.02,
  mean: 0.05,
  reversion: 0.2,
  volatility: 0.015,
  fundCorrelation: 0.3,
};

async function agree(_, scenario, method, other, largestError) {
  const [first, second] = [
    await price(scenario, { method }),
    await price(scenario, { method: other }),
  ];
  expect(Math.abs(first.value - second.value)).toBeLessThan(first.error + second.error);
  expect(first.error).toBeLessThan(largestError);
}

test.each([
  ['Merton', glwb({ 'market.fund': MERTON }), 'splitting-pde', 'monotone-fourier', 0.01],
  [
    'jumps of one size',
    glwb({ ...OLDER, 'market.fund': { ...MERTON, jumpVolatility: 0 } }),
    'splitting-pde',
    'monotone-fourier',
    0.01,
  ],
  [
    'many jumps',
    glwb({ ...OLDER, 'market.fund': { ...KOU, jumpIntensity: 9, upRate: 30, downRate: 20 } }),
    'splitting-pde',
    'monotone-fourier',
    0.01,
  ],
  [
    'an optimal GMWB under Kou',
    gmwb({ ...SHORT, 'market.fund': KOU }),
    'splitting-pde',
    'monotone-fourier',
    0.01,
  ],
  [
    'purchases',
    glwb({ ...OLDER, 'contract.accumulation': { years: 5, purchaseCap: 0.3 } }),
    'lsmc',
    'monotone-fourier',
    0.1,
  ],
  ['an optimal GMWB', gmwb(SHORT), 'lsmc', 'monotone-fourier', 0.1],
  ['a limit of dates, by Fourier', gmwb(CONTINUOUS), 'monotone-fourier', 'penalty-fd', 0.1],
  ['a limit of dates, by differences', gmwb(CONTINUOUS), 'splitting-pde', 'penalty-fd', 0.05],
])('%s has a second family', SLOW, agree);

test.each([
  ['Bates', glwb({ ...OLDER, 'market.fund': BATES }), 'splitting-pde', 'monotone-fourier', 0.01],
  [
    'an optimal GMWB with a reset',
    gmwb({ ...SHORT, 'contract.reset': true }),
    'lsmc',
    'splitting-pde',
    0.1,
  ],
  [
    'an optimal GMWB under the 3/2 model',
    gmwb({
      ...SHORT,
      'market.fund': { ...HESTON, model: 'three-halves', reversion: 20, volOfVariance: 3 },
    }),
    'lsmc',
    'splitting-pde',
    0.1,
  ],
  [
    'an optimal GMWB under CIR',
    gmwb({ ...SHORT, 'market.rate': CIR }),
    'lsmc',
    'splitting-pde',
    0.1,
  ],
  [
    'an optimal holder under CIR and jumps',
    glwb({ ...OLDER, 'market.rate': CIR, 'market.fund': KOU }),
    'lsmc',
    'splitting-pde',
    0.1,
  ],
  [
    'an optimal holder under Heston and CIR',
    glwb({ 'holder.age': 95, 'market.rate': CIR, 'market.fund': HESTON }),
    'lsmc',
    'splitting-pde',
    0.1,
  ],
  [
    'a limit of dates under jumps',
    gmwb({ ...CONTINUOUS, 'market.fund': MERTON }),
    'monotone-fourier',
    'splitting-pde',
    0.1,
  ],
  [
    'a limit of dates under Heston',
    gmwb({
      ...CONTINUOUS,
      'contract.withdrawalRate': 0.5,
      'contract.term': 2,
      'market.fund': HESTON,
    }),
    'monotone-fourier',
    'splitting-pde',
    0.2,
  ],
  [
    'an optimal holder under Vasicek',
    glwb({ ...OLDER, 'market.rate': VASICEK }),
    'lsmc',
    'monotone-fourier',
    0.1,
  ],
  [
    'continuous withdrawals under Kou',
    gmwb({ ...CONTINUOUS, 'holder.behaviour': 'static', 'market.fund': KOU }),
    'splitting-pde',
    'lsmc',
    0.01,
  ],
])('%s has a second family', SLOW, agree);

test(
  'where a small guarantee is worth keeping, the holder of lsmc is not misled between levels',
  SLOW,
  () =>
    agree(
      '',
      gmwb({
        contract: { type: 'gmwb', withdrawalRate: 0.154, term: 6.9, fee: 0.021 },
        holder: { age: 84, mortality: 'dav2004r-male' },
        market: { rate: 0.01, fund: { model: 'gbm', volatility: 0.03 } },
      }),
      'lsmc',
      'splitting-pde',
      0.03,
    ),
);

test('a limit of dates has no policy to show, and says so', () =>
  expect(policy(gmwb({ ...CONTINUOUS, 'market.fund': MERTON }))).rejects.toThrow(
    /only for the valuation date/,
  ));

test('compare names each family, and is confirmed only by two', SLOW, async () => {
  const two = await compare(glwb({ 'holder.age': 100 }));
  expect(two.results.map(({ family }) => family)).toEqual([
    'Fourier',
    'Fourier',
    'finite differences',
    'Monte Carlo',
  ]);
  expect(two.confirmed).toBe(true);
  // Paths cannot follow so heavy a tail, and no transform has this rate.
  const one = await compare(
    glwb({ 'holder.age': 100, 'market.rate': CIR, 'market.fund': { ...KOU, upRate: 2.5 } }),
  );
  expect([one.agree, one.confirmed]).toEqual([true, false]);
});

test("a portfolio's vega and rho are those of each policy alone", SLOW, async () => {
  const states = [
    { time: 2, account: 80, benefitBase: 100 },
    { time: 3.4, account: 170, benefitBase: 220 },
    { time: 5.97, account: 35, benefitBase: 50 },
  ];
  const policies = states.map((state, k) => ({ id: `${k}`, age: 85, count: k + 1, ...state }));
  const { rows, totals } = await portfolio(glwb(OLDER), { policies, greeks: true });
  for (const name of ['vega', 'rho']) {
    for (const [k, state] of states.entries()) {
      const alone = await greeks(glwb({ ...OLDER, state }));
      const error = rows[k][`${name}Error`];
      expect(Math.abs(rows[k][name] - alone[name])).toBeLessThan(error + alone.errors[name]);
      expect(error).toBeLessThan(0.1 * Math.abs(alone[name]));
    }
    expect(totals[name]).toBeCloseTo(rows.reduce((sum, row) => sum + row.count * row[name], 0));
  }
});

test.each(['splitting-pde', 'monotone-fourier'])(
  'in the limit of dates, %s values each policy of a portfolio at its own guarantee',
  SLOW,
  async (method) => {
    const [rate, fee] = [0.04, 0.02];
    const scenario = gmwb({ ...CONTINUOUS, 'contract.fee': fee, 'market.rate': rate });
    const policies = [
      { id: 'both', time: 2, account: 40, benefitBase: 45 },
      { id: 'no guarantee', time: 2, account: 50, benefitBase: 0 },
      { id: 'no account', time: 2, account: 0, benefitBase: 25 },
    ];
    const { rows } = await portfolio(scenario, { method, policies, tolerance: 0.05 });
    // The first pays its fee for two years. The second draws 25 over one.
    const exact = [50 * Math.exp(-2 * fee), (25 * -Math.expm1(-rate)) / rate];
    for (const [k, { value, error }] of rows.slice(1).entries()) {
      expect(Math.abs(value - exact[k])).toBeLessThan(error);
      expect(error).toBeLessThan(0.05);
    }
  },
);

test(
  "in the limit of dates, a Fourier grid's own error is extrapolated away with theirs",
  SLOW,
  async () => {
    const scenario = gmwb({
      ...CONTINUOUS,
      'contract.withdrawalRate': 0.2,
      'contract.term': 5,
      'contract.fee': 0.02,
      'contract.surrenderCharge': 0.08,
      'market.rate': 0.04,
      'market.fund.volatility': 0.25,
      state: { time: 2, account: 100, benefitBase: 60 },
    });
    const onDates = await price(scenario, { method: 'monotone-fourier', tolerance: 0.05 });
    const other = await price(scenario, { method: 'penalty-fd', tolerance: 0.002 });
    expect(Math.abs(onDates.value - other.value)).toBeLessThan(onDates.error + other.error);
  },
);
