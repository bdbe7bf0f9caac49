import { expect, test } from 'vitest';
import { gmwb, HESTON } from '../../../../test/scenarios.ts';
import { splittingPde } from '../src/index.ts';

const STATIC = {
  'contract.withdrawalRate': 0.07,
  'contract.withdrawalsPerYear': 'continuous',
  holder: { age: 30, mortality: { law: 'dahl-moller' }, behaviour: 'static' },
};
const valueBy = async (splitting, changes, level = 1) =>
  (await splittingPde.valueAt(gmwb({ ...STATIC, ...changes }), level, { splitting })).value;

test('with no random factor, the printed matrices solve the stated model', async () => {
  const { value } = await splittingPde.price(gmwb(STATIC));
  expect(Math.abs((await valueBy('as-printed', {}, 5)) - value)).toBeLessThan(0.03);
});

test("only they give the rise in the fee across the paper's Table 6, where κ = 1", async () => {
  const fund = { ...HESTON, reversion: 0.005, volOfVariance: 0.1, correlation: -0.6 };
  const rate = { model: 'cir', initial: 0.05, mean: 0.05, reversion: 1, fundCorrelation: 0.3 };
  async function feeAt(splitting, volatility) {
    const market = { fund, rate: { ...rate, volatility, varianceCorrelation: 0.15 } };
    const low = await valueBy(splitting, { market, 'contract.fee': 0.006 });
    const high = await valueBy(splitting, { market, 'contract.fee': 0.009 });
    return 60 + (30 * (low - 100)) / (low - high);
  }
  const rise = async (splitting) => (await feeAt(splitting, 0.15)) - (await feeAt(splitting, 1e-5));
  expect(Math.abs((await rise('as-printed')) - (89.25 - 63.43))).toBeLessThan(2.5);
  expect(await rise('componentwise')).toBeLessThan(7);
});

test('they refuse a holder with choices', () =>
  expect(splittingPde.price(gmwb(), { splitting: 'as-printed' })).rejects.toThrow(/static/));
