import {
  accountLeft,
  cashFor,
  countedOf,
  guaranteeLeft,
  NEGLIGIBLE_GUARANTEE,
  totalFee,
  type Allowance,
  type WithdrawalRules,
  type AddedDates,
} from '@gmxb/model';
import { copyPosition, type Position, type ValueFunction } from '@gmxb/pricer';
import { blankDecision, type Decision, type Timeline, type WithdrawalChoice } from './timeline.ts';

/** Amounts tried below the contractual one, and above it. */
const [LESSER, EXCESS] = [4, 20];
/** An amount must beat the contractual one by this share of the premium, so that noise picks none. */
const MARGIN = 1e-7;

export function withdrawalTimeline(rules: WithdrawalRules, added?: AddedDates): Timeline {
  const { premium, chooses } = rules;
  const periods = rules.periods(added);
  // A steady flow is taken half at the start of each period and half at its end, which is second order.
  const share = rules.eventsPerYear === Infinity && !chooses ? 1 / 2 : 1;
  const allowances = periods.map(({ contractual, charge, countedCharge }) => ({
    contractual: share * contractual * premium,
    charge,
    countedCharge,
  }));
  const decision = blankDecision();

  function withdraw(at: Position, allowance: Allowance, amount: number): Decision {
    const { account, benefitBase } = at;
    decision.kind = amount === 0 ? 'wait' : amount > allowance.contractual ? 'excess' : 'withdraw';
    decision.toHolder = cashFor(allowance, amount) + countedOf(allowance, amount, account);
    at.account = accountLeft(account, amount);
    at.benefitBase = guaranteeLeft(rules, allowance, account, benefitBase, amount);
    if (at.benefitBase < NEGLIGIBLE_GUARANTEE * premium) at.benefitBase = 0;
    if (rules.endsWhenExhausted && at.benefitBase === 0) {
      decision.toHolder += at.account;
      at.account = 0;
    }
    return withClaim(account - at.account);
  }

  /** Whatever the holder gets beyond what left the account is a claim; the reverse is income. */
  function withClaim(fromAccount: number): Decision {
    decision.claim = Math.max(decision.toHolder - fromAccount, 0);
    decision.toWriter = Math.max(fromAccount - decision.toHolder, 0);
    return decision;
  }

  const usualAmount = (n: number, { benefitBase }: Readonly<Position>): number =>
    Math.min(allowances[n].contractual, benefitBase);

  const valueLeft = (n: number, at: Position, value: ValueFunction): number =>
    at.account + at.benefitBase > 0 ? value(n + 1, at) : 0;

  function choice(n: number, at: Position, value: ValueFunction): WithdrawalChoice {
    const { account, benefitBase } = at;
    function worthOf(amount: number): number {
      const worth = withdraw(at, allowances[n], amount).toHolder + valueLeft(n, at, value);
      at.account = account;
      at.benefitBase = benefitBase;
      return worth;
    }
    return { usual: usualAmount(n, at), worthOf };
  }

  /** Calls `consider` on each amount that the holder weighs against the `usual` one. */
  function otherAmounts(
    { account, benefitBase }: Readonly<Position>,
    usual: number,
    { guarantees }: ValueFunction,
    consider: (amount: number) => void,
  ): void {
    if (guarantees) {
      // With a reset, an excess amount leaves a guarantee equal to the account.
      const capped = rules.reset ? Math.min(account, benefitBase) : benefitBase;
      for (const level of guarantees) {
        if (level > benefitBase + NEGLIGIBLE_GUARANTEE * premium) break;
        if (level === 0 || benefitBase - level < usual) consider(Math.max(benefitBase - level, 0));
        else if (capped - level > usual) consider(capped - level);
      }
      return;
    }
    for (let k = 0; k < LESSER; k++) consider((usual * k) / LESSER);
    for (let k = 1; k <= EXCESS && benefitBase > usual; k++)
      consider(usual + ((benefitBase - usual) * k) / EXCESS);
  }

  function bestAmount(n: number, at: Position, value: ValueFunction): number {
    const { usual, worthOf } = choice(n, at, value);
    let best = usual;
    let most = worthOf(usual) + MARGIN * premium;
    otherAmounts(at, usual, value, (amount) => {
      const worth = worthOf(amount);
      if (worth <= most) return;
      best = amount;
      most = worth;
    });
    return best;
  }

  const offersChoice = (n: number): boolean =>
    chooses && periods[n].event && n < periods.length - 1;

  function take(n: number, at: Position, amount: number): Decision {
    const { account, benefitBase } = at;
    if (n === periods.length - 1) {
      decision.kind = 'maturity';
      decision.toHolder = Math.max(account, cashFor(allowances[n], benefitBase));
      at.account = at.benefitBase = 0;
      return withClaim(account);
    }
    withdraw(at, allowances[n], amount);
    if (!periods[n].event) decision.kind = 'none';
    return decision;
  }

  const act: Timeline['act'] = (n, at, value) =>
    take(n, at, offersChoice(n) ? bestAmount(n, at, value) : usualAmount(n, at));

  return {
    periods,
    accountFee: totalFee(rules.fees),
    choice: chooses ? choice : undefined,
    open: share === 1 ? undefined : (n, at) => withdraw(at, allowances[n], usualAmount(n, at)),
    act,
    worth: (n, at, value) => act(n, at, value).toHolder + valueLeft(n, at, value),
    alternatives(n, at, value) {
      const amounts = [usualAmount(n, at)];
      if (offersChoice(n)) otherAmounts(at, amounts[0], value, (amount) => amounts.push(amount));
      return amounts.map((amount) => {
        const after = copyPosition(at);
        return { cash: take(n, after, amount).toHolder, after };
      });
    },
    knownValue: (_, { account, benefitBase }) =>
      benefitBase === 0 && (account === 0 || rules.endsWhenExhausted) ? account : undefined,
  };
}
