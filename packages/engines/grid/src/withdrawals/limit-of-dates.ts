/**
 * Optimal continuous withdrawals as the limit of withdrawals on dates. Each level halves the time
 * between dates along with the grid's steps. The holder's loss from waiting for a date is of first order.
 */
import {
  choosesContinuously,
  fastestCarry,
  InputError,
  positionOf,
  rulesOf,
  type Scenario,
  type WithdrawalRules,
} from '@gmxb/model';
import { once } from '@gmxb/numerics';
import type { Run } from '@gmxb/pricer';
import type { GridProblem } from '../grid-pricer.ts';
import type { GridRequest } from '../induction.ts';

/** A method's grid, and the level of the dates that go with it. */
export interface OnDates<Grid> {
  readonly level: number;
  readonly grid: Grid;
}

type ProblemOf<Options, Grid, Details> = (
  scenario: Scenario,
  options: Options,
  run: Run,
) => GridProblem<Grid, Details>;

/** Level 0 has dates at most so far apart, and at least so many. A guarantee that lasts under a year halves their distance, up to twice. */
const COARSEST = { years: 1 / 2, dates: 4, halvings: 2 };

export function withdrawalDates(
  scenario: Scenario,
  level: number,
): NonNullable<GridRequest['withdrawals']> {
  const { term, premium, withdrawalRate } = rulesOf(scenario) as WithdrawalRules;
  const { time, benefitBase } = positionOf(scenario);
  const lasts = benefitBase / (premium * withdrawalRate) || 1;
  const halvings = Math.min(Math.max(Math.ceil(-Math.log2(lasts)), 0), COARSEST.halvings);
  const coarsest = Math.min(COARSEST.years / 2 ** halvings, (term - time) / COARSEST.dates);
  return { spacing: coarsest / 2 ** level, coarsest };
}

/** Whether the surrender charge changes only on dates of level 0. If not, the wait for a lower one is erratic. */
export function chargeChangesOnDates(scenario: Scenario): boolean {
  const [finest, rules] = [6, rulesOf(scenario) as WithdrawalRules];
  const periods = rules.periodsOf(withdrawalDates(scenario, finest).spacing);
  return periods.every(
    ({ charge }, n) => n % 2 ** finest === 0 || charge === periods[n - 1].charge,
  );
}

/** The first date with a lower charge may be the same on several levels. The wait for it costs at most the interest and fees between two dates. */
const costOfWaiting = (scenario: Scenario) => (level: number) =>
  fastestCarry(scenario) * withdrawalDates(scenario, level).spacing;

/** The wait for a date is of first order, and the grid's error is of second. */
const IN_THE_LIMIT = { convergence: { orders: [1, 2], smooth: false }, ownGuaranteeOnly: true };

/** Lets a method on dates price the optimal continuous GMWB too. Any other scenario goes to it unchanged. */
export const withLimitOfDates =
  <Options, Grid, Details>(
    problemOf: ProblemOf<Options, Grid, Details>,
  ): ProblemOf<Options, OnDates<Grid>, Details> =>
  (scenario, options, run) => {
    const applies = choosesContinuously(scenario);
    if (applies && run.keep?.dates)
      throw new InputError(
        'contract.withdrawalsPerYear: for optimal continuous withdrawals, this method gives results only for the valuation date. Use penalty-fd, which needs the gbm model, or put the withdrawals on dates.',
      );
    function runOn(level: number): Run {
      const keep: GridRequest = { ...run.keep, withdrawals: withdrawalDates(scenario, level) };
      return { ...run, keep };
    }
    const problemOn = once(
      (level: number) => problemOf(scenario, options, applies ? runOn(level) : run),
      (level) => (applies ? level : 0),
    );
    return {
      ...problemOn(0),
      ...(applies && IN_THE_LIMIT),
      ...(applies && !chargeChangesOnDates(scenario) && { unseen: costOfWaiting(scenario) }),
      paper: (level) => ({ level, grid: problemOn(level).paper(level) }),
      byDefault: (resolution) => ({
        level: resolution.level,
        grid: problemOn(resolution.level).byDefault(resolution),
      }),
      cost: ({ level, grid }) => problemOn(level).cost(grid),
      solve: ({ level, grid }, team) => problemOn(level).solve(grid, team),
    };
  };
