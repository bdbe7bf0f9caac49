import type { RunOptions } from '@gmxb/pricer';
import type { Cell, Drawn } from '@gmxb/report';

export type Entry = Omit<Cell, 'paper' | 'table' | 'label'>;

/** One independent piece of work. Its result is plain data. */
export interface Job<Result = Entry[]> {
  /** Unique within its table. */
  readonly name: string;
  /** Runs only under --full. */
  readonly full?: boolean;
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

export interface Figure {
  readonly id: string;
  readonly title: string;
  /** `checks` test what the paper's text says that the figure shows. */
  draw(options: RunOptions): Promise<Pick<Drawn, 'charts' | 'checks' | 'observations'>>;
}

export interface Paper {
  readonly id: string;
  readonly citation: string;
  readonly tables: readonly Table[];
  readonly figures: readonly Figure[];
}
