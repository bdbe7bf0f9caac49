/** What every format is read into: sheets, which hold rows of text. */
import type { NumberReader } from './numbers.ts';

export interface Row {
  /** Where it starts in the file, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** In a workbook, the cells that hold digits with a point or comma as text, and so in any style. */
  readonly typedAsText?: readonly number[];
}

export interface Tab {
  /** A text file's one sheet has none. */
  readonly name?: string;
  readonly hidden: boolean;
}

export interface Sheet extends Tab {
  /** Without the blank ones. In a workbook a date comes as YYYY-MM-DD, a percentage with its sign, and an error as its text. */
  readonly rows: readonly Row[];
  /** About stray quotes. */
  readonly warnings: readonly string[];
  /** A cell as a number in the style of the whole sheet. NaN if it is none, or could be read in two ways. */
  readonly numberIn: NumberReader;
}

/** A sheet that is read only as far as it is asked for. */
export interface SheetSource extends Tab {
  /** In a text file. A space stands for runs of spaces. */
  readonly separator?: string;
  /** In a workbook, whether day 0 is 1 January 1904. */
  readonly from1904?: boolean;
  /** The first `most` rows that are not blank. */
  read(most?: number): Promise<{ rows: Row[]; warnings: string[] }>;
  /** A quick count that keeps nothing. If it says no, `read` may still find more. */
  hasMoreRowsThan(most: number): Promise<boolean>;
}

/** Stands for a formula that was saved without its result, or before it was calculated. */
export const NO_STORED_VALUE = '#FORMULA!';

/** How exports show that there is no value. */
export const isBlank = (cell: string): boolean =>
  /^(#?n\.?\/?[ad]\.?|nan|null|none|<empty>|[.–—-]*)$/i.test(cell);

/** Whether a cell is a spreadsheet's error, such as #N/A, #DIV/0! or #NV, or `NO_STORED_VALUE`. */
export const isErrorCell = (cell: string): boolean =>
  /^(#(N\/?[AVDB]|[\p{L}¡¿/_0]+[!?]|#+)|Err:\d+)$/iu.test(cell);

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

export const filled = ({ cells }: Row): string[] => cells.filter(Boolean);

/** A key that is written once holds for the rows below it, as in merged cells. */
export function filledDown(rows: readonly Row[], column: number): string[] {
  let last = '';
  return rows.map(({ cells }) => (last = cells[column] || last));
}

/** Rows as columns. Each new row has the line of the first old one. */
export function transposed(rows: readonly Row[]): Row[] {
  return Array.from({ length: widthOf(rows) }, (_, i) => ({
    line: rows[0].line,
    cells: rows.map(({ cells }) => cells[i] ?? ''),
  }));
}
