/**
 * Control variates from a value function: its change over a period, as far as its slopes predict
 * it. That change is a series in Hermite polynomials of the fund's noise, with the value's
 * derivatives in the log of the account as coefficients. Each term has mean zero whatever its
 * coefficient, so a poor value function costs precision and never adds a bias.
 */
import { decrementsOf, fundProcess, rateProcess, type Scenario } from '@gmxb/model';
import type { MarketPath, Timeline } from '@gmxb/paths';
import type { Position, ValueFunction } from '@gmxb/pricer';
import { Slopes, slopesByDifferences, type SlopedValue } from './slopes.ts';

/** A term of mean zero in each period, to be subtracted from a path. */
export interface Martingale {
  /** Starts period n at a position, which the path reaches with this `weight`. */
  start(n: number, at: Position, weight: number): void;
  /** The term for one move from there, in which the fund has this `gain` over interest. */
  over(market: MarketPath, gain: number): number;
}

/**
 * The terms beyond the first order in the fund: the second, third and fourth; the variance's alone,
 * with the fund's own noise, with the noise that it shares, and with gamma; and the rate's.
 */
const [GAMMA, THIRD, FOURTH, VEGA, VANNA, LINKED_VANNA, ZOMMA, RHO] = [0, 1, 2, 3, 4, 5, 6, 7];
/** Their weights where none are fitted. Under a wild variance the higher orders may add more noise than they remove. */
export const PLAIN_WEIGHTS: readonly number[] = [1, 0, 0, 1, 0, 0, 0, 1];

/** `sums` gathers each term times the path's weight. */
export function martingaleOf(
  scenario: Scenario,
  { periods }: Timeline,
  value: ValueFunction,
  weights = PLAIN_WEIGHTS,
  sums?: Float64Array,
): Martingale {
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
  // The variance's noise for each unit of the linked noise. Only Heston's step keeps the mean of its square exact.
  const perLinked =
    stochasticVariance?.isSquareRoot && stochasticVariance.correlation && !random
      ? 1 / stochasticVariance.correlation
      : 0;
  const slopesAt = (value as SlopedValue).slopesAt ?? slopesByDifferences(scenario, periods, value);
  const [terms, slopes] = [new Float64Array(weights.length), new Slopes()];

  const from = { weight: NaN, paid: NaN, loading: NaN, bondLoading: NaN };

  function start(n: number, at: Position, weight: number): void {
    slopesAt(n, at, slopes);
    from.weight = weight;
    from.paid = decrementsOf(periods[n], at.alive).paid * at.account;
    from.loading = stochasticVariance ? stochasticVariance.loading(at.variance) : 0;
    from.bondLoading = bondLoadings[n];
  }

  function over(market: MarketPath, gain: number): number {
    const { weight, paid, loading, bondLoading } = from;
    const { first } = slopes;
    const { linkedNoise: a, ownNoise: u, ownVariance } = market;
    // Each polynomial of the whole noise, less its mean given the variance's path. Only that is exact on any time step.
    const linkedVariance = market.integral - ownVariance;
    const a2 = a * a - linkedVariance;
    const a3 = a * (a2 - 2 * linkedVariance);
    const u2 = u * u - ownVariance;
    const u3 = u * (u2 - 2 * ownVariance);
    const u4 = u * u3 - 3 * ownVariance * u2;
    const varianceMove = loading * market.varianceNoise;
    terms[GAMMA] = ((slopes.second - first) / 2) * market.excessSquare;
    terms[THIRD] = ((slopes.third - first) / 6) * (u3 + 3 * (u2 * a + u * a2));
    terms[FOURTH] = ((slopes.fourth - first) / 24) * (u4 + 4 * (u3 * a + u * a3) + 6 * u2 * a2);
    terms[VEGA] = slopes.vega * varianceMove;
    terms[VANNA] = slopes.vanna * varianceMove * u;
    terms[LINKED_VANNA] = slopes.vanna * loading * perLinked * a2;
    terms[ZOMMA] = slopes.zomma * varianceMove * (u2 / 2 + u * a);
    terms[RHO] = (slopes.value - first) * bondLoading * market.rateNoise;

    let sum = (first - paid) * gain;
    for (let k = 0; k < terms.length; k++) {
      sum += weights[k] * terms[k];
      if (sums) sums[k] += weight * terms[k];
    }
    return sum;
  }
  return { start, over };
}
