/** A book of policies under one set of terms: its cohorts, their work, and the rows and totals of that. */
import type { Scenario } from '@gmxb/model';
import { mapWithPauses } from '@gmxb/pricer';
import type { PriceOptions } from '../methods/request.ts';
import { condensed } from '../sweep/batch-warnings.ts';
import { forParts, problemOf, runAll } from '../sweep/batch.ts';
import type { Variants } from '../sweep/variants.ts';
import type { Sample } from './cash-flows.ts';
import { gridRequest, requireSplit } from './cohort-plan.ts';
import { valueCohort, type Cohort, type CohortResult } from './cohort.ts';
import { rowIn, toColumns } from './columns.ts';
import { EXTRAS, type Asked, type Extras } from './figures.ts';
import { grouped, scaledStates, type Group } from './grouping.ts';
import type { Policy } from './policy-terms.ts';

/** `guaranteeDelta` has the error of `delta`, and `guaranteeValue` that of `value`. */
type Amounts = Record<
  'value' | 'guaranteeValue' | 'delta' | 'guaranteeDelta' | 'error' | 'deltaError',
  number
> &
  Partial<Extras>;

/** The deltas are per unit of account. */
export interface PortfolioRow extends Readonly<Partial<Amounts>> {
  readonly id: string;
  /** How many policies the row stands for, if it says. The amounts are those of one. */
  readonly count?: number;
  /** Why the row has no value, and its line in the file. */
  readonly problem?: string;
  readonly line?: number;
}

/**
 * Over the rows that were valued, each weighted by its count. `policies` is the number of those rows,
 * and `count` the sum of their counts. The deltas are for a move of 100% in every account.
 */
export type PortfolioTotals = Record<
  'policies' | 'count' | 'failed' | 'cohorts' | 'account',
  number
> &
  Amounts;

export interface Book {
  readonly policies: readonly Policy[];
  readonly groups: readonly Group[];
  /** Of the policies that are in no group, by their place. */
  readonly problems: ReadonlyMap<number, string>;
}

export const idOf = ({ id }: Policy): string =>
  typeof id === 'string' || typeof id === 'number' ? String(id) : '';

const countOf = ({ count }: Policy): number => (count as number | undefined) ?? 1;

/** `refusal` is there if the method can solve none of the cohorts. */
export async function bookOf(
  policies: readonly Policy[],
  variants: Variants,
  { split, options }: Asked & { options: PriceOptions },
  change?: (scenario: Scenario) => Scenario,
): Promise<Book & { refusal?: unknown }> {
  const { groups, problems } = await grouped(policies, variants, options.signal, change);
  let refusal: unknown;
  function isSolvable({ scenario, indices }: Group): boolean {
    try {
      gridRequest(scenario, options);
      if (split) requireSplit(scenario);
      return true;
    } catch (error) {
      for (const index of indices) problems.set(index, problemOf(error));
      refusal ??= error;
      return false;
    }
  }
  const able = await mapWithPauses(groups, isSolvable, options.signal);
  const solvable = groups.filter((_, k) => able[k]);
  return { policies, groups: solvable, problems, ...(solvable.length === 0 && { refusal }) };
}

/** Each cohort's share of the paths is the mean of its shares of the policies and of the money. */
function samplesOf({ policies, groups }: Book): Sample[] {
  const cohorts = groups.map(({ scenario, states, premiums, indices }) => {
    const counts = indices.map((index) => countOf(policies[index]));
    return {
      counts,
      scales: premiums.map((premium) => premium / scenario.contract.premium),
      count: counts.reduce((a, b) => a + b),
      money: states.reduce(
        (sum, each, k) => sum + counts[k] * (each.account + each.benefitBase),
        0,
      ),
    };
  });
  const [count, money] = (['count', 'money'] as const).map(
    (key) => cohorts.reduce((sum, each) => sum + each[key], 0) || 1,
  );
  return cohorts.map(({ counts, scales, ...own }, c) => ({
    ...{ counts, scales, seed: String(c) },
    share: (own.count / count + own.money / money) / 2,
  }));
}

/** Values a book with its accounts times each of the `accountFactors`. `rows` are those of the first. */
export async function valueBook(
  book: Book,
  { byYear, ...asked }: Pick<Cohort, 'greeks' | 'split' | 'accountFactors'> & { byYear?: boolean },
  options: PriceOptions,
  rows?: PortfolioRow[],
) {
  const [{ signal }, samples] = [options, byYear ? samplesOf(book) : []];
  const cohorts: Cohort[] = [];
  for (const [c, group] of book.groups.entries()) {
    const [{ scenario, ages }, states] = [group, await scaledStates(group, signal)];
    cohorts.push({
      ...{ scenario, ages, ...asked, sample: samples[c] },
      states: await toColumns(states, signal),
      options: forParts(options).options,
    });
  }
  const results = await runAll(valueCohort, cohorts, options);
  const totals: PortfolioTotals[] = [];
  for (const [copy, factor] of asked.accountFactors.entries())
    totals.push(await totalsOf(book, results, { copy, factor }, signal, copy ? undefined : rows));
  const warned = book.groups.map(({ indices }, c) => ({
    warnings: results[c].warnings ?? [],
    rows: indices.length,
    first: `policy ${idOf(book.policies[indices[0]])}`,
  }));
  return { results, totals, warnings: condensed(warned, totals[0].policies) };
}

async function totalsOf(
  { policies, groups, problems }: Book,
  results: readonly CohortResult[],
  { copy, factor }: { copy: number; factor: number },
  signal?: AbortSignal,
  rows?: PortfolioRow[],
): Promise<PortfolioTotals> {
  const totals: PortfolioTotals = {
    ...{ policies: 0, count: 0, failed: 0, cohorts: groups.length, account: 0 },
    ...{ guaranteeValue: 0, guaranteeDelta: 0, value: 0, delta: 0, error: 0, deltaError: 0 },
  };
  function fail(problem: string, index: number): void {
    const policy = policies[index];
    totals.failed++;
    if (rows) rows[index] = { id: idOf(policy), line: policy.line as number | undefined, problem };
  }
  problems.forEach(fail);
  for (const [c, { scenario, states, premiums, indices }] of groups.entries()) {
    const { values, problem = '' } = results[c];
    const extras = EXTRAS.filter(([name]) => values && name in values.byKey).flat();
    function add(index: number, k: number): void {
      if (!values) return fail(problem, index);
      const [policy, figures] = [policies[index], rowIn(values, copy * indices.length + k)];
      const [account, count] = [factor * states[k].account, countOf(policy)];
      const scale = premiums[k] / scenario.contract.premium;
      const [value, { delta, deltaError }] = [scale * figures.value, figures];
      const row: Amounts & { id: string; count?: number } = {
        id: idOf(policy),
        guaranteeValue: value - account,
        guaranteeDelta: delta - 1,
        value,
        delta,
        error: scale * figures.error,
        deltaError,
      };
      for (const name of extras) {
        row[name] = scale * (figures[name] as number);
        totals[name] = (totals[name] ?? 0) + count * row[name];
      }
      if (policy.count !== undefined) row.count = count;
      totals.policies++;
      totals.count += count;
      totals.account += count * account;
      totals.value += count * value;
      totals.delta += count * delta * account;
      totals.error += count * row.error;
      totals.deltaError += count * deltaError * account;
      if (rows) rows[index] = row;
    }
    await mapWithPauses(indices, add, signal);
  }
  totals.guaranteeValue = totals.value - totals.account;
  totals.guaranteeDelta = totals.delta - totals.account;
  return totals;
}
