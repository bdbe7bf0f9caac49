import type { Scenario, SuiteCell } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import type { Cell, Drawn } from '@gmxb/report';
import type { Calculation, Subject } from './calculation.ts';
import type { Figure } from './figure.ts';
import type { Printed } from './verdict.ts';

type AsPrinted =
  'row' | 'column' | 'decimals' | 'series' | 'publishedSeconds' | 'source' | 'assumed';

/** A printed value or fee, and how ours is to be computed. */
export interface Claim extends Subject, Printed, Pick<Cell, AsPrinted> {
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
  run(options: RunOptions): Promise<Result>;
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

export interface Paper {
  readonly id: string;
  readonly citation: string;
  readonly reference?: string;
  readonly tables: readonly Table[];
  readonly figures: readonly Figure[];
}
