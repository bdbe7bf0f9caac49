/** Time steps for the variance and the rate. κ, θ and ξ are their reversion, mean and volatility. */
import { normalTail } from '@gmxb/numerics';
import type { FactorStep, FactorWalk } from '@gmxb/paths';
import type { Reverting, StochasticVariance } from '../funds/dynamics.ts';
import { decayIntegral } from './square-root.ts';

/** Huang and Kwok (2016), (3.5): Euler's scheme with Lord, Koekkoek and van Dijk's truncation. */
export function eulerStep(
  { kind, reversion, meanVariance, volOfVariance }: StochasticVariance,
  h: number,
): FactorStep {
  const rootH = Math.sqrt(h);
  if (kind === 'three-halves') {
    // (3.7b), in the log of the variance.
    return (factor, z) => {
      const v = factor.level;
      const noise = Math.sqrt(v) * rootH * z;
      factor.level =
        v *
        Math.exp(
          (reversion * (meanVariance - v) - (volOfVariance ** 2 * v) / 2) * h +
            volOfVariance * noise,
        );
      factor.integral += v * h;
      factor.noise += noise;
    };
  }
  const linear = kind === 'linear';
  return (factor, z) => {
    const v = (factor.level + Math.abs(factor.level)) / 2;
    const root = Math.sqrt(v);
    factor.level +=
      reversion * h * (meanVariance - v) + volOfVariance * rootH * z * (linear ? v : root);
    factor.integral += v * h;
    factor.noise += root * rootH * z;
  };
}

/**
 * Andersen's (2008) quadratic-exponential step for a square-root process. Both integrals are built
 * from the step's innovation, so that nothing is divided by a small ξ.
 */
export function quadraticExponentialStep(
  { reversion, meanVariance, volOfVariance }: Reverting,
  h: number,
): FactorStep {
  const [kept, span] = [Math.exp(-reversion * h), decayIntegral(reversion, h)];
  const gained = reversion * meanVariance * span;
  return (factor, z) => {
    const mean = factor.level * kept + gained;
    const deviation = volOfVariance * Math.sqrt(span * (mean - gained / 2));
    const ratio = deviation / mean;
    const psi = ratio * ratio;
    let innovation: number;
    if (psi <= 1.5) {
      const linear = Math.sqrt(1 - psi / 2);
      const square = ratio / (2 * (1 + linear));
      innovation = Math.sqrt((2 * linear) / (1 + linear)) * z + square * (z * z - 1);
    } else {
      const aboveZero = 2 / (psi + 1);
      innovation = (Math.max(Math.log(aboveZero / normalTail(z)), 0) / aboveZero - 1) / ratio;
    }
    const expected = meanVariance * h + (factor.level - meanVariance) * span;
    factor.level = Math.max(mean + deviation * innovation, 0);
    factor.integral += expected + (h / 2) * deviation * innovation;
    factor.noise += Math.sqrt(expected) * innovation;
  };
}

/** The ONE model by Strang splitting: half the reversion, the whole noise, the other half, each exact. */
export function splitLinearStep(
  { reversion, meanVariance, volOfVariance }: Reverting,
  h: number,
): FactorStep {
  const kept = Math.exp((-reversion * h) / 2);
  const half = (Math.max(volOfVariance, 1e-7) * Math.sqrt(h)) / 2;
  const [shrink, scale] = [Math.exp(-half * half), Math.sqrt(h / Math.expm1(half * half))];
  return (factor, z) => {
    const before = meanVariance + (factor.level - meanVariance) * kept;
    const growth = Math.exp(half * (z - half / 2));
    const after = before * growth * growth * shrink;
    factor.level = meanVariance + (after - meanVariance) * kept;
    factor.integral += (h * (before + after)) / 2;
    factor.noise += Math.sqrt(before) * scale * (growth - 1);
  };
}

/**
 * Under the 3/2 model 1/v is a square-root process, and is drawn exactly (Baldeaux 2012). Only
 * ∫ v dt is approximate: a trapezoid on every `stride`-th point. ∫ √v dW follows from ln v.
 */
export function reciprocalWalk(
  model: Reverting,
  duration: number,
  steps: number,
  stride: number,
): FactorWalk {
  const { reversion, meanVariance, volOfVariance: xi } = model;
  const pull = reversion * meanVariance;
  const scale = (xi * xi * decayIntegral(pull, duration / steps)) / 4;
  const kept = Math.exp((-pull * duration) / steps) / scale;
  const shape = (2 * (reversion + xi * xi)) / (xi * xi) - 1 / 2;
  const h = (stride * duration) / steps;
  const drift = (v: number): number =>
    reversion * Math.min(v, 1 / (reversion * h)) * (meanVariance - v);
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
