/** What a GMWB allows on each date, up to its term. */
import { balancesOf, hasChoices, positionOf, type Annuity } from '../annuity.ts';
import { accountFees } from '../common-terms.ts';
import { datesPerEvent, dateTime, TIME_SLACK, type AddedDates } from '../dates.ts';
import { decrementsOver } from '../decrements.ts';
import { survivorsOf, type Survivors } from '../lives.ts';
import type { AccountFees } from '../payments.ts';
import type { ContractType, WithdrawalPeriod } from '../rules.ts';
import { chargeAt } from '../surrender-charge.ts';
import { gmwbField, gmwbProblems, gmwbSummary, termOf, type Gmwb } from './terms.ts';

export const gmwb: ContractType<Gmwb> = {
  field: gmwbField,
  problems: gmwbProblems,
  summary: gmwbSummary,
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
      periodsOf: (spacing) => evenPeriods(annuity, survivors, fees, spacing),
      periods: (added = 1) => periodsOf(annuity, survivors, fees, added),
    };
  },
};

/** Continuous withdrawals are cut into periods by the added dates alone. */
function periodsOf(
  annuity: Annuity<Gmwb>,
  survivors: Survivors,
  fees: AccountFees,
  added: AddedDates,
): WithdrawalPeriod[] {
  const { contract } = annuity;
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
    const end = Math.min(
      ...[dateTime(date, split, added) / events, exhaustion].filter(
        (t) => t > from + TIME_SLACK && t < last - TIME_SLACK,
      ),
      last,
    );
    const duration = Math.abs(end - from - spacing) < TIME_SLACK ? spacing : end - from;
    const event = date % split === 0 || end === last;
    const eventsBefore = Math.floor((date - 1) / split);
    const accrual = continuous
      ? duration
      : end === last
        ? last - eventsBefore / events
        : 1 / events;
    const contractual = event ? withdrawalRate * accrual : 0;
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
  fees: AccountFees,
  spacing: number,
): WithdrawalPeriod[] {
  const { contract } = annuity;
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
      contractual: contract.withdrawalRate * duration,
      charge: chargeAt(contract.surrenderCharge, end),
      staticGuarantee: Math.max(
        benefitBase / contract.premium - contract.withdrawalRate * n * spacing,
        0,
      ),
    };
  });
}
