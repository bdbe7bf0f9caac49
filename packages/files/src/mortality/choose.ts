/** Reads a file's series, and narrows them to the one that was asked for, or lists the choices. */
import { InputError, type Sex } from '@gmxb/model';
import { sheetsFrom } from '../sheet.ts';
import type { Sheet } from '../sheets/rows.ts';
import { contentOf, decodeText, type Source } from '../source.ts';
import { choiceError, chooseSheet, matching, offered, type Asking } from '../table/index.ts';
import { notMortality, periodIn, sexIn } from './headings.ts';
import { plainSeries } from './plain/series.ts';
import { asSelectTable } from './select.ts';
import type { Series } from './series.ts';
import { parseSocietyExport } from './society/csv-export.ts';
import { societySeries } from './society/series.ts';
import { parseXtbml } from './society/xtbml.ts';

/** Which table is meant, where a file has several. */
export interface Choice {
  /** A heading, or a number counted from 1. */
  readonly column?: string | number;
  readonly year?: number;
  /** A name, or a number counted from 1. */
  readonly sheet?: string | number;
  readonly sex?: Sex;
}

export const ignored = (selector: keyof Choice, value: string | number): string =>
  `The ${selector} "${value}" means nothing for this mortality file, so it is ignored.`;

const MOST_MEGABYTES = 20;
/** Where columns give mortality in several ways, the most direct is read. */
const PREFERRED = ['q', 'survivors', 'p', 'survival', 'force', 'central rate', undefined];

const distinct = <Key extends keyof Series>(all: Series[], key: Key): Series[Key][] => [
  ...new Set(all.map((series) => series[key]).filter((value) => value !== undefined)),
];

/** The parts of a Society of Actuaries file are of different lives, so none goes before another. */
function preferred(all: Series[]): Series[] {
  if (all[0].declared) return all;
  const found = PREFERRED.map((kind) => all.filter(({ meaning }) => meaning === kind));
  return found.find((some) => some.length > 0) ?? all.slice(0, 1);
}

/** Among several sheets: those that are named for the year and the sex, or the first if none is named for either. */
export function ofSheets(tables: Series[][], { sex, year }: Choice, warnings: string[]) {
  const names = tables.map(([{ sheet = '' }]) => sheet);
  const [bySex, byYear] = [sexIn, periodIn].map((read) => names.some((name) => read(name)));
  const asked = tables.filter((_, i) => !byYear || !year || periodIn(names[i]) === String(year));
  const ofSex = asked.filter((series) => series.some((each) => each.sex === sex));
  if (asked.length === 1 || (sex && bySex && ofSex.length === 1)) return asked.flat();
  if (bySex || byYear) return undefined;
  warnings.push(
    `The first sheet, "${names[0]}", is read. For another, give the sheet: ${names.slice(1).join(', ')}.`,
  );
  return tables[0];
}

/** `problem` is given the noun: "column", or "part" in a Society of Actuaries file. */
export function columnError(
  problem: (noun: string) => string,
  some: Series[],
  all: Series[],
  { name, option }: Asking,
): InputError {
  const { declared } = all[0];
  const once = some.filter(({ place }, i) => !declared || place !== some[i - 1]?.place);
  const lines = offered(once, all).map((line, i) => {
    const ages = once[i].entries.map(({ age }) => age);
    return declared ? `${line} (ages ${Math.min(...ages)} to ${Math.max(...ages)})` : line;
  });
  return choiceError(`${name} has ${problem(declared ? 'part' : 'column')}`, option, lines);
}

export function ofColumn(all: Series[], { column }: Choice, asking: Asking): Series[] {
  if (column === undefined) return all;
  const named = matching(all, column, asking.warnings);
  const found = named.length > 0 ? named : all.filter(({ period }) => period === String(column));
  if (found.length > 0) return found;
  const count = all[0].declared ? distinct(all, 'place').length : all.length;
  if (count > 1) throw columnError((noun) => `no ${noun} "${column}"`, all, all, asking);
  asking.warnings.push(ignored('column', column));
  return all;
}

