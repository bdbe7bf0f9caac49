/**
 * When a sample's interval can be trusted. The normal approximation needs a third moment (Berry and
 * Esseen). Without a modest one, much of the value lies on paths too rare to be drawn, and both the
 * mean and its interval miss it. The controls hedge each period afresh, so one year's move decides.
 */
import { FUND_MODELS, fundProcess, logGrowthMoment, rulesOf, type Scenario } from '@gmxb/model';
import { timelineOf } from '@gmxb/paths';

const ORDER = 3;
/** The most that ln E[G³] may be for a year's growth G. GBM reaches it at a volatility of 100%. */
const HEAVIEST = 3.001;
/** The same for paths with no controls, on which the growth compounds over about ten years. */
const HEAVIEST_PLAIN = 0.6;

/** Jumps that a sample must hold before its scatter is trusted, and the years in which they count. */
const JUMPS = { fewest: 500, years: 10 };
/** Of the log of the fund, from jumps. `unseenShare` covers this much. */
const NEGLIGIBLE_VARIANCE = 1e-5;

const yearsOf = (scenario: Scenario): number =>
  timelineOf(scenario).periods.reduce((sum, { duration }) => sum + duration, 0);

const tailOf = (scenario: Scenario): number =>
  logGrowthMoment(fundProcess(scenario.market.fund), ORDER, yearsOf(scenario));

/** Where rare jumps make most of the variance, a sample short of them looks precise and stops early. */
export function fewestDraws(scenario: Scenario): number {
  const { jumps } = fundProcess(scenario.market.fund);
  if (!jumps) return 0;
  const expected = jumps.intensity * Math.min(yearsOf(scenario), JUMPS.years);
  return expected * jumps.meanSquare > NEGLIGIBLE_VARIANCE ? JUMPS.fewest / expected : 0;
}

/**
 * An event rarer than 3 in n draws may not show in the interval at all. This is 3 times the share of
 * the value that it might move: more, if it is a jump that the sample need not hold, and most where
 * a user's rules may jump.
 */
export function unseenShare(scenario: Scenario): number {
  if (rulesOf(scenario).form === 'states') return 1;
  return fundProcess(scenario.market.fund).jumps && fewestDraws(scenario) === 0 ? 0.1 : 0.01;
}

/** Why paths cannot value this scenario, if they cannot. */
export function heavyTail(scenario: Scenario): string | undefined {
  if (tailOf(scenario) <= HEAVIEST) return undefined;
  const thinner = FUND_MODELS[scenario.market.fund.model].thinnerTail;
  return `the fund's upper tail is too heavy for Monte Carlo: the payoff has no variance, or too unsteady a one for the error to hold. It needs ${thinner}.`;
}

export const plainPathWarnings = (scenario: Scenario): string[] =>
  tailOf(scenario) <= HEAVIEST_PLAIN
    ? []
    : [
        "The fund's upper tail is heavy, so plain paths may miss part of the value and understate the error. Set the option varianceReduction.",
      ];
