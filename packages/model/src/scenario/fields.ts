/** The pieces that schemas are built from. Each words its own refusals. */
import * as z from 'zod';
import { toDotPath } from 'zod/v4/core';
import { InputError, matchWord, suggest } from './refusals.ts';

export type Field<Value> = z.ZodType<Value>;
type Context = z.core.$RefinementCtx;
type Plain = 'string' | 'number' | 'boolean';
type Shape = Record<string, Field<unknown>>;

/** What a field gives, and what a section of these keys does. A key is declared once, as a field. */
export type ValueOf<Own extends Field<unknown>> = z.output<Own>;
export type ValuesOf<Keys extends Shape> = Readonly<z.output<z.ZodObject<Keys>>>;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A value as an error message quotes it. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return value.length > 0 ? 'a list' : 'an empty list';
  if (isRecord(value)) return 'a section';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}

/** Records a problem at `path`, relative to the value being read. */
export function refuse(context: Context, message: string, path: PropertyKey[] = []): never {
  context.addIssue({ code: 'custom', message, path });
  return z.NEVER;
}

function expected(context: Context, what: string, value: unknown, hint = ''): never {
  const found = value === undefined ? 'missing' : `found ${show(value)}`;
  return refuse(context, `${found}; expected ${what}.${hint}`);
}

/** Of a text or a list. */
interface Length {
  readonly shortest?: number;
  readonly longest?: number;
}

/** What a field accepts, from which the JSON Schemas, the types of inputs and the page's form are made. */
export type Form =
  | { readonly kind: 'number'; readonly range: Range }
  | { readonly kind: 'word'; readonly choices: readonly string[] }
  | ({ readonly kind: 'plain'; readonly types: readonly Plain[] } & Length)
  | ({ readonly kind: 'list' | 'record'; readonly item?: Field<unknown> } & Length)
  | { readonly kind: 'section'; readonly shape: Shape }
  | { readonly kind: 'either'; readonly forms: readonly Field<unknown>[] };

/** By a field's last step, which its optional and refined copies share. */
export const FORMS = new WeakMap<object, Form>();

const anything = z.unknown().optional();

/** A field that reads any value, a missing one included, with `read`. */
function field<Value>(form: Form, read: (value: unknown, context: Context) => Value): Field<Value> {
  const made = anything.transform(read);
  FORMS.set(made.out, form);
  return made;
}

/** Reads `value` with `schema`, passing on its problems. */
function delegate<Value>(schema: Field<Value>, value: unknown, context: Context): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  for (const issue of result.error.issues) refuse(context, issue.message, issue.path);
  return z.NEVER;
}

/** Reads 0.05, "0.05", "5%" or "500bp". Anything else gives NaN. */
export function readNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string' || value.length > 60) return NaN;
  const match = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:e([+-]?\d+))?\s*(%|bps?)?$/i.exec(value.trim());
  if (!match) return NaN;
  const [, digits, exponent = '0', unit = ''] = match;
  // Moving the decimal point keeps "1.1%" the same number as 0.011; dividing would not.
  const shift = unit === '' ? 0 : unit === '%' ? 2 : 4;
  return Number(`${digits}e${Number(exponent) - shift}`);
}

export interface Range {
  min?: number;
  above?: number;
  max: number;
  whole?: boolean;
  /** The only numbers of the range that will do. */
  among?: readonly number[];
  /** People write this quantity as a percentage, so 5 may be a slip for 5%. */
  percent?: boolean;
  unit?: 'years' | 'years of age' | 'currency units' | 'a year' | 'times a year';
}

export function number(range: Range): Field<number> {
  const { min, above, max, whole, among, percent } = range;
  const fits = (x: number): boolean =>
    x >= (min ?? -Infinity) && x > (above ?? -Infinity) && x <= max && (!whole || x % 1 === 0);
  const bounds = above === undefined ? `from ${min} to ${max}` : `above ${above}, up to ${max}`;
  return field({ kind: 'number', range }, (value, context) => {
    const x = readNumber(value);
    if (fits(x))
      return !among || among.includes(x)
        ? x
        : expected(context, among.join(', ').replace(/, (?=[^,]*$)/, ' or '), x);
    let hint = '';
    if (percent && typeof value === 'number' && Math.abs(x) >= 1) {
      if (fits(x / 100)) hint = ` Did you mean ${x}%? Write ${readNumber(`${x}%`)} or "${x}%".`;
      else if (fits(x / 1e4)) hint = ` Did you mean ${x} basis points? Write "${x}bp".`;
    } else if (typeof value === 'string' && /\d,\d/.test(value)) {
      hint = ' Write a decimal point, and no thousands separator.';
    }
    return expected(context, `a ${whole ? 'whole ' : ''}number ${bounds}`, value, hint);
  });
}

