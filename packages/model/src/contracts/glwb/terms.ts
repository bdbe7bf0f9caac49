import { either, list, number, section, word, type Field } from '../../scenario/fields.ts';
import { surrenderChargeField, type SurrenderCharge } from '../surrender-charge.ts';

export interface Accumulation {
  /** The last anniversary on which the holder may still put off income. Absent: no limit. */
  readonly years?: number;
  /** The largest additional purchase on one anniversary, as a share of the benefit base. */
  readonly purchaseCap: number;
}

/** A guaranteed lifelong withdrawal benefit. Its events fall on anniversaries. */
export interface Glwb {
  readonly type: 'glwb';
  readonly premium: number;
  /** A share of the benefit base. A list goes by the year income starts; its last entry repeats. */
  readonly withdrawalRate: number | readonly number[];
  readonly fee: number;
  readonly feeBase: 'account' | 'benefit-base';
  /** Growth of the benefit base in a year without a withdrawal. */
  readonly bonus: number;
  /** In years; 0 means never. */
  readonly ratchetEvery: number;
  readonly surrenderCharge: SurrenderCharge;
  readonly deathBenefit: 'year-end' | 'immediate';
  readonly accumulation?: Accumulation;
}

export const premiumField = number({ above: 0, max: 1e15 }).default(100);

/** The highest fee a scenario may charge, and so the highest a fair fee can be. */
export const HIGHEST_FEE = 1;
export const feeField = number({ min: 0, max: HIGHEST_FEE, percent: true }).default(0);

const withdrawalRate = number({ above: 0, max: 1, percent: true });
const withdrawalRates = list(withdrawalRate, 1);

export const glwbField: Field<Glwb> = section({
  type: word(['glwb']),
  premium: premiumField,
  withdrawalRate: either<number | number[]>((value) =>
    Array.isArray(value) ? withdrawalRates : withdrawalRate,
  ),
  fee: feeField,
  feeBase: word(['account', 'benefit-base']).default('account'),
  bonus: number({ min: 0, max: 0.5, percent: true }).default(0),
  ratchetEvery: number({ min: 0, max: 200, whole: true }).default(0),
  surrenderCharge: surrenderChargeField.default(0),
  deathBenefit: word(['year-end', 'immediate']).default('year-end'),
  accumulation: section({
    years: number({ min: 0, max: 200, whole: true }).optional(),
    purchaseCap: number({ min: 0, max: 2, percent: true }).default(0),
  }).optional(),
});

/** The rate locked in by starting income on the anniversary `year`. */
export function rateForStart({ withdrawalRate: rates }: Glwb, year: number): number {
  return typeof rates === 'number' ? rates : rates[Math.min(year, rates.length) - 1];
}
