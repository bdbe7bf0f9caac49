/** Every combination of a fund's parts, with every kind of rate: each method prices it right, or refuses it. */
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  FUND_MODELS,
  fundFeatures,
  fundProcess,
  InputError,
  loadOwn,
  validateScenario,
} from '@gmxb/model';
import { C, normalTail } from '@gmxb/numerics';
import { SLOW } from '../../../test/slow.ts';
import { volatilitiesFor } from '../src/calibration/index.ts';
import { methodsFor, price } from '../src/index.ts';

/** Each part is simple enough that, given the number of jumps and the time of the switch, the fund is lognormal. */
const [TERM, RATE, FEE, VARIANCE] = [2, 0.03, 0.01, 0.04];
const JUMPS = { jumpIntensity: 0.5, jumpMean: -0.2, jumpVolatility: 0.15 };
const [WILD, PACE] = [0.16, 0.6];
const RISING = { meanVariance: 0.1, reversion: 1, volOfVariance: 1e-3, correlation: 0 };
const LEVY = { variance: 0.09 };

const PARTS = {
  stochasticVariance: fundProcess({ model: 'heston', variance: VARIANCE, ...RISING })
    .stochasticVariance,
  jumps: fundProcess({ model: 'merton', volatility: 0.2, ...JUMPS }).jumps,
  regimes: {
    variances: [VARIANCE, WILD],
    rateShifts: [0, 0],
    generator: [
      [-PACE, PACE],
      [0, 0],
    ],
    initial: 0,
  },
  levy: (() => {
    const exponent = (s) => C.scale(C.mul(s, s), LEVY.variance / 2);
    const unload = loadOwn({ models: [{ name: 'brownian', keys: [], exponent }] });
    const { levy } = fundProcess({ model: 'brownian' });
    unload();
    return levy;
  })(),
};

const HULL_WHITE = { model: 'hull-white', initial: RATE, reversion: 0, volatility: 0.08 };
/** Each gives the same bond to the term, and adds so much to the variance of the log of the forward. */
const RATES = {
  'a flat rate': [RATE, 0],
  'a curve': [
    {
      curve: [
        { time: 1, rate: 0 },
        { time: TERM, rate: RATE },
      ],
    },
    0,
  ],
  'a Gaussian rate': [HULL_WHITE, (HULL_WHITE.volatility ** 2 * TERM ** 3) / 3],
  'a square-root rate': [
    { model: 'cir', initial: RATE, mean: RATE, reversion: 1, volatility: 1e-3 },
    0,
  ],
};

/** The total variance of the continuous part, as pairs of a probability and a value. */
function variancesOf(parts) {
  if (parts.includes('levy')) return [[1, LEVY.variance * TERM]];
  if (parts.includes('stochasticVariance'))
    return [[1, RISING.meanVariance * TERM + (RISING.meanVariance - VARIANCE) * Math.expm1(-TERM)]];
  if (!parts.includes('regimes')) return [[1, VARIANCE * TERM]];
  const step = TERM / 2000;
  const switches = Array.from({ length: 2000 }, (_, k) => (k + 0.5) * step).map((time) => [
    PACE * Math.exp(-PACE * time) * step,
    VARIANCE * time + WILD * (TERM - time),
  ]);
  return [[Math.exp(-PACE * TERM), VARIANCE * TERM], ...switches];
}

/** E[max(fund, bond)] for a lognormal fund with this mean, by Black and Scholes. */
function larger(mean, bond, variance) {
  const d = Math.log(mean / bond) / Math.sqrt(variance) + Math.sqrt(variance) / 2;
  return mean * normalTail(-d) + bond * normalTail(d - Math.sqrt(variance));
}

const [ACCOUNT, BOND] = [FEE, RATE].map((rate) => 100 * Math.exp(-rate * TERM));

/** Merton's series, over each of those variances. */
function exactValue(parts, ofRate) {
  const { jumpIntensity, jumpMean, jumpVolatility } = JUMPS;
  const count = parts.includes('jumps') ? jumpIntensity * TERM : 0;
  const growth = Math.exp(jumpMean + jumpVolatility ** 2 / 2);
  let sum = 0;
  for (let n = 0, chance = Math.exp(-count); n < 20; chance *= count / ++n)
    for (const [weight, variance] of variancesOf(parts))
      sum +=
        chance *
        weight *
        larger(
          ACCOUNT * growth ** n * Math.exp(count * (1 - growth)),
          BOND,
          variance + ofRate + n * jumpVolatility ** 2,
        );
  return sum;
}

const FUND = { model: 'gbm', volatility: Math.sqrt(VARIANCE) };
const giveGbm = (parts) =>
  vi.spyOn(FUND_MODELS.gbm, 'process').mockReturnValue({
    variance: VARIANCE,
    ...Object.fromEntries(parts.map((part) => [part, PARTS[part]])),
  });
afterEach(() => vi.restoreAllMocks());

const gmab = (rate) =>
  validateScenario({
    contract: { type: 'gmab', term: TERM, fee: FEE },
    holder: { behaviour: 'static' },
    market: { rate, fund: FUND },
  });
const QUOTE = {
  maturity: TERM,
  strike: 100,
  spot: 100,
  rate: RATE,
  dividend: FEE,
  volatility: 0.2,
};

test('every part has a sample here', () =>
  expect(Object.keys(PARTS).sort()).toEqual(Object.keys(fundFeatures({ variance: 0 })).sort()));

const COMBINATIONS = Object.keys(PARTS).reduce(
  (sets, part) => sets.flatMap((set) => [set, [...set, part]]),
  [[]],
);
/** Jumps go with either source of the variance, and an exponent stands alone. */
const exists = (parts) =>
  parts.length < 2 || (parts.length === 2 && parts.includes('jumps') && !parts.includes('levy'));
const named = (sets) => sets.map((parts) => [parts.join(' and ') || 'a constant variance', parts]);

test.each(named(COMBINATIONS.filter((parts) => !exists(parts))))(
  '%s are refused together',
  (_, parts) => {
    giveGbm(parts);
    expect(() => gmab(RATE)).toThrow(/cannot be combined/);
    expect(() => volatilitiesFor([QUOTE])(FUND)).toThrow(/cannot be combined/);
  },
);

describe.each(named(COMBINATIONS.filter(exists)))('a fund with %s', (_, parts) => {
  for (const [name, [rate, ofRate]] of Object.entries(RATES))
    test(`and ${name}`, rate === RATE ? {} : SLOW, async () => {
      giveGbm(parts);
      if (parts.includes('regimes') && rate.model)
        return expect(() => gmab(rate)).toThrow(InputError);
      const [scenario, exact] = [gmab(rate), exactValue(parts, ofRate)];
      const { able } = methodsFor(scenario);
      expect(able.length > 0).toBe(!(parts.includes('levy') && rate.model));
      for (const { name: method, family } of able) {
        const { value, error } = await price(scenario, { method, tolerance: 0.1 });
        expect(error, method).toBeLessThan(0.15);
        expect(Math.abs(value - exact), method).toBeLessThan(
          (family === 'Monte Carlo' ? 2 : 1) * error + 1e-4,
        );
      }
    });

  test("has calibration's transform", () => {
    giveGbm(parts);
    const [volatility] = volatilitiesFor([QUOTE])(FUND);
    expect(larger(ACCOUNT, BOND, volatility ** 2 * TERM)).toBeCloseTo(exactValue(parts, 0), 4);
  });
});