export const correlation = number({ min: -1, max: 1 });

export const asYears = (x: number): string => `${x} year${x === 1 ? '' : 's'}`;
export const asPercent = (x: number): string => `${Number((100 * x).toPrecision(6))}%`;

/** A model's parameter that only has to be above zero. Products of a smaller one would underflow, and it changes no digit. */
export const positive = (range: Omit<Range, 'min' | 'above'>): Field<number> =>
  number({ above: 0, ...range }).transform((x) => Math.max(x, 1e-30));

export function word<const Word extends string>(choices: readonly Word[]): Field<Word> {
  return field({ kind: 'word', choices }, (value, context) => {
    if (typeof value !== 'string') return expected(context, `one of ${choices.join(', ')}`, value);
    return (
      matchWord(value, choices) ??
      refuse(context, `${show(value)} is not known. ${suggest(value, choices)}`)
    );
  });
}

/** A value of one of these types, which is taken as it is. */
function plain<Value>(what: string, types: readonly Plain[], length: Length = {}): Field<Value> {
  const { shortest = 0, longest = Infinity } = length;
  function fits(value: unknown): value is Value {
    if (!types.includes(typeof value as Plain)) return false;
    if (typeof value === 'string') return value.length >= shortest && value.length <= longest;
    return typeof value === 'boolean' || Number.isFinite(value);
  }
  return field({ kind: 'plain', types, ...length }, (value, context) =>
    fits(value) ? value : expected(context, what, value),
  );
}

export const flag = plain<boolean>('true or false', ['boolean']);
export const text = plain<string>('a text', ['string']);
export const path = plain<string>('the path of a file', ['string'], { shortest: 1 });
const textOrNumber = plain('a number or a short text', ['string', 'number'], { longest: 200 });
export const label: Field<string> = textOrNumber.transform(String);

export function list<Value>(
  item: Field<Value>,
  shortest = 0,
  longest = 1000,
): Field<readonly Value[]> {
  let items: Field<Value[]> | undefined;
  return field({ kind: 'list', item, shortest, longest }, (value, context) =>
    Array.isArray(value) && value.length >= shortest && value.length <= longest
      ? delegate((items ??= z.array(item)), value, context)
      : expected(context, `a list of ${shortest} to ${longest} entries`, value),
  );
}

/** A section with any keys. Its entries are left as they are; `item` only says what they should be. */
export const record = (item?: Field<unknown>): Field<Record<string, unknown>> =>
  field({ kind: 'record', item }, (value, context) =>
    isRecord(value) ? value : expected(context, 'a section', value),
  );

/** A list of sections that must be in the order of their time, which is under `key`. */
export const inTimeOrder = <Keys extends Shape>(key: string, shape: Keys, shortest = 0) =>
  list(section(shape), shortest).superRefine((entries, context) => {
    const times = entries.map((entry) => entryOf(entry, key) as number);
    const late = times.findIndex((time, i) => i > 0 && time <= times[i - 1]);
    if (late < 0) return;
    const problem = `found ${times[late]}; expected ${key.endsWith('Age') ? 'an age above' : 'a time after'} ${times[late - 1]}.`;
    refuse(context, problem, [late, key]);
  });

/** One number, or a list of them by year, or else any `steps`. */
export function schedule<Step = never>(
  one: Field<number>,
  shortest: number,
  steps?: Field<readonly Step[]>,
) {
  const byYear = list(one, shortest);
  return either<number | readonly number[] | readonly Step[]>(
    steps ? [one, byYear, steps] : [one, byYear],
    (value) => (!Array.isArray(value) ? one : steps && value.some(isRecord) ? steps : byYear),
  );
}

