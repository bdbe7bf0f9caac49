import type { MortalityTable, Sex } from '@gmxb/model';

/** Which table is meant, where a file has several. */
export interface Choice {
  /** A heading, or a number counted from 1. */
  readonly column?: string | number;
  readonly year?: number;
  /** A name, or a number counted from 1. */
  readonly sheet?: string | number;
  readonly sex?: Sex;
}

/** What the numbers in a file are. */
export type Kind = 'q' | 'p' | 'survivors' | 'force' | 'central rate';

export interface Reading {
  readonly table: MortalityTable;
  readonly how: {
    readonly sheet?: string;
    /** Its number and heading, or the part of a Society of Actuaries file. */
    readonly column?: string;
    readonly year?: number;
    readonly kind: Kind;
    /** What the numbers were divided by: 1000 for rates per thousand. */
    readonly scale: number;
  };
  readonly warnings: readonly string[];
  /** Whether the file tells the sexes apart, so that `sex` chooses among its tables. */
  readonly bySex: boolean;
  /** Whose lives the table is of, where the file says. */
  readonly sex?: Sex;
}

export const ignored = (selector: keyof Choice, value: string | number): string =>
  `The ${selector} "${value}" means nothing for this mortality file, so it is ignored.`;
