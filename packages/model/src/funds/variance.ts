/** The stochastic variances as diffusions: dv = drift dt + diffusion dW. */
import type { Reverting, StochasticVariance } from './dynamics.ts';

export function varianceDrift(
  { kind, reversion, meanVariance }: StochasticVariance,
  v: number,
): number {
  return reversion * (meanVariance - v) * (kind === 'three-halves' ? v : 1);
}

export const varianceDiffusion = (model: StochasticVariance, v: number): number =>
  varianceLoading(model, v) * Math.sqrt(v);

/** The variance's noise per unit of √v dW, which is the fund's noise when the two move together. */
export function varianceLoading({ kind, volOfVariance }: StochasticVariance, v: number): number {
  return volOfVariance * (kind === 'square-root' ? 1 : kind === 'linear' ? Math.sqrt(v) : v);
}

/** A square-root process with the same long-run mean, and the same pace and noise there. For sizing grids. */
export function squareRootLike(model: StochasticVariance): Reverting {
  const { kind, variance, reversion, volOfVariance } = model;
  const slows = kind === 'three-halves';
  const meanVariance = slows
    ? (model.meanVariance * reversion) / (reversion + volOfVariance ** 2 / 2)
    : model.meanVariance;
  return {
    variance,
    meanVariance,
    reversion: slows ? reversion * model.meanVariance : reversion,
    volOfVariance: varianceDiffusion(model, meanVariance) / Math.sqrt(meanVariance),
  };
}
