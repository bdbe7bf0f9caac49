import { CURVE_FILE_KEYS } from '../rates/curve-file.ts';
import { kindKeys } from '../rates/curve.ts';
import { entryOf, isRecord, show, type Field, entryAt } from './fields.ts';
import { InputError, matchWord } from './refusals.ts';
import { formsOf, keyOf } from './keys.ts';
import { scenarioFieldOf } from './scenario.ts';

/**
 * A copy of `input` with values set at dotted keys, such as `{ 'contract.fee': 0.01 }`. Null removes
 * a key, and so does `none` where the scenario then has none of it.
 */
export function withOverrides(
  input: unknown,
  overrides: Readonly<Record<string, unknown>>,
): unknown {
  const removes = (key: string): boolean => isNone(overrides[key]) && isAbsentByDefault(input, key);
  const given = Object.keys(overrides).filter((key) => overrides[key] !== null && !removes(key));
  let result = given.reduce(withFormOf, input);
  for (const [key, value] of Object.entries(overrides))
    if (!removes(key)) result = set(result, key.split('.'), 0, value);
    else if (entryAt(result, key) !== undefined) result = set(result, key.split('.'), 0, null);
  return result;
}

const isNone = (value: unknown): boolean => typeof value === 'string' && /^none$/i.test(value);

/** Whether leaving a key out gives none of it. That is not so of `deathBenefit`, say, which has a default. */
function isAbsentByDefault(input: unknown, dotted: string): boolean {
  let found: Field<unknown>[] = [scenarioFieldOf(input)];
  for (const key of dotted.split('.')) {
    const sections = found.flatMap(formsOf).filter((form) => form.kind === 'section');
    found = sections.flatMap(({ shape }) => (entryOf(shape, key) as Field<unknown>) ?? []);
  }
  const takesNone = found
    .flatMap(formsOf)
    .some((form) => form.kind === 'word' && form.choices.includes('none'));
  return !takesNone && found.map(keyOf).some((key) => key.optional && !key.default);
}

/** For each form that mortality or its improvement takes, the keys that show it. */
const FORMS: Record<string, string[][] | undefined> = {
  mortality: [['file'], ['law'], ['q'], ['male', 'female']],
  improvement: [['file'], ['rate'], ['rates'], ['male', 'female']],
};
const HAS_FORMS = /^holder(?:\.spouse)?\.(mortality|improvement)(\.(fe)?male)?$/;

/** For each way to give today's curve, the keys of the other ways. */
const REPLACES = new Map([
  ['file', ['curve', 'initial']],
  ['curve', [...CURVE_FILE_KEYS.filter((key) => !(key in kindKeys)), 'initial']],
  ['initial', [...CURVE_FILE_KEYS, 'curve', 'compounding']],
]);

/** What is left of the value at `parent`, if setting `key` in it asks for another form. */
function leftOf(present: unknown, parent: string, key: string): object | undefined {
  if (parent === 'holder.behaviour') return isRecord(present) ? undefined : {};
  if (parent === 'market.rate') {
    if (!isRecord(present)) return ['model', 'curve', 'file'].includes(key) ? {} : undefined;
    const rivals = REPLACES.get(key)?.concat('warnings');
    return (
      rivals &&
      Object.fromEntries(Object.entries(present).filter(([name]) => !matchWord(name, rivals)))
    );
  }
  const forms = FORMS[HAS_FORMS.exec(parent)?.[1] ?? ''] ?? [];
  const others = forms.filter((keys) => !keys.includes(key));
  if (others.length === forms.length) return undefined;
  if (isRecord(present) && others.flat().every((other) => entryOf(present, other) === undefined))
    return undefined;
  // A base year belongs to the table, so it holds for a rate and a file alike.
  const baseYear = entryOf(present, 'baseYear');
  return baseYear === undefined || key.endsWith('male') ? {} : { baseYear };
}

/** Clears a section of another form, so that `holder.mortality.file` can replace a built-in table or a law. */
function withFormOf(input: unknown, dotted: string): unknown {
  const path = dotted.toLowerCase().split('.');
  let present = input;
  for (const [depth, key] of path.entries()) {
    const parent = path.slice(0, depth);
    const left = present !== undefined && leftOf(present, parent.join('.'), key);
    if (left) return set(input, parent, 0, left);
    present = entryOf(present, key);
  }
  return input;
}

function set(target: unknown, path: readonly string[], depth: number, value: unknown): unknown {
  if (depth === path.length) return value;
  const entries = target ?? {};
  if (!isRecord(entries)) {
    const parent = path.slice(0, depth).join('.') || 'the scenario';
    throw new InputError(
      `${path.join('.')}: ${parent} is ${show(target)}, which has no keys. Set it whole.`,
    );
  }
  const existing = matchWord(path[depth], Object.keys(entries));
  const inner = existing === undefined ? undefined : entries[existing];
  return { ...entries, [existing ?? path[depth]]: set(inner, path, depth + 1, value) };
}
