/** A table with a column of ages: a user's own, or a life table of the Human Mortality Database. */
import { InputError, type MortalityTable } from '@gmxb/core';
import type { Row, Sheet } from '../sheet.ts';
import { consecutive, probabilitiesFrom } from './rates.ts';

export interface Choice {
  /** A heading, or a number counted from 1. */
  readonly column?: string | number;
  readonly year?: number;
}

interface Column {
  readonly index: number;
  /** The text directly above the numbers, and all of its header rows together. */
  readonly name: string;
  readonly heading: string;
}

const AGE = /^(attained )?(ages?|âge|alter|edad|x|anb|alb)\b/i;
const YEAR = /^(calendar )?(year|jahr|année)$/i;

export function readColumns(
  { rows, numberIn }: Sheet,
  choice: Choice,
  name: string,
): Omit<MortalityTable, 'name'> {
  const ageIn = (cell = ''): number => numberIn(cell.replace(/\+$/, ''));
  const numeric = ({ cells }: Row): number =>
    cells.filter((cell) => !Number.isNaN(ageIn(cell))).length;
  const isData = (row: Row): boolean =>
    numeric(row) >= 2 && 2 * numeric(row) >= row.cells.filter(Boolean).length;
  const firstWhole = rows.findIndex(isData);
  // Rows just above that start with a number are data with a bad rate, not headings.
  let first = firstWhole;
  while (first > 0 && Number.isInteger(ageIn(rows[first - 1].cells[0]))) first--;
  if (first < 0)
    throw new InputError(`${name} has no table with a column of ages and a column of rates.`);

  // A title fills one cell; a header row fills several.
  const headers = rows
    .slice(0, first)
    .filter(
      ({ cells }) =>
        cells.filter(Boolean).length > 1 && cells.length <= rows[firstWhole].cells.length + 1,
    );
  const all = rows[firstWhole].cells.map((_, index): Column => ({
    index,
    name: headers.at(-1)?.cells[index] ?? '',
    heading: headers
      .map(({ cells }) => cells[index] || (index > 0 ? cells[index - 1] : ''))
      .filter(Boolean)
      .join(' '),
  }));
  const year = all.find((column) => YEAR.test(column.name));
  const filled = all.filter(
    (column) =>
      column !== year &&
      rows.slice(first).some(({ cells }) => !Number.isNaN(ageIn(cells[column.index]))),
  );
  const age = filled.find((column) => AGE.test(column.name)) ?? filled[0];
  const column = pick(
    filled.filter((each) => each !== age && !AGE.test(each.name)),
    choice.column,
    name,
  );

  const data = ofYear(
    rows.slice(first).filter((row) => isData(row) || !Number.isNaN(ageIn(row.cells[age.index]))),
    year,
    choice.year,
    numberIn,
    name,
  );
  const entries = data
    .filter(({ cells }) => (cells[column.index] ?? '') !== '')
    .map(({ cells, line }) => ({
      age: ageIn(cells[age.index]),
      value: numberIn(cells[column.index]),
      where: `line ${line} ("${cells[column.index]}")`,
    }));
  const odd = entries.find(
    (entry) => !Number.isInteger(entry.age) || entry.age < 0 || entry.age > 150,
  );
  if (odd)
    throw new InputError(
      `${name}, ${odd.where}: expected a whole age from 0 to 150 in column ${age.index + 1}.`,
    );
  const { firstAge, values } = consecutive(entries, name);
  return {
    firstAge,
    q: probabilitiesFrom(values, /^[ql]/i.test(column.name) ? column.name : column.heading, name),
  };
}

function pick(columns: readonly Column[], wanted: Choice['column'], name: string): Column {
  const typed = String(wanted).trim().toLowerCase();
  const named = (pattern: RegExp): Column[] =>
    columns.filter((column) => pattern.test(column.name));
  const rates = named(/^(1000 ?)?q/i);
  const found =
    wanted === undefined
      ? [columns, rates, rates.length > 0 ? [] : named(/^l_?\(?x|surviv/i)].find(
          (some) => some.length === 1,
        )
      : columns.filter((column) =>
          [
            String(column.index + 1),
            column.name.toLowerCase(),
            column.heading.toLowerCase(),
          ].includes(typed),
        );
  if (found?.length === 1) return found[0];
  const problem =
    wanted === undefined
      ? 'has several columns'
      : found?.length
        ? `has several columns named "${wanted}"`
        : `has no column "${wanted}"`;
  const choices = columns.map(({ index, heading }) => `  ${index + 1}: ${heading || 'no heading'}`);
  throw new InputError(
    [`${name} ${problem}. Give one of these as the column:`, ...choices].join('\n'),
  );
}

function ofYear(
  rows: readonly Row[],
  column: Column | undefined,
  wanted: number | undefined,
  numberIn: Sheet['numberIn'],
  name: string,
): readonly Row[] {
  if (!column) {
    if (wanted !== undefined)
      throw new InputError(`${name} has no column of years, so leave the year out.`);
    return rows;
  }
  const years = [...new Set(rows.map(({ cells }) => numberIn(cells[column.index])))];
  if (wanted === undefined ? years.length === 1 : years.includes(wanted))
    return rows.filter(({ cells }) => numberIn(cells[column.index]) === (wanted ?? years[0]));
  const choices = years.length > 6 ? `${years[0]} to ${years[years.length - 1]}` : years.join(', ');
  throw new InputError(
    `${name} ${wanted === undefined ? 'has several years' : `has no year ${wanted}`}. Give the year: ${choices}.`,
  );
}
