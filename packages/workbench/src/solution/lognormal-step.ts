/** The value of a payoff a short time ahead, if the fund were lognormal until then. */
import { rateProcess, type Market } from '@gmxb/model';
import type { Estimate } from '@gmxb/pricer';
import { scalesIn } from '../greeks/kink-scale.ts';

/** The trapezoidal rule, in standard deviations. */
const SPACING = 1 / 8;
const POINTS = Array.from({ length: 81 }, (_, k) => (k - 40) * SPACING);
const DENSITIES = POINTS.map((z) => Math.exp((-z * z) / 2));
const MASS = DENSITIES.reduce((a, b) => a + b);
const NARROWEST = 1e-7;

type Step = (
  payoff: (account: number) => number,
  account: number,
  years: number,
) => { value: Estimate; delta: Estimate };

/** A kink costs the rule at most a twelfth of the second difference that it makes, and a jump half its size. */
export function lognormalStep(market: Market, fee: number): Step {
  const [rate, scaleOver] = [rateProcess(market.rate).initial, scalesIn(market)];
  const payoffs = new Float64Array(POINTS.length);
  return (payoff, account, years) => {
    const width = Math.max(scaleOver(years).width, NARROWEST);
    const median = account * Math.exp((rate - fee) * years - width ** 2 / 2);
    const ratio = Math.exp(width * SPACING);
    for (let k = 0, x = median * Math.exp(width * POINTS[0]); k < POINTS.length; k++, x *= ratio)
      payoffs[k] = payoff(x);
    const middle = payoffs[(POINTS.length - 1) / 2];
    const value = { value: middle, error: 0 };
    const delta = { value: 0, error: 0 };
    let [variance, before] = [0, 0];
    for (let k = 1; k < POINTS.length - 1; k++) {
      const z = POINTS[k];
      const weight = DENSITIES[k] / MASS;
      const bend = payoffs[k - 1] - 2 * payoffs[k] + payoffs[k + 1];
      // A jump makes two second differences of its size and of opposite signs.
      const jump = bend * before < 0 ? Math.min(Math.abs(bend), Math.abs(before)) : 0;
      const kink = Math.abs(bend) / 12 + jump / 3;
      before = bend;
      value.value += weight * (payoffs[k] - middle);
      value.error += weight * kink;
      delta.value += weight * z * (payoffs[k] - middle);
      delta.error += weight * (Math.abs(z) + SPACING) * kink;
      variance += weight * z * z;
    }
    const discount = Math.exp(-rate * years);
    return {
      value: scaled(value, discount),
      delta: scaled(delta, discount / (variance * width * account)),
    };
  };
}

const scaled = ({ value, error }: Estimate, factor: number): Estimate => ({
  value: factor * value,
  error: factor * error,
});
