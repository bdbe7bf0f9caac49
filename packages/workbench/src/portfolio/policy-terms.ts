/** What one policy of a portfolio says, sorted into its terms, its state and its weight. */
import { fields, InputError, type State } from '@gmxb/model';

/** The fields of `PolicyInput`, not yet checked; and optionally `line` or any dotted scenario key. */
export type Policy = Readonly<Record<string, unknown>>;

/** A policy in force. It may also have any dotted scenario key, such as `contract.fee`. */
export interface PolicyInput {
  readonly id?: string | number;
  /** At issue. */
  readonly age?: number;
  /** `male`, `female`, `M` or `F`. */
  readonly sex?: string;
  /** In years from issue. */
  readonly time: number;
  /** The account at that time. */
  readonly account: number;
  /** For a GMWB, the remaining guarantee. */
  readonly benefitBase: number;
  /** With accumulation, the anniversary on which income began, if it has. */
  readonly incomeStart?: number;
  /** With a death guarantee, its base at that time. */
  readonly deathBase?: number;
  /** With a spouse: `both`, `holder` or `spouse`. */
  readonly alive?: string;
  /** At issue. Null is a single life, even if the scenario has a spouse. */
  readonly spouseAge?: number | null;
  /** `male`, `female`, `M` or `F`. */
  readonly spouseSex?: string;
  /** The calendar year of the first policy year, for an improvement of mortality. */
  readonly issueYear?: number;
  /** How many policies the row stands for. */
  readonly count?: number;
}

export type PolicyTerms = ReturnType<typeof termsOf>;

const MOST_COUNT = 1e12;

/** The fields that stand for scenario keys, apart from the age. */
const KEYS = new Map([
  ['sex', 'holder.sex'],
  ['spouseAge', 'holder.spouse.age'],
  ['spouseSex', 'holder.spouse.sex'],
  ['issueYear', 'holder.issueYear'],
]);
const SHARED_KEYS = new Map([...KEYS.values()].map((key) => [key.toLowerCase(), key]));
const STATE_FIELDS = new Map(
  ['time', 'account', 'benefitBase', 'incomeStart', 'deathBase', 'alive'].map((name) => [
    `state.${name.toLowerCase()}`,
    name,
  ]),
);

function sexOf(given: unknown, field = 'sex'): string {
  const word = typeof given === 'string' ? given.trim().toLowerCase() : '';
  const sex = ['male', 'female'].find((name) => word === name || word === name[0]);
  if (sex) return sex;
  throw new InputError(`${field}: found ${fields.show(given)}; expected male, female, M or F.`);
}

/** A value that two columns may give. */
function agreed<Value>(key: string, one: Value | undefined, other: Value): Value {
  if (one === undefined || one === other) return other;
  throw new InputError(`${key}: given twice, as ${fields.show(one)} and ${fields.show(other)}.`);
}

/** Takes out all that a policy on a single life says of a spouse, and the scenario's spouse too. */
function withoutSpouse(terms: Record<string, unknown>): Record<string, unknown> {
  const others = Object.entries(terms).filter(([key]) => !/^holder\.spouse\b/i.test(key));
  return { ...Object.fromEntries(others), 'holder.spouse': null };
}

/**
 * `terms` are what the policy changes in the base scenario, apart from its premium and its state,
 * which is not yet checked. `termsKey` is equal for terms that are equal but for the age.
 */
export function termsOf(policy: Policy) {
  if (typeof policy.problem === 'string') throw new InputError(policy.problem);
  const { age, sex, time, account, benefitBase, incomeStart, count } = policy;
  const { deathBase, alive, spouseAge, spouseSex, issueYear } = policy;
  if (count !== undefined && !(typeof count === 'number' && count >= 0 && count <= MOST_COUNT))
    throw new InputError(
      `count: found ${fields.show(count)}; expected a number from 0 to ${MOST_COUNT}.`,
    );
  if (spouseAge === 0)
    throw new InputError('spouseAge: found 0; for a single life, leave it empty.');
  const single = spouseAge === null;
  let terms: Record<string, unknown> = { 'holder.age': age ?? null };
  if (sex !== undefined) terms['holder.sex'] = sexOf(sex);
  if (issueYear !== undefined) terms['holder.issueYear'] = issueYear;
  if (spouseAge !== undefined) terms['holder.spouse.age'] = spouseAge;
  if (spouseSex !== undefined && !single)
    terms['holder.spouse.sex'] = sexOf(spouseSex, 'spouseSex');
  const state: Record<string, unknown> = { time, account, benefitBase, incomeStart };
  if (deathBase !== undefined) state.deathBase = deathBase;
  if (alive !== undefined) state.alive = alive;
  let premium: unknown;
  let usual = issueYear === undefined && spouseAge === undefined && spouseSex === undefined;
  for (const key in policy) {
    if (!key.includes('.')) continue;
    const [value, plain] = [policy[key], key.toLowerCase()];
    if (value === undefined) continue;
    const [field, shared] = [STATE_FIELDS.get(plain), SHARED_KEYS.get(plain)];
    if (plain === 'contract.premium') premium = value;
    else if (field) state[field] = agreed(key, state[field], value);
    else {
      if (!shared) terms[key] = value;
      else if (!shared.endsWith('.sex')) terms[shared] = agreed(key, terms[shared], value);
      else terms[shared] = agreed(key, terms[shared], sexOf(value, shared.slice('holder.'.length)));
      usual &&= shared === 'holder.sex';
    }
  }
  if (typeof state.alive === 'string') state.alive = state.alive.trim().toLowerCase();
  if (single) {
    terms = withoutSpouse(terms);
    if (state.alive === 'holder') delete state.alive;
  }
  // Most policies give only an age and a sex, and JSON is slow for a million of them.
  const termsKey = usual
    ? String(terms['holder.sex'])
    : JSON.stringify({ ...terms, 'holder.age': 0 });
  return { terms, termsKey, premium, state: state as unknown as State };
}

/** The scenario key that a policy's field stands for. A scenario key stands for itself. */
export const scenarioKeyOf = (field: string): string =>
  field === 'age'
    ? 'holder.age'
    : (KEYS.get(field) ??
      (STATE_FIELDS.has(`state.${field.toLowerCase()}`) ? `state.${field}` : field));

/** The scenario's state is that of one policy, so it fills no gap in another's. */
export function unusedStateWarnings(scenario: unknown, policies: readonly Policy[]): string[] {
  return ['incomeStart', 'deathBase', 'alive'].flatMap((field) => {
    if ((fields.entryOf(fields.entryOf(scenario, 'state'), field) ?? null) === null) return [];
    const { length } = policies.filter(
      (policy) => (policy[field] ?? policy[`state.${field}`]) === undefined,
    );
    return length === 0
      ? []
      : `The scenario's state.${field} is not used, since each policy has a state of its own. ${length} of the policies give${length > 1 ? '' : 's'} no ${field}, and ${length > 1 ? 'are' : 'is'} valued without one.`;
  });
}

/** The scenario keys that any of the policies sets. */
export function keysOf(policies: readonly Policy[]): string[] {
  const keys = new Set<string>();
  for (const policy of policies) for (const key in policy) keys.add(key);
  return [...keys].map((key) => KEYS.get(key) ?? key).filter((key) => key.includes('.'));
}
