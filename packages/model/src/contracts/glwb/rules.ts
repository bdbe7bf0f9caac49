/** What a GLWB offers on each date, to the end of the mortality table. */
import { actionRules } from '../action-rules.ts';
import { surrendering, withLapses, type Action } from '../actions.ts';
import type { Annuity } from '../annuity.ts';
import { baseProblems, baseWarnings, mayGrow } from '../base-terms.ts';
import { mayWait } from '../behaviour.ts';
import { TIME_SLACK } from '../dates.ts';
import type { ContractType } from '../rules.ts';
import { incomeStartOf, startProblems, startWarnings } from './income-start.ts';
import { fixedRate, settledPhase, withSettlement } from './settlement.ts';
import { glwbField, glwbSummary, locksRate, rateForStart, type Glwb } from './terms.ts';

export const glwb: ContractType<Glwb> = {
  field: glwbField,
  *problems(annuity, lifetime) {
    const { contract } = annuity;
    if (lifetime?.endAge === Infinity)
      yield 'holder.mortality: a lifelong benefit needs a table or a law, such as dav2004r-male.';
    if (typeof contract.withdrawalRate !== 'number' && !locksRate(contract))
      yield 'contract.withdrawalRate: a list goes by the year income starts, so it needs contract.accumulation; or give one number.';
    yield* baseProblems(annuity);
    yield* startProblems(annuity);
  },
  summary: glwbSummary,
  warnings: (annuity) => [...baseWarnings(annuity), ...startWarnings(annuity)],
  rules(annuity) {
    const { contract, holder, state } = annuity;
    const { bonus, bonusYears = Infinity, bonusCompounding } = contract;
    const began = incomeStartOf(annuity);
    const saving = locksRate(contract) && began === undefined;
    const mayEarn =
      typeof holder.behaviour === 'object'
        ? holder.behaviour.startYear > 1
        : mayWait(holder.behaviour);
    const phase = saving ? 'accumulation' : (rateForStart(annuity, began ?? 1) as number);
    const settled = contract.settlement && state?.account === 0;
    const rules = actionRules(annuity, {
      phase: settled ? settledPhase(phase) : phase,
      choicesPerYear: contract.withdrawalsPerYear ?? 1,
      purchases: (contract.accumulation?.purchaseCap ?? 0) > 0,
      simpleBonus:
        bonusCompounding === 'simple' &&
        bonus > 0 &&
        bonusYears > (state?.time ?? 0) &&
        (mayEarn || rateForStart(annuity, 0) === undefined),
      actions(time, stay) {
        const due = withdrawal(annuity, time, stay);
        const actions = openActions(annuity, time, stay, due);
        return contract.settlement
          ? withSettlement(actions, due ?? { ...stay, kind: 'wait' }, stay.phase)
          : actions;
      },
      withoutChoice: (stay) =>
        contract.settlement ? withSettlement([stay], stay, stay.phase) : [stay],
    });
    return settled ? { ...rules, start: { ...rules.start, deathBase: 0 } } : rules;
  },
};

/** `stay` with the bonus of this date. */
function withBonus({ contract, holder }: Annuity<Glwb>, time: number, stay: Action): Action {
  const { bonus, bonusYears = Infinity, withdrawalsPerYear: dates = 1 } = contract;
  if (bonus === 0 || time > bonusYears + TIME_SLACK || !mayGrow(contract, holder, time))
    return stay;
  return contract.bonusCompounding === 'simple'
    ? { ...stay, simpleBonus: bonus / dates }
    : { ...stay, benefitBase: (1 + bonus) ** (1 / dates) };
}

/** The contractual amount, unless the holder is too young. */
function withdrawal(annuity: Annuity<Glwb>, time: number, stay: Action): Action | undefined {
  const fixed = fixedRate(stay.phase);
  const rate = fixed ?? rateForStart(annuity, time);
  if (rate === undefined) return undefined;
  const amount = rate / (annuity.contract.withdrawalsPerYear ?? 1);
  return { ...stay, kind: 'withdraw', phase: fixed === undefined ? rate : stay.phase, amount };
}

/**
 * A tie goes to the earliest action listed. With one base, an optimal holder needs only the extreme
 * amounts (Azimzadeh and Forsyth 2015; Huang, Zeng and Kwok 2017, Theorem 3).
 */
function openActions(annuity: Annuity<Glwb>, time: number, stay: Action, due?: Action): Action[] {
  const [{ contract, holder }, { phase }] = [annuity, stay];
  const [{ accumulation, withdrawalsPerYear: dates = 1 }, { behaviour }] = [contract, holder];
  const tooYoung = !due;
  const mayAccumulate =
    phase === 'accumulation' && (tooYoung || time <= (accumulation?.years ?? Infinity));

  const wait: Action = { ...stay, kind: 'wait' };
  const defer = withBonus(annuity, time, wait);
  const withdraw = due ?? defer;
  const surrender = surrendering(withdraw, contract, time);
  if (typeof behaviour === 'object') {
    const waits = time < behaviour.startYear - 1 + TIME_SLACK && (mayAccumulate || !accumulation);
    const usual = waits ? defer : withdraw;
    return [withLapses({ stay, usual, surrender }, behaviour, time, dates)];
  }

  const actions = [withdraw];
  if (mayWait(behaviour)) {
    const cap = (accumulation?.purchaseCap ?? 0) / dates;
    if (!tooYoung && (mayAccumulate || !accumulation)) actions.push(defer);
    const benefitBase = defer.benefitBase + cap;
    if (mayAccumulate && cap > 0)
      actions.push({ ...defer, kind: 'purchase', amount: -cap, benefitBase });
    // Starting income without drawing it also locks the rate, which can pay where later rates are lower.
    if (accumulation && !tooYoung) actions.push({ ...wait, phase: due.phase });
  }
  if (behaviour === 'optimal' || behaviour === 'no-deferral') actions.push(surrender);
  return actions;
}
