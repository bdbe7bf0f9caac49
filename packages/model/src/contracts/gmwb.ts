/** A guaranteed minimum withdrawal benefit: the premium comes back in withdrawals, whatever the fund does. */
import { hasTable, lifetimeFor, type Life } from '../mortality/life.ts';
import type { Lifetime } from '../mortality/lifetime.ts';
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
} from '../scenario/fields.ts';
import { balancesOf, hasChoices, positionOf, type Annuity } from './annuity.ts';
import { commonKeys, LARGEST_ACCOUNT_RATIO } from './common-terms.ts';
import { datesPerEvent, dateTime, TIME_SLACK, type AddedDates } from './dates.ts';
import { decrementsFor } from './decrements.ts';
import { livingOf } from './lives.ts';
import type { ContractType, Summary, WithdrawalPeriod, WithdrawalRules } from './rules.ts';
import { chargeAt } from './surrender-charge.ts';

const LONGEST_TERM = 100;
const continuous = word(['continuous']);
const frequency = number({ min: 1, max: 365, whole: true, unit: 'times a year' });

const field = section({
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

export type Gmwb = ValueOf<typeof field>;

export const termOf = (contract: Gmwb): number => contract.term ?? 1 / contract.withdrawalRate;

function summary(contract: Gmwb): Summary {
  const { withdrawalRate, withdrawalsPerYear: frequency } = contract;
  return [
    `withdrawals ${asPercent(withdrawalRate)}`,
    asYears(Number(termOf(contract).toFixed(2))),
    frequency === 'continuous' ? frequency : `${frequency} a year`,
    contract.reset && 'reset',
  ];
}

function* problems({ contract, holder, state }: Annuity<Gmwb>, lifetime?: Lifetime): Problems {
  const term = termOf(contract);
  const [age, endAge] = [holder.age ?? NaN, lifetime?.endAge ?? NaN];
  if (!holder.spouse && age < endAge && age + term >= endAge) {
    yield `contract.term: ${term} years from age ${age} runs past the end of the mortality table, at ${endAge}.`;
  }
  const lives = holder.spouse ? livingOf({ holder, state }) : [];
  const endsInTerm = (life: Life): boolean =>
    hasTable(life) && (life.age ?? 0) + term >= lifetimeFor(life).endAge;
  if (lives.length > 0 && lives.every(endsInTerm))
    yield `contract.term: ${term} years runs past the end of the mortality table for all who are alive.`;
  if (term > LONGEST_TERM)
    yield `contract.term: missing, and 1 / withdrawalRate is over the limit of ${LONGEST_TERM} years; give a term.`;
  if (holder.behaviour !== 'optimal' && holder.behaviour !== 'static')
    yield `holder.behaviour: found ${show(holder.behaviour)}; a GMWB holder is optimal or static.`;
  const { reset, withdrawalsPerYear } = contract;
  if (reset && withdrawalsPerYear === 'continuous' && holder.behaviour === 'optimal')
    yield 'contract.reset: needs withdrawals on dates; give contract.withdrawalsPerYear a number.';
  if (!state) return;
  if (state.time > term - 1e-6)
    yield `state.time: found ${state.time}; expected a time before the term, ${term}.`;
  if (state.benefitBase > contract.premium)
    yield `state.benefitBase: found ${state.benefitBase}; the remaining guarantee is at most contract.premium, ${contract.premium}.`;
  if (state.account > LARGEST_ACCOUNT_RATIO * contract.premium)
    yield `state.account: found ${state.account}; expected at most a million times the premium.`;
  if (state.incomeStart !== undefined)
    yield 'state.incomeStart: applies only to a GLWB; leave it out.';
}

function rules(annuity: Annuity<Gmwb>): WithdrawalRules {
  const { contract } = annuity;
  const { premium, withdrawalRate, withdrawalsPerYear, reset, endsWhenExhausted } = contract;
  const { time, benefitBase } = positionOf(annuity);
  const [term, chooses] = [termOf(contract), hasChoices(annuity)];
  const continuous = withdrawalsPerYear === 'continuous';
  const fees = { toWriter: contract.fee, toManager: contract.managementFee ?? 0 };
  const { survivals, over } = decrementsFor(annuity, fees);

  /** Continuous withdrawals are cut into periods by the added dates alone. */
  function periods(added: AddedDates = 1): WithdrawalPeriod[] {
    const events = continuous ? datesPerEvent(added, 1) : withdrawalsPerYear;
    const split = datesPerEvent(added, events);
    const spacing = 1 / (events * split);
    let guarantee = benefitBase / premium;
    const exhaustion = continuous && !chooses ? time + guarantee / withdrawalRate : Infinity;
    const last = endsWhenExhausted && guarantee > 0 ? Math.min(term, exhaustion) : term;

    const all: WithdrawalPeriod[] = [];
    for (let from = time; from < last - TIME_SLACK;) {
      const date =
        typeof added === 'object'
          ? Math.round(time / spacing) + all.length + 1
          : Math.floor((from + TIME_SLACK) / spacing) + 1;
      const isInside = (t: number): boolean => t > from + TIME_SLACK && t < last - TIME_SLACK;
      const stops = [dateTime(date, split, added) / events, exhaustion].filter(isInside);
      const end = Math.min(...stops, last);
      const duration = Math.abs(end - from - spacing) < TIME_SLACK ? spacing : end - from;
      const event = date % split === 0 || end === last;
      const eventsBefore = Math.floor((date - 1) / split);
      const sinceEvent = end === last ? last - eventsBefore / events : 1 / events;
      const contractual = event ? withdrawalRate * (continuous ? duration : sinceEvent) : 0;
      const start = from;
      const survivalOver = (years: number): number => survivals[0](start, start + years);
      const nextEvent = continuous ? end : Math.min((eventsBefore + 1) / events, last);
      const taken = Math.min(contractual, guarantee);
      all.push({
        event,
        ...over({ from, end, duration, nextEvent }, continuous),
        flow: continuous
          ? { rate: taken / duration, managementFee: fees.toManager, survivalOver }
          : undefined,
        contractual,
        charge: chargeAt(contract.surrenderCharge, end),
        staticGuarantee: guarantee,
      });
      [from, guarantee] = [end, guarantee - taken];
    }
    return all;
  }

  const periodsOf = (spacing: number): WithdrawalPeriod[] =>
    Array.from({ length: Math.ceil((term - time) / spacing - 1e-6) }, (_, n) => {
      const from = time + n * spacing;
      const duration = term - from < spacing - TIME_SLACK ? term - from : spacing;
      const end = from + duration;
      return {
        event: true,
        ...over({ from, end, duration, nextEvent: end }, false),
        contractual: withdrawalRate * duration,
        charge: chargeAt(contract.surrenderCharge, end),
        staticGuarantee: Math.max(benefitBase / premium - withdrawalRate * n * spacing, 0),
      };
    });

  return {
    form: 'withdrawals',
    ...{ term, premium, withdrawalRate, reset, endsWhenExhausted, fees, chooses },
    start: balancesOf(annuity, 0),
    eventsPerYear: continuous ? Infinity : withdrawalsPerYear,
    survivors: survivals.length,
    onDates: (count) => ({ withdrawalsPerYear: count }),
    periods,
    periodsOf,
  };
}

const implied = (contract: Gmwb) => ({ term: termOf(contract) });

export const gmwb: ContractType<Gmwb> = { field, problems, summary, implied, rules };
