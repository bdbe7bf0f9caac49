import { validateScenario } from '@gmxb/model';
import { expect, test } from 'vitest';
import { penaltyFd } from '../src/index.ts';

const RATE = 0.05;
const annuity = (years) => (10 * (1 - Math.exp(-RATE * years))) / RATE;

// The last withdrawal that is worth waiting for is discounted by as much as the charge would take.
const WAIT = -Math.log(0.9) / RATE;

test.each([
  ['static', annuity(10)],
  ['optimal', 0.9 * (100 - 10 * WAIT) + annuity(WAIT)],
])('an empty account leaves a %s holder the closed form', async (behaviour, exact) => {
  const scenario = validateScenario({
    contract: {
      type: 'gmwb',
      withdrawalRate: 0.1,
      withdrawalsPerYear: 'continuous',
      fee: 0.01,
      surrenderCharge: 0.1,
    },
    holder: { behaviour },
    state: { time: 0, account: 0, benefitBase: 100 },
    market: { rate: RATE, fund: { model: 'gbm', volatility: 0.2 } },
  });
  const { value, error } = await penaltyFd.price(scenario, { tolerance: 0.05 });
  expect(Math.abs(value - exact)).toBeLessThan(error + 1e-10);
  expect(error).toBeLessThanOrEqual(0.05);
});
