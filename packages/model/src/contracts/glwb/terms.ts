import {
  asPercent,
  asYears,
  flag,
  inTimeOrder,
  number,
  schedule,
  section,
  word,
  type ValueOf,
} from '../../scenario/fields.ts';
import type { Annuity } from '../annuity.ts';
import { baseKeys, baseSummary, datesPerYear, deathGuarantee } from '../base-terms.ts';
import { commonKeys } from '../common-terms.ts';
import { inYearOf, TIME_SLACK } from '../dates.ts';
import { ageAt } from '../lives.ts';
import type { Summary } from '../rules.ts';

const withdrawalRate = number({ above: 0, max: 1, percent: true, unit: 'a year' });
const byAge = inTimeOrder(
  'fromAge',
  {
    fromAge: number({ min: 0, max: 150 }).describe('The least age on the date that income starts.'),
    rate: withdrawalRate.describe('The rate for life.'),
  },
  1,
);

export const glwbField = section({
  type: word(['glwb']).describe('A guaranteed lifelong withdrawal benefit.'),
  ...commonKeys,
  withdrawalRate: schedule(withdrawalRate, 1, byAge).describe(
    'The yearly amount, as a share of the benefit base. A list goes by the year or the age at which income starts.',
  ),
  withdrawalsPerYear: datesPerYear
    .optional()
    .describe('The dates with a choice in a year: 1 (the default), 2, 4 or 12.'),
  bonus: number({ min: 0, max: 0.5, percent: true, unit: 'a year' })
    .default(0)
    .describe('Growth of the benefit base in a year without a withdrawal.'),
  bonusYears: number({ min: 0, max: 200, unit: 'years' })
    .optional()
    .describe('There is no bonus after this many years from issue.'),
  bonusCompounding: word(['compound', 'simple'])
    .optional()
    .describe(
      'A compound bonus, the default, is a share of the benefit base, and a simple one of the premium.',
    ),
  ...baseKeys,
  deathGuarantee,
  // Without `years`, income may be put off with no limit.
  accumulation: section({
    years: number({ min: 0, max: 200, whole: true, unit: 'years' })
      .optional()
      .describe('The last anniversary on which income may still be put off.'),
    purchaseCap: number({ min: 0, max: 2, percent: true })
      .default(0)
      .describe('The largest purchase on one anniversary, as a share of the benefit base.'),
  })
    .optional()
    .describe('A phase of saving, in which the holder chooses when income starts.'),
  settlement: flag
    .optional()
    .describe(
      'An empty account starts the income, and ends the bonus and the death guarantee. By default it does not.',
    ),
});

export type Glwb = ValueOf<typeof glwbField>;

const goesByAge = (rates: Glwb['withdrawalRate']): rates is ValueOf<typeof byAge> =>
  typeof rates !== 'number' && typeof rates[0] !== 'number';

/** Whether the start of income is an event that the policy remembers. */
export const locksRate = ({ accumulation, withdrawalRate }: Glwb): boolean =>
  accumulation !== undefined || goesByAge(withdrawalRate);

/** The rate locked in by starting income at `time`, unless the holder is too young. */
export function rateForStart(
  { contract: { withdrawalRate: rates }, holder }: Annuity<Glwb>,
  time: number,
): number | undefined {
  if (!goesByAge(rates)) return inYearOf(time, rates);
  return rates.findLast(({ fromAge }) => fromAge <= ageAt(holder, time) + TIME_SLACK)?.rate;
}

export function glwbSummary(contract: Glwb): Summary {
  const { withdrawalRate, withdrawalsPerYear = 1, bonus, bonusYears, bonusCompounding } = contract;
  const rates = [withdrawalRate]
    .flat()
    .map((entry) => asPercent(typeof entry === 'number' ? entry : entry.rate));
  return [
    `withdrawals ${rates[0]}${rates.length > 1 ? ` to ${rates.at(-1)}` : ''}${goesByAge(withdrawalRate) ? ' by age' : ''}`,
    withdrawalsPerYear > 1 && `${withdrawalsPerYear} a year`,
    bonus > 0 &&
      `${bonusCompounding === 'simple' ? 'simple ' : ''}bonus ${asPercent(bonus)}${bonusYears === undefined ? '' : ` for ${asYears(bonusYears)}`}`,
    ...baseSummary(contract),
    contract.accumulation && 'accumulation phase',
    contract.settlement && 'settlement phase',
  ];
}
