/**
 * One period of the market. Given the path of the variance, the fund's own noise is one normal.
 */

import {
  dynamicsOf,
  eulerStep,
  jumpCompensator,
  quadraticExponentialStep,
  reciprocalWalk,
  splitLinearStep,
  type Dynamics,
  type JumpDiffusion,
  type Market,
  type StochasticVariance,
} from '@gmxb/model';
import { randomRateAdvance } from './random-rate.ts';
import type { Advance, Completion, Factor, FactorStep, FactorWalk, Stepping } from './scheme.ts';

/** Whether the market's paths are exact, whatever the step. */
export const isExact = (market: Market): boolean =>
  typeof market.rate === 'number' && dynamicsOf(market.fund).kind === 'jump-diffusion';

/** Steps a year at which the accurate scheme's bias is usually well below the sampling error. */
export function usualSteps(market: Market): number {
  const dynamics = dynamicsOf(market.fund);
  const forRate =
    typeof market.rate === 'number'
      ? 1
      : Math.min(2 * Math.ceil(2 * market.rate.reversion + 3), 400);
  if (dynamics.kind === 'jump-diffusion') return forRate;
  const { kind, reversion, meanVariance, volOfVariance } = dynamics;
  const pace = {
    'square-root': Math.max(reversion, volOfVariance / Math.sqrt(meanVariance)),
    linear: Math.max(reversion, volOfVariance ** 2),
    'three-halves': (reversion + volOfVariance ** 2 / 2) * meanVariance,
  }[kind];
  return Math.max(Math.min(2 * Math.ceil(2 * pace + 1), 400), forRate);
}

export function advanceOver(market: Market, duration: number, stepping: Stepping): Advance {
  const dynamics = dynamicsOf(market.fund);
  const steps = 2 * Math.ceil((stepping.stepsPerYear * duration) / 2 - 1e-9) || 2;
  const stride = stepping.coarse ? 2 : 1;
  const addJumps = jumpsOver(dynamics, duration);
  if (typeof market.rate !== 'number') {
    const h = (stride * duration) / steps;
    const stepVariance =
      dynamics.kind === 'jump-diffusion' ? undefined : stepFor(dynamics, stepping, h);
    return randomRateAdvance(
      dynamics,
      market.rate,
      stepVariance,
      steps / stride,
      h,
      stepping,
      addJumps,
    );
  }
  if (dynamics.kind === 'jump-diffusion') {
    const integral = dynamics.volatility ** 2 * duration;
    return (path, stream) => {
      path.interest = path.rate * duration;
      addJumps(path, Math.sqrt(integral) * stream.normal(), integral, stream);
    };
  }

  const exact = dynamics.kind === 'three-halves' && stepping.scheme === 'accurate';
  // As ξ vanishes the exact walk loses precision. Raising it keeps ρξ, the first-order effect.
  const volOfVariance = Math.max(
    dynamics.volOfVariance,
    exact ? 0.01 * Math.sqrt(dynamics.reversion) : 0,
  );
  const correlation = exact
    ? (dynamics.correlation * dynamics.volOfVariance) / volOfVariance
    : dynamics.correlation;
  const walk = exact
    ? reciprocalWalk({ ...dynamics, volOfVariance }, duration, steps, stride)
    : gaussianWalk(stepFor(dynamics, stepping, (stride * duration) / steps), steps, stride);
  const variance: Factor = { level: NaN, integral: NaN, noise: NaN };
  const ownShare = 1 - correlation ** 2;
  return (path, stream) => {
    restart(variance, path.variance);
    walk(variance, stream);
    path.variance = variance.level;
    path.varianceNoise = variance.noise;
    path.interest = path.rate * duration;
    const integral = Math.max(variance.integral, 0);
    addJumps(
      path,
      correlation * variance.noise + Math.sqrt(ownShare * integral) * stream.normal(),
      integral,
      stream,
    );
  };
}

function restart(factor: Factor, level: number): void {
  factor.level = level;
  factor.integral = factor.noise = 0;
}

function stepFor(dynamics: StochasticVariance, { scheme }: Stepping, h: number): FactorStep {
  if (scheme === 'euler' || dynamics.kind === 'three-halves') return eulerStep(dynamics, h);
  return dynamics.kind === 'linear'
    ? splitLinearStep(dynamics, h)
    : quadraticExponentialStep(dynamics, h);
}

const gaussianWalk =
  (step: FactorStep, steps: number, stride: number): FactorWalk =>
  (factor, stream) => {
    if (stride === 1) for (let n = 0; n < steps; n++) step(factor, stream.normal());
    else
      for (let n = 0; n < steps; n += 2)
        step(factor, Math.SQRT1_2 * (stream.normal() + stream.normal()));
  };

function jumpsOver(dynamics: Dynamics, duration: number): Completion {
  const jumps = (dynamics as JumpDiffusion).jumps;
  const count = (jumps?.intensity ?? 0) * duration;
  const drift = jumps ? jumpCompensator(dynamics as JumpDiffusion) * duration : 0;
  const [mean, square] = jumps ? [count * jumps.mean, count * jumps.meanSquare] : [0, 0];
  return (path, noise, integral, stream) => {
    if (jumps)
      for (let clock = count; (clock += Math.log(stream.uniform())) > 0;)
        noise += jumps.sample(stream);
    path.logReturn = noise + drift - integral / 2;
    path.excessSquare = (noise - mean) * (noise - mean) - integral - square;
  };
}

/** An `Advance` for each period. Periods of one length share theirs. */
export function advancesOver(
  market: Market,
  periods: readonly { duration: number }[],
  stepping: Stepping,
): Advance[] {
  const durations = new Set(periods.map((period) => period.duration));
  const advances = new Map(
    [...durations].map((duration) => [duration, advanceOver(market, duration, stepping)]),
  );
  return periods.map((period) => advances.get(period.duration) as Advance);
}
