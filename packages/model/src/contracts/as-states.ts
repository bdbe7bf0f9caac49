/** A built-in contract in the general form, so that a user's behaviour can choose among its actions. */
import {
  accountAfter,
  cashFrom,
  claimOf,
  keptBase,
  keptDeathBase,
  openAt,
  type Action,
  type Phase,
} from './actions.ts';
import { fixedRate } from './glwb/settlement.ts';
import {
  deathClaim,
  type ActionPeriod,
  type ActionRules,
  type Holdings,
  type Outcome,
  type Rules,
  type StatePeriod,
  type StateRules,
  type WithdrawalPeriod,
  type WithdrawalRules,
} from './rules.ts';
import { accountLeft, cashFor, guaranteeLeft, NEGLIGIBLE_GUARANTEE } from './withdrawals.ts';

const STARTS: Record<string, string | undefined> = { withdraw: 'start income', wait: 'lock rate' };

/** Of an action of this kind, which leads from one phase to another. */
export const actionName = (kind: string, from: Phase, to: Phase): string =>
  (fixedRate(from) === undefined && fixedRate(to) !== undefined && STARTS[kind]) || kind;

function actionPeriod(rules: ActionRules, period: ActionPeriod): StatePeriod {
  const { secondBases, start, paysIncome } = rules;
  const [death, premium] = (['deathBase', 'premium'] as const).map(
    (name) => secondBases.indexOf(name) + 1,
  );
  const actionsAt = ({ phase, rate = NaN, alive = 0 }: Holdings): readonly Action[] =>
    period.actionsAt?.({ rate, alive }) ?? (period.actions.get(phase) as readonly Action[]);

  function outcomeOf(action: Action, at: Holdings): Outcome {
    const [base, ratio] = [at.bases[0], at.account / at.bases[0]];
    const bases = at.bases.slice();
    bases[0] = base * keptBase(action, ratio, at.bases[premium] / base);
    if (death) bases[death] = base * keptDeathBase(action, ratio, at.bases[death] / base);
    return {
      name: actionName(action.kind, at.phase, action.phase),
      share: 1,
      cash: base * cashFrom(action, ratio),
      ends: action.benefitBase === 0,
      account: base * accountAfter(action, ratio),
      bases,
      phase: action.phase,
      kind: action.kind,
      claim: base * claimOf(action, ratio),
      fee: base * Math.min(action.fee, ratio),
    };
  }

  const { cover } = period;
  return {
    ...period,
    readsMarket: !!period.actionsAt,
    cover: cover && {
      deferred: false,
      claim: ({ account, bases }) =>
        deathClaim(cover, { ...start, account, benefitBase: bases[0], deathBase: bases[death] }),
    },
    outcomes: (at) =>
      openAt(actionsAt(at), at.account / at.bases[0])
        .map((action) => outcomeOf(action, at))
        .sort((a, b) => Number(b.kind === 'withdraw') - Number(a.kind === 'withdraw')),
    seen(at) {
      // The first action of a contract without income has the date's roll-ups, and no bonus.
      const [[first], bases] = [actionsAt(at), at.bases.slice()];
      if (!paysIncome) bases[0] *= first.benefitBase;
      if (death) bases[death] *= first.death?.growth ?? 1;
      return { account: Math.max(at.account - first.fee * at.bases[0], 0), bases, phase: at.phase };
    },
  };
}

function withdrawalPeriod(rules: WithdrawalRules, period: WithdrawalPeriod, last: boolean) {
  const allowance = { contractual: period.contractual * rules.premium, charge: period.charge };
  function paying(name: string, cash: number, from: number, account: number, left?: number) {
    const claim = Math.max(cash - (from - account), 0);
    const [ends, bases] = [left === undefined, [left ?? 0]];
    return { name, share: 1, cash, ends, account, bases, phase: 0, claim, fee: 0 };
  }
  function outcomes({ account, bases: [guarantee] }: Holdings): Outcome[] {
    if (last)
      return [paying('maturity', Math.max(account, cashFor(allowance, guarantee)), account, 0)];
    function drawing(name: string, amount: number): Outcome {
      const [cash, rest] = [cashFor(allowance, amount), accountLeft(account, amount)];
      const left = guaranteeLeft(rules, allowance, account, guarantee, amount);
      const kept = left < NEGLIGIBLE_GUARANTEE * rules.premium ? 0 : left;
      return rules.endsWhenExhausted && kept === 0
        ? paying(name, cash + rest, account, 0)
        : paying(name, cash, account, rest, kept);
    }
    const usual = Math.min(allowance.contractual, guarantee);
    return [drawing('withdraw', usual), drawing('wait', 0), drawing('surrender', guarantee)];
  }
  return { ...period, cover: undefined, outcomes };
}

export function asStates(rules: Rules): StateRules {
  if (rules.form === 'states') return rules;
  const { start, fees, eventsPerYear, chooses, survivors } = rules;
  const scales = rules.form === 'actions';
  const bases = ['benefitBase' as const, ...(scales ? rules.secondBases : [])];
  const periods: StatePeriod[] = scales
    ? rules.periods().map((period) => actionPeriod(rules, period))
    : rules
        .periods()
        .map((period, n, all) => withdrawalPeriod(rules, period, n === all.length - 1));
  return {
    form: 'states',
    ...{ bases, scales, premium: start.premium, fees, eventsPerYear, chooses, survivors },
    start: { ...start, bases: bases.map((name) => start[name]) },
    periods: () => periods,
  };
}
