import {
  decayIntegral,
  powerTailRange,
  type FactorStep,
  type Reverting,
} from '../processes/diffusion.ts';
import { reciprocalWalk } from '../processes/reciprocal-walk.ts';
import { fundModel } from './definition.ts';
import { heston, varianceParameters, withVariance } from './heston.ts';

const { variance, meanVariance, reversion, volOfVariance, correlation } = varianceParameters;

/** Of a typical contract, in years. It only sets the scale of a grid. */
const LIFE = 10;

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
    // A variance that falls slowly never nears its long run within a contract's life.
    const usual = Math.max(longRun, 1 / (1 / initial + (reversion + volatility ** 2 / 2) * LIFE));
    const like = { initial, mean: usual, reversion: pull, volatility: volatility * usual };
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
      exactWalk(duration, steps, coarse) {
        // As ξ vanishes the walk loses precision. Raising it keeps ρξ, the first-order effect.
        const raised = Math.max(volatility, 0.01 * Math.sqrt(reversion));
        const walk = reciprocalWalk({ ...model, volatility: raised }, duration, steps, coarse);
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
