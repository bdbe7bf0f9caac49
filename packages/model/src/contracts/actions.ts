/**
 * An action on a date, and what comes of it. Amounts are per unit of benefit base, and `ratio` is
 * the account over the benefit base.
 */
import {
  lapseMultiplier,
  multiplierCorners,
  type Assumed,
  type DynamicLapse,
} from './behaviour.ts';
import type { CommonTerms } from './common-terms.ts';
import { inYearOf } from './dates.ts';
import { chargeAt } from './surrender-charge.ts';

/** Still accumulating; or a number, such as the withdrawal rate of the income that is drawn. */
export type Phase = 'accumulation' | number;

export interface Action {
  readonly kind: 'withdraw' | 'wait' | 'purchase' | 'surrender' | 'maturity' | 'none';
  /** The phase the policy is in afterwards. */
  readonly phase: Phase;
  /** It is open only at ratios above the one, or up to the other. The value may jump there. */
  readonly above?: number;
  readonly upTo?: number;
  /** For the writer: taken from the account first, as far as it reaches. */
  readonly fee: number;
  /** The share of that fee which the value counts: see `parts.ts`. */
  readonly countedFee?: number;
  /** Paid to the holder whether or not the account covers it. Negative for a purchase. */
  readonly amount: number;
  /** The benefit base afterwards, before any ratchet. Zero ends the contract. */
  readonly benefitBase: number;
  /** A simple bonus: this share of the premium is added to that. */
  readonly simpleBonus?: number;
  readonly ratchet: boolean;
  /** What becomes of a death base: it grows, a withdrawal reduces it, and it may ratchet. */
  readonly death?: { readonly growth: number; readonly dollar: boolean; readonly ratchet: boolean };
  /** On surrender, the share of the remaining account that reaches the holder. */
  readonly payout: number;
  /** Holders assumed to surrender instead. Values scale, so this acts as a partial surrender. */
  readonly lapse?: {
    readonly share: number;
    readonly dynamic?: DynamicLapse;
    /** The benefit base that they see: after any roll-up, and before any bonus. */
    readonly base: number;
    readonly surrender: Action;
  };
}

/** The account once the fee and the amount have left it. */
const remaining = (action: Action, ratio: number): number =>
  Math.max(Math.max(ratio - action.fee, 0) - action.amount, 0);

/** The share of holders who lapse. Where they give up an income, it fades out as a surrender comes to pay nothing extra. */
export function lapsing({ lapse }: Action, ratio: number): number {
  if (!lapse) return 0;
  const { fee, amount } = lapse.surrender;
  const fade = amount > 0 ? Math.min(remaining(lapse.surrender, ratio) / amount, 1) : 1;
  const seen = Math.max(ratio - fee, 0) / lapse.base;
  return fade * Math.min(lapse.share * lapseMultiplier(lapse.dynamic, seen), 1);
}

const isOpen = ({ above, upTo }: Action, ratio: number): boolean =>
  (above === undefined || ratio > above) && (upTo === undefined || ratio <= upTo);

export const openAt = (actions: readonly Action[], ratio: number): readonly Action[] =>
  actions[actions.length - 1].upTo === undefined
    ? actions
    : actions.filter((action) => isOpen(action, ratio));

/** The ratios at which the list of open actions changes. */
export const boundsOf = (actions: readonly Action[]): number[] => [
  ...new Set(actions.flatMap(({ above, upTo }) => above ?? upTo ?? [])),
];

/** Minus infinity where the action is not open. */
export function cashFrom(action: Action, ratio: number): number {
  if (!isOpen(action, ratio)) return -Infinity;
  const counted = action.countedFee ? action.countedFee * Math.min(action.fee, ratio) : 0;
  const own = action.amount + action.payout * remaining(action, ratio) + counted;
  return action.lapse
    ? own + lapsing(action, ratio) * (cashFrom(action.lapse.surrender, ratio) - own)
    : own;
}

/** The part of the amount that the account cannot cover. */
export const claimOf = (action: Action, ratio: number): number =>
  Math.max(action.amount - Math.max(ratio - action.fee, 0), 0);

export const accountAfter = (action: Action, ratio: number): number =>
  action.benefitBase === 0 ? 0 : (1 - lapsing(action, ratio)) * remaining(action, ratio);

