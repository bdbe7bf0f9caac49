/** The value of a payoff a short time ahead, if the fund were lognormal until then. */
import { rateProcess, type Market } from '@gmxb/model';
import type { Estimate } from '@gmxb/pricer';
import { scalesIn } from '../greeks/kink-scale.ts';

/** The trapezoidal rule: its step and its reach, in standard deviations. */
export const [SPACING, REACH] = [1 / 8, 7];
const NARROWEST = 1e-7;

export type Slopes = Record<'value' | 'delta', Estimate>;

/** Of the log of the account over today's, so many years ahead. */
export type Law = Record<'width' | 'median' | 'discount', number>;

export function lognormalLaws(market: Market, fee: number): (years: number) => Law {
  const [rate, scaleOver] = [rateProcess(market.rate).initial, scalesIn(market)];
  return (years) => {
    const width = Math.max(scaleOver(years).width, NARROWEST);
    return {
      width,
      median: (rate - fee) * years - width ** 2 / 2,
      discount: Math.exp(-rate * years),
    };
  };
}

/**
 * One sample of the payoff serves all the `laws`. In the log of the account, its points lie evenly
 * within two of the narrowest deviations of the first law's median, and from there ever further
 * apart. A kink costs the rule at most a twelfth of the second difference that it makes, and a jump half its size.
 */
export function lognormalSteps(
  payoff: (account: number) => number,
  account: number,
  laws: readonly Law[],
): Slopes[] {
  const [[{ median: centre }], even] = [laws, 2 * Math.min(...laws.map(({ width }) => width))];
  // Where the fund drifts further than it spreads, a law is as narrow as the points allow.
  const resolved = laws.map(({ width, median, discount }) => ({
    width: Math.max(width, (SPACING / 2) * Math.hypot(even, median - centre)),
    median,
    discount,
  }));
  const reaches = resolved.map(({ width, median }) => Math.abs(median - centre) + REACH * width);
  const middle = Math.ceil(Math.asinh(Math.max(...reaches) / even) / (SPACING / 2));

  const [logs, accounts, payoffs]: number[][] = [[], [], []];
  for (let k = 0; k <= 2 * middle; k++) {
    logs.push(centre + even * Math.sinh(((k - middle) * SPACING) / 2));
    accounts.push(account * Math.exp(logs[k]));
    payoffs.push(payoff(accounts[k]));
  }
  const sample = { logs, payoffs, roughness: roughnessOf(accounts, payoffs) };
  return resolved.map((law) => expected(sample, law, account));
}

interface Sample {
  /** Of each point's account over today's. */
  readonly logs: readonly number[];
  readonly payoffs: readonly number[];
  readonly roughness: readonly number[];
}

/** Delta is the slope of the payoff's regression on the fund's move. */
function expected(
  { logs, payoffs, roughness }: Sample,
  { width, median, discount }: Law,
  account: number,
): Slopes {
  const middle = payoffs[payoffs.length >> 1];
  const sums = { mass: 0, y: 0, z: 0, zz: 0, zy: 0, error: 0, slopeError: 0 };
  for (let k = 1; k < logs.length - 1; k++) {
    const z = (logs[k] - median) / width;
    if (Math.abs(z) > REACH) continue;
    const weight = (logs[k + 1] - logs[k - 1]) * Math.exp((-z * z) / 2);
    sums.mass += weight;
    sums.y += weight * (payoffs[k] - middle);
    sums.z += weight * z;
    sums.zz += weight * z * z;
    sums.zy += weight * z * (payoffs[k] - middle);
    sums.error += weight * roughness[k];
    sums.slopeError += weight * (Math.abs(z) + SPACING) * roughness[k];
  }
  const [mean, toSlope] = [sums.y / sums.mass, discount / (sums.zz * width * account)];
  return {
    value: { value: discount * (middle + mean), error: (discount * sums.error) / sums.mass },
    delta: { value: toSlope * (sums.zy - sums.z * mean), error: toSlope * sums.slopeError },
  };
}

/** What the rule may miss at each point. */
function roughnessOf(x: readonly number[], y: readonly number[]): number[] {
  const roughness = [0];
  for (let k = 1, before = 0; k < x.length - 1; k++) {
    const turn = (y[k + 1] - y[k]) / (x[k + 1] - x[k]) - (y[k] - y[k - 1]) / (x[k] - x[k - 1]);
    const bend = (turn * (x[k + 1] - x[k - 1])) / 2;
    // A jump makes two second differences of its size and of opposite signs.
    const jump = bend * before < 0 ? Math.min(Math.abs(bend), Math.abs(before)) : 0;
    roughness.push(Math.abs(bend) / 12 + jump / 3);
    before = bend;
  }
  return roughness;
}
