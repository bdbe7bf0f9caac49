/** One period of the market. Given the path of the variance, the fund's own noise is one normal. */
import {
  characteristicExponent,
  fundProcess,
  jumpCompensator,
  knownRates,
  rateProcess,
  type Diffusion,
  type FactorPath,
  type FactorStep,
  type FactorWalk,
  type FundProcess,
  type Jumps,
  type Market,
  type RandomRate,
  type Regimes,
} from '@gmxb/model';
import { C, once, type Stream } from '@gmxb/numerics';
import type { Advance, MarketPath, Stepping } from './scheme.ts';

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

const factorPath = (): FactorPath => ({ level: NaN, integral: NaN, noise: NaN });

const stepOf = (
  factor: Pick<Diffusion, 'eulerStep' | 'accurateStep'>,
  { scheme }: Stepping,
  h: number,
): FactorStep => (scheme === 'euler' ? factor.eulerStep(h) : factor.accurateStep(h));

const gaussianWalk =
  (step: FactorStep, steps: number, stride: number): FactorWalk =>
  (factor, stream) => {
    if (stride === 1) for (let n = 0; n < steps; n++) step(factor, stream.normal());
    else
      for (let n = 0; n < steps; n += 2)
        step(factor, Math.SQRT1_2 * (stream.normal() + stream.normal()));
  };

/** The rate and the variance step together. There are `count` steps of length `h`, merged or not. */
function randomRateAdvance(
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

/** Exact: each regime lasts an exponential time. */
function regimeAdvance(regimes: Regimes, duration: number, complete: Completion): Advance {
  const { variances, rateShifts, generator } = regimes;
  // `z` is drawn first, so that it stays in step between nearby scenarios and on a mirrored path.
  return (path, stream, z = stream.normal()) => {
    let [regime, integral] = [path.regime, 0];
    path.interest = 0;
    for (let left = duration; ;) {
      const leaving = -generator[regime][regime];
      const stay = Math.min(leaving > 0 ? -Math.log(stream.uniform()) / leaving : left, left);
      integral += variances[regime] * stay;
      path.interest += rateShifts[regime] * stay;
      if ((left -= stay) === 0) break;
      let [draw, next] = [leaving * stream.uniform(), regime];
      for (const [j, intensity] of generator[regime].entries())
        if (intensity > 0 && draw >= 0) [next, draw] = [j, draw - intensity];
      regime = next;
    }
    path.regime = regime;
    path.variance = variances[regime];
    complete(path, integral, 0, integral, stream, z);
  };
}

type Completion = ReturnType<typeof completion>;

/** Completes a move from its diffusion, and from the random part of its `interest`. */
function completion(jumps: Jumps | undefined, duration: number, knownInterest: number) {
  const count = (jumps?.intensity ?? 0) * duration;
  const drift = jumpCompensator(jumps) * duration;
  const rootDrift = characteristicExponent(0, jumps)(C.complex(1 / 2)).re * duration;
  const [mean, square] = jumps ? [count * jumps.mean, count * jumps.meanSquare] : [0, 0];
  return (
    path: MarketPath,
    integral: number,
    linkedNoise: number,
    ownVariance: number,
    stream: Stream,
    z = stream.normal(),
  ): void => {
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
