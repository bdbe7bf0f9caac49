/** One period of a market whose rate is random. The rate and the variance step together. */
import type { FundProcess, RandomRate } from '@gmxb/model';
import { factorPath, stepOf, type Advance, type Completion, type Stepping } from './scheme.ts';

/** There are `count` steps of length `h`, merged or not. */
export function randomRateAdvance(
  stochasticVariance: FundProcess['stochasticVariance'],
  random: RandomRate,
  count: number,
  h: number,
  stepping: Stepping,
  complete: Completion,
): Advance {
  const stepVariance = stochasticVariance && stepOf(stochasticVariance, stepping, h);
  const stepRate = stepOf(random, stepping, h);

  // Cholesky's factors, in the order variance, rate, fund.
  const fundVariance = stochasticVariance?.correlation ?? 0;
  const rateVariance = stochasticVariance ? random.varianceCorrelation : 0;
  const rateOwn = Math.sqrt(1 - rateVariance ** 2);
  const fundRate =
    rateOwn > 0 ? (random.fundCorrelation - fundVariance * rateVariance) / rateOwn : 0;
  const fundOwn = Math.max(1 - fundVariance ** 2 - fundRate ** 2, 0);

  const [variance, rate] = [factorPath(), factorPath()];

  return (path, stream, z) => {
    [variance.level, rate.level] = [path.variance, path.rate];
    variance.integral = variance.noise = rate.integral = rate.noise = 0;
    let rateNoise = 0;
    let integral = 0;
    for (let n = 0; n < count; n++) {
      let forVariance = stream.normal();
      let forRate = stream.normal();
      if (stepping.coarse) {
        forVariance = Math.SQRT1_2 * (forVariance + stream.normal());
        forRate = Math.SQRT1_2 * (forRate + stream.normal());
      }
      const before = variance.integral;
      if (stepVariance) stepVariance(variance, forVariance);
      else variance.integral += variance.level * h;
      stepRate(rate, rateVariance * forVariance + rateOwn * forRate);
      // The rate's own noise is independent of the variance's path, so it may use this step's integral.
      const gained = Math.max(variance.integral - before, 0);
      rateNoise += Math.sqrt(gained) * forRate;
      integral += gained;
    }
    path.variance = variance.level;
    path.varianceNoise = variance.noise;
    path.rate = rate.level;
    path.rateNoise = rate.noise;
    path.interest = rate.integral;
    const linked = fundVariance * variance.noise + fundRate * rateNoise;
    complete(path, integral, linked, fundOwn * integral, stream, z);
  };
}
