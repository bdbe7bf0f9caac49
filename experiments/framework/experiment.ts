import type { Scenario, SuiteCell } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import type { Cell, Drawn } from '@gmxb/report';
import type { Claim } from './claim.ts';

export interface Entry extends Omit<Cell, 'paper' | 'table' | 'label'> {
  /** Why the method does not price the cell's scenario, if that is why it fails. */
  readonly refused?: string;
}

/** One independent piece of work. Its result is plain data. */
export interface Job<Result = Entry[]> {
  /** Unique within its table. */
  readonly name: string;
  /** Of its cells, if it has any. */
  readonly scenario?: Scenario;
  /** Runs only under --full. */
  readonly full?: boolean;
  /** The numbers among its cells that any method can check: not those about one scheme alone. */
  readonly claims?: readonly Claim[];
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
}

/** Whether each claim holds. */
export type Checks = Readonly<Record<string, boolean>>;

export interface Figure extends Pick<Job, 'shares'> {
  readonly id: string;
  readonly title: string;
  /** `checks` test what the paper's text says that the figure shows. */
  draw(options: RunOptions): Promise<Pick<Drawn, 'charts' | 'observations'> & { checks: Checks }>;
}

export interface Paper {
  readonly id: string;
  readonly citation: string;
  readonly tables: readonly Table[];
  readonly figures: readonly Figure[];
}
