import type { Lifetime } from '../../mortality/table.ts';
import {
  asPercent,
  either,
  list,
  number,
  section,
  word,
  type Field,
  type Problems,
} from '../../scenario/fields.ts';
import type { Annuity } from '../annuity.ts';
import { commonKeys, LARGEST_ACCOUNT_RATIO, type CommonTerms } from '../common-terms.ts';
import type { ContractType } from '../rules.ts';

export interface Accumulation {
  /** The last anniversary on which the holder may still put off income. Absent: no limit. */
  readonly years?: number;
  /** The largest additional purchase on one anniversary, as a share of the benefit base. */
  readonly purchaseCap: number;
}

/** A guaranteed lifelong withdrawal benefit. Its events fall on anniversaries. */
export interface Glwb extends CommonTerms {
  readonly type: 'glwb';
  /** A share of the benefit base. A list goes by the year income starts; its last entry repeats. */
  readonly withdrawalRate: number | readonly number[];
  readonly feeBase: 'account' | 'benefit-base';
  /** Growth of the benefit base in a year without a withdrawal. */
  readonly bonus: number;
  /** In years; 0 means never. */
  readonly ratchetEvery: number;
  readonly deathBenefit: 'year-end' | 'immediate';
  readonly accumulation?: Accumulation;
}

const withdrawalRate = number({ above: 0, max: 1, percent: true });
const withdrawalRates = list(withdrawalRate, 1);

export const glwbField: Field<Glwb> = section({
  type: word(['glwb']).describe('A guaranteed lifelong withdrawal benefit.'),
  ...commonKeys,
  withdrawalRate: either<number | number[]>([withdrawalRate, withdrawalRates], (value) =>
    Array.isArray(value) ? withdrawalRates : withdrawalRate,
  ).describe(
    'The yearly amount, as a share of the benefit base. A list goes by the year income starts.',
  ),
  feeBase: word(['account', 'benefit-base'])
    .default('account')
    .describe(
      'A fee on the account is taken continuously, and one on the benefit base each anniversary.',
    ),
  bonus: number({ min: 0, max: 0.5, percent: true })
    .default(0)
    .describe('Growth of the benefit base in a year without a withdrawal.'),
  ratchetEvery: number({ min: 0, max: 200, whole: true })
    .default(0)
    .describe(
      'Every so many years the benefit base rises to the account, if that is higher. 0 means never.',
    ),
  deathBenefit: word(['year-end', 'immediate'])
    .default('year-end')
    .describe('When a death pays the account: on the next anniversary, or at once.'),
  accumulation: section({
    years: number({ min: 0, max: 200, whole: true })
      .optional()
      .describe('The last anniversary on which income may still be put off.'),
    purchaseCap: number({ min: 0, max: 2, percent: true })
      .default(0)
      .describe('The largest purchase on one anniversary, as a share of the benefit base.'),
  })
    .optional()
    .describe('A phase of saving, in which the holder chooses when income starts.'),
});

/** The rate locked in by starting income on the anniversary `year`. */
export function rateForStart({ withdrawalRate: rates }: Glwb, year: number): number {
  return typeof rates === 'number' ? rates : rates[Math.min(year, rates.length) - 1];
}

export function glwbSummary(contract: Glwb): ReturnType<ContractType<Glwb>['summary']> {
  const rates = [contract.withdrawalRate].flat().map(asPercent);
  return [
    `withdrawals ${rates[0]}${rates.length > 1 ? ` to ${rates.at(-1)}` : ''}`,
    contract.bonus > 0 && `bonus ${asPercent(contract.bonus)}`,
    contract.ratchetEvery > 0 && `${contract.ratchetEvery}-year ratchet`,
    contract.accumulation && 'accumulation phase',
  ];
}

export function* glwbProblems({ contract, state }: Annuity<Glwb>, lifetime?: Lifetime): Problems {
  const { accumulation } = contract;
  if (lifetime?.endAge === Infinity)
    yield ['holder.mortality', 'a lifelong benefit needs a table or a law, such as dav2004r-male.'];
  if (typeof contract.withdrawalRate !== 'number' && !accumulation) {
    yield [
      'contract.withdrawalRate',
      'a list goes by the year income starts, so it needs contract.accumulation; or give one number.',
    ];
  }
  if (!state) return;

  if (state.benefitBase === 0 || state.account > LARGEST_ACCOUNT_RATIO * state.benefitBase) {
    yield [
      'state.benefitBase',
      `found ${state.benefitBase}; expected a positive number, at least a millionth of the account.`,
    ];
  }
  const lastStart = (accumulation?.years ?? Infinity) + 1;
  const latest = Math.min(lastStart, Math.floor(state.time));
  if (state.incomeStart === undefined) {
    if (state.time >= lastStart) {
      yield [
        'state.incomeStart',
        `missing; income starts by year ${lastStart}, so give the year it did.`,
      ];
    }
  } else if (!accumulation) {
    yield ['state.incomeStart', 'applies only with contract.accumulation; leave it out.'];
  } else if (state.incomeStart > latest) {
    yield [
      'state.incomeStart',
      `found ${state.incomeStart}; income cannot have started after year ${latest}.`,
    ];
  }
}
