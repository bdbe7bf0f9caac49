/** Scenarios in which a kink between the holder's choices can make three levels agree by luck. */
import { expect, test } from 'vitest';
import { price } from '../src/index.ts';

test.each([0.0731, 0.065])(
  'the PDE keeps its order when a tiny guarantee barely beats taking it all, at a volatility of %d',
  async (volatility) => {
    const scenario = {
      contract: { type: 'gmwb', withdrawalRate: 0.124, withdrawalsPerYear: 2, fee: 0.019 },
      holder: { age: 71, mortality: 'dav2004r-male' },
      market: { rate: 0.0525, fund: { model: 'gbm', volatility } },
    };
    const pde = await price(scenario, { method: 'splitting-pde' });
    const other = await price(scenario, { method: 'monotone-fourier' });
    expect(Math.abs(pde.value - other.value)).toBeLessThan(pde.error - other.error);
  },
);

test("the transform's error holds wherever the surrender boundary falls in a cell", async () => {
  for (let k = 0; k < 10; k++) {
    const scenario = {
      contract: {
        type: 'glwb',
        withdrawalRate: 0.0708 + 1e-4 * k,
        fee: 0.0284,
        deathBenefit: 'immediate',
      },
      holder: { age: 61.8, mortality: { law: 'gompertz', mode: 86.5, dispersion: 9.27 } },
      market: { rate: 0.0453, fund: { model: 'gbm', volatility: 0.263 } },
    };
    const { value, error } = await price(scenario, { method: 'fourier-transform' });
    const other = await price(scenario, { method: 'monotone-fourier', tolerance: error / 5 });
    expect(Math.abs(value - other.value)).toBeLessThan(error + other.error);
  }
});
