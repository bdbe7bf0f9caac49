/** One period of the market. Given the path of the variance, the fund's own noise is one normal. */
import {
  characteristicExponent,
  fundProcess,
  jumpCompensator,
  knownRates,
  rateProcess,
  type FactorStep,
  type FactorWalk,
  type Jumps,
  type Market,
} from '@gmxb/model';
import { C, once } from '@gmxb/numerics';
import { randomRateAdvance } from './random-rate.ts';
import { regimeAdvance } from './regimes.ts';
import { factorPath, stepOf, type Advance, type Completion, type Stepping } from './scheme.ts';

/** Whether the market's paths are exact, whatever the step. */
export const isExact = ({ fund, rate }: Market): boolean =>
  !rateProcess(rate).random && !fundProcess(fund).stochasticVariance;

/** Steps a year at which the accurate scheme's bias is usually well below the sampling error. */
export function usualSteps({ fund, rate }: Market): number {
  const factors = [fundProcess(fund).stochasticVariance, rateProcess(rate).random] as const;
  const [variance, random] = factors;
  if (variance?.exactWalk && !random) return Math.min(2 * Math.ceil(variance.pace / 2) || 2, 400);
  return Math.max(
    ...factors.map((factor) => (factor ? Math.min(2 * Math.ceil(2 * factor.pace + 1), 400) : 1)),
  );
}

/** `forward` is the part of the rate over the period that is known today. */
export function advanceOver(
  market: Market,
  duration: number,
  stepping: Stepping,
  forward = 0,
): Advance {
  const { variance: constant, stochasticVariance, jumps, regimes } = fundProcess(market.fund);
  const { random } = rateProcess(market.rate);
  const steps = 2 * Math.ceil((stepping.stepsPerYear * duration) / 2 - 1e-9) || 2;
  const stride = stepping.coarse ? 2 : 1;
  const h = (stride * duration) / steps;
  const complete = completion(jumps, duration, forward * duration);
  if (regimes) return regimeAdvance(regimes, duration, complete);
  if (random)
    return randomRateAdvance(stochasticVariance, random, steps / stride, h, stepping, complete);
  if (!stochasticVariance)
    return (path, stream, z) => {
      path.interest = 0;
      complete(path, constant * duration, 0, constant * duration, stream, z);
    };

  const exact =
    stepping.scheme === 'accurate'
      ? stochasticVariance.exactWalk?.(duration, steps, stride > 1)
      : undefined;
  const walk = exact?.walk ?? gaussianWalk(stepOf(stochasticVariance, stepping, h), steps, stride);
  const correlation = stochasticVariance.correlation * (exact?.noiseShare ?? 1);
  const [variance, ownShare] = [factorPath(), 1 - correlation ** 2];
  return (path, stream, z) => {
    variance.level = path.variance;
    variance.integral = variance.noise = 0;
    walk(variance, stream);
    path.variance = variance.level;
    path.varianceNoise = variance.noise;
    path.interest = 0;
    const integral = Math.max(variance.integral, 0);
    complete(path, integral, correlation * variance.noise, ownShare * integral, stream, z);
  };
}

const gaussianWalk =
  (step: FactorStep, steps: number, stride: number): FactorWalk =>
  (factor, stream) => {
    if (stride === 1) for (let n = 0; n < steps; n++) step(factor, stream.normal());
    else
      for (let n = 0; n < steps; n += 2)
        step(factor, Math.SQRT1_2 * (stream.normal() + stream.normal()));
  };

function completion(jumps: Jumps | undefined, duration: number, knownInterest: number): Completion {
  const count = (jumps?.intensity ?? 0) * duration;
  const drift = jumpCompensator(jumps) * duration;
  const rootDrift = characteristicExponent(0, jumps)(C.complex(1 / 2)).re * duration;
  const [mean, square] = jumps ? [count * jumps.mean, count * jumps.meanSquare] : [0, 0];
  return (path, integral, linkedNoise, ownVariance, stream, z = stream.normal()) => {
    path.interest += knownInterest;
    path.integral = integral;
    path.linkedNoise = linkedNoise;
    path.ownVariance = ownVariance;
    path.ownNoise = Math.sqrt(ownVariance) * z;
    let noise = linkedNoise + path.ownNoise;
    if (jumps)
      for (let clock = count; (clock += Math.log(stream.uniform())) > 0;)
        noise += jumps.sample(stream);
    path.logReturn = noise + drift - integral / 2;
    path.rootDrift = rootDrift - integral / 8;
    path.excessSquare = (noise - mean) * (noise - mean) - integral - square;
  };
}

/** An `Advance` for each period. Equal periods share theirs. */
export function advancesOver(
  market: Market,
  periods: readonly { duration: number }[],
  stepping: Stepping,
): Advance[] {
  const durations = periods.map((period) => period.duration);
  const rates = knownRates(market.rate, durations);
  const advance = once(
    (n: number) => advanceOver(market, durations[n], stepping, rates[n]),
    (n) => `${durations[n]} ${rates[n]}`,
  );
  return durations.map((_, n) => advance(n));
}
