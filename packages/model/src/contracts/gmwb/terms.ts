import {
  either,
  flag,
  number,
  readNumber,
  section,
  word,
  type Field,
} from '../../scenario/fields.ts';
import { feeField, premiumField } from '../glwb/terms.ts';
import { surrenderChargeField, type SurrenderCharge } from '../surrender-charge.ts';

/** A guaranteed minimum withdrawal benefit: the premium comes back in withdrawals, whatever the fund does. */
export interface Gmwb {
  readonly type: 'gmwb';
  readonly premium: number;
  /** A year, as a share of the premium. */
  readonly withdrawalRate: number;
  /** In years. Absent: 1 / withdrawalRate. */
  readonly term?: number;
  readonly withdrawalsPerYear: number | 'continuous';
  readonly fee: number;
  readonly surrenderCharge: SurrenderCharge;
  /** An excess withdrawal caps the guarantee at the account that is left. */
  readonly reset: boolean;
  /** An empty guarantee pays the account out at once. */
  readonly endsWhenExhausted: boolean;
}

export const LONGEST_TERM = 100;
const [continuous, frequency] = [word(['continuous']), number({ min: 1, max: 365, whole: true })];

export const gmwbField: Field<Gmwb> = section({
  type: word(['gmwb']),
  premium: premiumField,
  withdrawalRate: number({ above: 0, max: 1, percent: true }),
  term: number({ min: 0.001, max: LONGEST_TERM }).optional(),
  withdrawalsPerYear: either<number | 'continuous'>((value) =>
    typeof value === 'string' && Number.isNaN(readNumber(value)) ? continuous : frequency,
  ).default(1),
  fee: feeField,
  surrenderCharge: surrenderChargeField.default(0),
  reset: flag.default(false),
  endsWhenExhausted: flag.default(false),
});

export const termOf = (contract: Gmwb): number => contract.term ?? 1 / contract.withdrawalRate;
