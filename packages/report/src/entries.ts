/** The entries of a table, written so that the numbers of a column share their decimals. */
import { decimalsFor, fixed, showError } from './numbers.ts';

interface Estimate {
  readonly value: number;
  readonly error: number;
  /** The default is the value alone. */
  readonly show?: 'error' | 'both';
}

/** Text stays as it is. A plain number is exact. */
export type Entry = string | number | Estimate;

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
