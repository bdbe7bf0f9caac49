/** Looks up a dotted key that takes any number in a range, among the fields that validate a scenario. */
import { isRecord, show, type Form, type Range } from './fields.ts';
import { formsOf } from './keys.ts';
import { InputError, matchWord, suggest } from './refusals.ts';
import { scenarioFieldOf, withImplied, type Scenario } from './scenario.ts';

type Section = Extract<Form, { kind: 'section' }>;

export interface NumericKey {
  /** Dotted, in the letter case of the manual. */
  readonly name: string;
  /** The scenario's own, if it has one. */
  readonly value?: number;
  /** Other keys may narrow it. */
  readonly range: Range;
  /** A name such as `holder.behaviour: optimal`, which becomes a section once the key is set. */
  readonly replaces?: { readonly key: string; readonly value: string };
}

interface Entry extends Pick<NumericKey, 'name' | 'replaces'> {
  readonly value: unknown;
  readonly range?: Range;
  /** Whether the scenario has the section that the key is in. */
  readonly inScenario: boolean;
}

/** Whether a section has all of a value's keys, and the same tag, such as `model`. */
const describes = ({ shape }: Section, value: Record<string, unknown>): boolean =>
  Object.entries(value).every(
    ([key, entry]) =>
      entry === undefined ||
      formsOf(shape[key]).some(
        (form) =>
          form.kind !== 'word' ||
          form.choices.includes(entry as string) ||
          typeof entry !== 'string',
      ),
  );

function* entriesUnder(parent: Omit<Entry, 'range'>, forms: readonly Form[]): Generator<Entry> {
  const { name, value } = parent;
  const present = isRecord(value) ? value : {};
  const sections = forms
    .filter((form) => form.kind === 'section')
    .filter((form) => describes(form, present));
  // No field describes a plugin's model, so its keys are those in the scenario.
  const keys = new Set([
    ...sections.flatMap(({ shape }) => Object.keys(shape)),
    ...Object.keys(present),
  ]);
  for (const key of keys) {
    const own = sections.flatMap(({ shape }) => formsOf(shape[key]));
    const anyNumber = typeof present[key] === 'number' ? { max: Infinity } : undefined;
    const entry = {
      name: name ? `${name}.${key}` : key,
      value: present[key],
      range: own.find((form) => form.kind === 'number')?.range ?? anyNumber,
      inScenario: isRecord(value),
      replaces: typeof value === 'string' ? { key: name, value } : parent.replaces,
    };
    yield entry;
    yield* entriesUnder(entry, own);
  }
}

function hint(typed: string, entries: readonly Entry[]): string {
  const numeric = entries.filter(({ range }) => range && !range.whole);
  const usual = numeric.filter(({ inScenario }) => inScenario);
  const ending = `.${typed.toLowerCase().split('.').at(-1)}`;
  const moved = [...usual, ...numeric].find(({ name }) => name.toLowerCase().endsWith(ending));
  const names = usual.map(({ name }) => name);
  return moved ? `Did you mean ${moved.name}?` : suggest(typed, names);
}

/** Throws an `InputError` unless the key, in any letter case, can vary continuously in this scenario. */
export function numericKey(scenario: Scenario, typed: string): NumericKey {
  const key = numberAt(scenario, typed, 'solved for');
  if (!key.range.whole) return key;
  throw new InputError(
    `${key.name}: takes only whole numbers, so it cannot be solved for. Compare its values with a sweep.`,
  );
}

/** The same for a key that may take only whole numbers. `use` is what is to be done with it. */
export function numberAt(scenario: Scenario, typed: string, use: string): NumericKey {
  const root = { name: '', value: withImplied(scenario), inScenario: true };
  const entries = [...entriesUnder(root, formsOf(scenarioFieldOf(scenario)))];
  const entry = entries.find(({ name }) => matchWord(typed, [name]));
  if (!entry)
    throw new InputError(`${show(typed)} is not a key of this scenario. ${hint(typed, entries)}`);

  const { name, value, range, replaces } = entry;
  if (range && (value === undefined || typeof value === 'number'))
    return { name, value, range, replaces };
  const inside = entries.filter(
    (each) => each.name.startsWith(`${name}.`) && typeof each.value === 'number',
  );
  const advice =
    inside.length > 0
      ? `Choose one of ${inside.map((each) => each.name).join(', ')}.`
      : range
        ? 'Set it to one number first.'
        : 'Choose a key that takes a number.';
  throw new InputError(
    `${name}: ${value === undefined ? 'is' : `is ${show(value)},`} not a number, so it cannot be ${use}. ${advice}`,
  );
}
