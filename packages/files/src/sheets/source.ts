export interface Row {
  /** Where it starts in the file, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** In a workbook, the cells that hold digits with a point or comma as text, and so in any style. */
  readonly typedAsText?: readonly number[];
}

/** A sheet that is read only as far as it is asked for. */
export interface SheetSource {
  /** A text file's one sheet has none. */
  readonly name?: string;
  readonly hidden: boolean;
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
