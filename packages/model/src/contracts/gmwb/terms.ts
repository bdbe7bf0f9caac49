import { hasTable, lifetimeFor } from '../../mortality/life.ts';
import type { Lifetime } from '../../mortality/table.ts';
import {
  asPercent,
  asYears,
  either,
  flag,
  number,
  readNumber,
  section,
  show,
  word,
  type Problems,
  type ValueOf,
} from '../../scenario/fields.ts';
import type { Annuity } from '../annuity.ts';
import { commonKeys, LARGEST_ACCOUNT_RATIO } from '../common-terms.ts';
import { livingOf } from '../lives.ts';
import type { Summary } from '../rules.ts';

const LONGEST_TERM = 100;
const [continuous, frequency] = [
  word(['continuous']),
  number({ min: 1, max: 365, whole: true, unit: 'times a year' }),
];

export const gmwbField = section({
  type: word(['gmwb']).describe('A guaranteed minimum withdrawal benefit.'),
  ...commonKeys,
  withdrawalRate: number({ above: 0, max: 1, percent: true, unit: 'a year' }).describe(
    'The yearly amount, as a share of the premium.',
  ),
  term: number({ min: 0.001, max: LONGEST_TERM, unit: 'years' })
    .optional()
    .describe('In years; 1 / withdrawalRate by default.'),
  withdrawalsPerYear: either<number | 'continuous'>([frequency, continuous], (value) =>
    typeof value === 'string' && Number.isNaN(readNumber(value)) ? continuous : frequency,
  )
    .default(1)
    .describe('The withdrawal dates in a year, or continuous.'),
  reset: flag
    .default(false)
    .describe('An excess withdrawal caps the guarantee at the account that is left.'),
  endsWhenExhausted: flag
    .default(false)
    .describe('An empty guarantee pays the account out at once.'),
});

/** A guaranteed minimum withdrawal benefit: the premium comes back in withdrawals, whatever the fund does. */
export type Gmwb = ValueOf<typeof gmwbField>;

export const termOf = (contract: Gmwb): number => contract.term ?? 1 / contract.withdrawalRate;

export function gmwbSummary(contract: Gmwb): Summary {
  const { withdrawalRate, withdrawalsPerYear: frequency } = contract;
  return [
    `withdrawals ${asPercent(withdrawalRate)}`,
    asYears(Number(termOf(contract).toFixed(2))),
    frequency === 'continuous' ? frequency : `${frequency} a year`,
    contract.reset && 'reset',
  ];
}

export function* gmwbProblems(
  { contract, holder, state }: Annuity<Gmwb>,
  lifetime?: Lifetime,
): Problems {
  const term = termOf(contract);
  const [age, endAge] = [holder.age ?? NaN, lifetime?.endAge ?? NaN];
  if (!holder.spouse && age < endAge && age + term >= endAge) {
    yield [
      'contract.term',
      `${term} years from age ${age} runs past the end of the mortality table, at ${endAge}.`,
    ];
  }
  const lives = holder.spouse ? livingOf({ holder, state }) : [];
  if (
    lives.length > 0 &&
    lives.every((life) => hasTable(life) && (life.age ?? 0) + term >= lifetimeFor(life).endAge)
  )
    yield [
      'contract.term',
      `${term} years runs past the end of the mortality table for all who are alive.`,
    ];
  if (term > LONGEST_TERM) {
    yield [
      'contract.term',
      `missing, and 1 / withdrawalRate is over the limit of ${LONGEST_TERM} years; give a term.`,
    ];
  }
  if (holder.behaviour !== 'optimal' && holder.behaviour !== 'static') {
    yield [
      'holder.behaviour',
      `found ${show(holder.behaviour)}; a GMWB holder is optimal or static.`,
    ];
  }
  if (
    contract.reset &&
    contract.withdrawalsPerYear === 'continuous' &&
    holder.behaviour === 'optimal'
  ) {
    yield [
      'contract.reset',
      'needs withdrawals on dates; give contract.withdrawalsPerYear a number.',
    ];
  }
  if (!state) return;
  if (state.time > term - 1e-6)
    yield ['state.time', `found ${state.time}; expected a time before the term, ${term}.`];
  if (state.benefitBase > contract.premium) {
    yield [
      'state.benefitBase',
      `found ${state.benefitBase}; the remaining guarantee is at most contract.premium, ${contract.premium}.`,
    ];
  }
  if (state.account > LARGEST_ACCOUNT_RATIO * contract.premium) {
    yield [
      'state.account',
      `found ${state.account}; expected at most a million times the premium.`,
    ];
  }
  if (state.incomeStart !== undefined)
    yield ['state.incomeStart', 'applies only to a GLWB; leave it out.'];
}
