/** Changes from the base under which a book is valued again. */
import { fields, InputError, numberAt, rateProcess, type Scenario } from '@gmxb/model';
import { varied } from '../sweep/vary.ts';
import type { Policy } from './policy-terms.ts';

export interface Shock {
  readonly name: string;
  /** What every account is multiplied by. */
  readonly accountFactor: number;
  /** What is added to each scenario key. */
  readonly changes: ReadonlyMap<string, number>;
}

const MOST_SHOCKS = 100;
const AGE = /^holder\.age$/i;
/** The keys that stand for a number even when they are left out. */
const UNSET = new Map([
  ['contract.managementFee', 0],
  ['contract.rollUp', 0],
  ['contract.deathGuarantee.rollUp', 0],
  ['holder.mortalityMultiple', 1],
  ['holder.spouse.mortalityMultiple', 1],
]);

function changeOf(text: string): [key: string, change: number] {
  const [, key, amount] = /^\s*([^=\s]+)\s*=\s*([+-](?!\s*[+-]).*?)\s*$/.exec(text) ?? [];
  const change = amount ? fields.readNumber(amount.slice(1)) * (amount[0] === '-' ? -1 : 1) : NaN;
  if (!Number.isFinite(change))
    throw new InputError(
      `shock: found ${fields.show(text)}; expected a key and a change with its sign, such as account=-20% or market.rate=+1%.`,
    );
  if (/^(state\b|contract\.premium$)/i.test(key))
    throw new InputError(
      `shock: ${key} is each policy's own. Of those, only account can be shocked.`,
    );
  return [/^account$/i.test(key) ? 'account' : key, change];
}

function shockOf(name: string): Shock {
  const entries = name.split(',').map(changeOf);
  if (new Set(entries.map(([key]) => key.toLowerCase())).size < entries.length)
    throw new InputError(`shock: ${name} has a key twice.`);
  const changes = new Map(entries);
  const accountFactor = 1 + (changes.get('account') ?? 0);
  if (!(accountFactor > 0 && accountFactor <= 10))
    throw new InputError(
      `shock: found ${name}; the account moves by a share of itself, above -100% and up to +900%.`,
    );
  changes.delete('account');
  return { name, accountFactor, changes };
}

export const shocksFrom = (given: unknown): Shock[] =>
  fields.read(fields.list(fields.text, 0, MOST_SHOCKS).default([]), given, 'shocks').map(shockOf);

/** Binary rounding must not take a number just out of its range. */
const plus = (value: number, change: number): number => Number((value + change).toPrecision(15));

/** Ages decide which policies share a solve, so they are changed in the policies themselves. */
export function shockedPolicies(
  policies: readonly Policy[],
  { changes }: Shock,
): readonly Policy[] {
  const years = [...changes].find(([key]) => AGE.test(key))?.[1];
  if (!years) return policies;
  return policies.map((policy) =>
    typeof policy.age === 'number' ? { ...policy, age: plus(policy.age, years) } : policy,
  );
}

/** Each change is from the scenario's own value, which a policy may have set. */
export function shockedScenario(scenario: Scenario, { changes }: Shock): Scenario {
  const values = [...changes].flatMap(([typed, change]): [string, unknown][] => {
    if (AGE.test(typed)) return [];
    if (/^market\.rate$/i.test(typed)) {
      const { level, shiftedBy } = rateProcess(scenario.market.rate);
      return [['market.rate', shiftedBy?.(change) ?? level.movedTo(plus(level.at, change))]];
    }
    const { name, value = UNSET.get(name) } = numberAt(scenario, typed, 'shocked');
    if (value === undefined)
      throw new InputError(`${name}: has no value to change. Give it one in the scenario.`);
    return [[name, plus(value, change)]];
  });
  return varied(scenario, Object.fromEntries(values));
}
