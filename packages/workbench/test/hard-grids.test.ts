/** Scenarios on which finite differences can converge smoothly to a wrong value, or not at all. */
import { expect, test } from 'vitest';
import { splittingPde } from '@gmxb/splitting-pde';
import { glwb, gmwb, HESTON } from '../../../test/scenarios.ts';
import { SLOW } from '../../../test/slow.ts';
import { price } from '../src/index.ts';

const CASES = {
  'monthly withdrawals bend the value at very small accounts': gmwb({
    'contract.withdrawalRate': 0.113,
    'contract.withdrawalsPerYear': 12,
    'holder.behaviour': 'static',
    'market.rate': -0.0138,
    'market.fund.volatility': 0.155,
    state: { time: 1.38938, account: 77.5, benefitBase: 71.1 },
  }),
  "the variance's tail reaches past the first grid": glwb({
    contract: { type: 'glwb', withdrawalRate: 0.03, fee: 0.001, ratchetEvery: 5 },
    'holder.age': 51.3,
    'holder.behaviour': 'static',
    'market.rate': 0.008,
    'market.fund': {
      model: 'heston',
      variance: 0.0012,
      meanVariance: 0.003,
      reversion: 1.73,
      volOfVariance: 0.167,
      correlation: -0.34,
    },
  }),
  'a withdrawal date is close, and the account is at its kink': gmwb({
    contract: { type: 'gmwb', withdrawalRate: 0.227, fee: 0.0176, surrenderCharge: 0.0145 },
    'market.rate': 0.041,
    'market.fund': {
      model: 'heston',
      variance: 0.266,
      meanVariance: 0.177,
      reversion: 1.67,
      volOfVariance: 0.73,
      correlation: -0.728,
    },
    state: { time: 1.4273, account: 16.6, benefitBase: 28.1 },
  }),
};

test.each(Object.entries(CASES))(
  'the PDE agrees with Fourier when %s',
  SLOW,
  async (_, scenario) => {
    const pde = await price(scenario, { method: 'splitting-pde' });
    const other = await price(scenario, { method: 'monotone-fourier', tolerance: pde.error / 2 });
    expect(Math.abs(pde.value - other.value)).toBeLessThan(pde.error + other.error);
  },
);

test(
  'the PDE stays stable on a fine grid when the variance lingers at zero and the account drifts',
  SLOW,
  async () => {
    const scenario = glwb({
      contract: { type: 'glwb', withdrawalRate: 0.056, fee: 0.024, accumulation: { years: 5 } },
      'holder.age': 53.6,
      'holder.behaviour': 'no-surrender',
      'market.rate': 0.082,
      'market.fund': {
        ...HESTON,
        variance: 0.039,
        meanVariance: 0.038,
        reversion: 3.47,
        volOfVariance: 2,
        correlation: -0.16,
      },
    });
    const pde = await splittingPde.valueAt(scenario, 3, { splitting: 'hundsdorfer-verwer' });
    const other = await price(scenario);
    expect(Math.abs(pde.value - other.value)).toBeLessThan(1e-3);
  },
);

test('a week before the surrender charge falls, the penalty scheme makes a lump sum wait for it', async () => {
  const [rate, fee, wait] = [0.09, 0.013, 0.02];
  const valueAt = async (time, account) => {
    const scenario = gmwb({
      contract: {
        type: 'gmwb',
        withdrawalRate: 0.15,
        fee,
        withdrawalsPerYear: 'continuous',
        surrenderCharge: [0.07, 0.05, 0.03, 0.01],
      },
      'market.rate': rate,
      state: { time, account, benefitBase: 47 },
    });
    return (await price(scenario, { method: 'penalty-fd' })).value;
  };
  const after = await valueAt(2, 20 * Math.exp((rate - fee) * wait));
  // Meanwhile 0.3 is taken free of the charge of 3%.
  const gain = (await valueAt(2 - wait, 20)) - Math.exp(-rate * wait) * after;
  expect(gain).toBeGreaterThan(0);
  expect(gain).toBeLessThan(0.02);
});

