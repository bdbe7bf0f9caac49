/** What deaths and fees take from the account between two dates. */
import { hasChoices, type Annuity } from './annuity.ts';
import { totalFee, type AccountFees } from './common-terms.ts';
import type { Span } from './dates.ts';
import { survivorsOf } from './lives.ts';
import type { Decrements } from './rules.ts';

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

/** The part of a period that all forms of rules share. */
function periodTo(end: number, duration: number, each: Decrements[], fromBoth?: number[]) {
  const { survival, covered, payments, paid } = each[0];
  const lives = fromBoth && { each, fromBoth };
  return { end, duration, survival, covered, payments, paid, lives };
}

/** Who is alive is told apart where a choice depends on it, or where a payment `readsLives`. */
export function decrementsFor(annuity: Annuity, fees: AccountFees, readsLives = false) {
  const { survivals, fromBoth } = survivorsOf(annuity, readsLives || hasChoices(annuity));
  const fee = totalFee(fees);

  /**
   * What an account that is paid on a death in a period is worth at its start, per unit. The discounted
   * account is a martingale but for the fees, so the market plays no part. Payment is after `wait`, or
   * else at a time uniform over the period.
   */
  function shareLeftAtDeath(duration: number, wait?: number): number {
    if (wait !== undefined || fee * duration === 0) return Math.exp(-fee * (wait ?? 0));
    return -Math.expm1(-fee * duration) / (fee * duration);
  }

  /** Of what leaves a unit of account, `toHolder` is paid on deaths, and the rest as fees. */
  function leaving(duration: number, survival: number, covered: number, toHolder: number) {
    const taken = 1 - survival * Math.exp(-fee * duration) - toHolder;
    const toManager = fee > 0 ? (taken * fees.toManager) / fee : 0;
    const payments = { toHolder, toWriter: taken - toManager, toManager };
    return { survival, covered, payments, paid: toHolder + toManager };
  }

  /** A death pays the account on the next event date or, if `atOnce`, as it happens. */
  function over({ from, end, duration, nextEvent }: Span, atOnce: boolean) {
    const split = fromBoth?.(from, end);
    const kept = Math.exp(-fee * duration);
    // Deaths are even up to the event, so that a date without one changes no value.
    const paidFrom = (time: number, alive: number): number =>
      (1 - survivals[alive](time, nextEvent)) * shareLeftAtDeath(nextEvent - time);

    const each = survivals.map((survivalBetween, alive) => {
      const survival = survivalBetween(from, end);
      const ends = split && alive === 0 ? [...split.entries()] : [[alive, survival]];
      const onDeaths =
        !atOnce || end === nextEvent
          ? (1 - survival) * shareLeftAtDeath(duration, atOnce ? undefined : nextEvent - from)
          : ends.reduce(
              (rest, [k, chance]) => rest - (chance && chance * kept * paidFrom(end, k)),
              paidFrom(from, alive),
            );
      return leaving(duration, survival, 1 - survival, onDeaths);
    });
    return periodTo(end, duration, each, split);
  }

  /** A span between two events, cut at `DEATH_TIMES`. All its deaths are booked in the last part. */
  const partsForDeaths = ({ from, end, duration }: Span) =>
    DEATH_TIMES.map(({ share, weight }, k) => {
      const [last, before] = [share === 1, k === 0 ? 0 : DEATH_TIMES[k - 1].share];
      const own = (share - before) * duration;
      const paid = shareLeftAtDeath(duration) * Math.exp(fee * before * duration);
      const each = survivals.map((survivalBetween) => {
        const dying = 1 - survivalBetween(from, end);
        return leaving(own, last ? 1 - dying : 1, weight * dying, last ? dying * paid : 0);
      });
      const split = fromBoth && (last ? fromBoth(from, end) : [1, 0, 0]);
      return periodTo(last ? end : from + share * duration, own, each, split);
    });

  return { survivals, over, partsForDeaths };
}
