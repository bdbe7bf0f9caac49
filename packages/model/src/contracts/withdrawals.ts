/** What a withdrawal of any amount pays and leaves: Gudkov, Ignatieva and Ziveyi (2017), (2.16) and (2.17). */

export interface GuaranteeTerms {
  /** An excess withdrawal caps the guarantee at the account that is left. */
  readonly reset: boolean;
  /** An empty guarantee pays the account out at once. */
  readonly endsWhenExhausted: boolean;
}

/** The terms of one date. */
export interface Allowance {
  /** What may be withdrawn free of charge. */
  readonly contractual: number;
  /** The share of any excess that the writer keeps. */
  readonly charge: number;
  /** The share of what the writer so gains that the value counts: see `parts.ts`. */
  readonly countedCharge?: number;
}

export const cashFor = ({ contractual, charge }: Allowance, amount: number): number =>
  amount - charge * Math.max(amount - contractual, 0);

/** The writer gains only where more leaves the account than reaches the holder. */
export const countedOf = (allowance: Allowance, amount: number, account: number): number =>
  (allowance.countedCharge ?? 0) *
  Math.max(Math.min(account, amount) - cashFor(allowance, amount), 0);

export const accountLeft = (account: number, amount: number): number =>
  Math.max(account - amount, 0);

export function guaranteeLeft(
  { reset }: GuaranteeTerms,
  { contractual }: Allowance,
  account: number,
  guarantee: number,
  amount: number,
): number {
  return reset && amount > contractual
    ? Math.min(guarantee - amount, accountLeft(account, amount))
    : guarantee - amount;
}

/** Rounding can leave a trace of guarantee. Less than this share of the premium is none. */
export const NEGLIGIBLE_GUARANTEE = 1e-10;
