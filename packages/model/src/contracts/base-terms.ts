/** The terms of contracts that have a benefit base. */
import {
  number,
  section,
  word,
  type Problems,
  type ValueOf,
  type ValuesOf,
} from '../scenario/fields.ts';
import type { Annuity, Holder } from './annuity.ts';
import { LARGEST_ACCOUNT_RATIO, type CommonTerms } from './common-terms.ts';
import { TIME_SLACK } from './dates.ts';
import { ageAt } from './lives.ts';

export const datesPerYear = number({
  min: 1,
  max: 12,
  whole: true,
  among: [1, 2, 4, 12],
  unit: 'times a year',
});
export const rollUp = number({ min: 0, max: 0.5, percent: true, unit: 'a year' }).default(0);
const ratchetEvery = number({ min: 0, max: 200, whole: true, unit: 'years' })
  .default(0)
  .describe('Every so many years the base rises to the account, if that is higher. 0 means never.');
const growthUntilAge = number({ min: 0, max: 150, unit: 'years of age' })
  .optional()
  .describe('The base does not grow on a date when the age is above this.');

export const baseKeys = {
  feeBase: word(['account', 'benefit-base'])
    .default('account')
    .describe('A fee on the account is taken continuously, and one on the benefit base on dates.'),
  feesPerYear: datesPerYear
    .optional()
    .describe(
      'How often a fee on the benefit base is taken: 1, 2, 4 or 12. By default, on withdrawal dates.',
    ),
  ratchetEvery,
  growthUntilAge,
  deathBenefit: word(['year-end', 'immediate'])
    .default('year-end')
    .describe('When a death is paid: on the next date, or at once.'),
};

export const deathGuarantee = section({
  rollUp: rollUp.describe('Growth of the death base on each anniversary.'),
  ratchetEvery,
  growthUntilAge,
  reduction: word(['pro-rata', 'dollar'])
    .default('pro-rata')
    .describe(
      'A withdrawal scales the death base as it scales the account, or is subtracted from it.',
    ),
})
  .optional()
  .describe('A death pays at least a death base, which starts at the premium.');

export interface BaseTerms extends CommonTerms, ValuesOf<typeof baseKeys> {
  readonly deathGuarantee?: ValueOf<typeof deathGuarantee>;
}

type Growing = Pick<BaseTerms, 'ratchetEvery' | 'growthUntilAge'> & { readonly rollUp?: number };

export const mayGrow = (
  { growthUntilAge: limit }: Growing,
  holder: Holder,
  time: number,
): boolean => limit === undefined || ageAt(holder, time) <= limit + TIME_SLACK;

/** What a date does to a base. Roll-ups and ratchets fall on anniversaries. */
export function growthOn(terms: Growing, holder: Holder, time: number) {
  const grows = time % 1 === 0 && mayGrow(terms, holder, time);
  return {
    growth: grows ? 1 + (terms.rollUp ?? 0) : 1,
    ratchet: grows && terms.ratchetEvery > 0 && time % terms.ratchetEvery === 0,
  };
}

export const baseSummary = ({ ratchetEvery, growthUntilAge, deathGuarantee }: BaseTerms) => [
  ratchetEvery > 0 && `${ratchetEvery}-year ratchet`,
  growthUntilAge !== undefined && `growth until age ${growthUntilAge}`,
  deathGuarantee && 'death guarantee',
];

export function* baseProblems({ contract, holder, state }: Annuity<BaseTerms>): Problems {
  const { deathGuarantee, growthUntilAge } = contract;
  if (holder.age === undefined && (growthUntilAge ?? deathGuarantee?.growthUntilAge) !== undefined)
    yield 'holder.age: missing; growthUntilAge needs the age at issue.';
  if (!state) return;
  const { time, account, benefitBase, deathBase } = state;
  if (benefitBase === 0 || Math.max(account, deathBase ?? 0) > LARGEST_ACCOUNT_RATIO * benefitBase)
    yield `state.benefitBase: found ${benefitBase}; expected a positive number, at least a millionth of the account${deathBase ? ' and of the death base' : ''}.`;
  if (deathGuarantee && deathBase === undefined && time > 0)
    yield 'state.deathBase: missing; a policy in force with contract.deathGuarantee needs it.';
}

export function* baseWarnings({ contract, holder }: Annuity<BaseTerms>): Generator<string> {
  if (contract.feesPerYear && contract.feeBase === 'account')
    yield 'contract.feesPerYear changes nothing, since a fee on the account is taken continuously.';
  if (contract.deathGuarantee && holder.mortality === 'none')
    yield 'contract.deathGuarantee changes nothing, since there is no holder.mortality.';
}
