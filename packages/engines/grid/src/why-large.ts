import {
  fundProcess,
  moveSizeOf,
  searchesAmounts,
  waysToFewerDates,
  type FundProcess,
  type Scenario,
} from '@gmxb/model';
import type { SolutionRequest } from '@gmxb/pricer';
import { datedContract } from './dated-contract.ts';

/** From here on, a count of dates is worth naming, and so is a year's extreme move in units of the volatility. */
const MANY = { dates: 150, volatilities: 50 };

/** In the log of the fund. No grid that held such a move would fit in memory. */
const LARGEST_MOVE = 5000;

export const jumpRefusal = (fund: FundProcess): string | undefined =>
  moveSizeOf(fund).extreme > LARGEST_MOVE
    ? "the fund's jumps are too large for a grid to hold."
    : undefined;

/** What makes even the coarsest grid of a scenario too large, and what to change. */
export function whyLarge(scenario: Scenario, keep?: SolutionRequest): string {
  const contract = datedContract(scenario, keep);
  const [dates, { layers }] = [contract.durations.length, contract.load(0)];
  const { diffusion, extreme } = moveSizeOf(fundProcess(scenario.market.fund));
  if (dates > MANY.dates) {
    const levels = searchesAmounts(scenario) ? `, each with ${layers} levels of the guarantee` : '';
    const ways = [...waysToFewerDates(scenario), 'another method'];
    return `It has ${dates} dates${levels}. Try ${ways.join(', or ')}.`;
  }
  return extreme > MANY.volatilities * diffusion
    ? "The fund's largest moves are too wide for a grid that resolves its volatility. Change market.fund, or try another method."
    : 'Its grid needs too many nodes for the range of the account, the variance and the rate. Try another method, or a simpler market.';
}
