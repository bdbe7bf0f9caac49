import type { Scenario } from '@gmxb/model';
import { vary } from '../framework/vary.ts';

export const method = 'splitting-pde';

/** Table 3. The paper leaves unsaid that the term is 1/g, and that both factors start at their means. */
export const svsi = vary({
  contract: { type: 'gmwb', withdrawalRate: 0.07, withdrawalsPerYear: 'continuous' },
  holder: { behaviour: 'static' },
  market: {
    rate: {
      model: 'cir',
      initial: 0.05,
      mean: 0.05,
      reversion: 0.3,
      volatility: 0.1,
      fundCorrelation: 0.3,
      varianceCorrelation: 0.15,
    },
    fund: {
      model: 'heston',
      variance: 0.04,
      meanVariance: 0.04,
      reversion: 0.005,
      volOfVariance: 0.1,
      correlation: -0.6,
    },
  },
});

/** The same at a constant rate. */
export const sv = vary(svsi, { 'market.rate': 0.05 });

/** Table 2. */
export const withMortality = vary(svsi, {
  'holder.age': 30,
  'holder.mortality': { law: 'dahl-moller' },
});

/** Section 2.2, with the charges of Table 1. The paper does not give the dates; ours are yearly. */
export const dynamic = (base: Scenario, withdrawalRate: number): Scenario =>
  vary(base, {
    'contract.withdrawalRate': withdrawalRate,
    'contract.withdrawalsPerYear': 1,
    'contract.reset': true,
    'contract.endsWhenExhausted': true,
    'contract.surrenderCharge': Array.from({ length: 8 }, (_, k) => ({
      until: (k + 1) / 9 / withdrawalRate,
      rate: (8 - k) / 100,
    })),
    'holder.behaviour': 'optimal',
  });
