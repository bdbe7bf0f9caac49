/** What deaths and fees take from the account between two dates. */
import { totalFee, type AccountFees, type Payments } from './common-terms.ts';
import type { Survivors } from './lives.ts';
import type { Decrements, Period } from './rules.ts';

export interface Span {
  readonly from: number;
  readonly end: number;
  readonly duration: number;
  /** The first event at or after its end. */
  readonly nextEvent: number;
}

type ByLife = Decrements & Pick<Period, 'lives'>;

const byLife = (each: readonly Decrements[], fromBoth?: readonly number[]): ByLife =>
  fromBoth ? { ...each[0], lives: { each, fromBoth } } : each[0];

/**
 * What an account that is paid on a death in a period is worth at its start, per unit. The discounted
 * account is a martingale but for the fees, so the market plays no part. Payment is after `wait`, or
 * else at a time uniform over the period.
 */
function shareLeftAtDeath(fees: AccountFees, duration: number, wait?: number): number {
  const fee = totalFee(fees);
  if (wait !== undefined || fee * duration === 0) return Math.exp(-fee * (wait ?? 0));
  return -Math.expm1(-fee * duration) / (fee * duration);
}

/** What leaves a unit of account during a period: `toHolder` on deaths, and the rest as fees. */
function accountPayments(
  fees: AccountFees,
  duration: number,
  survival: number,
  toHolder: number,
): { payments: Payments; paid: number } {
  const fee = totalFee(fees);
  const taken = 1 - survival * Math.exp(-fee * duration) - toHolder;
  const toManager = fee > 0 ? (taken * fees.toManager) / fee : 0;
  return {
    payments: { toHolder, toWriter: taken - toManager, toManager },
    paid: toHolder + toManager,
  };
}

/** A death pays the account on the next event date or, if `atOnce`, as it happens. */
export function decrementsOver(
  { survivals, fromBoth }: Survivors,
  fees: AccountFees,
  { from, end, duration, nextEvent }: Span,
  atOnce: boolean,
): ByLife {
  const split = fromBoth?.(from, end);
  // Deaths are even up to the event, so that a date without one changes no value.
  const paidFrom = (time: number, alive: number): number =>
    (1 - survivals[alive](time, nextEvent)) * shareLeftAtDeath(fees, nextEvent - time);

  const each = survivals.map((survivalBetween, alive) => {
    const survival = survivalBetween(from, end);
    const ends = split && alive === 0 ? [...split.entries()] : [[alive, survival]];
    const kept = Math.exp(-totalFee(fees) * duration);
    const onDeaths =
      !atOnce || end === nextEvent
        ? (1 - survival) * shareLeftAtDeath(fees, duration, atOnce ? undefined : nextEvent - from)
        : ends.reduce(
            (rest, [k, chance]) => rest - (chance && chance * kept * paidFrom(end, k)),
            paidFrom(from, alive),
          );
    return {
      survival,
      covered: 1 - survival,
      ...accountPayments(fees, duration, survival, onDeaths),
    };
  });
  return byLife(each, split);
}

/**
 * A claim that is paid at death is an integral over its time. From the money it grows as the root of
 * the time, so this is Lobatto's five-point rule in that root, whose first point has no weight.
 */
const DEATH_TIMES = [
  [0.5 - Math.sqrt(3 / 28), 49 / 180],
  [0.5, 16 / 45],
  [0.5 + Math.sqrt(3 / 28), 49 / 180],
  [1, 1 / 20],
].map(([root, weight]) => ({ share: root ** 2, weight: 2 * root * weight }));

/** The most that the rule errs for a lognormal fund, per unit of base and of standard deviation over the span. */
export const DEATH_TIME_ERROR = 2e-4;

/** A span between two events, cut at the rule's times. All its deaths are booked in the last part. */
export function partsForDeaths(
  { survivals, fromBoth }: Survivors,
  fees: AccountFees,
  { from, end, duration }: Span,
) {
  return DEATH_TIMES.map(({ share, weight }, k) => {
    const [last, before] = [share === 1, k === 0 ? 0 : DEATH_TIMES[k - 1].share];
    const own = (share - before) * duration;
    const paid = shareLeftAtDeath(fees, duration) * Math.exp(totalFee(fees) * before * duration);
    const each = survivals.map((survivalBetween) => {
      const dying = 1 - survivalBetween(from, end);
      const survival = last ? 1 - dying : 1;
      return {
        survival,
        covered: weight * dying,
        ...accountPayments(fees, own, survival, last ? dying * paid : 0),
      };
    });
    const split = fromBoth && (last ? fromBoth(from, end) : [1, 0, 0]);
    return { end: last ? end : from + share * duration, duration: own, ...byLife(each, split) };
  });
}
