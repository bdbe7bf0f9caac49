import { validateScenario } from '@gmxb/model';
import { expect, test } from 'vitest';
import { fourierTransform } from '../src/index.ts';

// Black and Scholes: a call at the money, for a year, at a rate of 5% and a volatility of 20%.
const CALL = 10.450583572;

test.each([1, 250_000])('a GMAB of %s for one year is a bond and a call', async (premium) => {
  const scenario = validateScenario({
    contract: { type: 'gmab', term: 1, fee: 0, premium },
    holder: { behaviour: 'static' },
    market: { rate: 0.05, fund: { model: 'gbm', volatility: 0.2 } },
  });
  const tolerance = 1e-5 * premium;
  const { value, error } = await fourierTransform.price(scenario, { tolerance });
  expect(Math.abs(value - premium * (Math.exp(-0.05) + CALL / 100))).toBeLessThan(
    error + 1e-11 * premium,
  );
  expect(error).toBeLessThanOrEqual(tolerance);
});
