/** Sorts a portfolio's policies into a book of cohorts, each of which shares a solve. */
import {
  commonKeys,
  fields,
  fixedRate,
  InputError,
  isStationary,
  mayWait,
  rulesOf,
  stateProblem,
  type Scenario,
  type State,
} from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { mapWithPauses, pauseIfDue } from '@gmxb/pricer';
import { groupsOf } from '../groups.ts';
import { sharedAges, YEARS_OF_COHORT } from './ages.ts';
import { gridRequest, requireSplit } from './cohort-plan.ts';
import type { Asked } from './figures.ts';
import { problemOf } from '../sweep/batch.ts';
import { termsOf, type Policy, type PolicyTerms } from './policy-terms.ts';
import { isOnDate } from '../solution/time-readers.ts';
import type { Changes, Variants } from '../sweep/variants.ts';
import { varied } from '../sweep/vary.ts';

export interface Group {
  /** Its premium is the largest of its policies', so that a tolerance holds for them all. */
  scenario: Scenario;
  readonly states: State[];
  readonly premiums: number[];
  /** At issue, where any differs from the scenario's. */
  ages?: number[];
  /** The policies' places in the portfolio. */
  readonly indices: number[];
}

export interface Book {
  readonly policies: readonly Policy[];
  readonly groups: readonly Group[];
  /** Of the policies that are in no group, by their place. */
  readonly problems: ReadonlyMap<number, string>;
  /** Why the method can solve none of the cohorts, if so. */
  readonly refusal?: unknown;
}

/** What else must be equal for two policies to share a solve. */
function sharingKey(
  scenario: Scenario,
  state: State,
  rules: ReturnType<typeof rulesOf>,
  stationary: boolean,
): string {
  const { eventsPerYear, chooses, start } = rules;
  const own = `${state.alive ?? ''} ${start.phase}`;
  if (eventsPerYear === Infinity)
    return `${own} ${state.time} ${chooses ? '' : state.benefitBase / scenario.contract.premium}`;
  // With two lives in one case, a later date does not know that both are alive.
  const forgets =
    !!scenario.holder.spouse && rules.survivors === 1 && (state.alive ?? 'both') === 'both';
  // A second base on every date between events would not fit in memory, and claims at death have dates of their own.
  const needsOwnDates =
    rules.form === 'actions' &&
    (rules.deathCover === 'immediate' ||
      (rules.secondBases.length > 0 && !isOnDate(state.time, eventsPerYear)));
  if (!stationary || forgets || needsOwnDates) return `${own} ${state.time}`;
  // A holder who is bound to start the income leaves the phase, so a solve from an earlier year never meets it again.
  const mayStay =
    fixedRate(start.phase) !== undefined ||
    (start.phase === 'accumulation' && mayWait(scenario.holder.behaviour));
  return mayStay ? own : `${own} ${Math.floor(state.time * eventsPerYear + 1e-9)} events`;
}

const premiumKey = fields.section({ 'contract.premium': commonKeys.premium });

/** Far quicker than validating the whole scenario again. */
function withPremium(scenario: Scenario, given: unknown): Scenario {
  if (given === undefined) return scenario;
  const premium = fields.read(premiumKey, { 'contract.premium': given }, '')['contract.premium'];
  return { ...scenario, contract: { ...scenario.contract, premium } };
}

