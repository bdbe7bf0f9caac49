/** A guaranteed minimum withdrawal benefit: the premium comes back in withdrawals, whatever the fund does. */
import { hasTable, type Life } from '../mortality/life.ts';
import { lifetimeFor } from '../mortality/projection.ts';
import type { Lifetime } from '../mortality/table.ts';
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
import { accountFees, commonKeys, LARGEST_ACCOUNT_RATIO } from './common-terms.ts';
import { datesPerEvent, dateTime, TIME_SLACK, type AddedDates } from './dates.ts';
import { decrementsOver } from './decrements.ts';
import { livingOf, survivorsOf, type Survivors } from './lives.ts';
import type { ContractType, Summary, WithdrawalPeriod } from './rules.ts';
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

export const gmwb: ContractType<Gmwb> = {
  field,
  problems,
  summary,
  implied: (contract) => ({ term: termOf(contract) }),
  rules(annuity) {
    const { premium, withdrawalRate, withdrawalsPerYear, reset, endsWhenExhausted } =
      annuity.contract;
    const survivors = survivorsOf(annuity, hasChoices(annuity));
    const fees = accountFees(annuity.contract);
    return {
      form: 'withdrawals',
      term: termOf(annuity.contract),
      ...{ premium, withdrawalRate, reset, endsWhenExhausted, fees },
      start: balancesOf(annuity, 0),
      eventsPerYear: withdrawalsPerYear === 'continuous' ? Infinity : withdrawalsPerYear,
      chooses: hasChoices(annuity),
      survivors: survivors.survivals.length,
      onDates: (count) => ({ withdrawalsPerYear: count }),
      periodsOf: (spacing) => evenPeriods(annuity, survivors, spacing),
      periods: (added = 1) => periodsOf(annuity, survivors, added),
    };
  },
};

/** Continuous withdrawals are cut into periods by the added dates alone. */
function periodsOf(
  annuity: Annuity<Gmwb>,
  survivors: Survivors,
  added: AddedDates,
): WithdrawalPeriod[] {
  const { contract } = annuity;
  const fees = accountFees(contract);
  const { premium, withdrawalRate, withdrawalsPerYear } = contract;
  const { time, benefitBase } = positionOf(annuity);
  const continuous = withdrawalsPerYear === 'continuous';
  const events = continuous ? datesPerEvent(added, 1) : withdrawalsPerYear;
  const split = datesPerEvent(added, events);
  const [term, survivalBetween] = [termOf(contract), survivors.survivals[0]];

  let guarantee = benefitBase / premium;
  const exhaustion =
    continuous && !hasChoices(annuity) ? time + guarantee / withdrawalRate : Infinity;
  const last = contract.endsWhenExhausted && guarantee > 0 ? Math.min(term, exhaustion) : term;

  const periods: WithdrawalPeriod[] = [];
  const spacing = 1 / (events * split);
  for (let from = time; from < last - TIME_SLACK;) {
    const date =
      typeof added === 'object'
        ? Math.round(time / spacing) + periods.length + 1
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
    const survivalOver = (years: number): number => survivalBetween(start, start + years);
    const nextEvent = continuous ? end : Math.min((eventsBefore + 1) / events, last);
    const taken = Math.min(contractual, guarantee);
    periods.push({
      end,
      duration,
      ...decrementsOver(survivors, fees, { from, end, duration, nextEvent }, continuous),
      flow: continuous
        ? { rate: taken / duration, managementFee: fees.toManager, survivalOver }
        : undefined,
      event,
      contractual,
      charge: chargeAt(contract.surrenderCharge, end),
      staticGuarantee: guarantee,
    });
    [from, guarantee] = [end, guarantee - taken];
  }
  return periods;
}

function evenPeriods(
  annuity: Annuity<Gmwb>,
  survivors: Survivors,
  spacing: number,
): WithdrawalPeriod[] {
  const { contract } = annuity;
  const fees = accountFees(contract);
  const { premium, withdrawalRate } = contract;
  const [{ time, benefitBase }, term] = [positionOf(annuity), termOf(contract)];
  return Array.from({ length: Math.ceil((term - time) / spacing - 1e-6) }, (_, n) => {
    const from = time + n * spacing;
    const duration = term - from < spacing - TIME_SLACK ? term - from : spacing;
    const end = from + duration;
    return {
      end,
      duration,
      ...decrementsOver(survivors, fees, { from, end, duration, nextEvent: end }, false),
      event: true,
      contractual: withdrawalRate * duration,
      charge: chargeAt(contract.surrenderCharge, end),
      staticGuarantee: Math.max(benefitBase / premium - withdrawalRate * n * spacing, 0),
    };
  });
}
