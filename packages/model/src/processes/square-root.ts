/** dy = κ (θ − y) dt + ξ √y dW: Heston's variance, and the rate of Cox, Ingersoll and Ross. */
import { normalTail } from '@gmxb/numerics';
import {
  decayIntegral,
  meanIntegral,
  truncatedEulerStep,
  type Diffusion,
  type FactorStep,
  type Reverting,
} from './diffusion.ts';

export function squareRootProcess(model: Reverting): Diffusion {
  const { mean, reversion, volatility } = model;
  return {
    ...model,
    drift: (y) => reversion * (mean - y),
    loading: () => volatility,
    isSquareRoot: true,
    squareRootLike: model,
    meanPathIntegral: (time) => meanIntegral(model, time),
    likelyRange: (horizon, depth) => likelyRange(model, horizon, depth),
    pace: Math.max(reversion, volatility / Math.sqrt(mean)),
    eulerStep: (h) => truncatedEulerStep(model, h, false),
    accurateStep: (h) => quadraticExponentialStep(model, h),
  };
}

/** 2κθ/ξ². Below 1 the process reaches zero, where its density is unbounded. */
export const fellerRatio = ({ reversion, mean, volatility }: Reverting): number =>
  (2 * reversion * mean) / volatility ** 2;

/** Its law after `time`: `scale` / 2 times a non-central chi-square. */
export function squareRootLaw({ initial, mean, reversion, volatility }: Reverting, time: number) {
  const kept = initial * Math.exp(-reversion * time);
  const gained = reversion * mean * decayIntegral(reversion, time);
  const scale = (volatility ** 2 * decayIntegral(reversion, time)) / 2;
  return { mean: kept + gained, deviation: Math.sqrt(scale * (2 * kept + gained)), scale };
}

function likelyRange(model: Reverting, horizon: number, depth: number): [number, number] {
  const laws = [0.03, 0.1, 0.3, 1].map((share) => squareRootLaw(model, share * horizon));
  const width = Math.sqrt(2 * depth);
  const lows = laws.map((law) => Math.min(law.mean, model.initial) - width * law.deviation);
  const highs = laws.map(
    (law) => Math.max(law.mean, model.initial) + width * law.deviation + (depth * law.scale) / 2,
  );
  return [Math.max(Math.min(...lows), 0), Math.max(...highs)];
}

/**
 * Andersen's (2008) quadratic-exponential step. Both integrals are built from the step's
 * innovation, so that nothing is divided by a small ξ.
 */
function quadraticExponentialStep(
  { reversion, mean, volatility }: Reverting,
  h: number,
): FactorStep {
  const [kept, span] = [Math.exp(-reversion * h), decayIntegral(reversion, h)];
  const gained = reversion * mean * span;
  return (factor, z) => {
    const next = factor.level * kept + gained;
    const deviation = volatility * Math.sqrt(span * (next - gained / 2));
    const ratio = deviation / next;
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
    const expected = mean * h + (factor.level - mean) * span;
    factor.level = Math.max(next + deviation * innovation, 0);
    factor.integral += expected + (h / 2) * deviation * innovation;
    factor.noise += Math.sqrt(expected) * innovation;
  };
}
