import {
  meanIntegral,
  powerTailRange,
  truncatedEulerStep,
  type FactorStep,
  type Reverting,
} from '../processes/diffusion.ts';
import { fundModel } from './definition.ts';
import { heston, varianceParameters, withVariance } from './heston.ts';

/** Christoffersen, Jacobs and Mimouni (2010). */
export const one = fundModel({
  name: 'one',
  description: 'ONE: dv = κ (θ − v) dt + ξ v dW.',
  parameters: {
    ...varianceParameters,
    volOfVariance: { ...varianceParameters.volOfVariance, typical: 1 },
  },
  thinnerTail: heston.thinnerTail,
  process: withVariance((model) => {
    const { mean, reversion, volatility } = model;
    const like = { ...model, volatility: volatility * Math.sqrt(mean) };
    return {
      ...model,
      drift: (v) => reversion * (mean - v),
      loading: (v) => volatility * Math.sqrt(v),
      squareRootLike: like,
      meanPathIntegral: (time) => meanIntegral(model, time),
      likelyRange: (horizon, depth) =>
        powerTailRange(like, 1 + (2 * reversion) / volatility ** 2, horizon, depth),
      pace: Math.max(reversion, volatility ** 2),
      eulerStep: (h) => truncatedEulerStep(model, h, true),
      accurateStep: (h) => splitStep(model, h),
    };
  }),
});

/** Strang splitting: half the reversion, the whole noise, the other half, each exact. */
function splitStep({ reversion, mean, volatility }: Reverting, h: number): FactorStep {
  const kept = Math.exp((-reversion * h) / 2);
  const half = (Math.max(volatility, 1e-7) * Math.sqrt(h)) / 2;
  const [shrink, scale] = [Math.exp(-half * half), Math.sqrt(h / Math.expm1(half * half))];
  return (factor, z) => {
    const before = mean + (factor.level - mean) * kept;
    const growth = Math.exp(half * (z - half / 2));
    const after = before * growth * growth * shrink;
    factor.level = mean + (after - mean) * kept;
    factor.integral += (h * (before + after)) / 2;
    factor.noise += Math.sqrt(before) * scale * (growth - 1);
  };
}
