import {
  accountLeft,
  cashFor,
  gmwbSchedule,
  guaranteeLeft,
  hasChoices,
  NEGLIGIBLE_GUARANTEE,
  type Allowance,
  type Gmwb,
  type Scenario,
} from '@gmxb/model';
import type { Position, ValueFunction } from '@gmxb/pricer';
import type { Decision, Timeline, WithdrawalChoice } from './timeline.ts';

/** Amounts tried below the contractual one, and above it. */
const [LESSER, EXCESS] = [4, 20];
/** An amount must beat the contractual one by this share of the premium, so that noise picks none. */
const MARGIN = 1e-7;

export function gmwbTimeline(
  scenario: Scenario<Gmwb>,
  datesPerYear?: number,
  graded?: boolean,
): Timeline {
  const { contract, periods, continuous } = gmwbSchedule(scenario, datesPerYear, graded);
  const { premium } = contract;
  const chooses = hasChoices(scenario);
  // A steady flow is taken half at the start of each period and half at its end, which is second order.
  const share = continuous && !chooses ? 1 / 2 : 1;
  const allowances = periods.map(({ contractual, charge }) => ({
    contractual: share * contractual * premium,
    charge,
  }));
  const decision: Decision = { kind: 'none', cash: NaN, claim: NaN, income: NaN, lapsed: 0 };

  function withdraw(at: Position, allowance: Allowance, amount: number): Decision {
    const { account, benefitBase } = at;
    decision.kind = amount === 0 ? 'wait' : amount > allowance.contractual ? 'excess' : 'withdraw';
    decision.cash = cashFor(allowance, amount);
    at.account = accountLeft(account, amount);
    at.benefitBase = guaranteeLeft(contract, allowance, account, benefitBase, amount);
    if (at.benefitBase < NEGLIGIBLE_GUARANTEE * premium) at.benefitBase = 0;
    if (contract.endsWhenExhausted && at.benefitBase === 0) {
      decision.cash += at.account;
      at.account = 0;
    }
    return settled(account - at.account);
  }

  /** Whatever the holder gets beyond what left the account is a claim; the reverse is income. */
  function settled(fromAccount: number): Decision {
    decision.claim = Math.max(decision.cash - fromAccount, 0);
    decision.income = Math.max(fromAccount - decision.cash, 0);
    return decision;
  }

  function choice(n: number, at: Position, value: ValueFunction): WithdrawalChoice {
    const { account, benefitBase } = at;
    function worthOf(amount: number): number {
      const worth =
        withdraw(at, allowances[n], amount).cash +
        (at.account + at.benefitBase > 0 ? value(n + 1, at) : 0);
      at.account = account;
      at.benefitBase = benefitBase;
      return worth;
    }
    return { usual: Math.min(allowances[n].contractual, benefitBase), worthOf };
  }

  function bestAmount(n: number, at: Position, value: ValueFunction): number {
    const { benefitBase } = at;
    const { usual, worthOf } = choice(n, at, value);
    let best = usual;
    let most = worthOf(usual) + MARGIN * premium;
    for (let k = 0; k < LESSER + (benefitBase > usual ? EXCESS : 0); k++) {
      const amount =
        k < LESSER
          ? (usual * k) / LESSER
          : usual + ((benefitBase - usual) * (k - LESSER + 1)) / EXCESS;
      const worth = worthOf(amount);
      if (worth > most) [best, most] = [amount, worth];
    }
    return best;
  }

  return {
    periods,
    accountFee: contract.fee,
    choice: chooses ? choice : undefined,
    open:
      share === 1
        ? undefined
        : (n, at) =>
            withdraw(at, allowances[n], Math.min(allowances[n].contractual, at.benefitBase)),
    act(n, at, value) {
      const { account, benefitBase } = at;
      if (n === periods.length - 1) {
        decision.kind = 'maturity';
        decision.cash = Math.max(account, cashFor(allowances[n], benefitBase));
        at.account = at.benefitBase = 0;
        return settled(account);
      }
      const amount =
        chooses && periods[n].event
          ? bestAmount(n, at, value)
          : Math.min(allowances[n].contractual, benefitBase);
      withdraw(at, allowances[n], amount);
      if (!periods[n].event) decision.kind = 'none';
      return decision;
    },
    knownValue: (_, { account, benefitBase }) =>
      benefitBase === 0 && (account === 0 || contract.endsWhenExhausted) ? account : undefined,
  };
}
