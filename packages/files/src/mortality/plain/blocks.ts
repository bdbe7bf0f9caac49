/** Splits a sheet into blocks of numbers, and gives each column the headings that stand above it. */
import { InputError } from '@gmxb/model';
import { filled, transposed, widthOf, type Row } from '../../sheets/rows.ts';
import { headingsOf, stacksOf, words } from '../../table/index.ts';
import { ageIn, isAgeHeading, isYearHeading, meaningOf, periodIn, sexIn } from '../headings.ts';

export interface Block {
  /** The lines of text above it, nearest first. */
  readonly titles: readonly string[];
  /** For each column, its headings from the bottom up. */
  readonly headings: readonly (readonly string[])[];
  readonly ageColumns: readonly number[];
  readonly rows: readonly Row[];
  /** The line after it, if that has numbers but no age. */
  readonly stray?: Row;
}

const SEX_HEADING = /^(sex|sexe|gender|geschlecht)$/;

const isAge = (cell?: string): boolean => !Number.isNaN(ageIn(cell));
export const looksNumeric = (cell = ''): boolean =>
  /^[-+−]?[.,]?\d[\d\s.,'’]*(e[-+]?\d+)? ?[%‰]?$/i.test(cell);

function isData({ cells }: Row): boolean {
  const numbers = cells.filter((cell) => looksNumeric(cell) || isAge(cell));
  if (numbers.length < 2 || !numbers.some(isAge)) return false;
  if (cells.some((cell) => cell.length > 1 && !looksNumeric(cell) && isAgeHeading(cell)))
    return false;
  const countsDurations =
    !isAge(cells[0]) && numbers.every((cell, i) => ageIn(cell) === ageIn(numbers[0]) + i);
  return !(countsDurations && ageIn(numbers[0]) <= 1);
}

/** A table with its ages along a row is turned, so that they run down a column. */
function upright(rows: readonly Row[]): readonly Row[] {
  const top = rows.findIndex(
    ({ cells }) =>
      isAgeHeading(cells[0]) && cells.length > 10 && cells.slice(1).filter(Boolean).every(isAge),
  );
  if (top < 0 || rows.slice(top + 1).some(({ cells }) => isAge(cells[0]))) return rows;
  const body = rows.slice(top).filter((row) => filled(row).length > 1);
  return [...rows.slice(0, top), ...transposed(body)];
}

function blockOf(above: readonly Row[], rows: readonly Row[], before: Block | undefined): Block {
  const width = widthOf(rows);
  const isHeader = (row: Row): boolean =>
    (filled(row).length > 1 || (!row.cells[0] && (!before || above.length > 1))) &&
    row.cells.findLastIndex(Boolean) <= width;
  const headers = above.filter(isHeader).slice(-8);
  const titles = above
    .filter((row) => !headers.includes(row))
    .map((row) => filled(row).join(' '))
    .reverse();
  if (before && headers.length === 0)
    return { ...before, titles: [...titles, ...before.titles.slice(1)], rows };
  const indices = Array.from({ length: width }, (_, i) => i);
  const hasAges = (i: number): boolean => rows.some(({ cells }) => isAge(cells[i]));
  const named = indices.filter(
    (i) => headers.some(({ cells }) => isAgeHeading(cells[i] ?? '')) && hasAges(i),
  );
  // Without a heading, ages that have a unit go before numbers that may count the rows.
  const labelled = indices.filter((i) =>
    rows.every(({ cells }) => isAge(cells[i]) && !looksNumeric(cells[i])),
  );
  const ageColumns =
    named.length > 0 ? named : [...labelled, ...indices.filter(hasAges)].slice(0, 1);
  const headings = headingsOf(headers, width, ageColumns).map((each, i) =>
    each.filter((text) => ageColumns.includes(i) || !isAgeHeading(text)).reverse(),
  );
  return { titles, headings, ageColumns, rows };
}

/** An unquoted heading such as "Deaths per 10,000" arrives as two cells. */
function rejoined(row: Row): Row {
  const cut = row.cells.findIndex(
    (cell, i) => /^000(?!\d)/.test(cell) && /(^|\D)10{0,2}$/.test(row.cells[i - 1] ?? ''),
  );
  if (cut < 0 || row.cells.slice(cut - 1, cut + 1).every(looksNumeric)) return row;
  const joined = `${row.cells[cut - 1]},${row.cells[cut]}`;
  return rejoined({ ...row, cells: row.cells.toSpliced(cut - 1, 2, joined) });
}

/** Whether the ages go on after a note, a bad line or a repeated header, which start no new table. */
function goesOn(before: Block, between: readonly Row[], next: Row): boolean {
  const [column] = before.ageColumns;
  const known = [...before.titles, ...before.headings.flat()];
  return (
    ageIn(next.cells[column]) > ageIn(before.rows.at(-1)?.cells[column]) &&
    between
      .flatMap(filled)
      .every((cell) => known.includes(cell) || !(sexIn(cell) ?? meaningOf(cell)))
  );
}

/** Where no heading says which holds the ages, two columns that both count up by one could each be them. */
function requireOneAge({ rows, headings, ageColumns: [first] }: Block, name: string): void {
  if (headings[first].some(isAgeHeading)) return;
  const countsUp = (i: number): boolean =>
    rows.every(({ cells }, k) => ageIn(cells[i]) === Number(rows[0].cells[i]) + k);
  const other = rows[0].cells.findIndex((cell, i) => cell !== rows[0].cells[first] && countsUp(i));
  if (other >= 0 && countsUp(first) && rows.length > 2)
    throw new InputError(
      `${name}: the ages could be in column ${first + 1} or ${other + 1}. Head their column "Age".`,
    );
}

export function blocksOf(sheetRows: readonly Row[], name: string): Block[] {
  const rows = upright(sheetRows.map(rejoined));
  const data = rows.map(isData);
  // A row with an age and a bad rate belongs to the numbers next to it, so that it is refused there.
  const joins = (i: number, neighbour: number): boolean => {
    if (!data[neighbour] || data[i]) return false;
    const column = rows[neighbour].cells.findIndex(isAge);
    if (filled(rows[i]).length === 1 && !looksNumeric(rows[i].cells[column])) return false;
    return Math.abs(ageIn(rows[i].cells[column]) - ageIn(rows[neighbour].cells[column])) <= 10;
  };
  for (let i = 1; i < rows.length; i++) data[i] ||= joins(i, i - 1);
  for (let i = rows.length - 2; i >= 0; i--) data[i] ||= joins(i, i + 1);
  const blocks: Block[] = [];
  for (let from = 0, end = 0, start; (start = data.indexOf(true, end)) >= 0;) {
    end = data.includes(false, start) ? data.indexOf(false, start) : rows.length;
    const before = blocks.at(-1);
    // A lone line of numbers above a header is part of the preamble.
    if (end - start === 1 && !before) continue;
    const [above, body, next] = [rows.slice(from, start), rows.slice(start, end), rows.at(end)];
    const hasNumbers = next?.cells.slice(1).some((cell) => looksNumeric(cell) && !periodIn(cell));
    const stray = hasNumbers && !data[end + 1] ? next : undefined;
    if (before && goesOn(before, above, body[0]))
      blocks[blocks.length - 1] = { ...before, rows: [...before.rows, ...body], stray };
    else blocks.push({ ...blockOf(above, body, before), stray });
    from = end;
  }
  for (const block of blocks) requireOneAge(block, name);
  return blocks;
}

/** The rows by sex, by year, and by any other label that sets runs of ages apart. */
export function partsOf({ rows, headings, ageColumns }: Block) {
  const columns = headings.map((_, i) => i).filter((i) => !ageColumns.includes(i));
  const nameOf = (i = -1): string => headings[i]?.[0] ?? '';
  const texts = columns.filter((i) => !rows.some(({ cells }) => looksNumeric(cells[i])));
  const sex =
    columns.find((i) => SEX_HEADING.test(words(nameOf(i)))) ??
    texts.find((i) => sexIn(rows[0].cells[i] ?? ''));
  const year = columns.find(
    (i) =>
      (isYearHeading(nameOf(i)) || (!nameOf(i) && i < ageColumns[0])) &&
      periodIn(rows[0].cells[i] ?? ''),
  );
  const declared = [sex ?? -1, year ?? -1];
  const parts = stacksOf(rows, { axis: ageColumns[0], declared, possible: texts }).map(
    ({ rows, keys: [code, period, ...labels] }) => {
      // Codes such as 1 and 2 differ from one source to the next, so the user picks.
      const coded = sex !== undefined && !sexIn(code) ? [nameOf(sex), code] : [];
      return { rows, sex: sexIn(code), period, group: [...coded, ...labels].join(' ') };
    },
  );
  const rates = columns.filter((i) => !texts.includes(i) && !declared.includes(i));
  return { parts, rates, yearHeading: nameOf(year) };
}
