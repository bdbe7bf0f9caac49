/** Narrows a file's series to the one that was asked for, or lists the choices. */
import { InputError } from '@gmxb/model';
import type { Sheet } from '../../sheet.ts';
import { ignored, type Choice } from '../reading.ts';
import { converted } from './convert.ts';
import { isSelectTable } from './durations.ts';
import { periodIn, plain, sexIn } from './headings.ts';
import { labelOf, seriesOf, type Series } from './series.ts';

/** Where a file gives mortality in several ways, the most direct is read. */
const PREFERRED = ['q', 'survivors', 'p', 'survival', 'force', 'central rate', undefined];
const MOST_LISTED = 60;

const distinct = <T>(values: readonly (T | undefined)[]): T[] => [
  ...new Set(values.filter((value) => value !== undefined)),
];

export function listed(problem: string, what: string, choices: readonly string[]): InputError {
  const lines = distinct(choices).map((choice) => `  ${choice}`);
  const more = lines.splice(MOST_LISTED).length;
  return new InputError(
    [
      `${problem}. Give one of these as the ${what}:`,
      ...lines,
      ...(more > 0 ? [`  and ${more} more`] : []),
    ].join('\n'),
  );
}

function isReadable(series: Series): boolean {
  try {
    return converted(series, '').q.length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The series of the sheet that was asked for, or of the sheets that hold mortality. */
export function ofSheets(
  sheets: readonly Sheet[],
  choice: Choice,
  name: string,
  warnings: string[],
): Series[] {
  const { sheet: wanted, sex, year } = choice;
  const names = (some: readonly Sheet[]): string[] => some.map((sheet) => sheet.name ?? '');
  if (sheets[0].name === undefined) {
    if (wanted !== undefined) warnings.push(ignored('sheet', wanted));
    return seriesOf(sheets[0]);
  }
  if (wanted !== undefined) {
    const sheet: Sheet | undefined =
      sheets.find((each) => plain(each.name ?? '') === plain(String(wanted))) ??
      sheets[Number(wanted) - 1];
    if (!(sheet as Sheet | undefined))
      throw listed(`${name} has no sheet "${wanted}"`, 'sheet', names(sheets));
    return seriesOf(sheet);
  }
  const visible = sheets.filter(({ hidden, rows }) => !hidden && rows.length > 0);
  const all = visible.map(seriesOf);
  const tables = all.filter((series) =>
    series.some(
      (each) => (typeof each.meaning === 'string' && each.cells.length > 5) || isReadable(each),
    ),
  );
  if (tables.length === 0 && sheets.some(({ hidden }) => hidden))
    throw listed(`${name} has no table on a visible sheet`, 'sheet', names(sheets));
  if (tables.length < 2) return tables.at(0) ?? all.find((series) => series.length > 0) ?? [];
  const titles = names(tables.map(([{ sheet }]) => sheet));
  const [bySex, byYear] = [sexIn, periodIn].map((read) => titles.some((title) => read(title)));
  const asked = tables.filter(
    (_, i) => !byYear || year === undefined || periodIn(titles[i]) === String(year),
  );
  const ofSex = asked.filter((series) => series.some((each) => each.sex === sex));
  if (asked.length === 1 || (sex && bySex && ofSex.length === 1)) return asked.flat();
  if (bySex || byYear || tables[0] !== all[0])
    throw listed(`${name} has tables on several sheets`, 'sheet', titles);
  warnings.push(
    `The first sheet, "${titles[0]}", is read. For another, give the sheet: ${titles.slice(1).join(', ')}.`,
  );
  return tables[0];
}

export function named(all: readonly Series[], column: string): readonly Series[] {
  const wordsOf = (text: string): string[] =>
    plain(text)
      .replace(/\bnon[- ]/g, 'non')
      .split(/[^\p{L}\d]+/u)
      .filter(Boolean);
  const [typed, words] = [plain(column), wordsOf(column)];
  const tests: ((series: Series) => boolean)[] = [
    ({ headings }) => headings.at(-1) === column,
    ({ number }) => String(number) === typed,
    (series) =>
      [series.headings.at(-1) ?? '', series.group, labelOf(series)].map(plain).includes(typed),
    (series) =>
      words.length > 0 &&
      words.every((word) => wordsOf(`${labelOf(series)} ${series.sex ?? ''}`).includes(word)),
  ];
  return tests.map((test) => all.filter(test)).find((found) => found.length > 0) ?? [];
}

function preferred(all: readonly Series[]): readonly Series[] {
  const found = PREFERRED.map((kind) => all.filter(({ meaning }) => meaning === kind));
  return found.find((some) => some.length > 0) ?? all.slice(0, 1);
}

function ofYear(
  all: readonly Series[],
  year: number | undefined,
  name: string,
  warnings: string[],
): readonly Series[] {
  const periods = distinct(preferred(all).map(({ period }) => period));
  const starts = all.filter(
    ({ period }) => period?.startsWith(String(year)) && Number.parseInt(period) === year,
  );
  const exact = starts.filter(({ period }) => period === String(year));
  if (starts.length > 0) return exact.length > 0 ? exact : starts;
  if (periods.length < 2 && year !== undefined) warnings.push(ignored('year', year));
  // Years that head columns are listed with those columns.
  const inRows =
    distinct(preferred(all).map(({ number }) => number)).length < preferred(all).length;
  if (periods.length < 2 || (year === undefined && !inRows)) return all;
  const choices = periods.length > 6 ? `${periods[0]} to ${periods.at(-1)}` : periods.join(', ');
  throw new InputError(
    `${name} ${year === undefined ? 'has several years' : `has no year ${year}`}. Give the year: ${choices}.`,
  );
}

/** One series, or the columns of a select table. */
export function choose(
  all: readonly Series[],
  { column, year, sex }: Choice,
  name: string,
  warnings: string[],
): { columns: readonly Series[]; bySex: boolean } {
  const describe = (series: Series): string => {
    const label = labelOf(series) || 'no heading';
    return `${series.number}: ${label}${series.sex && !sexIn(label) ? ` (${series.sex})` : ''}`;
  };
  let found = column === undefined ? all : named(all, String(column).trim());
  if (found.length === 0 && column !== undefined) {
    if (all.length > 1)
      throw listed(`${name} has no column "${column}"`, 'column', all.map(describe));
    warnings.push(ignored('column', column));
    found = all;
  }
  const sexes = distinct(found.map((series) => series.sex));
  const bySex = sexes.length > 1;
  if (sex && sexes.includes(sex)) found = found.filter((series) => series.sex === sex);
  else if (sex)
    warnings.push(
      sexes.length > 0
        ? `The table is of ${sexes[0]} lives, though the sex given is ${sex}.`
        : ignored('sex', sex),
    );
  found = ofYear(found, year, name, warnings);
  if (isSelectTable(found)) return { columns: found, bySex };
  const bothSexes = distinct(found.map((series) => series.sex)).length > 1;
  const best = preferred(found);
  if (best.length === 1 && !bothSexes) return { columns: best, bySex };
  const sameColumn = distinct(best.map(describe)).length === 1;
  if (sameColumn && !bothSexes)
    throw new InputError(
      `${name} has tables with the same headings at lines ${best.map(({ cells }) => cells[0].line).join(' and ')}. Put a title above each, and give it as the column.`,
    );
  const usable = found.filter(({ meaning }) => typeof meaning !== 'object');
  throw listed(
    `${name} has several columns${column === undefined ? '' : ` named "${column}"`}${bothSexes ? ', and both sexes' : ''}`,
    bothSexes ? 'column, or give the sex' : 'column',
    (best.length > 1 ? best : usable).map(describe),
  );
}
