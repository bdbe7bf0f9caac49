/** One path of a fund: a table with the columns `time` and `fund`. */
import { InputError } from '@gmxb/model';
import { sheetsFrom } from './sheet.ts';
import type { Row, Sheet } from './sheets/rows.ts';
import { contentOf, type Source } from './source.ts';
import { chooseSheet, linesText, listed, tableUnder, words } from './table/index.ts';

const [COLUMNS, MEGABYTES] = [['time', 'fund'], 10];

/** A remark in brackets may follow a heading, as in "Time (years)". */
const columnOf = (heading: string): string => words(heading).replace(/ ?[([].*/, '');

const hasColumns = ({ cells }: Row): boolean =>
  COLUMNS.every((column) => cells.map(columnOf).includes(column));

function tableOn(sheet: Sheet) {
  const table = tableUnder(sheet.rows, (row) => Number(hasColumns(row)));
  return table && { ...table, sheet };
}

export async function readReturns(source: Source, sheetName?: string | number) {
  const { name, bytes } = await contentOf(source, MEGABYTES);
  const warnings: string[] = [];
  const asking = { name, option: '--sheet', warnings };
  const table = await chooseSheet(await sheetsFrom(bytes, name), sheetName, tableOn, asking);
  if (!table)
    throw new InputError(
      `${name}: expected the headings "time", in years from the valuation date, and "fund", an index level.`,
    );
  const { header, body, notes, sheet } = table;
  const [time, fund] = COLUMNS.map((column) => {
    const [place, other] = header.cells.flatMap((cell, k) =>
      columnOf(cell) === column ? [k] : [],
    );
    if (other !== undefined) throw new InputError(`${name} has two columns named ${column}.`);
    return place;
  });
  if (/month|week|day|quarter|%|return/i.test(header.cells[time] + header.cells[fund]))
    throw new InputError(
      `${name} has "${header.cells[time]}" and "${header.cells[fund]}"; expected times in years, and index levels.`,
    );

  function numberIn({ line, cells }: Row, place: number): number {
    const [cell = '', isLevel] = [cells[place], place === fund];
    const number = cell.includes('%') ? NaN : sheet.numberIn(cell);
    if (isLevel ? number > 0 : Number.isFinite(number)) return number;
    const expected = isLevel ? 'an index level above 0' : 'years from the valuation date';
    throw new InputError(`${name}, line ${line}: found "${cell}"; expected ${expected}.`);
  }
  const returns = body.map((row) => ({ time: numberIn(row, time), fund: numberIn(row, fund) }));

  const unread = header.cells.filter((cell, k) => cell && k !== time && k !== fund);
  if (unread.length > 0) warnings.push(`${name}: these columns are not used: ${listed(unread)}.`);
  if (notes.length > 0)
    warnings.push(`${name}: the text on ${linesText(notes.map(({ line }) => line))} is left out.`);
  return { returns, warnings: [...sheet.warnings, ...warnings] };
}
