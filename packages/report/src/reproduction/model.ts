/** What a reproduction produces. This is also the layout of its JSON file. */
import type { Scenario } from '@gmxb/model';
import type { Chart } from '../charts/chart.ts';

export const FORMAT_VERSION = 1;

export type Verdict = 'match' | 'differs' | 'fail';

export interface Computed {
  readonly method: string;
  readonly computed: number;
  readonly error: number;
}

/** One of our numbers, and how it was made. */
export interface Calculated extends Computed {
  /** In words, such as "The paper's componentwise splitting". */
  readonly scheme: string;
  /** The grid, the paths or the tolerance, such as "level 2". */
  readonly setting: string;
  /** `computed` is exact for its grid. `error` is then its distance from the limit, and decides nothing. */
  readonly fixedGrid?: boolean;
}

/** One printed number, and ours. */
export interface Cell extends Calculated {
  readonly paper: string;
  readonly table: string;
  /** Unique within its table: the row and the column. */
  readonly label: string;
  readonly row: string;
  readonly column: string;
  readonly quantity: 'value' | 'fee' | 'ratio' | 'iterations';
  /** Whether `computed` is what the paper's scheme gives at the paper's setting, or the true value. */
  readonly about: 'scheme' | 'limit';
  readonly published: number;
  /** The decimals of `published` that the paper prints: 5 for a fee of 68.6 bp. */
  readonly decimals: number;
  /** Nothing further than this from `published` is a match. */
  readonly tolerance: number;
  /** For a run of a scheme to match, the limit must be within this of it. */
  readonly allowedFromLimit?: number;
  /** The authors whose number it is, if the paper only quotes it. */
  readonly source?: string;
  /** An input that the paper does not give, and what we took. */
  readonly assumed?: string;
  readonly verdict: Verdict;
  /** It differs, but the second method, which agrees with ours, is too rough to rule out the paper's number. */
  readonly unconfirmed?: boolean;
  /** What is known of the cause of a difference. For a failure, which condition was not met. */
  readonly note: string;
  /** The true value, where ours is a scheme's or a user's solver's. */
  readonly limit?: Calculated;
  /** The true value by a separate implementation. The cell fails if ours does not agree. */
  readonly reference?: Computed;
  /** The true value by a method of another family, for a cell that does not match. */
  readonly second?: Calculated;
  /** Further numbers to read beside ours, such as the paper's scheme by level. They are not judged. */
  readonly beside?: readonly Calculated[];
  /** Cells of one series are successive refinements, so their changes have ratios. */
  readonly series?: string;
  /** For a cell about the scheme: the time of one run on one thread, and the paper's CPU time. */
  readonly seconds?: number;
  readonly publishedSeconds?: number;
}

export interface TableHeading {
  readonly paper: string;
  readonly table: string;
  readonly title: string;
  /** The tolerance of a match, and its reason. */
  readonly tolerance: string;
}

/** A statement that a paper's text makes about a figure, and whether our figure bears it out. */
interface Check {
  readonly claim: string;
  readonly holds: boolean;
}

export interface Drawn {
  readonly paper: string;
  readonly figure: string;
  readonly title: string;
  readonly charts: readonly Chart[];
  readonly checks: readonly Check[];
  /** What we measure where the paper's words, such as "almost", give nothing to test. */
  readonly observations?: readonly string[];
}

/** One scenario of the cross-validation matrix. */
export interface Comparison {
  readonly scenario: string;
  readonly results: readonly (Computed & { readonly seconds: number })[];
  readonly agree: boolean;
  readonly disagreements?: readonly (readonly string[])[];
}

/** How one method's stated errors held on random scenarios. */
export interface Coverage {
  /** What was judged, such as `value`, `fee`, `gamma` or `portfolio delta`. Without it, the value. */
  readonly quantity?: string;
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
  /** For a method that was asked for by name: the verdict on its errors, and the cases outside them, the worst first. */
  readonly holds?: boolean;
  readonly misses?: readonly { readonly note: string; readonly scenario: Scenario }[];
}

/** How a run compares with an earlier one. */
export interface Baseline {
  /** Counts of cells: those in both runs, and those in one alone. */
  readonly compared: number;
  readonly onlyHere: number;
  readonly onlyThere: number;
  readonly moved: readonly (Pick<Cell, 'paper' | 'table' | 'label' | 'computed'> & {
    readonly was: number;
    readonly allowed: number;
  })[];
}

export interface Reproduction {
  readonly formatVersion: number;
  readonly run: {
    readonly version: string;
    /** Of the problem set. Reports of gmxb 0.1 have none. */
    readonly setVersion?: number;
    readonly commit?: string;
    readonly full: boolean;
    readonly seed: string;
    readonly machine: string;
    readonly date: string;
    readonly computeSeconds: number;
  };
  readonly papers: readonly {
    readonly paper: string;
    readonly citation: string;
    readonly reference?: string;
  }[];
  readonly tables: readonly TableHeading[];
  readonly cells: readonly Cell[];
  readonly figures: readonly Drawn[];
  readonly comparisons: readonly Comparison[];
  /** Error against time. */
  readonly speeds: readonly Chart[];
  readonly coverage: readonly Coverage[];
  /** What a method that was asked for by name could not check. */
  readonly skipped: readonly { readonly name: string; readonly reason: string }[];
  readonly baseline?: Baseline;
  /** False if a cell fails or has moved, methods disagree, or a method's errors do not hold. */
  readonly ok: boolean;
}
