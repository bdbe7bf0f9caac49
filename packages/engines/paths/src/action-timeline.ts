import {
  accountAfter,
  benefitBaseAfter,
  cashFrom,
  claimOf,
  lapsing,
  rateProcess,
  totalFee,
  type Action,
  type ActionPeriod,
  type ActionRules,
  type Market,
  type Phase,
} from '@gmxb/model';
import type { Position, ValueFunction } from '@gmxb/pricer';
import { blankDecision, survivingDiscounts, type Timeline } from './timeline.ts';

export interface ActionTimeline extends Timeline {
  readonly periods: readonly ActionPeriod[];
  /** The value just before an event: the best action's cash and continuation. It spoils `at`. */
  worth(n: number, at: Position, value: ValueFunction): number;
}

export function actionTimeline(
  rules: ActionRules,
  market: Market,
  datesPerYear?: number,
  graded?: boolean,
): ActionTimeline {
  const periods = rules.periods(datesPerYear, graded);
  const empty = rateProcess(market.rate).random
    ? undefined
    : emptyAccountValues(periods, survivingDiscounts(market, periods));
  const decision = blankDecision();

  function move(at: Position, action: Action, ratio: number, base: number): void {
    at.account = base * accountAfter(action, ratio);
    at.benefitBase = base * benefitBaseAfter(action, ratio);
    at.phase = action.phase;
  }

  const choice = { index: 0 };
  function worth(n: number, at: Position, value: ValueFunction): number {
    const actions = periods[n].actions.get(at.phase) as readonly Action[];
    const base = at.benefitBase;
    const ratio = at.account / base;
    let most = -Infinity;
    for (let a = 0; a < actions.length; a++) {
      move(at, actions[a], ratio, base);
      const outcome =
        base * cashFrom(actions[a], ratio) + (at.benefitBase > 0 ? value(n + 1, at) : 0);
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
    act(n, at, value) {
      const actions = periods[n].actions.get(at.phase) as readonly Action[];
      const { account, benefitBase: base } = at;
      const ratio = account / base;
      choice.index = 0;
      if (actions.length > 1) worth(n, at, value);
      const best = actions[choice.index];
      move(at, best, ratio, base);
      decision.kind = best.kind;
      decision.lapsed = lapsing(best, ratio);
      decision.toHolder = base * cashFrom(best, ratio);
      decision.claim = base * claimOf(best, ratio);
      decision.toWriter = account + decision.claim - decision.toHolder - at.account;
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

/**
 * The value of an empty account at the start of each period, by phase, per unit of benefit base:
 * a life annuity whose start may be put off for the bonus (Huang and Kwok 2016, Proposition 2).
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
        .map((action) => action.amount + action.benefitBase * (later.get(action.phase) ?? 0));
      now.set(phase, discounts[n] * Math.max(...outcomes));
    }
    values.push((later = now));
  }
  return values.reverse();
}
