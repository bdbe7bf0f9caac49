import { CURVE_FILE_KEYS } from '../rates/curve-file.ts';
import { kindKeys } from '../rates/curve.ts';
import { entryOf, isRecord, show, type Field, entryAt } from './fields.ts';
import { InputError } from './input-error.ts';
import { formsOf, keyOf } from './keys.ts';
import { scenarioFieldOf } from './scenario.ts';
import { matchWord } from './suggest.ts';

/**
 * A copy of `input` with values set at dotted keys, such as `{ 'contract.fee': 0.01 }`. Null removes
 * a key, and so does `none` where the scenario then has none of it.
 */
export function withOverrides(
  input: unknown,
  overrides: Readonly<Record<string, unknown>>,
): unknown {
  const removes = (key: string): boolean => isNone(overrides[key]) && isAbsentByDefault(input, key);
  return Object.entries(overrides).reduce(
    (result, [key, value]) => {
      const path = key.split('.');
      if (!removes(key)) return set(result, path, 0, value);
      return entryAt(result, key) === undefined ? result : set(result, path, 0, null);
    },
    Object.keys(overrides)
      .filter((key) => overrides[key] !== null && !removes(key))
      .reduce((result, key) => withOneCurve(withFormOf(result, key), key), input),
  );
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

/** Whether setting `key` in the section at `parent` asks for another form than the `present` one. */
function changesForm(parent: string, key: string, present: unknown): boolean {
  const forms = FORMS[HAS_FORMS.exec(parent)?.[1] ?? ''];
  if (!forms)
    return (
      !isRecord(present) &&
      (parent === 'holder.behaviour' ||
        /^market\.rate\.(model|curve|file)$/.test(`${parent}.${key}`))
    );
  const form = forms.find((keys) => keys.includes(key));
  if (!form) return false;
  const others = forms.filter((keys) => keys !== form).flat();
  return !isRecord(present) || others.some((other) => entryOf(present, other) !== undefined);
}

/** A base year belongs to the table, so it holds for a rate and a file alike. */
function keptIn(present: unknown, key: string): object {
  const baseYear = entryOf(present, 'baseYear');
  return baseYear === undefined || key.endsWith('male') ? {} : { baseYear };
}

/** Empties a section of another form, so that `holder.mortality.file` can replace a built-in table or a law. */
function withFormOf(input: unknown, dotted: string): unknown {
  const path = dotted.toLowerCase().split('.');
  let present = input;
  for (const [depth, key] of path.entries()) {
    const parent = path.slice(0, depth);
    if (present !== undefined && changesForm(parent.join('.'), key, present))
      return set(input, parent, 0, keptIn(present, key));
    present = entryOf(present, key);
  }
  return input;
}

/** For each way to give today's curve, the keys of the other ways. */
const REPLACES: Record<string, string[]> = {
  'market.rate.file': ['curve', 'warnings', 'initial'],
  'market.rate.curve': [
    ...CURVE_FILE_KEYS.filter((key) => !(key in kindKeys)),
    'warnings',
    'initial',
  ],
  'market.rate.initial': [...CURVE_FILE_KEYS, 'warnings', 'curve', 'compounding'],
};

function withOneCurve(input: unknown, dotted: string): unknown {
  const key = dotted.toLowerCase();
  const rate = entryAt(input, 'market.rate');
  if (!Object.hasOwn(REPLACES, key) || !isRecord(rate)) return input;
  const kept = Object.entries(rate).filter(([name]) => !matchWord(name, REPLACES[key]));
  return set(input, ['market', 'rate'], 0, Object.fromEntries(kept));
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
