/** A contract as a path meets it: periods, and at the end of each an event. */
import { decrementsOf, rateProcess, type Market, type Period } from '@gmxb/model';
import type { Stream } from '@gmxb/numerics';
import type { Position, ValueFunction } from '@gmxb/pricer';

export const blankDecision = () => ({
  /** One of an `Action`'s kinds, `excess`, or the name that a user's contract gives. */
  kind: 'none',
  /** Negative for a purchase. */
  toHolder: NaN,
  /** The part of that which the writer pays, because the account cannot. */
  claim: NaN,
  /** From the account: a fee, or a surrender charge. */
  toWriter: NaN,
  /** The part of that which is a fee. */
  fee: 0,
  /** The share of holders who surrender by assumption. The position shrinks to those who stay. */
  lapsed: 0,
  /** Of an action that was drawn by shares: what it is worth beyond the mean of all. The mean of this is zero. */
  luck: 0,
});
export type Decision = ReturnType<typeof blankDecision>;

export interface WithdrawalChoice {
  /** The contractual amount, or the guarantee if that is less. */
  readonly usual: number;
  /** The cash from an amount, and the value of what it leaves. */
  readonly worthOf: (amount: number) => number;
}

/** One thing that a holder may do on a date. */
export interface Alternative {
  readonly cash: number;
  readonly after: Position;
}

export interface Timeline {
  readonly periods: readonly Period[];
  /** All that leaves the account continuously. */
  readonly accountFee: number;
  /**
   * Takes the action that `value` rates best at the end of period n, and moves `at` to just after
   * it. Where a behaviour gives shares, `stream` draws the action; without one, it is the largest
   * share that does not end the contract. The result is overwritten by the next call.
   */
  act(n: number, at: Position, value: ValueFunction, stream?: Stream): Readonly<Decision>;
  /** The value just before that event: the best action's cash and continuation. It spoils `at`. */
  worth(n: number, at: Position, value: ValueFunction): number;
  /** All that `act` chooses among. */
  alternatives(n: number, at: Readonly<Position>, value: ValueFunction): Alternative[];
  /** For a holder who chooses an amount: what each amount is worth at the end of period n. */
  readonly choice?: (n: number, at: Position, value: ValueFunction) => WithdrawalChoice;
  /** A withdrawal at the start of period n, where the contract has one. */
  readonly open?: (n: number, at: Position) => Readonly<Decision>;
  /** The value at the start of period n in closed form, where there is one. */
  knownValue(n: number, at: Position): number | undefined;
}

/** For each period, survival times the discount factor. */
export function survivingDiscounts({ rate }: Market, periods: readonly Period[]): number[] {
  const process = rateProcess(rate);
  let time = 0;
  return periods.map(
    ({ survival, duration }) => survival * process.discount(time, (time += duration)),
  );
}

/** Whether the deaths so far are paid at the end of this period. */
export const claimsNow = (period: Period, alive: number): boolean =>
  !period.cover?.deferred || decrementsOf(period, alive).survival === 0;

/** Who is alive at the end of a period, given that somebody is. */
export function survivorAfter({ lives, survival }: Period, alive: number, stream: Stream): number {
  if (!lives) return alive;
  // Always drawn, so that paths stay in step whoever is alive.
  const draw = survival * stream.uniform();
  const [both, holder] = lives.fromBoth;
  return alive || (draw <= both ? 0 : draw <= both + holder ? 1 : 2);
}
