import {
  fields,
  InputError,
  hasChoices,
  isContinuous,
  isGlwb,
  isSettled,
  startingPosition,
  stateProblem,
  validateScenario,
  type Scenario,
  type State,
} from '@gmxb/core';
import { portable, problemOf, runAll } from './batch.ts';
import { valueCohort } from './cohort.ts';
import { requestOf, type PriceOptions } from './request.ts';
import { varied } from './vary.ts';

/** `id`, `age`, `time`, `account` and `benefitBase`; and optionally `sex`, `incomeStart`, `line` or any dotted scenario key. */
export type Policy = Readonly<Record<string, unknown>>;

export interface PortfolioOptions extends PriceOptions {
  readonly policies: readonly Policy[];
}

export interface PortfolioRow {
  readonly id: string;
  readonly value?: number;
  readonly guaranteeValue?: number;
  readonly delta?: number;
  readonly error?: number;
  /** Why the row has no value, and its line in the file. */
  readonly problem?: string;
  readonly line?: number;
}

export interface PortfolioResult {
  readonly rows: readonly PortfolioRow[];
  /** Over the rows that were valued. `delta` is the change in value when every account moves by 100%. */
  readonly totals: Readonly<
    Record<
      | 'policies'
      | 'failed'
      | 'cohorts'
      | 'account'
      | 'value'
      | 'guaranteeValue'
      | 'delta'
      | 'error',
      number
    >
  >;
}

const MOST_POLICIES = 1_000_000;
const SEXES = new Map([
  ['m', 'male'],
  ['male', 'male'],
  ['f', 'female'],
  ['female', 'female'],
]);

/** What a policy changes in the base scenario, apart from its state. */
function termsOf(base: Scenario, policy: Policy): Record<string, unknown> {
  const terms: Record<string, unknown> = { 'holder.age': policy.age ?? null };
  if (policy.sex !== undefined) {
    const sex = typeof policy.sex === 'string' ? SEXES.get(policy.sex.toLowerCase()) : undefined;
    if (!sex)
      throw new InputError(`sex: found ${fields.show(policy.sex)}; expected male, female, M or F.`);
    if (typeof base.holder.mortality !== 'string' || base.holder.mortality === 'none') {
      throw new InputError(
        "sex: the scenario's mortality has no table for each sex. Leave the column out, or use dav2004r-male.",
      );
    }
    terms['holder.mortality'] = `dav2004r-${sex}`;
  }
  for (const key in policy) if (key.includes('.')) terms[key] = policy[key];
  return terms;
}

/** What else must be equal for two policies to share a solve. */
function sharingKey(scenario: Scenario, state: State): string {
  if (isContinuous(scenario))
    return `${state.time} ${hasChoices(scenario) ? '' : state.benefitBase}`;
  const phase =
    isGlwb(scenario) && scenario.contract.accumulation
      ? startingPosition({ ...scenario, state }).phase
      : '';
  return isSettled(scenario.market) ? String(phase) : `${phase} ${state.time}`;
}

/** Values policies in force over a base scenario. A bad policy gets a `problem`, and the others are still valued. */
export async function portfolio(
  input: unknown,
  { policies, ...options }: PortfolioOptions,
): Promise<PortfolioResult> {
  const base = validateScenario(input);
  requestOf(base, options);
  if (!(policies?.length > 0 && policies.length <= MOST_POLICIES))
    throw new InputError(
      `policies: found ${policies?.length ?? 'none'}; expected from 1 to ${MOST_POLICIES}.`,
    );

  const scenarios = new Map<string, Scenario | string>();
  function scenarioFor(key: string, terms: Record<string, unknown>): Scenario {
    try {
      if (!scenarios.has(key)) scenarios.set(key, varied(base, { state: null, ...terms }));
    } catch (error) {
      scenarios.set(key, problemOf(error));
    }
    const found = scenarios.get(key) as Scenario | string;
    if (typeof found === 'string') throw new InputError(found);
    return found;
  }

  const cohorts = new Map<string, { scenario: Scenario; states: State[]; indices: number[] }>();
  const rows: PortfolioRow[] = [];
  const idOf = ({ id }: Policy): string =>
    typeof id === 'string' || typeof id === 'number' ? String(id) : '';
  const failed = (index: number, problem: string): PortfolioRow => ({
    id: idOf(policies[index]),
    line: policies[index].line as number | undefined,
    problem,
  });
  policies.forEach((policy, index) => {
    try {
      if (typeof policy.problem === 'string') throw new InputError(policy.problem);
      const terms = termsOf(base, policy);
      const termsKey = JSON.stringify(terms);
      const scenario = scenarioFor(termsKey, terms);
      const state = {
        time: policy.time,
        account: policy.account,
        benefitBase: policy.benefitBase,
        incomeStart: policy.incomeStart,
      } as State;
      const problem = stateProblem(scenario, state);
      if (problem) throw new InputError(problem);
      const key = `${termsKey} ${sharingKey(scenario, state)}`;
      const cohort = cohorts.get(key) ?? { scenario, states: [], indices: [] };
      cohorts.set(key, cohort);
      cohort.states.push(state);
      cohort.indices.push(index);
    } catch (error) {
      rows[index] = failed(index, problemOf(error));
    }
  });

  const list = [...cohorts.values()];
  const results = await runAll(
    valueCohort,
    list.map(({ scenario, states }) => ({ scenario, states, options: portable(options) })),
    options,
  );
  const totals = {
    policies: 0,
    failed: 0,
    cohorts: list.length,
    account: 0,
    value: 0,
    guaranteeValue: 0,
    delta: 0,
    error: 0,
  };
  list.forEach(({ states, indices }, c) =>
    results[c].forEach((result, k) => {
      const [index, { account }] = [indices[k], states[k]];
      if ('problem' in result) return void (rows[index] = failed(index, result.problem));
      const { value, error, delta } = result;
      rows[index] = {
        id: idOf(policies[index]),
        value,
        guaranteeValue: value - account,
        delta,
        error,
      };
      totals.policies++;
      totals.account += account;
      totals.value += value;
      totals.delta += delta * account;
      totals.error += error;
    }),
  );
  return {
    rows,
    totals: {
      ...totals,
      failed: rows.length - totals.policies,
      guaranteeValue: totals.value - totals.account,
    },
  };
}
