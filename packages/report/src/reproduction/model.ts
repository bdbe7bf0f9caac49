/** What a reproduction produces. This is also the layout of its JSON file. */

export const FORMAT_VERSION = 1;

export type Verdict = 'match' | 'differs' | 'fail';
export const VERDICTS: readonly Verdict[] = ['match', 'differs', 'fail'];

export interface Computed {
  readonly method: string;
  readonly computed: number;
  readonly error: number;
}

/** One printed number, and ours. */
export interface Cell extends Computed {
  readonly paper: string;
  readonly table: string;
  /** Unique within its table: the row and the column. */
  readonly label: string;
  readonly row: string;
  readonly column: string;
  readonly quantity: 'value' | 'fee' | 'ratio' | 'iterations';
  readonly published: number;
  /** How far from `published` still counts as a match. */
  readonly tolerance: number;
  readonly verdict: Verdict;
  readonly note: string;
  /** A second method's result, for a cell that does not match. */
  readonly second?: Computed;
}

export interface TableHeading {
  readonly paper: string;
  readonly table: string;
  readonly title: string;
  /** The tolerance of a match, and its reason. */
  readonly tolerance: string;
}

export interface Reproduction {
  readonly formatVersion: number;
  readonly papers: readonly { readonly paper: string; readonly citation: string }[];
  readonly tables: readonly TableHeading[];
  readonly cells: readonly Cell[];
}
