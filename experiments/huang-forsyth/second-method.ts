import type { RunOptions, Scenario } from '@gmxb/core';
import type { Computed } from '@gmxb/report';
import { converged } from '../framework/calculation.ts';
import { type Claim } from '../framework/cell.ts';
import { vary } from '../framework/vary.ts';

/** No other method takes continuous withdrawals, but the value on n dates a year tends to theirs as 1/n. */
export async function limitOfDates(
  scenario: Scenario,
  quantity: Claim['quantity'],
  run: RunOptions,
): Promise<Computed> {
  const results: Computed[] = [];
  for (const dates of [1, 2, 4, 8]) {
    const dated = vary(scenario, { 'contract.withdrawalsPerYear': dates });
    results.push(await converged('monotone-fourier')({ scenario: dated, quantity }, run));
  }
  const [earlier, later] = [0, 1].map(
    (k) => (results[k].computed - 6 * results[k + 1].computed + 8 * results[k + 2].computed) / 3,
  );
  return {
    method: 'monotone-fourier, in the limit of many dates',
    computed: later,
    error: Math.abs(later - earlier) + 5 * results[3].error,
  };
}
