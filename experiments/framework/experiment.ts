/** What a paper's scripts are made of. */
import { validateScenario, withOverrides, type Scenario, type SuiteCell } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import type { Calculated, Cell, Drawn } from '@gmxb/report';

export type Changes = Readonly<Record<string, unknown>>;

export const vary = (base: unknown, ...changes: Changes[]): Scenario =>
  validateScenario(changes.reduce(withOverrides, base));

/** One after another, so that a job uses one core. */
export async function each<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}

export interface Subject {
  readonly scenario: Scenario;
  readonly quantity: 'value' | 'fee';
  /** Where a search for a fee starts. In a cell, that is the true fee. */
  readonly near?: Pick<Result, 'computed' | 'error' | 'slope'>;
}

/**
 * `error` is the doubt about what was asked for. For a limit that is the distance from the true
 * value; for a paper's scheme, only what sampling or a root search leaves open.
 */
export interface Result extends Calculated {
  /** Of one solve. */
  readonly seconds?: number;
  /** For a fee: the change in value per unit of it. */
  readonly slope?: number;
  readonly details?: Readonly<Record<string, unknown>>;
}

/** `run.tolerance` is the error that the verdict needs. */
export type Calculation = (subject: Subject, run: RunOptions) => Promise<Result>;

type AsPrinted = 'row' | 'column' | 'published' | 'decimals' | 'tolerance' | 'publishedSeconds';

/** A printed value or fee, and how ours is to be computed. */
export interface Claim extends Subject, Pick<Cell, AsPrinted | 'series' | 'source' | 'assumed'> {
  /** What is known of the cause, should the number not match. Without it, no cell can differ. */
  readonly note?: string;
  /** The paper does not state its grid, so our run of its scheme may err to the other side. */
  readonly onOurGrid?: boolean;
  /** No second family can be as sharp as the paper's digits, so a difference may stay unconfirmed. */
  readonly oneSharpFamily?: boolean;
  /** A scheme at the paper's setting. Without it, the cell is about the true value. */
  readonly own?: Calculation;
  /** The printed number is that of one grid, so the true value may be three tolerances from it. */
  readonly ofGrid?: boolean;
  /** The true value. */
  readonly limit: Calculation;
  /** The true value by another family. By default, the first such method that can price it. */
  readonly second?: Calculation;
  /** Shown beside ours, and not judged. */
  readonly beside?: readonly Calculation[];
  /** Runs only under --full. */
  readonly full?: boolean;
}

export interface Entry extends Omit<Cell, 'paper' | 'table' | 'label'> {
  /** Why the method does not price the cell's scenario, if that is why it fails. */
  readonly refused?: string;
}

/** One independent piece of work. Its result is plain data. */
export interface Job<Result = Entry> {
  /** Unique within its table. */
  readonly name: string;
  /** Of its cell, if it has one. Jobs with the same scenario run on one thread, and share their solves. */
  readonly scenario?: Scenario;
  /** Runs only under --full. */
  readonly full?: boolean;
  /** Its number, if any method can check it: not one that is about one scheme alone. */
  readonly claim?: Claim;
  /** What a thread needs to run it, if it is not part of gmxb. */
  readonly cell?: SuiteCell;
  /** Jobs that name the same costly work run on one thread, which does it once. */
  readonly shares?: string;
  run(options: RunOptions): Result | Promise<Result>;
}

export interface Table {
  /** Its number in the paper. */
  readonly id: string;
  readonly title: string;
  /** What counts as a match, and why. */
  readonly tolerance: string;
  readonly jobs: readonly Job[];
  /** A figure of ours, from the finished cells. */
  readonly plot?: (cells: readonly Cell[]) => Pick<Drawn, 'title' | 'charts' | 'observations'>;
}

/** Whether each claim that the paper's text makes of a figure holds. */
export type Checks = Readonly<Record<string, boolean>>;
export type Drawing = Pick<Drawn, 'charts' | 'observations'> & { readonly checks: Checks };

export interface Figure extends Pick<Job, 'shares'> {
  readonly title: string;
  readonly draw: (options: RunOptions) => Drawing | Promise<Drawing>;
}

/** By their numbers in the paper. */
export type Figures = Readonly<Record<string, Figure>>;

export interface Paper {
  readonly id: string;
  readonly citation: string;
  readonly reference?: string;
  readonly tables: readonly Table[];
  readonly figures?: Figures;
}
