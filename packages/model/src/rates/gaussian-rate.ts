/** What Hull–White and Vasicek rates share: a Gaussian level, shifted so that today's bond prices come back. */
import { decayIntegral } from '../processes/diffusion.ts';
import { gaussianProcess, integralsOfDuration } from '../processes/gaussian.ts';
import { number, type ValuesOf } from '../scenario/fields.ts';
import { correlationKeys, type RandomRate, type RateProcess } from './process.ts';

export const gaussianKeys = {
  reversion: number({ min: 0, max: 10, unit: 'a year' }).describe(
    'The speed at which the rate reverts.',
  ),
  volatility: number({ min: 0, max: 0.1, percent: true, unit: 'a year' }).describe(
    'Of the short rate itself, such as 1%.',
  ),
  ...correlationKeys,
};

export type GaussianKeys = ValuesOf<typeof gaussianKeys>;

/** What the variance of the rate's integral takes off the forward rate between two times. */
export function convexityOver(
  { reversion, volatility }: GaussianKeys,
  from: number,
  to: number,
): number {
  const [before, after] = [from, to].map((time) => integralsOfDuration(reversion, time).second);
  return (volatility ** 2 * (after - before)) / (2 * (to - from));
}

/** Below this, the rate is its curve. */
const CERTAIN = 1e-12;

/** `today` is the curve that it is fitted to. */
export function gaussianRate(
  keys: GaussianKeys,
  { initial, discount, forward }: Pick<RateProcess<unknown>, 'initial' | 'discount' | 'forward'>,
): RandomRate | undefined {
  const { reversion, volatility, fundCorrelation, varianceCorrelation } = keys;
  if (volatility < CERTAIN) return undefined;
  return {
    ...gaussianProcess({ initial, mean: initial, reversion, volatility }),
    ...{ fundCorrelation, varianceCorrelation },
    shift: (from, to) => forward(from, to) - initial + convexityOver(keys, from, to),
    bond: (time, level, term) =>
      discount(time, time + term) *
      Math.exp(
        term * (convexityOver(keys, 0, term) - convexityOver(keys, time, time + term)) -
          (level - initial) * decayIntegral(reversion, term),
      ),
    bondDuration: (term) => decayIntegral(reversion, term),
  };
}
