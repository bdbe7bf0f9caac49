import { fields, InputError, validateScenario, type Scenario } from '@gmxb/model';
import { mapWithPauses } from '@gmxb/pricer';
import { condensed } from '../sweep/batch-warnings.ts';
import { forParts, problemOf, runAll } from '../sweep/batch.ts';
import { gridRequest } from './cohort-plan.ts';
import { MARKET_SLOPES, type MarketSlopes } from './cohort-solve.ts';
import { valueCohort } from './cohort.ts';
import { fromColumns, toColumns } from './columns.ts';
import { grouped, scaledStates, type Group } from './grouping.ts';
import { keysOf, unusedStateWarnings, type Policy, type PolicyInput } from './policy-terms.ts';
import type { PriceOptions } from '../methods/request.ts';
import { variantsOf, type FileReader, type Variants } from '../sweep/variants.ts';

export interface PortfolioOptions extends PriceOptions {
  readonly policies: readonly (PolicyInput | Policy)[];
  /** Adds vega and rho to the rows and the totals, for four more solves of each cohort. */
  readonly greeks?: boolean;
}

export interface PortfolioRow extends Readonly<Partial<MarketSlopes>> {
  readonly id: string;
  /** How many policies the row stands for, if it says. The amounts are those of one. */
  readonly count?: number;
  readonly value?: number;
  readonly guaranteeValue?: number;
  readonly delta?: number;
  /** Of the value, and of the delta. */
  readonly error?: number;
  readonly deltaError?: number;
  /** Why the row has no value, and its line in the file. */
  readonly problem?: string;
  readonly line?: number;
}

export interface PortfolioResult {
  readonly rows: readonly PortfolioRow[];
  /** Over the rows that were valued, each weighted by its count. `policies` is the number of those rows, and `count` the sum of their counts. `delta` is the change in value when every account moves by 100%. */
  readonly totals: Readonly<
    Record<
      | 'policies'
      | 'count'
      | 'failed'
      | 'cohorts'
      | 'account'
      | 'value'
      | 'guaranteeValue'
      | 'delta'
      | 'error'
      | 'deltaError',
      number
    > &
      Partial<MarketSlopes>
  >;
  readonly warnings: readonly string[];
}

const MOST_POLICIES = 1_000_000;

const NO_PREMIUM =
  "A simple bonus is a share of the premium, and every policy has the scenario's. Give each its own in a column contract.premium.";

const idOf = ({ id }: Policy): string =>
  typeof id === 'string' || typeof id === 'number' ? String(id) : '';

/** With no policy to value, a fault in the scenario is bad input. The policies may have tried to mend it, so the first one's problem is given too. */
async function baseOrRefusal(variants: Variants, firstProblem?: string): Promise<Scenario> {
  try {
    return validateScenario(await variants.alone());
  } catch (error) {
    if (problemOf(error) === firstProblem) throw error;
    throw new InputError(`The scenario: ${problemOf(error)}\nThe first policy: ${firstProblem}`);
  }
}

/** Adds to `problems` the policies of groups that the method cannot solve. If it can solve none, that is bad input. */
async function solvable(
  groups: readonly Group[],
  problems: Map<number, string>,
  options: PriceOptions,
): Promise<Group[]> {
  const refusals: unknown[] = [];
  function isSolvable({ scenario, indices }: Group): boolean {
    try {
      gridRequest(scenario, options);
      return true;
    } catch (error) {
      const problem = problemOf(error);
      for (const index of indices) problems.set(index, problem);
      refusals.push(error);
      return false;
    }
  }
  const able = await mapWithPauses(groups, isSolvable, options.signal);
  if (refusals.length > 0 && !able.includes(true)) throw refusals[0];
  return groups.filter((_, k) => able[k]);
}

/** Values policies in force over a base scenario. A bad policy gets a `problem`, and the others are still valued. */
export async function portfolio(
  input: unknown,
  { policies: given, greeks: asked, ...options }: PortfolioOptions,
  readFiles?: FileReader,
): Promise<PortfolioResult> {
  const policies = given as readonly Policy[];
  if (!(policies?.length > 0 && policies.length <= MOST_POLICIES))
    throw new InputError(
      `policies: found ${policies?.length ?? 'none'}; expected from 1 to ${MOST_POLICIES}.`,
    );
  const { signal } = options;
  const greeks = fields.read(fields.flag.optional(), asked, 'greeks');
  const keys = keysOf(policies);
  const variants = await variantsOf(input, keys, readFiles);
  const { groups: all, problems } = await grouped(policies, variants, signal);
  if (all.length === 0)
    gridRequest(variants.checked ?? (await baseOrRefusal(variants, problems.get(0))), options);
  const groups = await solvable(all, problems, options);

  const rows: PortfolioRow[] = new Array<PortfolioRow>(policies.length);
  function fail(problem: string, index: number): void {
    const policy = policies[index];
    rows[index] = { id: idOf(policy), line: policy.line as number | undefined, problem };
  }
  problems.forEach(fail);

  const cohorts = [];
  for (const group of groups) {
    const states = await toColumns(await scaledStates(group, signal), signal);
    cohorts.push({
      scenario: group.scenario,
      states,
      ...(group.ages && { ages: group.ages }),
      options: forParts(options).options,
      ...(greeks && { greeks }),
    });
  }
  const results = await runAll(valueCohort, cohorts, options);
  const totals = {
    policies: 0,
    count: 0,
    failed: 0,
    cohorts: groups.length,
    account: 0,
    value: 0,
    guaranteeValue: 0,
    delta: 0,
    error: 0,
    deltaError: 0,
  };
  const slopes: Partial<MarketSlopes> = {};
  for (const [c, { scenario, states, premiums, indices }] of groups.entries())
    await mapWithPauses(
      await fromColumns(results[c].values, signal),
      (result, k) => {
        const [index, { account }] = [indices[k], states[k]];
        if ('problem' in result) return fail(result.problem, index);
        const scale = premiums[k] / scenario.contract.premium;
        const [value, error, delta] = [scale * result.value, scale * result.error, result.delta];
        const count = policies[index].count as number | undefined;
        const row = {
          id: idOf(policies[index]),
          value,
          guaranteeValue: value - account,
          delta,
          error,
          deltaError: result.deltaError,
        };
        const weight = count ?? 1;
        for (const name of greeks ? MARKET_SLOPES : []) {
          const slope = scale * (result[name] as number);
          Object.assign(row, { [name]: slope });
          slopes[name] = (slopes[name] ?? 0) + weight * slope;
        }
        rows[index] = count === undefined ? row : { ...row, count };
        totals.policies++;
        totals.count += weight;
        totals.account += weight * account;
        totals.value += weight * value;
        totals.delta += weight * delta * account;
        totals.error += weight * error;
        totals.deltaError += weight * result.deltaError * account;
      },
      signal,
    );
  const warned = groups.map(({ indices }, c) => ({
    warnings: results[c].warnings,
    rows: indices.length,
    first: `policy ${idOf(policies[indices[0]])}`,
  }));
  const guessesPremium =
    !keys.some((key) => key.toLowerCase() === 'contract.premium') &&
    groups.some(
      ({ scenario }) => fields.entryOf(scenario.contract, 'bonusCompounding') === 'simple',
    );
  return {
    rows,
    totals: {
      ...totals,
      ...slopes,
      failed: rows.length - totals.policies,
      guaranteeValue: totals.value - totals.account,
    },
    warnings: [
      ...condensed(warned, totals.policies),
      ...unusedStateWarnings(input, policies),
      ...(guessesPremium ? [NO_PREMIUM] : []),
    ],
  };
}
