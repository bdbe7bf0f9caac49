import { chargeChangesOnDates, withdrawalDates } from '@gmxb/grid';
import {
  fastestCarry,
  featuresOf,
  fundProcess,
  hasRandomRate,
  InputError,
  isContinuous,
  moveSizeOf,
  positionOf,
  rulesOf,
  type Scenario,
  type WithdrawalRules,
} from '@gmxb/model';
import type { Run } from '@gmxb/pricer';
import type { Result } from './result.ts';

/**
 * A bound on the bias from taking continuous withdrawals on dates. It is of second order, and grows
 * with how fast the account moves: by withdrawals, by interest and by its own variance.
 */
export function flowBias(scenario: Scenario, datesPerYear = 1): number {
  const rules = rulesOf(scenario);
  if (rules.form !== 'withdrawals' || !isContinuous(scenario)) return 0;
  const pace =
    rules.withdrawalRate +
    fastestCarry(scenario) +
    moveSizeOf(fundProcess(scenario.market.fund)).total ** 2;
  return (rules.premium * rules.withdrawalRate * pace) / (4 * datesPerYear ** 2);
}

const DATES = { coarse: 2, fine: 4 };
/** The share of the change between the two that counts as error: what terms of higher order may leave. */
const UNCERTAIN = 0.3;
/** The extrapolation triples the error of each valuation. */
const SHARE_OF_TOLERANCE = 1 / 4;

/** Why it does not take the limit for an optimal holder, if it does not. */
export function limitRefusal(scenario: Scenario): string | undefined {
  if (!hasRandomRate(scenario) && !featuresOf(scenario).includes('a general stochastic variance'))
    return 'it takes optimal continuous withdrawals only under 3/2, ONE or a random rate.';
  // The dates of the grids' level 0 are then the coarse ones here.
  const fits =
    Number.isInteger(DATES.coarse * positionOf(scenario).time) &&
    withdrawalDates(scenario, 0).spacing === 1 / DATES.coarse &&
    chargeChangesOnDates(scenario);
  return fits
    ? undefined
    : 'for optimal continuous withdrawals it needs two years to run, a guarantee that lasts a year, and the valuation date and each change of the surrender charge on a half year.';
}

/** A contract with continuous withdrawals, with those on dates instead. */
export function onDates(scenario: Scenario, perYear = DATES.fine): Scenario {
  const terms = (rulesOf(scenario) as WithdrawalRules).onDates(perYear);
  return { ...scenario, contract: { ...scenario.contract, ...terms } };
}

/**
 * Optimal continuous withdrawals, from withdrawals twice and four times a year. The holder's loss
 * from waiting for a date is of first order. This is slow and rough, so it serves only in the markets
 * where finite differences would otherwise have no second family. The details are the finer dates'.
 */
export async function limitOfDates(
  scenario: Scenario,
  solve: (scenario: Scenario, run: Run) => Promise<Result>,
  run: Run,
): Promise<Result> {
  if (run.keep)
    throw new InputError(
      'contract.withdrawalsPerYear: for optimal continuous withdrawals, lsmc gives only values and fees. Use splitting-pde, or put the withdrawals on dates.',
    );
  const each = { ...run, tolerance: SHARE_OF_TOLERANCE * run.tolerance };
  const coarse = await solve(onDates(scenario, DATES.coarse), each);
  const fine = await solve(onDates(scenario), each);
  const change = fine.value - coarse.value;
  return {
    ...fine,
    value: fine.value + change,
    error: 2 * fine.error + coarse.error + UNCERTAIN * Math.abs(change),
  };
}
