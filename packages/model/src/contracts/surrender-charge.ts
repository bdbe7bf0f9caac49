import { either, isRecord, list, number, refuse, section, type Field } from '../scenario/fields.ts';

export interface ChargeStep {
  /** In years from issue, inclusive. */
  readonly until: number;
  readonly rate: number;
}

/** One rate for ever, a rate for each policy year, or steps in time. A list ends in zero. */
export type SurrenderCharge = number | readonly number[] | readonly ChargeStep[];

const rate = number({ min: 0, max: 1, percent: true });
const byYear = list(rate);
const steps = list(section({ until: number({ min: 0, max: 200 }), rate })).superRefine(
  (entries, context) => {
    const late = entries.findIndex((step, i) => i > 0 && step.until <= entries[i - 1].until);
    if (late < 0) return;
    const problem = `found ${entries[late].until}; expected a time after ${entries[late - 1].until}.`;
    refuse(context, problem, [late, 'until']);
  },
);

export const surrenderChargeField: Field<SurrenderCharge> = either<SurrenderCharge>((value) => {
  if (!Array.isArray(value)) return rate;
  return value.some(isRecord) ? steps : byYear;
});

/** The schedule as steps, whichever way it was written. */
export function chargeSteps(charge: SurrenderCharge): readonly ChargeStep[] {
  if (typeof charge === 'number') return [{ until: Infinity, rate: charge }];
  return charge.map((entry, i) =>
    typeof entry === 'number' ? { until: i + 1, rate: entry } : entry,
  );
}

/** Dates such as 3 × 0.1 miss their decimal by rounding; this much is no difference in time. */
export const TIME_SLACK = 1e-9;

/** The share of an excess withdrawal at `time` that the insurer keeps. */
export function chargeAt(schedule: readonly ChargeStep[], time: number): number {
  return schedule.find((step) => time <= step.until + TIME_SLACK)?.rate ?? 0;
}
