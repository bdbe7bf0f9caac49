/** A GMWB laid out in time. Amounts are per unit of premium. */
import type { PeriodTerms } from '@gmxb/grid';
import { mortalityOf } from '../../mortality/by-sex.ts';
import { lifetimeOf } from '../../mortality/mortality.ts';
import { hasChoices, positionOf, type Scenario } from '../../scenario/scenario.ts';
import { dateTime } from '../dates.ts';
import { shareLeftAtDeath } from '../death-benefit.ts';
import { chargeAt, chargeSteps, TIME_SLACK } from '../surrender-charge.ts';
import type { Allowance } from '../withdrawals.ts';
import { termOf, type Gmwb } from './terms.ts';

export interface GmwbPeriod extends PeriodTerms, Allowance {
  readonly end: number;
  readonly duration: number;
  /** Whether the holder can withdraw at its end. The last period ends at maturity. */
  readonly event: boolean;
  /** The guarantee at its start, if only contractual amounts have been taken. */
  readonly staticGuarantee: number;
}

export interface GmwbSchedule {
  readonly contract: Gmwb;
  readonly periods: readonly GmwbPeriod[];
  readonly continuous: boolean;
  readonly account: number;
  readonly guarantee: number;
}

/** `datesPerYear` adds dates without an event. Continuous withdrawals are cut into periods that long. */
export function gmwbSchedule(
  scenario: Scenario<Gmwb>,
  datesPerYear = 1,
  graded = false,
): GmwbSchedule {
  const { contract, holder } = scenario;
  const { premium, withdrawalRate, withdrawalsPerYear } = contract;
  const { time, account, benefitBase } = positionOf(scenario);
  const continuous = withdrawalsPerYear === 'continuous';
  const events = continuous ? datesPerYear : withdrawalsPerYear;
  const split = Math.ceil(datesPerYear / events);
  const [age, charges, term] = [
    holder.age ?? 0,
    chargeSteps(contract.surrenderCharge),
    termOf(contract),
  ];
  const lifetime = lifetimeOf(mortalityOf(holder), age);

  let guarantee = benefitBase / premium;
  const exhaustion =
    continuous && !hasChoices(scenario) ? time + guarantee / withdrawalRate : Infinity;
  const last = contract.endsWhenExhausted && guarantee > 0 ? Math.min(term, exhaustion) : term;

  const periods: GmwbPeriod[] = [];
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
    const start = age + from;
    const survivalOver = (years: number): number => lifetime.survival(start, start + years);
    const survival = survivalOver(duration);
    const wait = continuous ? undefined : Math.min((eventsBefore + 1) / events, last) - from;
    const taken = Math.min(contractual, guarantee);
    periods.push({
      end,
      duration,
      survival,
      deathBenefit: (1 - survival) * shareLeftAtDeath(contract.fee, duration, wait),
      flow: continuous ? { rate: taken / duration, survivalOver } : undefined,
      event,
      contractual,
      charge: chargeAt(charges, end),
      staticGuarantee: guarantee,
    });
    [from, guarantee] = [end, guarantee - taken];
  }
  return {
    contract,
    periods,
    continuous,
    account: account / premium,
    guarantee: benefitBase / premium,
  };
}
