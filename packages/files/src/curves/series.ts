/** The curves beside the tenors: one in each row, or one in each stack of each column. */
import type { Row, Sheet } from '../sheet.ts';
import { isNumber, type NumberReader } from '../sheets/numbers.ts';
import { NO_STORED_VALUE } from '../sheets/source.ts';
import {
  filled,
  filledDown,
  stacksOf,
  tableAround,
  valueIn,
  words,
  type Candidate,
  type Table,
} from '../table/index.ts';
import { isTenorHeading, perYear, tenorReader } from './tenors.ts';

export interface Entry {
  readonly line: number;
  readonly tenor: string;
  /** NaN if the tenor cannot be read. */
  readonly time: number;
  readonly cell: string;
}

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
        Array.from({ length: Math.max(cells.length, times.length) }, (_, k) => ({
          line,
          tenor: tenors[k] ?? '',
          time: times[k] ?? NaN,
          cell: cells[k] ?? '',
        })).filter(({ cell }, k) => hasTime(k) || isValue(cell, k));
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

/** `axes` has more than one column where tables stand side by side. */
export function seriesDown(sheet: Sheet, axes: readonly Axis[]): Series[] {
  return axes.flatMap((axis, n) => {
    const { column, header, timeIn } = axis;
    const hasTenor = ({ line, cells }: Row): boolean =>
      line > (header?.line ?? 0) && isNumber(timeIn(cells[column]));
    const table = tableAround(sheet.rows, hasTenor);
    if (!table) return [];
    const body = bodyOf(table, axis);
    const rows = body.filter(hasTenor);
    const times = rows.map(({ cells }) => timeIn(cells[column]));
    // Numbers above the body are headings only on the header's row, or beside an empty corner.
    const labels = header ?? (table.header?.cells[column] ? undefined : table.header);
    const names = [...table.headings, []].map((texts, i) =>
      texts.filter(
        (text) => text === labels?.cells[i] || !(holdsValue(sheet, text) || text === 'n/a'),
      ),
    );
    const own = names
      .map((_, i) => i)
      .filter(
        (i) => i !== column && (n === 0 || i > column) && i < (axes[n + 1]?.column ?? Infinity),
      )
      .filter((i) => !isTenorHeading(names[i].at(-1)) || /date|period/i.test(names[i].join()));
    const numeric = own.filter((i) => rows.some(({ cells }) => holdsValue(sheet, cells[i])));
    const declared = own.filter((i) => {
      const [heading, keys] = [words(names[i].at(-1) ?? ''), filledDown(rows, i)];
      if (KEY.test(heading)) return true;
      if (REPEATED_KEY.test(heading) || keys.every(isCurrency))
        return new Set(keys).size <= rows.length / 2;
      return !numeric.includes(i) && restartsWith(keys, times);
    });
    const texts = own.filter((i) => !numeric.includes(i) && !declared.includes(i));
    const values = numeric.filter((i) => !declared.includes(i) && i < table.headings.length);
    const stacks = stacksOf(rows, {
      axis: column,
      declared,
      possible: texts.filter((i) => new Set(filledDown(rows, i)).size <= rows.length / 2),
    });
    const others = [
      ...sheet.rows.filter(({ line }) => line > (header?.line ?? 0) && line < rows[0].line),
      ...body.filter((row) => !hasTenor(row)),
    ];
    const last = rows[rows.length - 1].line;
    // A title that holds the separator falls into several cells, which stand above any column.
    const spilt = [column, ...texts].flatMap((i) =>
      names[i].filter((text) => text !== table.header?.cells[i]),
    );

    return values.flatMap((i) =>
      stacks.map(({ keys, rows: stack }) => {
        // A cell that is the same in every row, such as "par" or "percent", speaks for the curve.
        const facts = texts.filter(
          (k) =>
            k < table.headings.length && stack.every(({ cells }) => cells[k] === stack[0].cells[k]),
        );
        const entries = (): Entry[] =>
          [
            ...stack,
            ...others.filter(
              ({ cells }) => holdsValue(sheet, cells[i]) && !names[i].includes(cells[i]),
            ),
          ]
            .sort((a, b) => a.line - b.line)
            .map(({ line, cells }) => ({
              line,
              tenor: cells[column] ?? '',
              time: timeIn(cells[column]),
              cell: cells[i],
            }));
        return {
          place: i + 1,
          names: [...(values.length > 1 || stacks.length === 1 ? names[i] : []), ...keys].filter(
            Boolean,
          ),
          headings: [...names[i].toReversed(), ...keys],
          titles: [
            ...table.titles.flatMap(filled),
            ...spilt,
            ...facts.map(
              (k) =>
                `${/compounding|coupons?/i.exec(names[k].join())?.[0] ?? ''} ${stack[0].cells[k]}`,
            ),
          ],
          notes: [
            ...table.notes.filter(({ line }) => line > last).flatMap(filled),
            ...new Set(stack.flatMap(({ cells }) => texts.map((k) => cells[k]))),
          ],
          entries,
        };
      }),
    );
  });
}
