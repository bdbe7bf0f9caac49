/** The curves beside the tenors: one in each row, or one in each stack of each column. */
import { isNumber, type NumberReader } from '../sheets/numbers.ts';
import { filled, filledDown, NO_STORED_VALUE, type Row, type Sheet } from '../sheets/rows.ts';
import { stacksOf, tableAround, thatApply, valueIn, words } from '../table/index.ts';
import type { Candidate, Table } from '../table/index.ts';
import { isTenorHeading, perYear, tenorReader } from './tenors.ts';

/** The time is NaN if the tenor cannot be read. */
const entryOf = (line: number, tenor = '', time = NaN, cell = '') => ({ line, tenor, time, cell });
export type Entry = ReturnType<typeof entryOf>;

export interface Series extends Candidate {
  /** Its own headings and keys, the nearest first. */
  readonly headings: readonly string[];
  /** What is said above the table, and below it. */
  readonly titles: readonly string[];
  readonly notes: readonly string[];
  entries(): Entry[];
}

/** A column of tenors. */
export interface Axis {
  readonly column: number;
  /** The row that heads it as tenors. */
  readonly header?: Row;
  readonly timeIn: NumberReader;
}

/** Headings of columns that tell curves apart. The second kind does so only if its cells repeat. */
const KEY = /^(currency|ccy|country|wahrung|devise)( code)?$/;
const REPEATED_KEY =
  /^(?!.*(matur|end|pay|expir|pillar)).*\b(date|datum|as ?of|time period|curve|scenario|rating|issuer|region|economy|name|label|series)\b( (id|name|no))?$/;
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

export const isCurrency = (text: string): boolean => CURRENCIES.has(text.split(/[^A-Z]/)[0]);
export const holdsValue = ({ numberIn }: Sheet, cell?: string): boolean =>
  cell === NO_STORED_VALUE || isNumber(valueIn(cell, numberIn));

export function seriesAlong(sheet: Sheet, header: Row): Series[] {
  const bare = header.cells.flatMap((cell, k) => (holdsValue(sheet, cell) ? [k] : []));
  const isUnits = ({ cells }: Row): boolean =>
    /^$|unit|einheit/i.test(cells[0]) && bare.every((k) => perYear(cells[k]));
  const units = sheet.rows.find(isUnits);
  const tenors = header.cells.map(
    (cell, k) => cell + ((bare.includes(k) && units?.cells[k]) || ''),
  );
  const times = tenors.map(tenorReader(tenors.find(isTenorHeading) ?? '', sheet));
  const first = times.findIndex(isNumber);
  const isValue = (cell: string, k: number): boolean => k >= first && holdsValue(sheet, cell);
  const hasTime = (k: number): boolean => isNumber(times[k] ?? NaN);
  const above = sheet.rows.filter(({ line }) => line < header.line);
  const below = sheet.rows.slice(above.length + 1);
  const titles = [...above.flatMap(filled), ...tenors.slice(0, first)];
  const notes = below.filter((row) => filled(row).length === 1).flatMap(filled);
  return below
    .filter(({ cells }) => cells.some((cell, k) => hasTime(k) && isValue(cell, k)))
    .map(({ line, cells }, place) => {
      const labels = cells.filter((cell, k) => cell && !hasTime(k) && !isValue(cell, k));
      const names = labels.filter((cell, k) => k === 0 || !/^-?\d*[.,]\d+$/.test(cell));
      const entries = (): Entry[] =>
        Array.from({ length: Math.max(cells.length, times.length) }, (_, k) =>
          entryOf(line, tenors[k], times[k], cells[k]),
        ).filter(({ cell }, k) => hasTime(k) || isValue(cell, k));
      return { place: place + 1, names, headings: names, titles, notes, entries };
    });
}

/** The column that gives each tenor's unit, or -1. A lone letter far from the tenors may mean anything. */
const unitColumn = ({ body, headings }: Table, { column }: Axis): number =>
  headings.findIndex((names, i) => {
    const units = body.map(({ cells }) => cells[i]).filter(perYear);
    const heading = words(names.at(-1) ?? 'unit');
    const isPlain =
      i === column + 1 ||
      /unit|einheit/.test(heading) ||
      new Set(units).size > 1 ||
      units[0]?.length > 1;
    return units.length > body.length / 2 && isPlain && !/freq|pay|coupon|rating|sex/.test(heading);
  });

/** The body, with units joined to their tenors, and with the caption above each row as a last column. */
function bodyOf(table: Table, axis: Axis): Row[] {
  const { column } = axis;
  const { body, titles, notes, headings } = table;
  const unit = unitColumn(table, axis);
  const captions = [...titles, ...notes];
  let next = 0;
  return body.map(({ line, cells }) => {
    while (captions[next]?.line < line) next++;
    const own = headings.map((_, i) => (i === unit ? '' : (cells[i] ?? '')));
    if (unit >= 0 && /\d$/.test(own[column])) own[column] += cells[unit] || '?';
    return { line, cells: [...own, next > 0 ? filled(captions[next - 1]).join(' ') : ''] };
  });
}

