/**
 * An action on a date, and what comes of it. Amounts are per unit of benefit base, and `ratio` is
 * the account over the benefit base.
 */
import { lapseMultiplier, multiplierCorners, type DynamicLapse } from './behaviour.ts';

/** Either still accumulating, or drawing income at the withdrawal rate that this number gives. */
export type Phase = 'accumulation' | number;

export interface Action {
  readonly kind: 'withdraw' | 'wait' | 'purchase' | 'surrender' | 'none';
  /** The phase the policy is in afterwards. */
  readonly phase: Phase;
  /** For the writer: taken from the account first, as far as it reaches. */
  readonly fee: number;
  /** Paid to the holder whether or not the account covers it. Negative for a purchase. */
  readonly amount: number;
  /** The benefit base afterwards, before any ratchet. Zero ends the contract. */
  readonly benefitBase: number;
  readonly ratchet: boolean;
  /** On surrender, the share of the remaining account that reaches the holder. */
  readonly payout: number;
  /** Holders assumed to surrender instead. Values scale, so this acts as a partial surrender. */
  readonly lapse?: {
    readonly share: number;
    readonly dynamic?: DynamicLapse;
    readonly surrender: Action;
  };
}

/** The account once the fee and the amount have left it. */
const remaining = (action: Action, ratio: number): number =>
  Math.max(Math.max(ratio - action.fee, 0) - action.amount, 0);

/** The share of holders who lapse. It fades out as a surrender comes to pay nothing extra. */
export function lapsing({ lapse }: Action, ratio: number): number {
  if (!lapse) return 0;
  const fade = Math.min(remaining(lapse.surrender, ratio) / lapse.surrender.amount, 1);
  return fade * Math.min(lapse.share * lapseMultiplier(lapse.dynamic, ratio), 1);
}

export function cashFrom(action: Action, ratio: number): number {
  const own = action.amount + action.payout * remaining(action, ratio);
  return action.lapse
    ? own + lapsing(action, ratio) * (cashFrom(action.lapse.surrender, ratio) - own)
    : own;
}

/** The part of the amount that the account cannot cover. */
export const claimOf = (action: Action, ratio: number): number =>
  Math.max(action.amount - Math.max(ratio - action.fee, 0), 0);

export const accountAfter = (action: Action, ratio: number): number =>
  action.benefitBase === 0 ? 0 : (1 - lapsing(action, ratio)) * remaining(action, ratio);

export const benefitBaseAfter = (action: Action, ratio: number): number =>
  (1 - lapsing(action, ratio)) *
  (action.ratchet ? Math.max(action.benefitBase, remaining(action, ratio)) : action.benefitBase);

/** The ratios at which the action's outcome has a kink: the account empties, the ratchet bites. */
export function cornersOf(action: Action): number[] {
  const corners = [action.fee + Math.max(action.amount, 0)];
  if (action.ratchet) corners.push(action.fee + action.amount + action.benefitBase);
  if (action.lapse) {
    const { fee, amount } = action.lapse.surrender;
    corners.push(fee + amount, fee + 2 * amount, ...multiplierCorners(action.lapse.dynamic));
  }
  return corners.filter((corner) => corner > 0);
}

/** On a date without an event, nothing happens. */
export const noEvent = (phase: Phase): Action => ({
  kind: 'none',
  phase,
  fee: 0,
  amount: 0,
  benefitBase: 1,
  ratchet: false,
  payout: 0,
});

/** Equal for equal lists of actions. */
export const keyOfActions = (actions: readonly Action[]): string =>
  actions
    .map(({ lapse, ...own }) => `${Object.values(own).join()} ${lapse && JSON.stringify(lapse)}`)
    .join();
