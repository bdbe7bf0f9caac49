/** Zero rates from other kinds of rate, given in the order of their times. */
import { TIME_SLACK } from '../contracts/dates.ts';

export const RATE_KINDS = ['zero', 'par', 'forward', 'period-forward'] as const;
export type RateKind = (typeof RATE_KINDS)[number];
export const TIMES_A_YEAR = { continuous: Infinity, annual: 1 };

type Points = readonly { readonly time: number; readonly rate: number }[];

/** Far wider than the forward rates that a curve may have, so that those are refused by their size. */
const FORWARDS = [-1, 3];

/** Where a falling function is zero, by bisection, since validation cannot wait for `findRoot`. */
function rootOf(f: (x: number) => number, [low, high]: readonly number[]): number {
  if (!(f(low) > 0 && f(high) < 0)) return NaN;
  while (high - low > 1e-15) {
    const middle = (low + high) / 2;
    if (f(middle) > 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/**
 * Each yield is the coupon of a bond that is worth its face value, or the fixed rate of a swap.
 * Coupons are counted back from maturity, and a short first one is paid in proportion. Forward
 * rates are flat between the points, as in every curve.
 */
function zerosFromPar(yields: Points, couponsPerYear: number): Points {
  const periods: { from: number; integral: number; forward: number }[] = [];
  let [from, integral] = [0, 0];
  return yields.map(({ time, rate: coupon }) => {
    const last = { from, integral, forward: 0 };
    let k = periods.push(last) - 1;
    const payments = [{ date: time, amount: 1, period: last }];
    for (let n = 0, date = time; date > TIME_SLACK; date = time - ++n / couponsPerYear) {
      while (periods[k].from > date) k--;
      const amount = coupon * Math.min(1 / couponsPerYear, date);
      payments.push({ date, amount, period: periods[k] });
    }
    function excess(forward: number): number {
      last.forward = forward;
      let price = 0;
      for (const { date, amount, period } of payments)
        price += amount * Math.exp(-period.integral - period.forward * (date - period.from));
      return price - 1;
    }
    last.forward = rootOf(excess, FORWARDS);
    [from, integral] = [time, integral + last.forward * (time - from)];
    return { time, rate: integral / time };
  });
}

/** An instantaneous rate is straight between the points, and flat before the first. */
function zerosFromForwards(forwards: Points, instantaneous: boolean): Points {
  let integral = 0;
  return forwards.map(({ time, rate }, k) => {
    const before = k > 0 ? forwards[k - 1] : { time: 0, rate };
    integral += (instantaneous ? (before.rate + rate) / 2 : rate) * (time - before.time);
    return { time, rate: integral / time };
  });
}

/**
 * `timesAYear` is how often the given rates are compounded, or how often par yields pay. The result
 * has no point at time 0, and its rates are NaN from where none fits a par yield.
 */
export function zeroRates(
  rates: Points,
  kind: RateKind,
  timesAYear: number,
  compounding: keyof typeof TIMES_A_YEAR,
): Points {
  const later = (points: Points): Points => points.filter(({ time }) => time > 0);
  if (kind === 'zero' && timesAYear === TIMES_A_YEAR[compounding]) return later(rates);
  const continuous = rates.map(({ time, rate }) => ({
    time,
    rate: timesAYear === Infinity ? rate : timesAYear * Math.log1p(rate / timesAYear),
  }));
  let zeros: Points = continuous;
  if (kind === 'par') zeros = zerosFromPar(later(rates), timesAYear);
  else if (kind !== 'zero') zeros = zerosFromForwards(continuous, kind === 'forward');
  return later(zeros).map(({ time, rate }) => ({
    time,
    rate: compounding === 'annual' ? Math.expm1(rate) : rate,
  }));
}
