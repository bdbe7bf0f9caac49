import { readFileSync } from 'node:fs';
import { fields, fundField, loadOwn } from '@gmxb/model';
import { Stream } from '@gmxb/numerics';
import { describe, expect, test } from 'vitest';
import * as nig from '../../../examples/own/nig.mjs';
import { impliedDeviation, timeValue } from '../src/calibration/black.ts';
import { calibrate, problemOf, volatilitiesFor } from '../src/calibration/index.ts';
import { descend, rootMeanSquare, startAt } from '../src/calibration/least-squares.ts';
import { planOf, pointOf } from '../src/calibration/plan.ts';
import { quotesToFit } from '../src/calibration/chain.ts';

const validQuotes = (quotes) => quotesToFit({ quotes }).quotes;

const MARKET = { spot: 100, rate: 0.03, dividend: 0.01 };
const HESTON = {
  model: 'heston',
  variance: 0.04,
  meanVariance: 0.06,
  reversion: 0.5,
  volOfVariance: 1,
  correlation: -0.8,
};
const BATES = {
  model: 'bates',
  variance: 0.04,
  meanVariance: 0.05,
  reversion: 1.5,
  volOfVariance: 0.6,
  correlation: -0.7,
  jumpIntensity: 0.3,
  jumpMean: -0.15,
  jumpVolatility: 0.2,
};
const REGIMES = {
  model: 'regime-switching',
  regimes: [
    { volatility: 0.3, rateShift: 0 },
    { volatility: 0.12, rateShift: 0 },
  ],
  switching: [
    [0, 1.5],
    [0.4, 0],
  ],
  regime: 1,
};

function quotesFrom(fund) {
  const options = [0.25, 1, 4].flatMap((maturity) =>
    [-2, -1, -0.4, 0, 0.5, 1.2].map((z) => ({
      ...MARKET,
      maturity,
      strike: 100 * Math.exp(0.2 * z * Math.sqrt(maturity)),
    })),
  );
  return volatilitiesFor(options)(fund).map((volatility, k) => ({ ...options[k], volatility }));
}

function callOn(fund, maturity, strike) {
  const [volatility] = volatilitiesFor([{ ...MARKET, maturity, strike }])(fund);
  const relative = strike / (100 * Math.exp(0.02 * maturity));
  return (
    100 *
    Math.exp(-0.01 * maturity) *
    (timeValue(relative, volatility * Math.sqrt(maturity)) + Math.max(1 - relative, 0))
  );
}

const near = (value) =>
  typeof value === 'number'
    ? expect.closeTo(value, 3 - Math.log10(Math.abs(value) || 1))
    : Array.isArray(value)
      ? value.map(near)
      : typeof value === 'object'
        ? Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, near(entry)]))
        : value;

describe('European prices', () => {
  // From QuantLib 1.29's AnalyticHestonEngine and BatesEngine, integrating to 1e-13.
  test.each([
    [14, 90, 10.1133363914, 10.1813280531],
    [14, 104, 0.1327381118, 0.286093809],
    [365, 60, 41.4976025656, 41.375315958],
    [365, 100, 6.4802964698, 9.8997238249],
    [365, 130, 0.107917145, 0.7208425183],
    [10950, 50, 57.0747888928, 58.4159352764],
    [10950, 400, 3.0715083349, 20.3622984928],
  ])("a call of %i days at %i is QuantLib's", (days, strike, heston, bates) => {
    expect(callOn(HESTON, days / 365, strike)).toBeCloseTo(heston, 7);
    expect(callOn(BATES, days / 365, strike)).toBeCloseTo(bates, 7);
  });

  test('a regime that is left for good gives a mixture of Black prices', () => {
    const fund = {
      ...REGIMES,
      switching: [
        [0, 0],
        [2, 0],
      ],
      regime: 2,
    };
    const black = (calm) =>
      callOn({ model: 'gbm', volatility: Math.sqrt(0.0144 * calm + 0.09 * (1 - calm)) }, 1, 110);
    let mixture = Math.exp(-2) * black(1);
    for (let time = 0.001; time < 1; time += 0.002)
      mixture += 0.004 * Math.exp(-2 * time) * black(time);
    expect(callOn(fund, 1, 110)).toBeCloseTo(mixture, 4);
  });

  test('implied volatility inverts the price, however far the strike', () => {
    for (const strike of [0.3, 0.9, 1, 1.1, 3])
      for (const deviation of [0.05, 0.2, 1, 5])
        expect(impliedDeviation(strike, timeValue(strike, deviation))).toBeCloseTo(deviation, 9);
  });
});

