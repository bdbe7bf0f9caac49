import { expect, test } from 'vitest';
import { glwb, gmwb } from '../../../test/scenarios.ts';
import { fairFee, price } from '../src/index.ts';

const short = (changes = {}) =>
  gmwb({
    contract: { type: 'gmwb', withdrawalRate: 0.25 },
    'holder.behaviour': 'static',
    ...changes,
  });

// With no interest the withdrawals alone repay the premium, so the value only approaches it.
test.each([
  ['monotone-fourier', 1],
  ['splitting-pde', 1],
  ['penalty-fd', 'continuous'],
  ['lsmc', 1],
])('%s finds no fair fee at a rate of zero', async (method, dates) => {
  const scenario = short({ 'market.rate': 0, 'contract.withdrawalsPerYear': dates });
  await expect(fairFee(scenario, { method })).rejects.toThrow(/no fee is fair.*not clearly below/);
});

test.each(['monotone-fourier', 'splitting-pde', 'lsmc'])(
  'where the value levels off just below the premium, the error of %s holds the root',
  { tags: 'slow' },
  async (method) => {
    const rate = { 'market.rate': 0.001 };
    const tolerance = method === 'lsmc' ? 0.01 : undefined;
    const { fee, error } = await fairFee(short(rate), { method, tolerance });
    const valueAt = async (fee: number) =>
      (await price(short({ ...rate, 'contract.fee': fee }), { tolerance: 1e-6 })).value;
    expect(await valueAt(fee - error)).toBeGreaterThan(100);
    expect(await valueAt(fee + error)).toBeLessThan(100);
    expect(error).toBeLessThan(3 * (tolerance ?? 1e-5));
  },
);

test(
  'the error holds where a slightly higher fee would make the holder surrender at once',
  { tags: 'slow' },
  async () => {
    const scenario = (fee = 0) =>
      glwb({
        contract: { type: 'gmab', term: 20, ratchetEvery: 3, fee },
        state: { time: 0.98, account: 222, benefitBase: 110 },
        market: { rate: 0.055, fund: { model: 'gbm', volatility: 0.12 } },
      });
    const { fee, error } = await fairFee(scenario());
    const valueAt = async (fee) => (await price(scenario(fee), { tolerance: 1e-6 })).value;
    expect(await valueAt(fee - error)).toBeGreaterThan(222);
    expect(await valueAt(fee + error)).toBeLessThan(222);
  },
);

test('no fee is fair for a contract worth less than its premium without one', async () => {
  const scenario = glwb({
    'contract.withdrawalRate': 0.01,
    'contract.surrenderCharge': 0.2,
    'holder.age': 85,
    'holder.behaviour': { startYear: 1, lapse: 0.2 },
  });
  await expect(fairFee(scenario)).rejects.toThrow(/no fee is fair. Even with no fee/);
});

test('a worthless guarantee has a fair fee of zero', async () => {
  const { fee, error } = await fairFee(short({ 'market.fund.volatility': 0.01 }));
  expect(fee).toBeLessThanOrEqual(error);
  expect(error).toBeLessThan(1e-5);
});
