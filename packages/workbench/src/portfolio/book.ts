/** A book of policies under one set of terms: its cohorts, their work, and the rows and totals of that. */
import type { State } from '@gmxb/model';
import { mapWithPauses } from '@gmxb/pricer';
import { condensed } from '../sweep/batch-warnings.ts';
import { forParts, runAll } from '../sweep/batch.ts';
import type { Sample } from './cash-flows.ts';
import { valueCohort, type Cohort, type CohortResult } from './cohort.ts';
import { rowIn, toColumns } from './columns.ts';
import { EXTRAS, type Asked, type Figures } from './figures.ts';
import type { Book } from './grouping.ts';
import type { Policy } from './policy-terms.ts';

/** `guaranteeDelta` has the error of `delta`, and `guaranteeValue` that of `value`. */
type Amounts = Figures & Record<'guaranteeValue' | 'guaranteeDelta', number>;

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
export type PortfolioTotals = Amounts &
  Record<'policies' | 'count' | 'failed' | 'cohorts' | 'account', number>;

export const idOf = ({ id }: Policy): string =>
  typeof id === 'string' || typeof id === 'number' ? String(id) : '';

const countOf = ({ count }: Policy): number => (count as number | undefined) ?? 1;

const sumOf = (amounts: readonly number[]): number => amounts.reduce((a, b) => a + b, 0);

/** Each cohort's share of the paths is the mean of its shares of the policies and of the money. */
function samplesOf({ policies, groups }: Book): Sample[] {
  const counts = groups.map(({ indices }) => indices.map((index) => countOf(policies[index])));
  const money = groups.map(({ states }, c) =>
    sumOf(states.map(({ account, benefitBase }, k) => counts[c][k] * (account + benefitBase))),
  );
  const [allPolicies, allMoney] = [sumOf(counts.map(sumOf)) || 1, sumOf(money) || 1];
  return groups.map(({ scenario, premiums }, c) => ({
    counts: counts[c],
    scales: premiums.map((premium) => premium / scenario.contract.premium),
    share: (sumOf(counts[c]) / allPolicies + money[c] / allMoney) / 2,
    seed: String(c),
  }));
}

/** The state of a policy that is alike in all but the size of its premium. */
function resized(state: State, from: number, to: number): State {
  if (from === to) return state;
  return {
    ...state,
    account: (state.account / from) * to,
    benefitBase: (state.benefitBase / from) * to,
    deathBase: state.deathBase && (state.deathBase / from) * to,
  };
}

/** Values a book with its accounts times each of the `accountFactors`. Only the base has `rows`, which are those of the first, and cash flows. */
export async function valueBook(
  book: Book,
  { options, greeks, split }: Asked,
  accountFactors: readonly number[],
  rows?: PortfolioRow[],
) {
  const [{ signal }, samples] = [options, rows && split ? samplesOf(book) : []];
  const cohorts: Cohort[] = [];
  for (const [c, { scenario, ages, states, premiums }] of book.groups.entries()) {
    const { premium } = scenario.contract;
    const alike = await mapWithPauses(
      states,
      (own, k) => resized(own, premiums[k], premium),
      signal,
    );
    cohorts.push({
      ...{ scenario, ages, greeks, split, accountFactors, sample: samples[c] },
      states: await toColumns(alike, signal),
      options: forParts(options).options,
    });
  }
  const results = await runAll(valueCohort, cohorts, options);
  const totals: PortfolioTotals[] = [];
  for (const [copy, factor] of accountFactors.entries())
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
