/** What a GMWB allows on each date, up to its term. */
import { hasChoices, positionOf, survivalOf, type Annuity } from '../annuity.ts';
import { accountFees } from '../common-terms.ts';
import { dateTime, TIME_SLACK } from '../dates.ts';
import { accountPayments, shareLeftAtDeath, type AccountFees } from '../payments.ts';
import { THE_ACCOUNT, type ContractType, type WithdrawalPeriod } from '../rules.ts';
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
    const { account, benefitBase } = positionOf(annuity);
    const fees = accountFees(annuity.contract);
    return {
      form: 'withdrawals',
      term: termOf(annuity.contract),
      ...{ premium, withdrawalRate, reset, endsWhenExhausted, fees },
      start: { account, benefitBase, phase: 0 },
      eventsPerYear: withdrawalsPerYear === 'continuous' ? Infinity : withdrawalsPerYear,
      chooses: hasChoices(annuity),
      onDeath: THE_ACCOUNT,
      onDates: (count) => ({ withdrawalsPerYear: count }),
      periods: (count = 1, graded = false) => periodsOf(annuity, fees, count, graded),
    };
  },
};

/** Continuous withdrawals are cut into `datesPerYear` periods. */
function periodsOf(
  annuity: Annuity<Gmwb>,
  fees: AccountFees,
  datesPerYear: number,
  graded: boolean,
): WithdrawalPeriod[] {
  const { contract, holder } = annuity;
  const { premium, withdrawalRate, withdrawalsPerYear } = contract;
  const { time, benefitBase } = positionOf(annuity);
  const continuous = withdrawalsPerYear === 'continuous';
  const events = continuous ? datesPerYear : withdrawalsPerYear;
  const split = Math.ceil(datesPerYear / events);
  const [term, survivalBetween] = [termOf(contract), survivalOf(holder)];

  let guarantee = benefitBase / premium;
  const exhaustion =
    continuous && !hasChoices(annuity) ? time + guarantee / withdrawalRate : Infinity;
  const last = contract.endsWhenExhausted && guarantee > 0 ? Math.min(term, exhaustion) : term;

  const periods: WithdrawalPeriod[] = [];
  const spacing = 1 / (events * split);
  for (let from = time; from < last - TIME_SLACK;) {
    const date = graded
      ? Math.round(time / spacing) + periods.length + 1
      : Math.floor((from + TIME_SLACK) / spacing) + 1;
    const end = Math.min(
      ...[dateTime(date, split, graded) / events, exhaustion].filter(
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
    const survival = survivalOver(duration);
    const wait = continuous ? undefined : Math.min((eventsBefore + 1) / events, last) - from;
    const taken = Math.min(contractual, guarantee);
    periods.push({
      end,
      duration,
      survival,
      ...accountPayments(
        fees,
        duration,
        survival,
        (1 - survival) * shareLeftAtDeath(fees, duration, wait),
      ),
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