function ofYear(all: Series[], { year }: Choice, { name, warnings }: Asking): Series[] {
  const starts = all.filter(({ period = '' }) => Number.parseInt(period) === year);
  const exact = starts.filter(({ period }) => period === String(year));
  if (starts.length > 0) return exact.length > 0 ? exact : starts;
  const best = preferred(all);
  const periods = distinct(best, 'period');
  if (periods.length < 2 && year !== undefined) warnings.push(ignored('year', year));
  // Years that head columns are listed with those columns.
  const inRows = distinct(best, 'place').length < best.length;
  if (periods.length < 2 || (year === undefined && !inRows)) return all;
  const choices = periods.length > 6 ? `${periods[0]} to ${periods.at(-1)}` : periods.join(', ');
  throw new InputError(
    `${name} ${year === undefined ? 'has several years' : `has no year ${year}`}. Give the year: ${choices}.`,
  );
}

export function choose(all: Series[], choice: Choice, asking: Asking) {
  const { column, sex } = choice;
  const { name, warnings } = asking;
  let found = ofColumn(all, choice, asking);
  const { meaning } = preferred(found)[0];
  if (typeof meaning === 'object' && found.every((series) => typeof series.meaning === 'object'))
    throw notMortality(name, meaning.other);
  const sexes = distinct(found, 'sex');
  if (sex && sexes.includes(sex)) found = found.filter((series) => series.sex === sex);
  else if (sex)
    warnings.push(
      sexes.length > 0
        ? `The table is of ${sexes[0]} lives, though the sex given is ${sex}.`
        : ignored('sex', sex),
    );
  found = ofYear(found, choice, asking);
  const bothSexes = distinct(found, 'sex').length > 1;
  const select = asSelectTable(found);
  const best = select ? [select] : preferred(found);
  if (best.length === 1 && !bothSexes) {
    const [series] = best;
    if (series.years === 'birth' && distinct(all, 'period').length > 1)
      warnings.push(`The years are years of birth, and these are the rates for ${series.period}.`);
    return { series, bySex: sexes.length > 1 };
  }
  if (!bothSexes && distinct(best, 'place').length === 1 && distinct(best, 'label').length === 1)
    throw new InputError(
      `${name} has tables with the same headings at lines ${best.map(({ entries }) => entries[0].cell?.line).join(' and ')}. Put a title above each, and give it as the column.`,
    );
  throw columnError(
    (noun) =>
      `several ${noun}s${column === undefined ? '' : ` named "${column}"`}${bothSexes ? ', and both sexes' : ''}`,
    best.length > 1 ? best : found.filter(({ meaning }) => typeof meaning !== 'object'),
    all,
    bothSexes ? { ...asking, option: 'the column, or give the sex' } : asking,
  );
}

/**
 * The series of a file, in whichever format its content shows. A sheet without one that `isWanted`
 * is passed over. Several sheets are refused, unless `settle` says what to read.
 */
export async function seriesIn(
  file: Source,
  choice: Choice,
  settle: (tables: Series[][], choice: Choice, warnings: string[]) => Series[] | undefined,
  isWanted: (series: Series) => boolean = () => true,
): Promise<{ all: Series[]; asking: Asking }> {
  const { name, bytes } = await contentOf(file, MOST_MEGABYTES);
  const warnings: string[] = [];
  const asking = { name, option: 'the column', warnings };
  const text = decodeText(bytes);
  const sheets = text.trimStart().startsWith('<') ? [] : await sheetsFrom(bytes, name);
  const isWorkbook = sheets.at(0)?.name !== undefined;
  if (!isWorkbook && choice.sheet !== undefined) warnings.push(ignored('sheet', choice.sheet));
  if (sheets.length === 0)
    return { all: societySeries(await parseXtbml(text, name), name), asking };

  function find(sheet: Sheet): Series[] | undefined {
    const parts = parseSocietyExport(sheet, name);
    const own = parts ? societySeries(parts, name) : plainSeries(sheet, name);
    if (own.length === 0) return undefined;
    const warned = (series: Series) => [...sheet.warnings, ...series.warnings];
    return own.map((series) => ({ ...series, sheet: sheet.name, warnings: warned(series) }));
  }
  const likely = (table: Series[]): boolean => table.some(isWanted);
  const among = (tables: Series[][]) => settle(tables, choice, warnings);
  const all = isWorkbook
    ? await chooseSheet(
        sheets,
        choice.sheet,
        find,
        { ...asking, option: 'the sheet' },
        likely,
        among,
      )
    : find(sheets[0]);
  if (!all)
    throw new InputError(`${name} has no table with a column of ages and a column of rates.`);
  return { all, asking };
}
