/** Tables, in which the numbers of a column share their decimals. */
import { decimalsFor, fixed, showError } from './numbers.ts';
import { escapeMarkdown } from './text.ts';

interface Estimate {
  readonly value: number;
  readonly error: number;
  /** The default is the value alone. */
  readonly show?: 'error' | 'both';
}

/** Text stays as it is. A plain number is exact. */
export type Entry = string | number | Estimate;

export type Table = readonly [header: readonly string[], rows: readonly (readonly Entry[])[]];
export type Rows = readonly (readonly string[])[];
export type Records = (string | number | boolean | undefined)[][];

/** A table to read, and the same as a file holds it: numbers with every digit, under a header. */
export interface Sheet {
  readonly table: Table;
  readonly records: () => Records;
}

export const errorEntry = (error: number): Entry => ({ value: error, error, show: 'error' });

/** From each column's heading, and its entry for a row. A column that is false is left out. */
export function tableOf<Row, Cell extends Entry = Entry>(
  rows: readonly Row[],
  columns: Record<string, false | ((row: Row, k: number) => NoInfer<Cell>)>,
): [header: string[], rows: Cell[][]] {
  const entries = Object.values(columns).filter((entry) => entry !== false);
  const header = Object.keys(columns).filter((name) => columns[name]);
  return [header, rows.map((row, k) => entries.map((entry) => entry(row, k)))];
}

/** One nearly exact row may lengthen the others by no more than this. */
const MOST_EXTRA_DECIMALS = 2;
const MOST_DECIMALS = 20;

function exactDecimals(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return (digits.split('.').at(1) ?? '').length - Number(exponent);
}

function decimalsOf(column: readonly Entry[]): number {
  let [exact, fewest, most] = [0, Infinity, 0];
  for (const entry of column) {
    if (typeof entry === 'number') exact = Math.max(exact, exactDecimals(entry) || 0);
    else if (typeof entry === 'object' && Number.isFinite(entry.error)) {
      fewest = Math.min(fewest, decimalsFor(entry.error));
      most = Math.max(most, decimalsFor(entry.error));
    }
  }
  return Math.min(Math.max(exact, Math.min(most, fewest + MOST_EXTRA_DECIMALS)), MOST_DECIMALS);
}

function columnWriter(column: readonly Entry[]): (entry: Entry) => string {
  const decimals = decimalsOf(column);
  const errorWidth = column.reduce<number>(
    (width, entry) =>
      typeof entry === 'object' ? Math.max(width, showError(entry.error, decimals).length) : width,
    0,
  );
  return (entry) => {
    if (typeof entry === 'string') return entry;
    if (typeof entry === 'number') return fixed(entry, decimals);
    const [value, error] = [fixed(entry.value, decimals), showError(entry.error, decimals)];
    if (entry.show === 'both') return `${value} ± ${error.padStart(errorWidth)}`;
    return entry.show === 'error' ? error : value;
  };
}

export function written(rows: readonly (readonly Entry[])[]): string[][] {
  const writers: ((entry: Entry) => string)[] = [];
  return rows.map((row) =>
    row.map((entry, c) => (writers[c] ??= columnWriter(rows.map((each) => each[c] ?? '')))(entry)),
  );
}

const NUMERIC = /^([-−+±]?[\d.[]|$)/;

/** Among longer rows, one with a single entry is the title of those below it. */
export const isTitle = (row: readonly string[]): boolean => row.length === 1;

export const isNumeric = (rows: Rows, column: number): boolean =>
  rows.every((row) => NUMERIC.test(row[column] ?? ''));

/** Columns lined up for a terminal, numbers to the right. Without a header, all are to the left. */
export function textTable(
  header: readonly string[] | undefined,
  entries: readonly (readonly Entry[])[],
): string {
  const rows = written(entries);
  const all = header ? [header, ...rows] : rows;
  const spans = (row: readonly string[]): boolean => isTitle(row) && all[0].length > 1;
  const widths = all[0].map((_, c) =>
    all.reduce((width, row) => Math.max(width, spans(row) ? 0 : (row[c] ?? '').length), 0),
  );
  const right = widths.map((_, c) => header !== undefined && isNumeric(rows, c));
  const line = (row: readonly string[]): string =>
    widths
      .map((width, c) => (right[c] ? (row[c] ?? '').padStart(width) : (row[c] ?? '').padEnd(width)))
      .join('  ')
      .trimEnd();
  const rule = header ? [line(header), line(widths.map((width) => '─'.repeat(width)))] : [];
  return [...rule, ...rows.map((row) => (spans(row) ? row[0] : line(row)))].join('\n');
}

export function markdownTable(header: readonly string[], rows: Rows): string {
  const line = (row: readonly string[]): string => `| ${row.map(escapeMarkdown).join(' | ')} |`;
  return [
    line(header),
    line(header.map((_, c) => (isNumeric(rows, c) ? '---:' : '---'))),
    ...rows.map((row) =>
      isTitle(row)
        ? `| **${escapeMarkdown(row[0])}** |${' |'.repeat(header.length - 1)}`
        : line(row),
    ),
  ].join('\n');
}
