/**
 * The dates of a contract that scales with its benefit base. On each, in order: roll-ups, the deaths
 * of the period, the fee on the benefit base, the holder's action, and ratchets.
 */
import { once } from '@gmxb/numerics';
import { areAlike, laidOut, noEvent, type Action, type Phase } from './actions.ts';
import { balancesOf, hasChoices, positionOf, type Annuity } from './annuity.ts';
import { growthOn, type BaseTerms } from './base-terms.ts';
import { spansFrom, type AddedDates } from './dates.ts';
import { decrementsFor } from './decrements.ts';
import type { ActionPeriod, ActionRules, BaseCover } from './rules.ts';

/** The one phase of a contract without withdrawals. */
export const NO_INCOME = 0;

/** What a contract adds to `BaseTerms`. Times are in years from issue. */
export interface Rider {
  readonly phase: Phase;
  readonly choicesPerYear: number;
  readonly term?: number;
  readonly purchases?: boolean;
  readonly simpleBonus?: boolean;
  /** A death pays at least the benefit base. */
  readonly coversDeath?: boolean;
  /** The actions on a date with a choice. `stay` has all that the date does if the holder does nothing. */
  actions(time: number, stay: Action): Action[];
  /** The same on a date with only a fee, if there is more to it than `stay`. */
  withoutChoice?(stay: Action): Action[];
  /** The last action, where it depends on who is alive or on a random rate. */
  maturityAt?(stay: Action, at: { rate: number; alive: number }): Action;
}

function phasesAfter(lists: Iterable<readonly Action[]>): Phase[] {
  const phases = new Set<Phase>();
  for (const list of lists) for (const { phase } of list) phases.add(phase);
  return [...phases];
}

export function actionRules(annuity: Annuity<BaseTerms>, rider: Rider): ActionRules {
  const { contract, holder } = annuity;
  const { deathGuarantee } = contract;
  const onAccount = contract.feeBase === 'account';
  const fees = { toWriter: onAccount ? contract.fee : 0, toManager: contract.managementFee ?? 0 };
  const chooses = hasChoices(annuity);
  const { survivals, over, partsForDeaths } = decrementsFor(annuity, fees, !!rider.maturityAt);
  const feesPerYear = onAccount ? 0 : (contract.feesPerYear ?? rider.choicesPerYear);
  const eventsPerYear = Math.max(rider.choicesPerYear, feesPerYear);
  const coverBase: BaseCover['base'] | undefined = rider.coversDeath
    ? 'benefitBase'
    : deathGuarantee && 'deathBase';
  const atOnce = contract.deathBenefit === 'immediate';

  /** Event k, for a holder who does nothing. */
  function stayOn(k: number, phase: Phase): Action {
    const { growth, ratchet } = growthOn(contract, holder, k / eventsPerYear);
    const feeIsDue = feesPerYear > 0 && (k * feesPerYear) % eventsPerYear === 0;
    const fee = feeIsDue ? (growth * contract.fee) / feesPerYear : 0;
    const stay = { ...noEvent(phase), fee, benefitBase: growth, ratchet };
    if (!deathGuarantee) return stay;
    const dollar = deathGuarantee.reduction === 'dollar';
    return { ...stay, death: { ...growthOn(deathGuarantee, holder, k / eventsPerYear), dollar } };
  }

  function periodsOf(added: AddedDates = 1): ActionPeriod[] {
    const lists: Action[][] = [];
    function distinct(actions: readonly Action[]): Action[] {
      const own = actions.map(laidOut);
      return lists.findLast((list) => areAlike(list, own)) ?? lists[lists.push(own) - 1];
    }
    const periods: ActionPeriod[] = [];
    let phases = [rider.phase];
    const byPhase = (all: readonly Phase[], actionsIn: (phase: Phase) => Action[]) =>
      new Map(all.map((phase) => [phase, distinct(actionsIn(phase))]));
    const idle = once((all: readonly Phase[]) => byPhase(all, (phase) => [noEvent(phase)]), String);
    const { time } = positionOf(annuity);

    for (const { span, k, count, event } of spansFrom(time, eventsPerYear, added)) {
      const { end } = span;
      const parts =
        coverBase && atOnce && count === 1 ? partsForDeaths(span) : [over(span, atOnce)];
      const { survival } = parts[parts.length - 1];

      const grown = coverBase && !atOnce ? stayOn(k, 0) : noEvent(0);
      const cover = coverBase && {
        base: coverBase,
        growth: grown.death?.growth ?? grown.benefitBase,
        deferred: !atOnce && !event && survival > 0,
      };
      for (const part of parts) {
        const acts = event && part.end === end;
        const chosen = (k * rider.choicesPerYear) % eventsPerYear === 0;
        function offered(phase: Phase): Action[] {
          const stay = stayOn(k, phase);
          return chosen ? rider.actions(end, stay) : (rider.withoutChoice?.(stay) ?? [stay]);
        }
        const actions = acts ? byPhase(phases, offered) : idle(phases);
        const actionsAt: ActionPeriod['actionsAt'] =
          acts && end === rider.term && rider.maturityAt
            ? (at) => [rider.maturityAt?.(stayOn(k, rider.phase), at) as Action]
            : undefined;
        // Paths read these in their hottest loop, which is slow unless all have one layout. A spread does not give that.
        const { end: partEnd, duration, payments, paid, covered, lives } = part;
        periods.push({
          end: partEnd,
          duration,
          survival: part.survival,
          payments,
          paid,
          covered,
          lives,
          event: acts,
          cover,
          actions,
          actionsAt,
        });
        if (acts) phases = phasesAfter(actions.values());
      }
      if (survival === 0 || end === rider.term) break;
    }
    return periods;
  }

  return {
    form: 'actions',
    decrements: (span) => over(span, atOnce),
    start: balancesOf(annuity, rider.phase),
    ...{ fees, eventsPerYear, chooses },
    survivors: survivals.length,
    paysIncome: rider.phase !== NO_INCOME,
    purchases: chooses && !!rider.purchases,
    secondBases: [
      ...(deathGuarantee ? ['deathBase' as const] : []),
      ...(rider.simpleBonus ? ['premium' as const] : []),
    ],
    deathCover: coverBase && contract.deathBenefit,
    periods: once(periodsOf),
  };
}
