import { vary, type Changes } from '../framework/vary.ts';

export const method = 'fourier-transform';

export const charges = [0.06, 0.05, 0.04, 0.03, 0.02, ...Array<number>(20).fill(0.01)];

/** Tables 1 and 2. */
export const base = vary({
  contract: {
    type: 'glwb',
    withdrawalRate: 0.05,
    fee: 0.01,
    feeBase: 'benefit-base',
    bonus: 0.06,
    ratchetEvery: 1,
    surrenderCharge: charges,
    accumulation: {},
  },
  holder: { age: 65, mortality: 'dav2004r-male' },
  market: {
    rate: 0.04,
    fund: {
      model: 'heston',
      variance: 0.0348,
      meanVariance: 0.0348,
      reversion: 1.15,
      volOfVariance: 0.39,
      correlation: -0.64,
    },
  },
});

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
