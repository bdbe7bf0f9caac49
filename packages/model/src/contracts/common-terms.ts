import { number, type ValuesOf } from '../scenario/fields.ts';
import { surrenderChargeField } from './surrender-charge.ts';

/** The highest fee a scenario may charge, and so the highest a fair fee can be. */
export const HIGHEST_FEE = 1;
const fee = number({ min: 0, max: HIGHEST_FEE, percent: true, unit: 'a year' });

export const commonKeys = {
  premium: number({ above: 0, max: 1e15, unit: 'currency units' })
    .default(100)
    .describe('The account and the benefit base at issue.'),
  fee: fee.default(0).describe("The writer's fee, a year."),
  managementFee: fee.optional().describe("The fund manager's fee, a year, on the account."),
  surrenderCharge: surrenderChargeField
    .default(0)
    .describe(
      'The share kept of any excess withdrawal: one number for ever, a list by policy year, or steps in time.',
    ),
};

/** The terms that every contract has. */
export type CommonTerms = ValuesOf<typeof commonKeys>;

/** An account may be at most this many times the premium or the benefit base. */
export const LARGEST_ACCOUNT_RATIO = 1e6;

/** Payments by who gets them. */
export interface Payments {
  readonly toHolder: number;
  readonly toWriter: number;
  readonly toManager: number;
}

/** The fees that leave the account continuously, a year. */
export type AccountFees = Omit<Payments, 'toHolder'>;

export const totalFee = ({ toWriter, toManager }: AccountFees): number => toWriter + toManager;
