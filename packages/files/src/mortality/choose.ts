/** Narrows a file's series to the one that was asked for, or lists the choices. */
import { InputError } from '@gmxb/model';
import { choiceError, matching, offered, type Asking } from '../table/index.ts';
import { notMortality, periodIn, sexIn } from './headings.ts';
import { ignored, type Choice } from './reading.ts';
import { asSelectTable } from './select.ts';
import type { Series } from './series.ts';

/** Where columns give mortality in several ways, the most direct is read. */
const PREFERRED = ['q', 'survivors', 'p', 'survival', 'force', 'central rate', undefined];

const distinct = <Key extends keyof Series>(all: readonly Series[], key: Key): Series[Key][] => [
  ...new Set(all.map((series) => series[key]).filter((value) => value !== undefined)),
];

/** The parts of a Society of Actuaries file are of different lives, so none goes before another. */
function preferred(all: readonly Series[]): readonly Series[] {
  if (all[0].declared) return all;
  const found = PREFERRED.map((kind) => all.filter(({ meaning }) => meaning === kind));
  return found.find((some) => some.length > 0) ?? all.slice(0, 1);
}

/** Among several sheets: those that are named for the year and the sex, or the first if none is named for either. */
export function ofSheets(
  tables: readonly Series[][],
  { sex, year }: Choice,
  warnings: string[],
): Series[] | undefined {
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
  some: readonly Series[],
  all: readonly Series[],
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

export function ofColumn(
  all: readonly Series[],
  column: Choice['column'],
  asking: Asking,
): readonly Series[] {
  if (column === undefined) return all;
  const named = matching(all, column, asking.warnings);
  const found = named.length > 0 ? named : all.filter(({ period }) => period === String(column));
  if (found.length > 0) return found;
  const count = all[0].declared ? distinct(all, 'place').length : all.length;
  if (count > 1) throw columnError((noun) => `no ${noun} "${column}"`, all, all, asking);
  asking.warnings.push(ignored('column', column));
  return all;
}

function ofYear(
  all: readonly Series[],
  year: number | undefined,
  { name, warnings }: Asking,
): readonly Series[] {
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

export function choose(all: readonly Series[], { column, year, sex }: Choice, asking: Asking) {
  const { name, warnings } = asking;
  let found = ofColumn(all, column, asking);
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
  found = ofYear(found, year, asking);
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