/** A group of keys, in any letter case. An unknown key is refused; an empty value counts as absent. */
export function section<Keys extends Shape>(shape: Keys): Field<ValuesOf<Keys>> {
  const keys = Object.keys(shape);
  let object: z.ZodObject<Keys> | undefined;
  return field({ kind: 'section', shape }, (value, context) => {
    if (!isRecord(value)) return expected(context, `a section with ${keys.join(', ')}`, value);
    const known: Record<string, unknown> = {};
    for (const [typed, entry] of Object.entries(value)) {
      const key = matchWord(typed, keys);
      if (key === undefined) refuse(context, `unknown key. ${suggest(typed, keys)}`, [typed]);
      else if (key in known) refuse(context, 'given twice, in different letter case.', [key]);
      else if (entry !== null && entry !== undefined) known[key] = entry;
    }
    return delegate((object ??= z.object(shape)), known, context);
  });
}

/** A value with several `forms`, where `pick` can tell from the value which form is meant. */
export function either<Value>(
  forms: readonly Field<unknown>[],
  pick: (value: unknown) => Field<Value>,
): Field<Value> {
  return field({ kind: 'either', forms }, (value, context) =>
    delegate(pick(value), value, context),
  );
}

/** The entry of a section under `key`, in any letter case. */
export function entryOf(value: unknown, key: string): unknown {
  if (!isRecord(value)) return undefined;
  return value[matchWord(key, Object.keys(value)) ?? key];
}

/** The same, down a dotted key. */
export const entryAt = (value: unknown, dotted: string): unknown =>
  dotted.split('.').reduce(entryOf, value);

type Entry = { readonly field: Field<unknown> };

/** A section whose `tag` key names a model or a contract: one that is built in, or one that is `loaded` at the time. */
export function oneOf<Value>(
  tag: string,
  builtIn: Record<string, Entry>,
  loaded: ReadonlyMap<string, Entry> = new Map(),
): Field<Value> {
  const forms = Object.values(builtIn).map((entry) => entry.field);
  return field({ kind: 'either', forms }, (value, context) => {
    const [given, names] = [entryOf(value, tag), [...Object.keys(builtIn), ...loaded.keys()]];
    if (!isRecord(value))
      return expected(context, `a section whose ${tag} is one of ${names.join(', ')}`, value);
    const name = typeof given === 'string' && matchWord(given, names);
    if (!name)
      return delegate(z.object({ [tag]: word(names) }), { [tag]: given }, context) as never;
    return delegate((loaded.get(name) ?? builtIn[name]).field as Field<Value>, value, context);
  });
}

/** What is wrong between keys that are each valid. Each starts with its key. */
export type Problems = Generator<string>;

const MOST_PROBLEMS = 10;

export function refuseAny(problems: Iterable<string>): void {
  const lines = [...problems].slice(0, MOST_PROBLEMS);
  if (lines.length > 0) throw new InputError(lines.join('\n'));
}

/** Reads `input`, or throws an `InputError` with one line for each problem. */
export function read<Value>(schema: Field<Value>, input: unknown, name: string): Value {
  // An editor's pointer to the JSON Schema is no part of the data.
  const pointed = isRecord(input) && '$schema' in input;
  const result = schema.safeParse(
    pointed
      ? Object.fromEntries(Object.entries(input).filter(([key]) => key !== '$schema'))
      : input,
  );
  const issues = result.error?.issues ?? [];
  refuseAny(issues.map(({ path, message }) => `${toDotPath(path) || name}: ${message}`));
  return result.data as Value;
}

/** A call's option that is a number in a range. */
export const numberIn = (range: Range, input: unknown, name: string): number =>
  read(number(range), input, name);

/** As `read`, where a problem inside `input` is named from `key` down. */
export const readAt = <Value>(key: string, field: Field<Value>, input: unknown): Value =>
  read(section({ [key]: field }), { [key]: input }, key)[key];

/** The command and the library's functions replace a file by its numbers, before they validate. */
export const unread = (keys: Field<unknown>, otherWay = ''): Field<never> =>
  keys.transform((_, context) =>
    refuse(
      context,
      `a file is not read here. Pass the scenario straight to price or another function${otherWay}.`,
      ['file'],
    ),
  );

export const fileWarnings = list(text)
  .optional()
  .describe('From reading its file. Every result repeats them.');
