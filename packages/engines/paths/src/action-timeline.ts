import {
  accountAfter,
  benefitBaseAfter,
  cashFrom,
  claimOf,
  fundProcess,
  keptDeathBase,
  lapsing,
  openAt,
  rateProcess,
  shiftsRate,
  totalFee,
  type Action,
  type ActionPeriod,
  type ActionRules,
  type Market,
  type Phase,
  type AddedDates,
} from '@gmxb/model';
import { copyPosition, type Position, type ValueFunction } from '@gmxb/pricer';
import { blankDecision, survivingDiscounts, type Timeline } from './timeline.ts';

export interface ActionTimeline extends Timeline {
  readonly periods: readonly ActionPeriod[];
}

export function actionTimeline(
  rules: ActionRules,
  market: Market,
  added?: AddedDates,
): ActionTimeline {
  const periods = rules.periods(added);
  const empty = hasEmptyValues(rules, market)
    ? emptyAccountValues(periods, survivingDiscounts(market, periods))
    : undefined;
  const [decision, nothing] = [
    blankDecision(),
    { ...blankDecision(), toHolder: 0, toWriter: 0, claim: 0 },
  ];
  const plain = rules.secondBases.length === 0;
  const was = copyPosition({ ...rules.start, variance: 0, regime: 0, rate: 0 });

  function note({ account, benefitBase, deathBase, premium }: Position): void {
    was.account = account / benefitBase;
    was.benefitBase = benefitBase;
    was.deathBase = deathBase / benefitBase;
    was.premium = premium / benefitBase;
  }

  /** From the position that was noted. */
  function move(at: Position, action: Action): void {
    const { account: ratio, benefitBase: base } = was;
    at.account = base * accountAfter(action, ratio);
    at.benefitBase = base * benefitBaseAfter(action, ratio, was.premium);
    at.phase = action.phase;
    if (plain) return;
    const kept = action.benefitBase && base * (1 - lapsing(action, ratio));
    at.deathBase = kept * keptDeathBase(action, ratio, was.deathBase);
    at.premium = kept * was.premium;
  }

  const openTo = (n: number, at: Position): readonly Action[] =>
    periods[n].actionsAt?.(at) ??
    openAt(periods[n].actions.get(at.phase) as readonly Action[], at.account / at.benefitBase);

  const choice = { index: 0 };
  function worth(n: number, at: Position, value: ValueFunction): number {
    const actions = openTo(n, at);
    note(at);
    let most = -Infinity;
    for (let a = 0; a < actions.length; a++) {
      move(at, actions[a]);
      const outcome =
        was.benefitBase * cashFrom(actions[a], was.account) +
        (at.benefitBase > 0 ? value(n + 1, at) : 0);
      if (outcome > most) {
        most = outcome;
        choice.index = a;
      }
    }
    return most;
  }

  return {
    periods,
    accountFee: totalFee(rules.fees),
    worth,
    alternatives(n, at) {
      note(at);
      return openTo(n, at).map((action) => {
        const after = copyPosition(at);
        move(after, action);
        return { cash: was.benefitBase * cashFrom(action, was.account), after };
      });
    },
    act(n, at, value) {
      if (!periods[n].event) return nothing;
      const actions = openTo(n, at);
      const { account, benefitBase: base } = at;
      const ratio = account / base;
      choice.index = 0;
      if (actions.length > 1) worth(n, at, value);
      else note(at);
      const best = actions[choice.index];
      move(at, best);
      decision.kind = best.kind;
      decision.lapsed = lapsing(best, ratio);
      decision.toHolder = base * cashFrom(best, ratio);
      decision.claim = base * claimOf(best, ratio);
      decision.toWriter = account + decision.claim - decision.toHolder - at.account;
      decision.fee = base * Math.min(best.fee, ratio);
      return decision;
    },
    knownValue(n, { account, benefitBase, phase }) {
      if (account > 0) return undefined;
      if (benefitBase === 0) return 0;
      return !empty || (rules.purchases && phase === 'accumulation')
        ? undefined
        : benefitBase * (empty[n].get(phase) as number);
    },
  };
}

/** Whether an empty account is worth a plain life annuity. */
export const hasEmptyValues = (rules: ActionRules, market: Market): boolean =>
  !rateProcess(market.rate).random &&
  !shiftsRate(fundProcess(market.fund)) &&
  rules.paysIncome &&
  rules.survivors === 1 &&
  rules.secondBases.length === 0;

/**
 * The value of an empty account at the start of each period, by phase, per unit of benefit base:
 * a life annuity whose start may be put off for the bonus (Huang and Kwok 2016, Proposition 2 and (3.3)).
 * Purchases would refill the account and are left out, so with them this is a lower bound.
 */
function emptyAccountValues(
  periods: readonly ActionPeriod[],
  discounts: readonly number[],
): Map<Phase, number>[] {
  const values: Map<Phase, number>[] = [];
  let later = new Map<Phase, number>();
  for (const [n, period] of [...periods.entries()].reverse()) {
    const now = new Map<Phase, number>();
    for (const [phase, actions] of period.actions) {
      const outcomes = actions
        .filter((action) => action.kind !== 'purchase')
        .map(
          (action) =>
            cashFrom(action, 0) + benefitBaseAfter(action, 0) * (later.get(action.phase) ?? 0),
        );
      now.set(phase, discounts[n] * Math.max(...outcomes));
    }
    values.push((later = now));
  }
  return values.reverse();
}
