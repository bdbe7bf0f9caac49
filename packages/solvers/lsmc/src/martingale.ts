/**
 * Control variates from a value function: its change over a period, as far as its slopes predict
 * it. The account and its square root, each less its drift, match the first two derivatives in the
 * log of the account. Unlike a square of the noise, they flatten in a crash as the value does. The
 * rest is a series in Hermite polynomials of the noise. Each term has mean zero whatever its
 * coefficient, those two up to the time step's bias, so a poor value function costs only precision.
 */
import { decrementsOf, fundProcess, rateProcess, type Scenario } from '@gmxb/model';
import type { MarketPath, Timeline } from '@gmxb/paths';
import type { Position, ValueFunction } from '@gmxb/pricer';
import { Section, sectionReader } from './sections.ts';

/** A term of mean zero in each period, to be subtracted from a path. */
export interface Martingale {
  /** Starts period n at a position, which the path reaches with this `weight`. */
  start(n: number, at: Position, weight: number): void;
  /** The term for one move from there, in which the fund has this `gain` over interest. */
  over(market: MarketPath, gain: number): number;
}

/**
 * The shocks of a move: the fund's root, and its third and fourth order; the variance's alone, with the
 * fund's own noise, with the noise that it shares, and with gamma; the rate's; and the fund's gain.
 */
const [GAMMA, THIRD, FOURTH, VEGA, VANNA, LINKED_VANNA, ZOMMA, RHO, GAIN] = Array(9).keys();
/** The weights of all but the gain, where none are fitted. Under a wild variance the higher orders may add more noise than they remove. */
export const PLAIN_WEIGHTS: readonly number[] = [1, 0, 0, 1, 0, 0, 0, 1];

export const noShocks = (): Float64Array => new Float64Array(GAIN + 1);

/** Adds a `share` of one move's shocks to `sums`. */
export function addShocks(
  sums: Float64Array,
  market: MarketPath,
  gain: number,
  share: number,
): void {
  const { linkedNoise: a, ownNoise: u, ownVariance, varianceNoise } = market;
  // Each polynomial of the whole noise, less its mean given the variance's path. Only that is exact on any time step.
  const linkedVariance = market.integral - ownVariance;
  const a2 = a * a - linkedVariance;
  const a3 = a * (a2 - 2 * linkedVariance);
  const u2 = u * u - ownVariance;
  const u3 = u * (u2 - 2 * ownVariance);
  const u4 = u * u3 - 3 * ownVariance * u2;
  sums[GAMMA] += share * (4 * gain - 8 * Math.expm1(market.logReturn / 2 - market.rootDrift));
  sums[THIRD] += share * (u3 + 3 * (u2 * a + u * a2));
  sums[FOURTH] += share * (u4 + 4 * (u3 * a + u * a3) + 6 * u2 * a2);
  sums[VEGA] += share * varianceNoise;
  sums[VANNA] += share * varianceNoise * u;
  sums[LINKED_VANNA] += share * a2;
  sums[ZOMMA] += share * varianceNoise * (u2 / 2 + u * a);
  sums[RHO] += share * market.rateNoise;
  sums[GAIN] += share * gain;
}

/** `sums` gathers each term but the gain's, times the path's weight. */
export function martingaleOf(
  scenario: Scenario,
  { periods }: Timeline,
  value: ValueFunction,
  weights = PLAIN_WEIGHTS,
  sums?: Float64Array,
): Martingale & { overShocks(shocks: Float64Array): number } {
  const { stochasticVariance } = fundProcess(scenario.market.fund);
  const { random } = rateProcess(scenario.market.rate);
  // The part of the value that is not the account is like a bond of half the remaining life.
  const last = periods[periods.length - 1].end;
  const bondLoadings = periods.map(({ end, duration }) =>
    random
      ? -random.loading(random.initial) *
        random.bondDuration(Math.min((last - end + duration) / 2, 10))
      : 0,
  );
  // The variance's noise for each unit of the linked noise. Only Heston's step and an exact walk keep the mean of its square exact.
  const isKept = stochasticVariance?.isSquareRoot ?? !!stochasticVariance?.exactWalk;
  const correlation = stochasticVariance?.correlation;
  const perLinked = isKept && correlation && !random ? 1 / correlation : 0;
  const read = sectionReader(scenario, periods, value);
  const [here, bumped] = [new Section(), new Section()];
  const [effects, own, path] = [noShocks(), noShocks(), { weight: NaN }];

  /** From the value and its first four derivatives in the log of the account. */
  function start(n: number, at: Position, weight: number): void {
    path.weight = weight;
    read(n, n, at, 2, here);
    const { values: v, step: h, offset: d } = here;
    const fourth = (v[4] + v[0] - 4 * (v[3] + v[1]) + 6 * v[2]) / (h * h * h * h);
    const third = (v[4] - v[0] - 2 * (v[3] - v[1])) / (2 * h * h * h);
    const second = (v[3] - 2 * v[2] + v[1]) / (h * h) - (h * h * fourth) / 12;
    const first = (v[3] - v[1]) / (2 * h) - (h * h * third) / 6;
    // Taylor's series, from the middle account to the position's.
    const worth = v[2] + d * (first + (d / 2) * (second + (d * third) / 3));
    const delta = first + d * (second + (d / 2) * (third + (d * fourth) / 3));
    const gamma = second + d * (third + (d * fourth) / 2) - delta;
    effects[GAMMA] = gamma / 2;
    // Less what the account and its root already have of each order.
    effects[THIRD] = (third + d * fourth - delta - (3 / 2) * gamma) / 6;
    effects[FOURTH] = (fourth - delta - (7 / 4) * gamma) / 24;
    effects[RHO] = (worth - delta) * bondLoadings[n];
    effects[GAIN] = delta - decrementsOf(periods[n], at.alive).paid * at.account;
    if (stochasticVariance) inVariance(n, at, stochasticVariance.loading(at.variance));
  }

  /** From the slopes in the variance of the value, its delta and its gamma. */
  function inVariance(n: number, at: Position, loading: number): void {
    // The first date may have one variance only, so this slope is read on the next.
    const date = Math.min(Math.max(n, 1), periods.length - 1);
    if (date !== n) read(n, date, at, 1, here);
    const { variance } = at;
    const bump = 0.05 * variance + 1e-4;
    at.variance += bump;
    read(n, date, at, 1, bumped);
    at.variance = variance;
    const { values: changes, step, offset } = bumped;
    for (let k = 1; k <= 3; k++) changes[k] = (changes[k] - here.values[k]) / bump;
    const across = (changes[3] - changes[1]) / (2 * step);
    const curved = (changes[3] - 2 * changes[2] + changes[1]) / (step * step);
    effects[VEGA] = (changes[2] + offset * across) * loading;
    effects[VANNA] = (across + offset * curved) * loading;
    effects[LINKED_VANNA] = effects[VANNA] * perLinked;
    effects[ZOMMA] = (curved - across) * loading;
  }

  function overShocks(shocks: Float64Array): number {
    let sum = effects[GAIN] * shocks[GAIN];
    for (let k = 0; k < weights.length; k++) {
      sum += weights[k] * effects[k] * shocks[k];
      if (sums) sums[k] += path.weight * effects[k] * shocks[k];
    }
    return sum;
  }

  function over(market: MarketPath, gain: number): number {
    for (let k = 0; k <= GAIN; k++) own[k] = 0;
    addShocks(own, market, gain, 1);
    return overShocks(own);
  }
  return { start, over, overShocks };
}
