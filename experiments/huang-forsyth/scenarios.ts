import { vary } from '../framework/vary.ts';
import published from './published.json' with { type: 'json' };

export const method = 'penalty-fd';

/** Table 6.1. */
export const contract = (volatility: number, fee: number) =>
  vary(published.scenario, { 'contract.fee': fee, 'market.fund.volatility': volatility });

/** The fees that the paper takes as fair, by volatility. */
export const PAPER_FEES: Record<number, number> = { 0.2: 0.013886, 0.3: 0.031286 };
