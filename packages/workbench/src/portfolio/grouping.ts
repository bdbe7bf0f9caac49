/** Sorts a portfolio's policies into cohorts, each of which shares a solve. */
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
import { sharedAges } from './ages.ts';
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

const keyOf = (age: unknown, termsKey: string): string =>
  `${typeof age === 'number' ? age : JSON.stringify(age)} ${termsKey}`;

type ScenarioWith = (terms: Changes) => Promise<Scenario | string>;

/** For each set of terms, the age whose solves each fractional age shares. */
async function agesToShare(
  policies: readonly Policy[],
  scenarioWith: ScenarioWith,
  signal?: AbortSignal,
): Promise<Map<string, Map<number, number>>> {
  const years = new Map<string, { terms: Changes; termsKey: string; ages: Set<number> }>();
  function note(policy: Policy): void {
    if (typeof policy.age !== 'number' || Number.isInteger(policy.age)) return;
    try {
      const { terms, termsKey } = termsOf(policy);
      const key = `${Math.floor(policy.age)} ${termsKey}`;
      if (!years.has(key)) years.set(key, { terms, termsKey, ages: new Set() });
      years.get(key)?.ages.add(policy.age);
    } catch (error) {
      // The policy's problem is reported when it is put in a group.
      problemOf(error);
    }
  }
  await mapWithPauses(policies, note, signal);

  const shared = new Map<string, Map<number, number>>();
  for (const { terms, termsKey, ages } of years.values()) {
    const sorted = Array.from(Float64Array.from(ages).sort());
    const oldest = await sharedAges(sorted, async (age) => {
      await pauseIfDue(signal);
      const scenario = await scenarioWith({ ...terms, 'holder.age': age });
      return typeof scenario === 'string' ? undefined : scenario;
    });
    const byAge = shared.get(termsKey) ?? new Map<number, number>();
    shared.set(termsKey, byAge);
    sorted.forEach((age, k) => byAge.set(age, oldest[k]));
  }
  return shared;
}

/** `problems` are those of the policies that are in no group, by their place. */
export async function grouped(
  policies: readonly Policy[],
  variants: Variants,
  signal?: AbortSignal,
  change = (scenario: Scenario) => scenario,
): Promise<{ groups: Group[]; problems: Map<number, string> }> {
  const scenarios = new Map<string, Scenario | string>();
  const scenarioWith: ScenarioWith = (terms) =>
    variants
      .resolve(terms)
      .then((changes) => change(varied(variants.base, { state: null, ...changes })))
      .catch(problemOf);

  /** The policy's scenario at this age, or its problem. */
  async function checked(
    { terms, termsKey, premium, state }: PolicyTerms,
    age: unknown,
  ): Promise<Scenario | string> {
    const key = keyOf(age, termsKey);
    let found = scenarios.get(key);
    if (found === undefined)
      scenarios.set(key, (found = await scenarioWith({ ...terms, 'holder.age': age })));
    if (typeof found === 'string') return found;
    const scenario = withPremium(found, premium);
    return stateProblem(scenario, state) ?? scenario;
  }

  const shared = await agesToShare(policies, scenarioWith, signal);
  const stationary = once(isStationary);
  const groups = new Map<string, Group>();
  const problems = new Map<number, string>();
  for (let index = 0; index < policies.length; index++) {
    if (index % 64 === 0) await pauseIfDue(signal);
    const policy = policies[index];
    try {
      if (typeof policy.problem === 'string') throw new InputError(policy.problem);
      const given = termsOf(policy);
      const { terms, termsKey, state } = given;
      const own = terms['holder.age'];
      let age = shared.get(termsKey)?.get(own as number) ?? own;
      let scenario = await checked(given, age);
      // A policy may be in force at its own age, and past the end of the table at an older one.
      if (typeof scenario === 'string' && age !== own) scenario = await checked(given, (age = own));
      if (typeof scenario === 'string') throw new InputError(scenario);

      const rules = rulesOf({ ...scenario, state });
      const key = `${keyOf(age, termsKey)} ${sharingKey(scenario, state, rules, stationary(scenario.market))}`;
      let group = groups.get(key);
      if (!group) groups.set(key, (group = { scenario, states: [], premiums: [], indices: [] }));
      if (scenario.contract.premium > group.scenario.contract.premium) group.scenario = scenario;
      if (age !== own) group.ages ??= group.states.map(() => age as number);
      group.ages?.push(own as number);
      // The rules know whether a death base has ended.
      group.states.push(rules.start.deathBase === 0 ? { ...state, deathBase: 0 } : state);
      group.premiums.push(scenario.contract.premium);
      group.indices.push(index);
    } catch (error) {
      problems.set(index, problemOf(error));
    }
  }
  return { groups: [...groups.values()], problems };
}

/** The states that policies of the group's own premium would have, if they were alike in all but size. */
export function scaledStates(
  { scenario, states, premiums }: Group,
  signal?: AbortSignal,
): Promise<State[]> {
  const { premium } = scenario.contract;
  return mapWithPauses(
    states,
    (state, k) =>
      premiums[k] === premium
        ? state
        : {
            ...state,
            account: (state.account / premiums[k]) * premium,
            benefitBase: (state.benefitBase / premiums[k]) * premium,
            deathBase: state.deathBase && (state.deathBase / premiums[k]) * premium,
          },
    signal,
  );
}
