/**
 * Control variates from a value function: its change over a period, as far as its slopes predict
 * it. That change is a series in Hermite polynomials of the fund's noise, with the value's
 * derivatives in the log of the account as coefficients. Each term has mean zero whatever its
 * coefficient, so a poor value function costs precision and never adds a bias.
 */
import { fundProcess, moveSizeOf, rateProcess, type Scenario } from '@gmxb/model';
import type { MarketPath, Timeline } from '@gmxb/paths';
import type { Position, ValueFunction } from '@gmxb/pricer';

/** A term of mean zero for period n, to be subtracted from a path. `at` is at the period's start, which the path reaches with this `weight`. */
export type Martingale = (
  n: number,
  at: Position,
  paid: number,
  gain: number,
  market: MarketPath,
  weight: number,
) => number;

/** The terms beyond the first order in the fund: the second, third and fourth; the variance's, alone and with the fund; and the rate's. */
const [GAMMA, THIRD, FOURTH, VEGA, VANNA, RHO] = [0, 1, 2, 3, 4, 5];
/** Their weights where none are fitted. Under a wild variance the higher orders may add more noise than they remove. */
export const PLAIN_WEIGHTS: readonly number[] = [1, 0, 0, 1, 0, 1];

/** The step of the differences in the log of the account: a share of one period's move, within limits. */
const BUMP = { share: 0.4, least: 0.01, most: 0.15 };

/** `sums` gathers each term times the path's weight. */
export function martingaleOf(
  scenario: Scenario,
  { periods }: Timeline,
  value: ValueFunction,
  weights = PLAIN_WEIGHTS,
  sums?: Float64Array,
): Martingale {
  const fund = fundProcess(scenario.market.fund);
  const { stochasticVariance } = fund;
  const { random } = rateProcess(scenario.market.rate);
  // The part of the value that is not the account is like a bond of half the remaining life.
  const last = periods[periods.length - 1].end;
  const bondLoadings = periods.map(({ end, duration }) =>
    random
      ? -random.loading(random.initial) *
        random.bondDuration(Math.min((last - end + duration) / 2, 10))
      : 0,
  );
  const bumps = periods.map(({ duration }) =>
    Math.min(
      Math.max(
        BUMP.share * moveSizeOf(fund).total * Math.sqrt(Math.max(duration, 1 / 4)),
        BUMP.least,
      ),
      BUMP.most,
    ),
  );
  const factors = bumps.map(Math.exp);
  const higher = !!sums || weights[THIRD] + weights[FOURTH] > 0;
  const terms = new Float64Array(weights.length);

  function valueWith(date: number, at: Position, account: number): number {
    at.account = account;
    return value(date, at);
  }

  return (n, at, paid, gain, market, weight) => {
    const { account, variance } = at;
    const { linkedNoise: a, ownNoise: u, ownVariance, varianceNoise } = market;
    const h = bumps[n];
    const [lower, upper] = [account / factors[n], account * factors[n]];
    const level = value(n, at);
    const down = valueWith(n, at, lower);
    const up = valueWith(n, at, upper);
    let first = (up - down) / (2 * h);
    let second = (up - 2 * level + down) / (h * h);

    if (higher) {
      const lowest = valueWith(n, at, lower / factors[n]);
      const highest = valueWith(n, at, upper * factors[n]);
      const third = (highest - lowest - 2 * (up - down)) / (2 * h * h * h);
      const fourth = (highest + lowest - 4 * (up + down) + 6 * level) / (h * h * h * h);
      first -= (h * h * third) / 6;
      second -= (h * h * fourth) / 12;
      // Each polynomial of the whole noise, less its mean given the variance's path. Only that is exact on any time step.
      const linkedVariance = market.integral - ownVariance;
      const a2 = a * a - linkedVariance;
      const a3 = a * (a2 - 2 * linkedVariance);
      const u2 = u * u - ownVariance;
      const u3 = u * (u2 - 2 * ownVariance);
      const u4 = u * u3 - 3 * ownVariance * u2;
      terms[THIRD] = ((third - first) / 6) * (u3 + 3 * (u2 * a + u * a2));
      terms[FOURTH] = ((fourth - first) / 24) * (u4 + 4 * (u3 * a + u * a3) + 6 * u2 * a2);
    }
    terms[GAMMA] = ((second - first) / 2) * market.excessSquare;
    terms[RHO] = (level - first) * bondLoadings[n] * market.rateNoise;

    if (stochasticVariance) {
      // The first date may have one variance only, so the slope in the variance is read on the next.
      const date = Math.min(Math.max(n, 1), periods.length - 1);
      const below = date === n ? down : valueWith(date, at, lower);
      const above = date === n ? up : valueWith(date, at, upper);
      at.variance = 1.05 * variance + 1e-4;
      const scale =
        (stochasticVariance.loading(variance) * varianceNoise) / (at.variance - variance);
      const [left, right] = [
        valueWith(date, at, lower) - below,
        valueWith(date, at, upper) - above,
      ];
      at.variance = variance;
      terms[VEGA] = (scale * (left + right)) / 2;
      terms[VANNA] = ((scale * (right - left)) / (2 * h)) * u;
    }
    at.account = account;

    let sum = (first - paid * account) * gain;
    for (let k = 0; k < terms.length; k++) {
      sum += weights[k] * terms[k];
      if (sums) sums[k] += weight * terms[k];
    }
    return sum;
  };
}
