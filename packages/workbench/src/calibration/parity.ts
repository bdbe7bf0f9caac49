/**
 * The rate and the dividend of one expiry, from put–call parity. As shares of the spot,
 * call − put = carry − discount × strike, with carry = exp(−dividend × maturity).
 */
import { groupsOf } from '../groups.ts';
import { YEARLY_RATE, type Listing } from './quotes.ts';

/** Only the pairs nearest the money are used: the others are stale, wide, or worth exercising early. */
const MOST_PAIRS = 20;
/** The error that rounded prices may leave in a discount factor. Over days, it is a large rate. */
const SLACK = 0.02;

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Undefined if the quotes are too few, or give no likely rate. Medians keep a stale quote from mattering. */
export function fromParity(
  expiry: readonly Listing[],
): { rate: number; dividend: number } | undefined {
  const pairs = groupsOf(expiry, ({ strike }) => strike)
    .flatMap((both) => {
      const [call, put] = ['call', 'put'].map((side) => both.find(({ type }) => type === side));
      if (call?.price === undefined || put?.price === undefined) return [];
      return [{ strike: call.strike / call.spot, gap: (call.price - put.price) / call.spot }];
    })
    .sort((a, b) => Math.abs(a.gap) - Math.abs(b.gap))
    .slice(0, MOST_PAIRS);
  const [{ maturity, rate, dividend }] = expiry;
  const factorOf = (yearly: number): number => Math.exp(-yearly * maturity);
  // With neither known, the discount is the slope of Theil (1950) and Sen (1968).
  const discounts =
    dividend === undefined
      ? pairs.flatMap((a, k) =>
          pairs.slice(0, k).map((b) => (a.gap - b.gap) / (b.strike - a.strike)),
        )
      : pairs.map(({ gap, strike }) => (factorOf(dividend) - gap) / strike);
  const discount = rate === undefined ? median(discounts) : factorOf(rate);
  const carry = median(pairs.map(({ gap, strike }) => gap + discount * strike));
  const likely = (factor: number): boolean =>
    factor > Math.max(factorOf(YEARLY_RATE.max) - SLACK, 0) &&
    factor < factorOf(YEARLY_RATE.min) + SLACK;
  // The forward is the quotes' own, so a spot from another time of day does no harm.
  return likely(discount) && carry > 0
    ? { rate: -Math.log(discount) / maturity, dividend: -Math.log(carry) / maturity }
    : undefined;
}
