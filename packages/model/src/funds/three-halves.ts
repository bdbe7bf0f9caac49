import {
  decayIntegral,
  powerTailRange,
  type FactorStep,
  type FactorWalk,
  type Reverting,
} from '../processes/diffusion.ts';
import { fundModel } from './definition.ts';
import { heston, varianceParameters, withVariance } from './heston.ts';

const { variance, meanVariance, reversion, volOfVariance, correlation } = varianceParameters;

/** Its κ and ξ are far larger than Heston's. */
export const threeHalves = fundModel({
  name: 'three-halves',
  description: 'The 3/2 model: dv = κ v (θ − v) dt + ξ v^(3/2) dW.',
  parameters: {
    // A variance of zero would stay there.
    variance: { ...variance, range: meanVariance.range },
    meanVariance: { ...meanVariance, typical: 0.06 },
    reversion: { ...reversion, typical: 30 },
    volOfVariance: { ...volOfVariance, range: { min: 0, max: 50 }, typical: 6 },
    correlation,
  },
  thinnerTail: heston.thinnerTail,
  process: withVariance((model) => {
    const { initial, mean, reversion, volatility } = model;
    const longRun = (mean * reversion) / (reversion + volatility ** 2 / 2);
    const pull = reversion * mean;
    const like = { initial, mean: longRun, reversion: pull, volatility: volatility * longRun };
    return {
      ...model,
      drift: (v) => reversion * (mean - v) * v,
      loading: (v) => volatility * v,
      // A high variance falls back at once, so a value grows only as its logarithm.
      logarithmic: true,
      squareRootLike: like,
      // The path without noise is logistic.
      meanPathIntegral: (time) =>
        longRun * time +
        Math.log1p((initial - longRun) * reversion * decayIntegral(pull, time)) / reversion,
      likelyRange: (horizon, depth) =>
        powerTailRange(like, 2 + (2 * reversion) / volatility ** 2, horizon, depth),
      pace: (reversion + volatility ** 2 / 2) * mean,
      eulerStep: (h) => logEulerStep(model, h),
      accurateStep: (h) => logEulerStep(model, h),
      exactWalk(duration, steps, stride) {
        // As ξ vanishes the walk loses precision. Raising it keeps ρξ, the first-order effect.
        const raised = Math.max(volatility, 0.01 * Math.sqrt(reversion));
        const walk = reciprocalWalk({ ...model, volatility: raised }, duration, steps, stride);
        return { walk, noiseShare: volatility / raised };
      },
    };
  }),
});

/** Huang and Kwok (2016), (3.7b): Euler's scheme in the log of the variance. */
function logEulerStep({ reversion, mean, volatility }: Reverting, h: number): FactorStep {
  const rootH = Math.sqrt(h);
  return (factor, z) => {
    const v = factor.level;
    const noise = Math.sqrt(v) * rootH * z;
    factor.level =
      v * Math.exp((reversion * (mean - v) - (volatility ** 2 * v) / 2) * h + volatility * noise);
    factor.integral += v * h;
    factor.noise += noise;
  };
}

/**
 * 1/v is a square-root process, and is drawn exactly (Baldeaux 2012). Only ∫ v dt is approximate:
 * a trapezoid on every `stride`-th point. ∫ √v dW follows from ln v.
 */
function reciprocalWalk(
  { reversion, mean, volatility: xi }: Reverting,
  duration: number,
  steps: number,
  stride: number,
): FactorWalk {
  const pull = reversion * mean;
  const scale = (xi * xi * decayIntegral(pull, duration / steps)) / 4;
  const kept = Math.exp((-pull * duration) / steps) / scale;
  const shape = (2 * (reversion + xi * xi)) / (xi * xi) - 1 / 2;
  const h = (stride * duration) / steps;
  const drift = (v: number): number => reversion * Math.min(v, 1 / (reversion * h)) * (mean - v);
  return (factor, stream) => {
    const start = Math.max(factor.level, 1e-12);
    let reciprocal = 1 / start;
    let sum = start / 2;
    for (let n = 0; n < steps; n += stride) {
      for (let k = 0; k < stride; k++) {
        const shifted = Math.sqrt(kept * reciprocal) + stream.normal();
        reciprocal = scale * (shifted * shifted + 2 * stream.gamma(shape));
      }
      sum += 1 / reciprocal;
    }
    const end = (factor.level = 1 / reciprocal);
    // Euler and Maclaurin's end terms keep the trapezoid's error from being magnified by a small ξ.
    factor.integral = h * (sum - end / 2) - ((h * h) / 12) * (drift(end) - drift(start));
    factor.noise =
      (Math.log(end / start) - pull * duration + (reversion + (xi * xi) / 2) * factor.integral) /
      xi;
  };
}
