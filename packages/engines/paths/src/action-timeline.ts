import {
  accountAfter,
  benefitBaseAfter,
  cashFrom,
  claimOf,
  glwbSchedule,
  lapsing,
  type Action,
  type Glwb,
  type Scenario,
} from '@gmxb/model';
import type { Position, ValueFunction } from '@gmxb/pricer';
import { emptyAccountValues } from './empty-account.ts';
import type { Decision, Timeline } from './timeline.ts';

export interface GlwbTimeline extends Timeline {
  /** The value just before an event: the best action's cash and continuation. It spoils `at`. */
  worth(n: number, at: Position, value: ValueFunction): number;
}

export function glwbTimeline(
  scenario: Scenario<Glwb>,
  datesPerYear?: number,
  graded?: boolean,
): GlwbTimeline {
  const schedule = glwbSchedule(scenario, datesPerYear, graded);
  const { periods, accountFee } = schedule;
  const { rate } = scenario.market;
  const empty = typeof rate === 'number' ? emptyAccountValues(schedule, rate) : undefined;
  const refills = (scenario.contract.accumulation?.purchaseCap ?? 0) > 0;
  const decision: Decision = { kind: 'none', cash: NaN, claim: NaN, income: NaN, lapsed: 0 };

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
    accountFee,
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
      decision.cash = base * cashFrom(best, ratio);
      decision.claim = base * claimOf(best, ratio);
      decision.income = account + decision.claim - decision.cash - at.account;
      return decision;
    },
    knownValue(n, { account, benefitBase, phase }) {
      if (account > 0) return undefined;
      if (benefitBase === 0) return 0;
      return !empty || (refills && phase === 'accumulation')
        ? undefined
        : benefitBase * (empty[n].get(phase) as number);
    },
  };
}