/** For a holder who does not lapse. `premium` matters only with a simple bonus. */
export function keptBase(action: Action, ratio: number, premium = 0): number {
  const base = action.simpleBonus
    ? action.benefitBase + action.simpleBonus * premium
    : action.benefitBase;
  return action.ratchet ? Math.max(base, remaining(action, ratio)) : base;
}

export const benefitBaseAfter = (action: Action, ratio: number, premium = 0): number =>
  (1 - lapsing(action, ratio)) * keptBase(action, ratio, premium);

/** For a holder who does not lapse. */
export function keptDeathBase(action: Action, ratio: number, deathBase: number): number {
  const { death, amount, fee } = action;
  if (!death) return deathBase;
  const [grown, left] = [death.growth * deathBase, remaining(action, ratio)];
  const reduced =
    death.dollar || amount <= 0
      ? Math.max(grown - amount, 0)
      : left && (grown * left) / (ratio - fee);
  return death.ratchet ? Math.max(reduced, left) : reduced;
}

/** Whether `keptDeathBase` is in proportion to the death base. */
export const scalesDeathBase = ({ death, amount }: Action): boolean =>
  !death || (!death.ratchet && (amount === 0 || (amount > 0 && !death.dollar)));

/** The further kinks that come with a death base and a premium of these sizes. */
export function cornersWith(action: Action, deathBase: number, premium: number): number[] {
  const { death, fee, amount, ratchet, simpleBonus } = action;
  return [
    ...(death?.ratchet ? [fee + death.growth * deathBase] : []),
    ...(ratchet && simpleBonus ? [fee + amount + action.benefitBase + simpleBonus * premium] : []),
  ];
}

/** The ratios at which the action's outcome has a kink: the account empties, the ratchet bites. */
export function cornersOf(action: Action): number[] {
  const corners = [action.fee + Math.max(action.amount, 0)];
  if (action.ratchet) corners.push(action.fee + action.amount + action.benefitBase);
  if (action.lapse) {
    const { surrender, dynamic, base } = action.lapse;
    const { fee, amount } = surrender;
    const bounds = multiplierCorners(dynamic).map((seen) => fee + base * seen);
    corners.push(fee + amount, fee + 2 * amount, ...bounds);
  }
  return corners.filter((corner) => corner > 0);
}

/** `action`, and then the rest of the account less the charge. */
export const surrendering = (
  { phase, fee, amount }: Action,
  { surrenderCharge }: CommonTerms,
  time: number,
): Action => ({
  ...noEvent(phase),
  ...{ kind: 'surrender', fee, amount, benefitBase: 0 },
  payout: 1 - chargeAt(surrenderCharge, time),
});

/** The holder's `usual` action, but with the share of holders that is assumed to surrender on this date. */
export function withLapses(
  { stay, usual, surrender }: Record<'stay' | 'usual' | 'surrender', Action>,
  assumed: Assumed,
  time: number,
  datesPerYear = 1,
): Action {
  const yearly = inYearOf(time, assumed.lapse);
  const share = datesPerYear === 1 ? yearly : 1 - (1 - yearly) ** (1 / datesPerYear);
  const lapse = { share, dynamic: assumed.dynamicLapse, base: stay.benefitBase, surrender };
  return { ...usual, lapse: share > 0 ? lapse : undefined };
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

/** Whether two actions that are `laidOut`, or lists or parts of them, say the same. */
export function areAlike<Part>(a: Part, b: Part): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  for (const key in a) if (!areAlike(a[key], (b as Part & object)[key])) return false;
  return !Array.isArray(a) || a.length === (b as unknown[]).length;
}

/** The same action with every key, in one order. Reading actions of mixed layouts in a hot loop is slow. */
export const laidOut = (action: Action): Action => ({
  kind: action.kind,
  phase: action.phase,
  above: action.above,
  upTo: action.upTo,
  fee: action.fee,
  countedFee: action.countedFee,
  amount: action.amount,
  benefitBase: action.benefitBase,
  simpleBonus: action.simpleBonus,
  ratchet: action.ratchet,
  death: action.death,
  payout: action.payout,
  lapse: action.lapse && { ...action.lapse, surrender: laidOut(action.lapse.surrender) },
});
