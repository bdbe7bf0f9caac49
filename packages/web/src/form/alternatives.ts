/** The forms that a key may take, as the entries of a menu. */
import {
  fields,
  formsOf,
  FUND_MODELS,
  keyOf,
  matchWord,
  RATE_MODELS,
  withOverrides,
  type Field,
} from '@gmxb/model';
import { STARTING_VALUES } from './starting-values.ts';

type Form = ReturnType<typeof formsOf>[number];
export type SectionForm = Extract<Form, { kind: 'section' }>;

export interface Alternative {
  readonly name: string;
  readonly form: Form;
  /** For a word, that word. */
  readonly word?: string;
}

/** The key that says which form a section has, such as `model`, and its word. */
function tagOf({ shape }: SectionForm): [key: string, word: string] | undefined {
  const [key, field] = Object.entries(shape)[0];
  const { form, optional } = keyOf(field);
  return form.kind === 'word' && form.choices.length === 1 && !optional
    ? [key, form.choices[0]]
    : undefined;
}

/** Those that a user sets: all but the tag. */
export const keysOf = (form: SectionForm): string[] =>
  Object.keys(form.shape).filter((key) => key !== tagOf(form)?.[0]);

/** A section with no tag is named after the first of these keys that it has. */
const SECTION_NAMES = {
  file: 'from a file',
  q: 'a table of rates',
  rates: 'a scale of rates',
  male: 'one for each sex',
  curve: 'a yield curve',
  rate: 'one rate',
  lapse: 'assumed',
};

const KIND_NAMES = { number: 'a number', list: 'a list', record: 'a section', plain: 'yes or no' };

function sectionName(form: SectionForm): string {
  const [, word] = tagOf(form) ?? [];
  if (word) return 'file' in form.shape ? `${word}, from a file` : word;
  return Object.entries(SECTION_NAMES).find(([key]) => key in form.shape)?.[1] ?? 'own settings';
}

export function alternativesOf(field: Field<unknown>): Alternative[] {
  const all = formsOf(field).flatMap((form): Alternative[] => {
    if (form.kind === 'word') return form.choices.map((word) => ({ name: word, form, word }));
    if (form.kind === 'section') return [{ name: sectionName(form), form }];
    return [{ name: KIND_NAMES[form.kind], form }];
  });
  return all.filter(({ name }, k) => all.findIndex((other) => other.name === name) === k);
}

function fit({ form, word }: Alternative, value: unknown): number {
  if (form.kind === 'section') {
    if (!fields.isRecord(value)) return 0;
    const [tag, own] = tagOf(form) ?? [];
    if (tag && String(fields.entryOf(value, tag)).toLowerCase() !== own) return 0;
    return 1 + Object.keys(value).filter((key) => matchWord(key, Object.keys(form.shape))).length;
  }
  if (word) return typeof value === 'string' && matchWord(value, [word]) ? 2 : 0;
  if (form.kind === 'list') return Number(Array.isArray(value));
  const types = form.kind === 'number' ? ['number', 'string'] : ['boolean'];
  return Number(types.includes(typeof value));
}

/** The one that a value has, if any. */
export function alternativeFor(all: readonly Alternative[], value: unknown) {
  const best = all.reduce((a, b) => (fit(b, value) > fit(a, value) ? b : a));
  return fit(best, value) > 0 ? best : undefined;
}

/** Every contract has these, so they stay when its type changes. */
const KEPT = ['premium', 'fee', 'managementFee', 'surrenderCharge'];

/** What a key becomes when this form is chosen for it. `earlier` is what it held when it last had this form. */
export function startingValue(
  key: string,
  { name, form, word }: Alternative,
  current: unknown,
  earlier?: unknown,
): unknown {
  if (word) return word;
  const first: unknown = Array.isArray(current) ? current[0] : current;
  const known = Number.isNaN(fields.readNumber(first)) ? undefined : first;
  const usual = STARTING_VALUES[`${key}: ${name}`] ?? STARTING_VALUES[name];
  if (form.kind === 'number') return known ?? usual;
  if (form.kind === 'list') return [known ?? 0];
  if (form.kind !== 'section') return true;
  const kept = KEPT.map((each) => [each, fields.entryOf(current, each)]).filter(
    ([, value]) => value !== undefined,
  );
  if (fields.isRecord(earlier))
    return withOverrides(earlier, Object.fromEntries(kept) as Record<string, unknown>);
  const tag = tagOf(form);
  if (!tag) return { ...(usual as object) };
  const typical = Object.entries({
    ...(STARTING_VALUES['from a file'] as object),
    ...{ ...FUND_MODELS, ...RATE_MODELS }[tag[1]]?.typical,
  }).filter(([each]) => each in form.shape);
  return { ...Object.fromEntries([tag, ...kept, ...typical]), ...(usual as object) };
}
