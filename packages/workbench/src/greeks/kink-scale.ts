/** How sharply the value curves in the account. Each date leaves kinks, which the fund's diffusion rounds off. */
import { datedContract, hasGap } from '@gmxb/grid';
import {
  fundProcess,
  isContinuous,
  meanIntegral,
  positionOf,
  randomFactors,
  rateProcess,
  rulesOf,
  totalFee,
  type Market,
  type Scenario,
  type State,
} from '@gmxb/model';
import type { SolutionRequest } from '@gmxb/pricer';

/**
 * The volatility until a kink that is so many years off, and its width today in the log of the
 * account. Jumps do not count: most paths have none before a date that is near.
 */
export function scalesIn({ fund }: Market) {
  const { variance, stochasticVariance } = fundProcess(fund);
  return (years: number) => {
    const mean = stochasticVariance
      ? meanIntegral(stochasticVariance.squareRootLike, years) / years
      : variance;
    const volatility = Math.sqrt(Math.max(mean, 0));
    return { years, volatility, width: volatility * Math.sqrt(years) };
  };
}

export const scaleOver = (market: Market, years: number) => scalesIn(market)(years);

/** Continuous withdrawals leave a kink only where they stop. */
function yearsToKink(scenario: Scenario): number {
  const rules = rulesOf(scenario);
  if (rules.form !== 'withdrawals' || !isContinuous(scenario)) return rules.periods()[0].duration;
  const { time, benefitBase } = positionOf(scenario);
  const payout = benefitBase / (rules.premium * rules.withdrawalRate);
  return Math.min(rules.term - time, payout || Infinity);
}

export const kinkScale = (scenario: Scenario) => scaleOver(scenario.market, yearsToKink(scenario));

export interface GridScale {
  readonly width: number;
  /** The narrowest kink that the grid resolves: `width`, unless that would cost too much. */
  readonly resolved: number;
  /** What to ask of the method, where its usual grid will not do. */
  readonly accountStep?: number;
}

/** The methods' usual grids resolve a kink that is at least this far off, and this wide. */
const USUAL = { years: 0.9, width: 0.025 };
/** The curves that a solve steps back, times its nodes within one year's move of the fund. */
const MOST_WORK = 30_000;
const NODES_OF_FACTOR = 25;

export function gridScale(scenario: Scenario, keep?: SolutionRequest): GridScale {
  const { years, volatility, width } = kinkScale(scenario);
  const curves =
    datedContract(scenario, keep).load(2).steps * NODES_OF_FACTOR ** randomFactors(scenario);
  const finest = Math.min(Math.max(curves / MOST_WORK, 1e-3), 1 / 8) * Math.max(volatility, 0.1);
  const resolved = Math.max(width, finest, 0.01 * Math.sqrt(years));
  const usual = years >= USUAL.years && resolved >= USUAL.width;
  return { width, resolved, accountStep: usual ? undefined : resolved / 2 };
}

/** A solve that keeps every date has no room for a finer step in the log of the account. */
const FINEST_KEPT = 0.004;

/** The step at which the finest of three levels resolves a kink that is `years` after a kept date. */
export const stepForDates = (market: Market, years: number): number =>
  Math.max(2 * scaleOver(market, years).width, FINEST_KEPT);

/** A shared solve has at least this many levels up to the largest guarantee, and one for each withdrawal. */
const GUARANTEE_LEVELS = 40;

/**
 * A GMWB's last payment leaves a kink where the account equals the guarantee. Whether that is close
 * to a policy, and too sharp for it to be read between the levels of a solve from the state given.
 */
export function betweenGuarantees(
  scenario: Scenario,
  { benefitBase: largest, time: earliest }: State,
): (state: State) => boolean {
  const [{ market }, rules] = [scenario, rulesOf(scenario)];
  if (rules.form !== 'withdrawals') return () => false;
  const { premium, withdrawalRate, eventsPerYear } = rules;
  const yearly = premium * withdrawalRate;
  const amount = eventsPerYear === Infinity ? Infinity : yearly / eventsPerYear;
  const gap = hasGap(largest / amount, (rules.term - earliest) * eventsPerYear);
  const spacing = Math.min(amount, largest / GUARANTEE_LEVELS);
  const growth = Math.abs(rateProcess(market.rate).initial - totalFee(rules.fees));
  const scaleOver = scalesIn(market);
  return ({ time, account, benefitBase }) => {
    if (benefitBase === largest || benefitBase === 0) return false;
    if (gap) return true;
    // The account runs down meanwhile, and so varies about a third as much.
    const years = Math.min(rules.term - time, benefitBase / yearly) / 3;
    const width = benefitBase * scaleOver(years).width;
    const drift = benefitBase * years * 2 * growth;
    return width < 2 * spacing && Math.abs(account - benefitBase) < 5 * width + drift + 2 * spacing;
  };
}
