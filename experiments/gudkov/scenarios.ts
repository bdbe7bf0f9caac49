import type { Scenario } from '@gmxb/model';
import { vary } from '../framework/vary.ts';
import suite from './suite.json' with { type: 'json' };

export const method = 'splitting-pde';

/** Table 3. The paper leaves unsaid that the term is 1/g, and that both factors start at their means. */
export const svsi = vary(suite.scenarios.svsi);

/** The same at a constant rate. */
export const sv = vary(suite.scenarios.sv);

/** Table 2. */
export const withMortality = vary(suite.scenarios.mortality);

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