/** For policies whose terms differ only in the age: the scenario whose solves each shares, which is that of the oldest in its run. */
async function sharedScenarios(
  given: readonly PolicyTerms[],
  scenarioWith: (terms: Changes) => Promise<Scenario | string>,
) {
  const scenarioAt = once(
    (age: unknown) => scenarioWith({ ...given[0].terms, 'holder.age': age }),
    (age) => (typeof age === 'number' ? age : JSON.stringify(age)),
  );
  const fractional = given
    .map(({ terms }) => terms['holder.age'])
    .filter((age) => typeof age === 'number' && !Number.isInteger(age)) as number[];
  const sorted = Float64Array.from(new Set(fractional)).sort();
  const oldest = new Map<unknown, number>();
  for (const ages of groupsOf(sorted, (age) => Math.floor(age / YEARS_OF_COHORT))) {
    const runs = await sharedAges(ages, async (age) => {
      const scenario = await scenarioAt(age);
      return typeof scenario === 'string' ? undefined : scenario;
    });
    ages.forEach((age, k) => oldest.set(age, runs[k]));
  }

  /** A policy may be in force at its own age, and past the end of the table at an older one. */
  return async ({ terms, premium, state }: PolicyTerms): Promise<Scenario> => {
    const [own, last] = [terms['holder.age'] as number, oldest.get(terms['holder.age'])];
    let problem: string | undefined;
    for (const age of last === undefined ? [own] : [last, Math.min(Math.ceil(own), last), own]) {
      const found = await scenarioAt(age);
      const scenario = typeof found === 'string' ? found : withPremium(found, premium);
      problem = typeof scenario === 'string' ? scenario : stateProblem(scenario, state);
      if (problem === undefined) return scenario as Scenario;
    }
    throw new InputError(problem);
  };
}

export async function bookOf(
  policies: readonly Policy[],
  variants: Variants,
  { split, options }: Asked,
  change = (scenario: Scenario) => scenario,
): Promise<Book> {
  const { signal } = options;
  async function scenarioWith(terms: Changes): Promise<Scenario | string> {
    await pauseIfDue(signal);
    return variants
      .resolve(terms)
      .then((changes) => change(varied(variants.base, { state: null, ...changes })))
      .catch(problemOf);
  }
  let problems = new Map<number, string>();
  function read(policy: Policy, index: number): PolicyTerms | undefined {
    try {
      return termsOf(policy);
    } catch (error) {
      problems.set(index, problemOf(error));
      return undefined;
    }
  }
  const given = (await mapWithPauses(policies, read, signal)) as PolicyTerms[];
  const readable = [...given.keys()].filter((index) => !problems.has(index));

  const [stationary, all] = [once(isStationary), [] as Group[]];
  for (const indices of groupsOf(readable, (index) => given[index].termsKey)) {
    const scenarioOf = await sharedScenarios(
      indices.map((index) => given[index]),
      scenarioWith,
    );
    const groups = new Map<string, Group>();
    for (const [k, index] of indices.entries()) {
      if (k % 64 === 0) await pauseIfDue(signal);
      try {
        const [{ terms, state }, scenario] = [given[index], await scenarioOf(given[index])];
        const [own, age] = [terms['holder.age'], scenario.holder.age as number];
        const rules = rulesOf({ ...scenario, state });
        const key = `${age} ${sharingKey(scenario, state, rules, stationary(scenario.market))}`;
        let group = groups.get(key);
        if (!group) groups.set(key, (group = { scenario, states: [], premiums: [], indices: [] }));
        if (scenario.contract.premium > group.scenario.contract.premium) group.scenario = scenario;
        if (typeof own === 'number' && age !== own) group.ages ??= group.states.map(() => age);
        group.ages?.push(typeof own === 'number' ? own : age);
        // The rules know whether a death base has ended.
        group.states.push(rules.start.deathBase === 0 ? { ...state, deathBase: 0 } : state);
        group.premiums.push(scenario.contract.premium);
        group.indices.push(index);
      } catch (error) {
        problems.set(index, problemOf(error));
      }
    }
    for (const group of groups.values()) all.push(group);
  }
  all.sort((a, b) => a.indices[0] - b.indices[0]);
  problems = new Map([...problems].sort(([a], [b]) => a - b));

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
  const able = await mapWithPauses(all, isSolvable, signal);
  const groups = all.filter((_, k) => able[k]);
  return { policies, groups, problems, ...(groups.length === 0 && { refusal }) };
}
