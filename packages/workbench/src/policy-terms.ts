/** What one policy of a portfolio says, sorted into its terms, its state and its weight. */
import { fields, InputError, type State } from '@gmxb/model';

/** `id`, `age`, `time`, `account` and `benefitBase`; and optionally `sex`, `incomeStart`, `count`, `line` or any dotted scenario key. */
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
  /** How many policies the row stands for. */
  readonly count?: number;
}

interface PolicyTerms {
  /** What the policy changes in the base scenario, apart from its state and its premium. */
  readonly terms: Record<string, unknown>;
  /** Equal for equal terms. */
  readonly termsKey: string;
  readonly premium: unknown;
  /** Not yet checked. */
  readonly state: State;
}

const SEXES = new Map([
  ['m', 'male'],
  ['male', 'male'],
  ['f', 'female'],
  ['female', 'female'],
]);
const MOST_COUNT = 1e12;

function sexOf(given: unknown): string {
  const sex = typeof given === 'string' ? SEXES.get(given.trim().toLowerCase()) : undefined;
  if (sex) return sex;
  throw new InputError(`sex: found ${fields.show(given)}; expected male, female, M or F.`);
}

/** A value that two columns may give. */
function agreed<Value>(key: string, one: Value | undefined, other: Value): Value {
  if (one === undefined || one === other) return other;
  throw new InputError(`${key}: given twice, as ${fields.show(one)} and ${fields.show(other)}.`);
}

export function termsOf(policy: Policy): PolicyTerms {
  const { age, sex, time, account, benefitBase, incomeStart, count } = policy;
  if (count !== undefined && !(typeof count === 'number' && count >= 0 && count <= MOST_COUNT))
    throw new InputError(
      `count: found ${fields.show(count)}; expected a number from 0 to ${MOST_COUNT}.`,
    );
  const terms: Record<string, unknown> = { 'holder.age': age ?? null };
  if (sex !== undefined) terms['holder.sex'] = sexOf(sex);
  const state: Record<string, unknown> = { time, account, benefitBase, incomeStart };
  let premium: unknown;
  let usual = typeof age === 'number';
  for (const key in policy) {
    if (!key.includes('.')) continue;
    const [value, plain] = [policy[key], key.toLowerCase()];
    if (value === undefined) continue;
    if (plain === 'contract.premium') premium = value;
    else if (plain === 'holder.sex') terms[plain] = agreed(key, terms[plain], sexOf(value));
    else {
      const field =
        plain.startsWith('state.') &&
        Object.keys(state).find((name) => plain === `state.${name.toLowerCase()}`);
      if (field) state[field] = agreed(key, state[field], value);
      else [terms[key], usual] = [value, false];
    }
  }
  // Most policies give only an age and a sex, and JSON is slow for a million of them.
  const termsKey = usual
    ? `${age as number} ${terms['holder.sex'] as string}`
    : JSON.stringify(terms);
  return { terms, termsKey, premium, state: state as unknown as State };
}

/** The scenario keys that any of the policies sets. */
export function keysOf(policies: readonly Policy[]): string[] {
  const keys = new Set<string>();
  for (const policy of policies) for (const key in policy) keys.add(key);
  return [...keys]
    .map((key) => (key === 'sex' ? 'holder.sex' : key))
    .filter((key) => key.includes('.'));
}