/** Whether the tenors start afresh where the key changes, and nowhere else. */
function restartsWith(keys: readonly string[], times: readonly number[]): boolean {
  const falls = (k: number): boolean => times[k] <= times[k - 1];
  const runs = keys.filter((key, k) => key !== keys[k - 1]).length;
  return (
    runs > 1 &&
    runs <= keys.length / 2 &&
    keys.every((key, k) => k === 0 || falls(k) === (key !== keys[k - 1]))
  );
}

/** The curves beside one column of tenors. Those of tables side by side lie between `from` and `to`. */
function seriesBeside(sheet: Sheet, axis: Axis, from: number, to: number): Series[] {
  const { column, header, timeIn } = axis;
  const isBelow = ({ line }: Row): boolean => line > (header?.line ?? 0);
  const hasTenor = (row: Row): boolean => isBelow(row) && isNumber(timeIn(row.cells[column]));
  const table = tableAround(sheet.rows, hasTenor);
  if (!table) return [];
  const [body, width] = [bodyOf(table, axis), table.headings.length];
  const rows = body.filter(hasTenor);
  // The only tenors may be in comments or captions.
  if (rows.length === 0) return [];
  const times = rows.map(({ cells }) => timeIn(cells[column]));
  // Numbers above the body are headings only on the header's row, or beside an empty corner.
  const labels = header ?? (table.header?.cells[column] ? undefined : table.header);
  const isName = (text: string): boolean => !holdsValue(sheet, text) && text !== 'n/a';
  const names = [...table.headings, []].map((texts, i) =>
    texts.filter((text) => text === labels?.cells[i] || isName(text)),
  );
  const own = [...names.keys()]
    .filter((i) => i !== column && i >= from && i < to)
    .filter((i) => !isTenorHeading(names[i].at(-1)) || /date|period/i.test(names[i].join()));
  const numeric = own.filter((i) => rows.some(({ cells }) => holdsValue(sheet, cells[i])));
  const repeats = (i: number): boolean => new Set(filledDown(rows, i)).size <= rows.length / 2;
  const declared = own.filter((i) => {
    const [heading, keys] = [words(names[i].at(-1) ?? ''), filledDown(rows, i)];
    if (KEY.test(heading)) return true;
    if (REPEATED_KEY.test(heading) || keys.every(isCurrency)) return repeats(i);
    return !numeric.includes(i) && restartsWith(keys, times);
  });
  const texts = own.filter((i) => !numeric.includes(i) && !declared.includes(i));
  const values = numeric.filter((i) => !declared.includes(i) && i < width);
  const stacks = stacksOf(rows, { axis: column, declared, possible: texts.filter(repeats) });
  const others = [
    ...sheet.rows.filter((row) => isBelow(row) && row.line < rows[0].line),
    ...body.filter((row) => !hasTenor(row)),
  ];
  const footnotes = table.notes.filter(({ line }) => line > rows[rows.length - 1].line);
  // A title that holds the separator falls into several cells, which stand above any column.
  const spilt = [column, ...texts].flatMap((i) =>
    names[i].filter((text) => text !== table.header?.cells[i]),
  );

  /** A cell that is the same in every row, such as "par" or "percent", speaks for the curve. */
  const factsOf = (stack: readonly Row[]): string[] =>
    texts
      .filter((k) => k < width && stack.every(({ cells }) => cells[k] === stack[0].cells[k]))
      .map(
        (k) => `${/compounding|coupons?/i.exec(names[k].join())?.[0] ?? ''} ${stack[0].cells[k]}`,
      );
  function entriesOf(stack: readonly Row[], i: number): Entry[] {
    const loose = others.filter(
      ({ cells }) => holdsValue(sheet, cells[i]) && !names[i].includes(cells[i]),
    );
    return [...stack, ...loose]
      .sort((a, b) => a.line - b.line)
      .map(({ line, cells }) => entryOf(line, cells[column], timeIn(cells[column]), cells[i]));
  }
  return values.flatMap((i) =>
    stacks.map(({ keys, rows: stack }) => ({
      place: i + 1,
      names: thatApply((values.length > 1 || stacks.length === 1) && names[i], keys),
      headings: [...names[i].toReversed(), ...keys],
      titles: [...table.titles.flatMap(filled), ...spilt, ...factsOf(stack)],
      notes: [
        ...footnotes.flatMap(filled),
        ...new Set(stack.flatMap(({ cells }) => texts.map((k) => cells[k]))),
      ],
      entries: () => entriesOf(stack, i),
    })),
  );
}

/** `axes` has more than one column where tables stand side by side. */
export const seriesDown = (sheet: Sheet, axes: readonly Axis[]): Series[] =>
  axes.flatMap((axis, n) =>
    seriesBeside(sheet, axis, n > 0 ? axis.column : 0, axes[n + 1]?.column ?? Infinity),
  );
