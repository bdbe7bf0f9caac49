import { fundProcess, logGrowthMoment, type Fund } from '@gmxb/model';
import { expect, test } from 'vitest';
import { glwb, gmwb, HESTON, KOU, MERTON } from './scenarios.ts';
import { lsmc } from '../src/index.ts';

const under = (fund: object) => gmwb({ 'holder.behaviour': 'static', 'market.fund': fund });
const RISING = { ...HESTON, variance: 0.2, meanVariance: 0.2, correlation: 0.9 };

test.each([
  [{ ...KOU, upRate: 1.3 }, 'upRate'],
  [{ ...KOU, upRate: 2.2, jumpIntensity: 0.01 }, 'upRate'],
  [{ ...MERTON, jumpMean: 0.5, jumpVolatility: 1 }, 'jumpVolatility'],
  [{ model: 'gbm', volatility: 1.4 }, 'volatility'],
  [{ ...RISING, volOfVariance: 2 }, 'volOfVariance'],
  [{ ...RISING, model: 'three-halves', reversion: 2, volOfVariance: 3 }, 'volOfVariance'],
  [{ ...RISING, model: 'one', volOfVariance: 2 }, 'volOfVariance'],
])('%o is refused, naming %s', async (fund, key) => {
  await expect(lsmc.price(under(fund))).rejects.toThrow(new RegExp(`too heavy.*${key}`));
});

test.each([
  KOU,
  MERTON,
  HESTON,
  { ...KOU, upRate: 1.3, jumpIntensity: 0 },
  { ...HESTON, reversion: 1000, volOfVariance: 5, variance: 0 },
  // The heaviest case of Huang and Kwok's Table 7.
  {
    model: 'one',
    variance: 0.0648,
    meanVariance: 0.0648,
    reversion: 1.7869,
    volOfVariance: 2.5,
    correlation: -0.3,
  },
])('%o is supported', (fund) => {
  expect(lsmc.supports(under(fund))).toEqual({ ok: true });
});

test("the sampled moment is that of Heston's Riccati equation", () => {
  const fund = { ...HESTON, volOfVariance: 0.3, correlation: 0.5 };
  const { variance, meanVariance, reversion, volOfVariance, correlation } = fund;
  let [a, b] = [0, 0];
  for (let n = 0, h = 1e-4; n < 1e4; n++) {
    a += h * reversion * meanVariance * b;
    b += h * (3 + (3 * correlation * volOfVariance - reversion) * b + (volOfVariance * b) ** 2 / 2);
  }
  const sampled = logGrowthMoment(fundProcess(fund as Fund), 3, 1);
  expect(Math.abs(sampled - (a + b * variance))).toBeLessThan(0.025);
});

test('plain paths warn of a tail that the controls would handle', async () => {
  const scenario = glwb({ 'holder.age': 90, 'market.fund.volatility': 0.6 });
  const warningsOf = async (varianceReduction: boolean) =>
    (await lsmc.price(scenario, { paths: 2000, varianceReduction })).warnings;
  expect(await warningsOf(false)).toEqual([expect.stringContaining('varianceReduction')]);
  expect(await warningsOf(true)).toEqual([]);
});

test('a sample that is short of rare jumps does not stop early', async () => {
  const scenario = gmwb({
    contract: { type: 'gmwb', withdrawalRate: 1, fee: 0.01 },
    'holder.behaviour': 'static',
    'market.rate': 0.03,
    'market.fund': {
      ...KOU,
      volatility: 0.15,
      jumpIntensity: 0.01,
      upProbability: 0.3,
      downRate: 2,
    },
  });
  // The first 4096 draws of this seed put the value four errors too high.
  const { value, error } = await lsmc.price(scenario, { seed: 11 });
  const byFourier = 104.0379;
  expect(Math.abs(value - byFourier)).toBeLessThan(error);
});
