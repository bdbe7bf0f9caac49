/** What a GLWB does on each anniversary, to the end of the mortality table. */
import { once } from '@gmxb/numerics';
import { keyOfActions, noEvent, type Action, type Phase } from '../actions.ts';
import { hasChoices, positionOf, survivalOf, type Annuity } from '../annuity.ts';
import { lapseIn, mayWait, type Behaviour } from '../behaviour.ts';
import { accountFees } from '../common-terms.ts';
import { dateTime, TIME_SLACK } from '../dates.ts';
import { accountPayments, shareLeftAtDeath, totalFee, type AccountFees } from '../payments.ts';
import { THE_ACCOUNT, type ActionPeriod, type ContractType } from '../rules.ts';
import { chargeAt } from '../surrender-charge.ts';
import { glwbField, glwbProblems, glwbSummary, rateForStart, type Glwb } from './terms.ts';

export const glwb: ContractType<Glwb> = {
  field: glwbField,
  problems: glwbProblems,
  summary: glwbSummary,
  rules(annuity) {
    const { contract, state } = annuity;
    const { account, benefitBase } = positionOf(annuity);
    const accumulating = contract.accumulation !== undefined && state?.incomeStart === undefined;
    const phase = accumulating ? 'accumulation' : rateForStart(contract, state?.incomeStart ?? 1);
    const fees = accountFees(contract, contract.feeBase === 'account');
    const chooses = hasChoices(annuity);
    return {
      form: 'actions',
      start: { account, benefitBase, phase },
      fees,
      eventsPerYear: 1,
      chooses,
      purchases: chooses && (contract.accumulation?.purchaseCap ?? 0) > 0,
      onDeath: THE_ACCOUNT,
      periods: (count = 1, graded = false) => periodsOf(annuity, phase, fees, count, graded),
    };
  },
};

function periodsOf(
  annuity: Annuity<Glwb>,
  start: Phase,
  fees: AccountFees,
  count: number,
  graded: boolean,
): ActionPeriod[] {
  const { contract, holder } = annuity;
  const survivalBetween = survivalOf(holder);
  const distinct = once((actions: readonly Action[]) => actions, keyOfActions);
  // Deaths are even up to the anniversary, so that a date without an event changes no value.
  function paidAtOnce(from: number): number {
    const anniversary = Math.floor(from + TIME_SLACK) + 1;
    return (1 - survivalBetween(from, anniversary)) * shareLeftAtDeath(fees, anniversary - from);
  }
  const periods: ActionPeriod[] = [];
  let phases = new Set([start]);
  let from = positionOf(annuity).time;

  for (let date = Math.floor((from + TIME_SLACK) * count) + 1, survival = 1; survival > 0; date++) {
    const end = dateTime(date, count, graded);
    // Equal periods must have equal durations to the last digit, to share their kernels.
    const place = (date - 1) % count;
    const usual = graded
      ? dateTime(place + 1, count, true) - dateTime(place, count, true)
      : 1 / count;
    const duration = periods.length === 0 ? end - from : usual;
    const event = end % 1 === 0;
    const actions = new Map<Phase, readonly Action[]>();
    for (const phase of phases)
      actions.set(
        phase,
        distinct(event ? openActions(contract, holder.behaviour, end, phase) : [noEvent(phase)]),
      );
    survival = survivalBetween(from, end);
    const wait = contract.deathBenefit === 'year-end' ? Math.ceil(end) - from : undefined;
    const onDeaths =
      wait !== undefined || event
        ? (1 - survival) * shareLeftAtDeath(fees, duration, wait)
        : paidAtOnce(from) -
          (survival && survival * Math.exp(-totalFee(fees) * duration) * paidAtOnce(end));
    const { payments, paid } = accountPayments(fees, duration, survival, onDeaths);
    periods.push({ end, duration, event, survival, payments, paid, actions });
    phases = new Set([...actions.values()].flat().map((action) => action.phase));
    from = end;
  }
  return periods;
}

/**
 * The actions open on the anniversary `year` in `phase`. A tie goes to the earliest listed. An optimal
 * holder needs only the extreme amounts (Azimzadeh and Forsyth 2015; Huang, Zeng and Kwok 2017, Theorem 3).
 */
function openActions(contract: Glwb, behaviour: Behaviour, year: number, phase: Phase): Action[] {
  const { accumulation, bonus, ratchetEvery } = contract;
  const rate = phase === 'accumulation' ? rateForStart(contract, year) : phase;
  const maySurrender = behaviour === 'optimal' || behaviour === 'no-deferral';
  const mayAccumulate = phase === 'accumulation' && year <= (accumulation?.years ?? Infinity);

  const withdraw: Action = {
    kind: 'withdraw',
    phase: rate,
    fee: contract.feeBase === 'benefit-base' ? contract.fee : 0,
    amount: rate,
    benefitBase: 1,
    ratchet: ratchetEvery > 0 && year % ratchetEvery === 0,
    payout: 0,
    lapse: undefined,
  };
  const wait: Action = { ...withdraw, kind: 'wait', amount: 0 };
  const defer: Action = { ...wait, phase, benefitBase: 1 + bonus };
  const payout = 1 - chargeAt(contract.surrenderCharge, year);
  const surrender: Action = {
    ...withdraw,
    kind: 'surrender',
    benefitBase: 0,
    ratchet: false,
    payout,
  };

  if (typeof behaviour === 'object') {
    const waits = year < behaviour.startYear && (mayAccumulate || !accumulation);
    const share = lapseIn(behaviour, year);
    return [
      {
        ...(waits ? defer : withdraw),
        lapse: share > 0 ? { share, dynamic: behaviour.dynamicLapse, surrender } : undefined,
      },
    ];
  }

  const actions = [withdraw];
  if (mayWait(behaviour) && mayAccumulate) {
    actions.push(defer);
    const cap = accumulation?.purchaseCap ?? 0;
    if (cap > 0) {
      actions.push({
        ...wait,
        kind: 'purchase',
        phase,
        amount: -cap,
        benefitBase: 1 + bonus + cap,
      });
    }
  }
  // Starting income without drawing it also locks the rate, which can pay where later rates are lower.
  if (mayWait(behaviour)) actions.push(accumulation ? wait : defer);
  if (maySurrender) actions.push(surrender);
  return actions;
}
