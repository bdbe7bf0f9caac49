import { rulesOf } from '../contracts/contract.ts';
import { totalFee } from '../contracts/payments.ts';
import { rateProcess } from '../rates/rate.ts';
import type { Scenario } from './scenario.ts';

/** The most that interest and fees together change an amount by in a year, as a share of it. */
export function fastestCarry(scenario: Scenario): number {
  const { initial, curve = [initial] } = rateProcess(scenario.market.rate);
  return Math.max(...curve.map(Math.abs)) + totalFee(rulesOf(scenario).fees);
}
