/**
 * The four cash flows that make up a guarantee. If the value also counted a small share of one, it
 * would rise by that share of the flow's value under the holder's strategy: any change in a best
 * strategy is of second order. So whatever gives values gives these too.
 */
import { once } from '@gmxb/numerics';
import { laidOut, type Action } from './actions.ts';
import type { Annuity, Counted } from './annuity.ts';
import type { ActionPeriod, Decrements, Rules } from './rules.ts';
import { chargeSummary } from './surrender-charge.ts';

/** The guarantee is the two claims, less the fees and the charges. */
export const SIGNS = { livingClaims: 1, deathClaims: 1, riderFees: -1, surrenderCharges: -1 };
export type Part = keyof typeof SIGNS;
export const PARTS = Object.keys(SIGNS) as Part[];

/** The parts that a contract can have. All but the last can be counted. */
export function partsOf({ contract, holder }: Annuity, rules: Rules): Part[] {
  const paysTheLiving = ({ actions, actionsAt }: ActionPeriod): boolean =>
    !!actionsAt || [...actions.values()].flat().some(({ amount }) => amount > 0);
  const has = {
    surrenderCharges: holder.behaviour !== 'static' && chargeSummary(contract.surrenderCharge),
    deathClaims: rules.form === 'actions' && rules.deathCover,
    riderFees: contract.fee > 0,
    livingClaims: rules.form !== 'actions' || rules.periods().some(paysTheLiving),
  };
  return (Object.keys(has) as Part[]).filter((part) => has[part]);
}

/** The same policy, with a value that also counts that share. A fee on the account counts once it goes to the manager. */
export function counting<Policy extends Annuity>(
  annuity: Policy,
  { fees }: Rules,
  counted: Counted,
): Policy {
  if (counted.part !== 'riderFees' || fees.toWriter === 0) return { ...annuity, counted };
  const moved = counted.share * fees.toWriter;
  const split = { fee: fees.toWriter - moved, managementFee: fees.toManager + moved };
  return { ...annuity, contract: { ...annuity.contract, ...split } };
}

function countedIn(action: Action, counted: Counted): Action {
  const [{ kind, payout, lapse }, { part, share }] = [action, counted];
  return laidOut({
    ...action,
    countedFee: part === 'riderFees' ? share : undefined,
    payout:
      payout + (part === 'surrenderCharges' && kind === 'surrender' ? share * (1 - payout) : 0),
    lapse: lapse && { ...lapse, surrender: countedIn(lapse.surrender, counted) },
  });
}

export function rulesCounting(rules: Rules, counted: Counted): Rules {
  if (rules.form === 'states') throw new Error('Rules of this form count no part.');
  if (rules.form === 'withdrawals')
    return {
      ...rules,
      periods: (added) =>
        rules.periods(added).map((period) => ({ ...period, countedCharge: counted.share })),
    };
  const listOf = once((actions: readonly Action[]) =>
    actions.map((one) => countedIn(one, counted)),
  );
  const factor = counted.part === 'deathClaims' ? 1 + counted.share : 1;
  const covering = <Each extends Decrements>(each: Each): Each => ({
    ...each,
    covered: factor * (each.covered ?? 0),
  });
  function periodOf(period: ActionPeriod): ActionPeriod {
    const { lives, actions, actionsAt } = period;
    return {
      ...covering(period),
      lives: lives && { ...lives, each: lives.each.map(covering) },
      actions: new Map([...actions].map(([phase, list]) => [phase, listOf(list)])),
      actionsAt: actionsAt && ((at) => actionsAt(at).map((one) => countedIn(one, counted))),
    };
  }
  return { ...rules, periods: (added) => rules.periods(added).map(periodOf) };
}
