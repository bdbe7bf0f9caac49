import { vary, type Changes } from '../framework/vary.ts';
import suite from './suite.json' with { type: 'json' };

export const method = 'fourier-transform';

export const charges = suite.scenarios.purchases.contract.surrenderCharge;

/** Tables 1 and 2. */
export const base = vary(suite.scenarios.purchases, { 'contract.accumulation': {} });

export const provisions: Record<string, Changes> = {
  Base: {},
  'No bonus': { 'contract.bonus': 0 },
  'No surrender': { 'holder.behaviour': 'no-surrender' },
  'No ratchet': { 'contract.ratchetEvery': 0 },
};

/** Table 4: "Withdraw 1" to "Withdraw 3". */
const RATES = [
  0.05,
  [...Array<number>(5).fill(0.05), ...Array<number>(5).fill(0.055), 0.06],
  Array.from({ length: 15 }, (_, year) => (51 + year) / 1000),
];

/** Section 5.2: income starts within 21 years. */
export const general = (purchaseCap: number, rates: number) =>
  vary(base, {
    'contract.accumulation': { years: 20, purchaseCap },
    'contract.withdrawalRate': RATES[rates - 1],
  });
