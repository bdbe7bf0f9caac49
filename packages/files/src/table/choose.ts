/** Chooses a sheet by name or place, and a column, or one stack of it, by heading, date or place. */
import { dayIn, LATEST_DAY, orderShownBy, type DateOrder } from '../sheets/dates.ts';
import type { Tab } from '../sheets/rows.ts';
import { compact, words } from './headings.ts';
import { choiceError, type Asking } from './refusals.ts';

export interface Candidate {
  /** From 1. The stacks of one column share it. */
  readonly place: number;
  /** Its headings from the top down, and the keys of its stack. */
  readonly names: readonly string[];
}

/** A name, or a place from 1. */
type Wanted = string | number;

/** A choice that can only be a place, for a file whose headings are numbers. */
const PLACE = 'place:';
/** More than a refusal lists, which keeps it quick for thousands of dates. */
const MOST_CHECKED = 60;

const labelOf = ({ names }: Candidate): string => names.join(' ').replace(/\s+/g, ' ');

/** "Non-smoker" is one word, so that "smoker" does not match it. */
const wordsOf = (text: string): string[] =>
  words(text)
    .replace(/\bnon[- ]/g, 'non')
    .match(/[\p{L}\d]+/gu) ?? [];

/** Unless the file's dates prove the order of day and month, either order may match. */
function onDate<C extends Candidate>(all: C[], wanted: string): C[] {
  if (/^\d{1,7}$/.test(wanted) || !/\d/.test(wanted)) return [];
  const shown = new Set(all.flatMap(({ names }) => names.map(orderShownBy)));
  const both: DateOrder[] = ['dmy', 'mdy'];
  const proved = both.filter((order) => shown.has(order));
  const own = both.find((order) => order === orderShownBy(wanted));
  return all.filter(({ names }) =>
    (proved.length > 0 ? proved : both).some((order) => {
      const day = dayIn(wanted, { order: own ?? order, latest: LATEST_DAY });
      return names.some((name) => dayIn(name, { order, latest: LATEST_DAY }) === day);
    }),
  );
}

/** The candidates that match in the surest way. A heading comes before a place, with a warning. */
export function matching<C extends Candidate>(all: C[], wanted: Wanted, warnings?: string[]): C[] {
  const typed = String(wanted).trim();
  const parts = wordsOf(typed);
  const named = (test: (name: string) => boolean): C[] =>
    all.filter((each) => each.names.some(test) || test(labelOf(each)));
  const placed = all.filter(({ place }) => [`${place}`, `${PLACE}${place}`].includes(typed));
  const ways = [
    () => all.filter((each) => labelOf(each) === typed),
    () => named((name) => name === typed),
    () => placed,
    () => onDate(all, typed),
    () => named((name) => wordsOf(name).join('') === parts.join('') && /\p{L}/u.test(name)),
    () =>
      Number.isNaN(dayIn(typed)) || /^\d+$/.test(typed)
        ? named((name) => parts.length > 0 && parts.every((part) => wordsOf(name).includes(part)))
        : [],
  ];
  const found = ways.reduce<C[]>((some, way) => (some.length > 0 ? some : way()), []);
  const other = placed.find((each) => !found.includes(each));
  if (other)
    warnings?.push(
      `"${typed}" is taken as a heading. For "${labelOf(other)}", which is in that place, give ${PLACE}${typed}.`,
    );
  return found;
}

/** A column from 0, with what its heading means. */
export type Headed<Meaning> = Meaning & { readonly index: number; readonly heading: string };

/** Every column that could give a field. What `map` says replaces what the headings do, and an empty choice leaves the field out. */
export function fieldsIn<Meaning extends { readonly field: string }>(
  headings: readonly string[],
  map: readonly (Meaning & { readonly wanted: string })[],
  meaningOf: (heading: string) => Meaning | undefined,
  warnings?: string[],
): Headed<Meaning>[] {
  const places = headings.map((heading, i) => ({ place: i + 1, names: [heading] }));
  const chosen = map.map(({ wanted }) => (wanted ? matching(places, wanted, warnings) : []));
  const isMapped = ({ field }: Meaning): boolean =>
    map.some((each) => compact(each.field) === compact(field));
  return headings.flatMap((heading, index) => {
    const own = map.filter((_, k) => chosen[k].includes(places[index]));
    const usual = own.length > 0 ? undefined : meaningOf(heading);
    return (usual && !isMapped(usual) ? [usual] : own).map((each) => ({ ...each, index, heading }));
  });
}

