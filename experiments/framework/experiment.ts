import type { RunOptions } from '@gmxb/core';
import type { Cell } from '@gmxb/report';

export type Entry = Omit<Cell, 'paper' | 'table' | 'label'>;

/** One independent piece of work. */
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

export interface Paper {
  readonly id: string;
  readonly citation: string;
  readonly tables: readonly Table[];
}
