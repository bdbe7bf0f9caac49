import type { Diffusion, Reverting } from '../processes/diffusion.ts';
import { squareRootProcess } from '../processes/square-root.ts';
import { fundModel, type Parameter, type Values } from './definition.ts';
import type { FundProcess } from './process.ts';

export const varianceParameters = {
  variance: {
    description: 'v, on the valuation date.',
    range: { min: 0, max: 2.25, percent: true, unit: 'a year' },
    typical: 0.04,
    fitted: { lowest: 1e-5, highest: 2.25 },
    vega: 'variance',
  },
  meanVariance: {
    description: 'θ, the level that the variance reverts to.',
    range: { above: 0, max: 2.25, percent: true, unit: 'a year' },
    typical: 0.04,
    fitted: { lowest: 1e-5, highest: 2.25 },
  },
  reversion: {
    description: 'κ, the speed at which it does.',
    range: { above: 0, max: 1000, unit: 'a year' },
    typical: 1,
    fitted: { lowest: 1e-3, highest: 1000 },
  },
  volOfVariance: {
    description: 'ξ, the volatility of the variance.',
    range: { min: 0, max: 5, percent: true },
    typical: 0.2,
    fitted: { lowest: 1e-3, highest: 5 },
  },
  correlation: {
    description: "Of the variance's noise with the fund's.",
    range: { min: -1, max: 1 },
    typical: -0.5,
    fitted: { lowest: -0.999, highest: 0.999, scale: 0.7 },
  },
} satisfies Record<string, Parameter>;

/** A fund whose variance follows `process`, with Heston's keys as its parameters. */
export const withVariance =
  (process: (model: Reverting) => Diffusion) =>
  (keys: Values<typeof varianceParameters>): FundProcess => {
    const { variance, meanVariance: mean, reversion, volOfVariance, correlation } = keys;
    const diffusion = process({ initial: variance, mean, reversion, volatility: volOfVariance });
    return { variance, stochasticVariance: { ...diffusion, correlation } };
  };

/** Heston's model: the variance follows a square-root process. The Feller condition may fail. */
export const heston = fundModel({
  name: 'heston',
  description: 'Heston: dv = κ (θ − v) dt + ξ √v dW.',
  parameters: varianceParameters,
  starts: (level) => [{ meanVariance: level ** 2, reversion: 2, volOfVariance: 3 * level }],
  thinnerTail: 'a lower market.fund.volOfVariance, correlation or variance',
  process: withVariance(squareRootProcess),
});