test(
  "the damped transform agrees with the PDE where the fund's higher moments explode",
  SLOW,
  async () => {
    const scenario = glwb({
      'contract.withdrawalRate': 0.0733,
      'contract.ratchetEvery': 0,
      'contract.feeBase': 'benefit-base',
      'holder.age': 70.5,
      'holder.mortality': { law: 'dahl-moller' },
      state: { time: 2, account: 7.79, benefitBase: 110 },
      'market.rate': 0.0814,
      'market.fund': {
        ...HESTON,
        variance: 0.101,
        meanVariance: 0.147,
        reversion: 0.513,
        volOfVariance: 1.36,
        correlation: 0.0146,
      },
    });
    const own = await price(scenario, { method: 'fourier-transform', tolerance: 5e-6 });
    const other = await price(scenario, { method: 'splitting-pde' });
    expect(Math.abs(own.value - other.value)).toBeLessThan(own.error + other.error);
    expect(own.error).toBeLessThan(1e-4);
  },
);

test(
  'the penalty scheme does not trust a small change that follows a growing one',
  SLOW,
  async () => {
    const scenario = gmwb({
      contract: {
        type: 'gmwb',
        withdrawalRate: 0.129,
        fee: 0.0107,
        withdrawalsPerYear: 'continuous',
        surrenderCharge: 0.0952,
      },
      'market.rate': 0.00227,
      'market.fund.volatility': 0.247,
      state: { time: 0.856, account: 13.4848, benefitBase: 90.5 },
    });
    const [usual, finer] = [await price(scenario), await price(scenario, { tolerance: 3e-4 })];
    expect(Math.abs(usual.value - finer.value)).toBeLessThan(usual.error);
  },
);

test.each(['splitting-pde', 'lsmc'])(
  '%s finds the lump sum that leaves a whole number of amounts',
  SLOW,
  async (method) => {
    const [rate, charge, amount, guarantee] = [0.0401, 0.0797, 19, 79.5];
    const scenario = gmwb({
      contract: { type: 'gmwb', withdrawalRate: amount / 100, fee: 0, surrenderCharge: charge },
      'market.rate': rate,
      state: { time: 1.5, account: 0, benefitBase: guarantee },
    });
    // An amount is worth waiting for while its discount is less than the charge: here, for two years.
    const kept = amount * (1 + Math.exp(-rate) + Math.exp(-2 * rate));
    const exact = Math.exp(-rate / 2) * (kept + (1 - charge) * (guarantee - 3 * amount));
    const { value, error } = await price(scenario, { method });
    expect(Math.abs(value - exact)).toBeLessThan(Math.min(error, 1e-4));
  },
);

test('the limit of dates allows for the wait until a date with a lower charge', SLOW, async () => {
  const scenario = gmwb({
    contract: {
      type: 'gmwb',
      withdrawalRate: 0.196,
      term: 3.9133,
      withdrawalsPerYear: 'continuous',
      fee: 0.00312,
      surrenderCharge: [0.07, 0.05, 0.03, 0.01],
    },
    'market.rate': 0.047,
    'market.fund.volatility': 0.0449,
    state: { time: 1.5105, account: 27.7, benefitBase: 80.1 },
  });
  const onDates = await price(scenario, { method: 'splitting-pde', tolerance: 0.3 });
  const other = await price(scenario, { method: 'penalty-fd' });
  expect(Math.abs(onDates.value - other.value)).toBeLessThan(onDates.error + other.error);
});

test('a 3/2 variance that falls slowly to a far lower mean is still random', async () => {
  const variance = { variance: 0.04, meanVariance: 1e-15, reversion: 1e-8, volOfVariance: 3 };
  const scenario = gmwb({
    contract: { type: 'gmwb', withdrawalRate: 0.1, term: 5, fee: 0.013 },
    'holder.behaviour': 'static',
    'market.fund': { model: 'three-halves', ...variance, correlation: -0.5 },
  });
  const grid = await price(scenario, { method: 'splitting-pde', tolerance: 0.1 });
  const paths = await price(scenario, { method: 'lsmc', tolerance: 0.1 });
  expect(Math.abs(grid.value - paths.value)).toBeLessThan(grid.error + 2 * paths.error);
});