/** A line for each of `some`, which begins with what picks it among `all`: "3: Euro", or "Euro". */
export function offered<C extends Candidate>(some: C[], all = some): string[] {
  const picks = (choice: string, candidate: C): boolean => {
    const [picked, rival] = matching(all, choice).filter((each) => some.includes(each));
    return picked === candidate && !rival;
  };
  const checked = some.slice(0, MOST_CHECKED);
  const byPlace = checked.every((each) => picks(String(each.place), each));
  return some.map((each, k) => {
    const label = labelOf(each);
    if (byPlace) return `${each.place}: ${label || 'no heading'}`;
    return k >= MOST_CHECKED || (label && picks(label, each))
      ? label
      : `${PLACE}${each.place}${label && ` (${label})`}`;
  });
}

/** The one that is wanted, or the only one. `noun` is what each holds, such as "curve". */
export function chooseColumn<C extends Candidate>(
  all: C[],
  wanted: Wanted | undefined,
  noun: string,
  { name, option, warnings }: Asking,
): C {
  const found = wanted === undefined ? all : matching(all, wanted, warnings);
  if (found.length === 1) return found[0];
  const problem =
    found.length === 0
      ? `no ${noun} "${wanted}"`
      : `${found.length} ${noun}s${wanted === undefined ? '' : ` that match "${wanted}"`}`;
  throw choiceError(`${name} has ${problem}`, option, offered(found.length ? found : all, all));
}

const namesOf = (sheets: readonly Tab[]): string[] =>
  sheets.map(({ name, hidden }) => `${name}${hidden ? ' (hidden)' : ''}`);

/** By name, or else by place from 1. A text file has one sheet, whatever is asked for. */
function sheetNamed<S extends Tab>(sheets: readonly S[], wanted: Wanted, asking: Asking): S {
  const { name, option, warnings } = asking;
  const typed = String(wanted).trim();
  if (sheets[0].name === undefined) {
    warnings.push(`${name} is not a workbook, so the sheet "${typed}" is ignored.`);
    return sheets[0];
  }
  const named =
    sheets.find((sheet) => sheet.name === typed) ??
    sheets.find((sheet) => compact(sheet.name ?? '') === compact(typed));
  const placed = sheets.find((_, k) => String(k + 1) === typed);
  if (named && placed && named !== placed)
    warnings.push(`The sheet named "${typed}" is read, and not "${placed.name}" in that place.`);
  const sheet = named ?? placed;
  if (sheet) return sheet;
  throw choiceError(`${name} has no sheet "${typed}"`, option, namesOf(sheets));
}

/**
 * What `find` finds on the sheet that is wanted, or else on the one visible sheet where it is
 * `likely` to be the table. Several are refused, unless `settle` can choose. If none is likely, the
 * first that has anything is given, to be refused for what it lacks.
 */
export async function chooseSheet<S extends Tab, Found>(
  sheets: readonly S[],
  wanted: Wanted | undefined,
  find: (sheet: S) => Found | undefined | Promise<Found | undefined>,
  asking: Asking,
  likely: (found: Found) => boolean = () => true,
  settle?: (found: Found[]) => Found | undefined,
): Promise<Found | undefined> {
  if (wanted !== undefined) return find(sheetNamed(sheets, wanted, asking));
  let first: Found | undefined;
  for (const hidden of [false, true]) {
    const tables = new Map<S, Found>();
    for (const sheet of sheets.filter((each) => each.hidden === hidden)) {
      const found = await find(sheet);
      first ??= found;
      if (found !== undefined && likely(found)) tables.set(sheet, found);
    }
    const found = hidden ? [] : [...tables.values()];
    const chosen = found.length > 1 ? settle?.(found) : found.at(0);
    if (chosen !== undefined) return chosen;
    const problem = `${asking.name} has ${hidden ? 'no table on a visible sheet' : 'tables on several sheets'}`;
    if (tables.size > 0) throw choiceError(problem, asking.option, namesOf([...tables.keys()]));
  }
  return first;
}
