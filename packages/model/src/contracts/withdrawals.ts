/** What a GMWB withdrawal pays and leaves: Gudkov, Ignatieva and Ziveyi (2017), (2.16) and (2.17). */
import type { Gmwb } from './gmwb/terms.ts';

/** The terms of one date. */
export interface Allowance {
  /** What may be withdrawn free of charge. */
  readonly contractual: number;
  /** The share of any excess that the insurer keeps. */
  readonly charge: number;
}

export const cashFor = ({ contractual, charge }: Allowance, amount: number): number =>
  amount - charge * Math.max(amount - contractual, 0);

export const accountLeft = (account: number, amount: number): number =>
  Math.max(account - amount, 0);

export function guaranteeLeft(
  { reset }: Gmwb,
  { contractual }: Allowance,
  account: number,
  guarantee: number,
  amount: number,
): number {
  return reset && amount > contractual
    ? Math.min(guarantee - amount, accountLeft(account, amount))
    : guarantee - amount;
}

/** Rounding leaves crumbs of guarantee. Less than this share of the premium is none. */
export const NEGLIGIBLE_GUARANTEE = 1e-10;
