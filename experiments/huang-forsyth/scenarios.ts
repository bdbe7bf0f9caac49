import { vary } from '../framework/vary.ts';

export const method = 'penalty-fd';

/** Table 6.1. */
export const contract = (volatility: number, fee: number) =>
  vary({
    contract: {
      type: 'gmwb',
      withdrawalRate: 0.1,
      withdrawalsPerYear: 'continuous',
      surrenderCharge: 0.1,
      fee,
    },
    market: { rate: 0.05, fund: { model: 'gbm', volatility } },
  });

/** The fees that the paper takes as fair, by volatility. */
export const PAPER_FEES: Record<number, number> = { 0.2: 0.013886, 0.3: 0.031286 };
