/** Sorts a portfolio's policies into cohorts, each of which shares a solve. */
import {
  commonKeys,
  fields,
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
import { problemOf } from './batch.ts';
import { termsOf, type Policy } from './policy-terms.ts';
import type { Changes, Variants } from './variants.ts';
import { varied } from './vary.ts';

interface Group {
  /** Its premium is the largest of its policies', so that a tolerance holds for them all. */
  scenario: Scenario;
  readonly states: State[];
  readonly premiums: number[];
  /** The policies' places in the portfolio. */
  readonly indices: number[];
}

/** What else must be equal for two policies to share a solve. */
function sharingKey(scenario: Scenario, state: State, stationary: boolean): string {
  const rules = rulesOf({ ...scenario, state });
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
  const mayStay = start.phase !== 'accumulation' || mayWait(scenario.holder.behaviour);
  return mayStay ? own : `${own} ${Math.floor(state.time * eventsPerYear + 1e-9)} events`;
}

export const isOnDate = (time: number, eventsPerYear: number): boolean =>
  Math.abs(time * eventsPerYear - Math.round(time * eventsPerYear)) <= 1e-9;

const premiumKey = fields.section({ 'contract.premium': commonKeys.premium });

/** Far quicker than validating the whole scenario again. */
function withPremium(scenario: Scenario, given: unknown): Scenario {
  if (given === undefined) return scenario;
  const premium = fields.read(premiumKey, { 'contract.premium': given }, '')['contract.premium'];
  return { ...scenario, contract: { ...scenario.contract, premium } };
}

/** `problems` are those of the policies that are in no group, by their place. */
export async function grouped(
  policies: readonly Policy[],
  variants: Variants,
  signal?: AbortSignal,
): Promise<{ groups: Group[]; problems: Map<number, string> }> {
  const scenarios = new Map<string, Scenario | string>();
  const scenarioWith = (terms: Changes): Promise<Scenario | string> =>
    variants
      .resolve(terms)
      .then((changes) => varied(variants.base, { state: null, ...changes }))
      .catch(problemOf);

  const stationary = once(isStationary);
  const groups = new Map<string, Group>();
  const problems = new Map<number, string>();
  for (let index = 0; index < policies.length; index++) {
    if (index % 64 === 0) await pauseIfDue(signal);
    const policy = policies[index];
    try {
      if (typeof policy.problem === 'string') throw new InputError(policy.problem);
      const { terms, termsKey, premium, state } = termsOf(policy);
      let shared = scenarios.get(termsKey);
      if (shared === undefined) scenarios.set(termsKey, (shared = await scenarioWith(terms)));
      if (typeof shared === 'string') throw new InputError(shared);
      const scenario = withPremium(shared, premium);
      const problem = stateProblem(scenario, state);
      if (problem) throw new InputError(problem);

      const key = `${termsKey} ${sharingKey(scenario, state, stationary(scenario.market))}`;
      let group = groups.get(key);
      if (!group) groups.set(key, (group = { scenario, states: [], premiums: [], indices: [] }));
      if (scenario.contract.premium > group.scenario.contract.premium) group.scenario = scenario;
      group.states.push(state);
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
