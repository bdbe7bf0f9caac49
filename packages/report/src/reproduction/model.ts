/** What a reproduction produces. This is also the layout of its JSON file. */
import type { Chart } from '../charts/chart.ts';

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

/** A statement that a paper's text makes about a figure, and whether our figure bears it out. */
export interface Check {
  readonly claim: string;
  readonly holds: boolean;
}

export interface Drawn {
  readonly paper: string;
  readonly figure: string;
  readonly title: string;
  readonly charts: readonly Chart[];
  readonly checks: readonly Check[];
}

/** One scenario of the cross-validation matrix. */
export interface Comparison {
  readonly scenario: string;
  readonly results: readonly (Computed & { readonly seconds: number })[];
  readonly agree: boolean;
}

/** How one method's stated errors held on random scenarios. */
export interface Coverage {
  readonly method: string;
  readonly cases: number;
  /** The cases whose reference had at most half the stated error: from another method, or else from its own finer grids. */
  readonly sharp: number;
  readonly sharpOwn: number;
  /** Any miss is net of the reference's error. */
  readonly inside: number;
  /** The largest true error over stated error, and the median of stated over true. */
  readonly worst: number;
  readonly medianPadding: number;
}

export interface Reproduction {
  readonly formatVersion: number;
  readonly run: {
    readonly version: string;
    readonly full: boolean;
    readonly seed: string;
    readonly machine: string;
    readonly date: string;
    readonly computeSeconds: number;
  };
  readonly papers: readonly { readonly paper: string; readonly citation: string }[];
  readonly tables: readonly TableHeading[];
  readonly cells: readonly Cell[];
  readonly figures: readonly Drawn[];
  readonly comparisons: readonly Comparison[];
  /** Error against time. */
  readonly speeds: readonly Chart[];
  readonly coverage: readonly Coverage[];
}