describe('known parameters come back', () => {
  async function recovers(fund, options = {}) {
    const result = await calibrate({ quotes: quotesFrom(fund) }, { model: fund.model, ...options });
    expect(result.fund).toEqual(near(fund));
    expect(result.rmse).toBeLessThan(1e-6);
    expect(fields.read(fundField, result.fund, 'fund')).toEqual(result.fund);
  }

  test.each([
    { model: 'gbm', volatility: 0.23 },
    { model: 'merton', volatility: 0.15, jumpIntensity: 0.4, jumpMean: -0.2, jumpVolatility: 0.25 },
    {
      model: 'kou',
      volatility: 0.14,
      jumpIntensity: 1.5,
      upProbability: 0.25,
      upRate: 12,
      downRate: 6,
    },
    HESTON,
    BATES,
    REGIMES,
  ])('$model', { tags: 'slow' }, (fund) => recovers(fund));

  test("a plugin's model", async () => {
    const unload = loadOwn(nig);
    await recovers(
      { model: 'nig', alpha: 9, beta: -4, delta: 0.3 },
      { plugins: [nig], start: { alpha: 15, beta: 0, delta: 1 } },
    ).finally(unload);
  });

  test('from the prices of calls', async () => {
    const quotes = quotesFrom(HESTON).map(({ maturity, strike }) => ({
      ...MARKET,
      maturity,
      strike,
      type: 'C',
      price: callOn(HESTON, maturity, strike),
    }));
    expect((await calibrate({ quotes }, { model: 'Heston' })).fund).toEqual(near(HESTON));
  });

  test('a result serves as a start', () => recovers(REGIMES, { start: REGIMES }));
});

describe('Heston on the DAX', () => {
  /** What QuantLib 1.29 reaches. */
  const QUANTLIB = 0.01305442;
  const quotes = validQuotes(
    readFileSync(new URL('../../../examples/dax-2002-07-05.csv', import.meta.url), 'utf8')
      .trim()
      .split('\n')
      .slice(2)
      .map((line) => line.split(',').map(Number))
      .map(([maturity, strike, spot, rate, volatility]) => ({
        maturity,
        strike,
        spot,
        rate,
        volatility,
      })),
  );

  async function descendsFrom(seed) {
    const stream = new Stream(`start ${seed}`);
    const between = (low, high) => low * (high / low) ** stream.uniform();
    const start = {
      variance: between(0.01, 0.5),
      meanVariance: between(0.01, 0.5),
      reversion: between(0.1, 20),
      volOfVariance: between(0.1, 3),
      correlation: 1.4 * stream.uniform() - 0.9,
    };
    const plan = planOf({ model: 'heston', start }, [], 0.3);
    const problem = problemOf(plan, quotes);
    const { errors } = await descend(problem, startAt(problem, pointOf(plan, plan.starts[0])), 200);
    expect(rootMeanSquare(errors)).toBeLessThan(QUANTLIB);
  }
  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])(
    "random start %i alone reaches QuantLib's error",
    descendsFrom,
  );
});

describe('warnings', () => {
  const warningsOf = async (quotes, model) =>
    (await calibrate({ quotes }, { model })).warnings.join('\n');

  test('a good fit warns only of short options', async () =>
    expect(await warningsOf(quotesFrom(HESTON), 'heston')).toMatch(
      /^The longest option runs for 4 years.*lifelong.*$/,
    ));

  test('one maturity does not determine the reversion', async () =>
    expect(await warningsOf(quotesFrom(BATES).slice(6, 12), 'heston')).toMatch(
      /reversion.* poorly determined/,
    ));

  test('a parameter at a bound is named', async () =>
    expect(
      await warningsOf([{ ...MARKET, maturity: 1, strike: 100, volatility: 2 }], 'gbm'),
    ).toMatch(/volatility is at its upper bound, 1.5/));

  test('a calendar arbitrage is named', async () => {
    const quotes = [
      [1, 100, 0.4],
      [2, 90, 0.2],
      [2, 110, 0.2],
    ].map(([maturity, strike, volatility]) => ({ ...MARKET, maturity, strike, volatility }));
    expect(await warningsOf(quotes, 'gbm')).toMatch(/next maturity.*: quotes\[0\]\./);
  });
});

test.each([
  [{ model: 'three-halves' }, /three-halves cannot be calibrated/],
  [{ model: 'one' }, /one cannot be calibrated/],
  [{ model: 'hestn' }, /Did you mean heston/],
  [{}, /model: missing/],
  [{ model: 'heston', regimes: 3 }, /only regime-switching/],
  [{ model: 'regime-switching', regimes: 9 }, /regimes: found 9/],
  [{ model: 'regime-switching', regimes: 5 }, /25 parameters/],
  [{ model: 'heston', start: { reversoin: 1 } }, /Did you mean reversion/],
  [{ model: 'heston', start: { correlation: -2 } }, /start.correlation: found -2/],
  [{ model: 'nig', plugins: [nig], start: { alpha: 1 } }, /Give beta, delta/],
])('%j is refused', (options, message) =>
  expect(calibrate({ quotes: quotesFrom(HESTON) }, options)).rejects.toThrow(message),
);

test('a signal stops a fit', () =>
  expect(
    calibrate(
      { quotes: quotesFrom(BATES) },
      { model: 'regime-switching', regimes: 4, signal: AbortSignal.timeout(20) },
    ),
  ).rejects.toThrow(/timeout/));
