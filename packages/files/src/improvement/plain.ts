/** The scales in a sheet with a column of ages: one column of rates, one for each sex, or one for each year. */
import { InputError, SEXES } from '@gmxb/model';
import { listed, named, ofSheets } from '../mortality/plain/choose.ts';
import { ageIn, periodIn, plain, scaleIn, sexIn } from '../mortality/plain/headings.ts';
import { labelOf, seriesOf, type Series } from '../mortality/plain/series.ts';
import { AN_IMPROVEMENT_SCALE } from '../mortality/rates.ts';
import type { Choice } from '../mortality/reading.ts';
import type { Sheet } from '../sheet.ts';
import { notScale, type ScaleCell, type WrittenScale } from './rates.ts';
import { basename } from '../source.ts';

/** The Society's workbooks label their first age "≤ 20". */
const withPlainAges = (sheet: Sheet): Sheet => ({
  ...sheet,
  rows: sheet.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => cell.replace(/^(≤|<=) ?(?=\d+$)/, '')),
  })),
});

function seriesIn(
  sheets: readonly Sheet[],
  choice: Choice,
  path: string,
  notes: string[],
): Series[] {
  if (choice.sheet !== undefined) return ofSheets(sheets, choice, path, notes);
  const tables = sheets
    .filter(({ hidden }) => !hidden)
    .map(seriesOf)
    .filter((series) => series.length > 0);
  const names = tables.map(([{ sheet }]) => sheet.name ?? '');
  if (tables.length > 1 && !names.every(sexIn))
    throw listed(`${path} has tables on several sheets`, 'sheet', names);
  return tables.flat();
}

const holds = ({ meaning }: Series): string | undefined =>
  typeof meaning === 'string' ? 'death probabilities' : meaning?.other;

/** The columns that are headed as a scale, or else those that are not headed as anything else. */
function likelyScales(all: readonly Series[], path: string): readonly Series[] {
  const found = [AN_IMPROVEMENT_SCALE, undefined]
    .map((what) => all.filter((series) => holds(series) === what))
    .find((some) => some.length > 0);
  if (found) return found;
  throw notScale(path, holds(all[0]) ?? '');
}

/** Two headings that differ only in a last x and y, such as G2x and G2y, are for men and women. */
function withSexes(all: readonly Series[]): readonly Series[] {
  const [first, second] = all.map((series) => plain(labelOf(series)));
  return all.length === 2 && first.endsWith('x') && second === first.replace(/x$/, 'y')
    ? all.map((series, i) => ({ ...series, sex: series.sex ?? SEXES[i] }))
    : all;
}

function cellsOf(series: Series): ScaleCell[] {
  const { sheet, cells, period, headings, titles, ages } = series;
  // Titles are prose, where "1% long-term rate" states no unit.
  const per = [...headings, ages.heading, ...titles]
    .map((text) => scaleIn(text.replace(/\d ?%/g, '')))
    .find(Boolean);
  return cells.map(({ age, text, line }) => ({
    age: ageIn(age),
    year: Number.parseInt(period ?? '') || undefined,
    value: sheet.numberIn(text),
    per: text.endsWith('%') ? undefined : per,
    where: `line ${line} ("${text}")`,
  }));
}

function isOneScale(columns: readonly Series[]): boolean {
  const years = new Set(columns.map(({ period = '' }) => periodIn(period)));
  return (
    columns.length === 1 ||
    (years.size === columns.length && [...years].every((year) => year?.length === 4))
  );
}

/** One scale, or one for each sex. */
export function plainScales(
  sheets: readonly Sheet[],
  choice: Choice,
  path: string,
): WrittenScale[] {
  const notes: string[] = [];
  const all = seriesIn(sheets.map(withPlainAges), choice, path, notes);
  if (all.length === 0)
    throw new InputError(`${path} has no table with a column of ages and a column of rates.`);
  const choices = (some: readonly Series[]): string[] =>
    some.map((series) => `${series.number}: ${labelOf(series) || 'no heading'}`);
  const asked = choice.column === undefined ? all : named(all, String(choice.column).trim());
  if (asked.length === 0)
    throw listed(`${path} has no column "${choice.column}"`, 'column', choices(all));
  const found = withSexes(likelyScales(asked, path));
  const bySex = SEXES.map((sex) => found.filter((series) => series.sex === sex));
  const scales = bySex.every((columns) => columns.length > 0) ? bySex : [found];
  if (!scales.every(isOneScale))
    throw listed(`${path} has several columns`, 'column', choices(found));
  const stray = found.find((series) => series.stray)?.stray;
  if (stray)
    throw new InputError(`${path}, line ${stray.line}: expected a whole age from 0 to 150.`);
  return scales.map((columns) => ({
    name: basename(path),
    sex: columns[0].sex,
    cells: columns.flatMap(cellsOf),
    warnings: [...columns[0].sheet.warnings, ...notes],
  }));
}
