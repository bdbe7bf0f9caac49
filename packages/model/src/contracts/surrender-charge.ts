import {
  asPercent,
  asYears,
  inTimeOrder,
  number,
  schedule,
  type ValueOf,
} from '../scenario/fields.ts';
import { TIME_SLACK } from './dates.ts';

const rate = number({ min: 0, max: 1, percent: true });
const steps = inTimeOrder('until', {
  until: number({ min: 0, max: 200 }).describe('In years from issue, inclusive.'),
  rate: rate.describe('The charge up to then.'),
});

/** One rate for ever, a rate for each policy year, or steps in time. A list ends in zero. */
export const surrenderChargeField = schedule(rate, 0, steps);
type SurrenderCharge = ValueOf<typeof surrenderChargeField>;

function stepsOf(charge: SurrenderCharge): ValueOf<typeof steps> {
  if (typeof charge === 'number') return [{ until: Infinity, rate: charge }];
  return charge.map((step, i) => (typeof step === 'number' ? { until: i + 1, rate: step } : step));
}

/** The share of an excess withdrawal at `time` that the writer keeps. */
export const chargeAt = (charge: SurrenderCharge, time: number): number =>
  stepsOf(charge).find(({ until }) => time <= until + TIME_SLACK)?.rate ?? 0;

/** The times just after which the charge is another. */
export const chargeChanges = (charge: SurrenderCharge): number[] =>
  stepsOf(charge)
    .filter(({ until, rate }, k, all) => until < Infinity && rate !== (all.at(k + 1)?.rate ?? 0))
    .map(({ until }) => until);

/** In a few words, unless there is none. */
export function chargeSummary(charge: SurrenderCharge): string | undefined {
  const steps = stepsOf(charge);
  const last = steps.findLast(({ rate }) => rate > 0);
  if (!last) return undefined;
  const rates = [...new Set([steps[0].rate, last.rate])].map(asPercent).join(' to ');
  return `surrender charge ${rates}${typeof charge === 'number' ? '' : ` for ${asYears(last.until)}`}`;
}
