import type { Diffusion, FactorStep } from '@gmxb/model';
import type { Stream } from '@gmxb/numerics';

/** The market along one path, and its move over the latest period. */
export interface MarketPath {
  /** As in a `Position`. Under Euler's scheme this may fall below zero, where it counts as zero. */
  variance: number;
  rate: number;
  /** X, the log return net of the rate: E[exp(X)] = 1. */
  logReturn: number;
  /** ∫ r dt. */
  interest: number;
  /** The square of X's martingale part, less its compensator. Its mean is zero. */
  excessSquare: number;
  /** ∫ √v dW, for the W that drives the variance. */
  varianceNoise: number;
  /** ∫ √r dW, for the W that drives the rate; or ∫ dW if that is Gaussian. */
  rateNoise: number;
  /** ∫ v dt. */
  integral: number;
  /** The fund's diffusion in two parts: what the variance and the rate explain, and its own noise, which given their paths is normal. */
  linkedNoise: number;
  ownNoise: number;
  ownVariance: number;
}

export const marketPath = (variance: number, rate: number): MarketPath => ({
  variance,
  rate,
  logReturn: NaN,
  interest: NaN,
  excessSquare: NaN,
  varianceNoise: 0,
  rateNoise: 0,
  integral: NaN,
  linkedNoise: NaN,
  ownNoise: NaN,
  ownVariance: NaN,
});

export interface Stepping {
  /** `euler` is Huang and Kwok's; `accurate` is the best scheme here for the model. */
  readonly scheme: 'accurate' | 'euler';
  readonly stepsPerYear: number;
  /** Merges the steps in pairs, on the same random numbers. The difference shows the step bias. */
  readonly coarse?: boolean;
}

export const stepOf = (
  factor: Pick<Diffusion, 'eulerStep' | 'accurateStep'>,
  { scheme }: Stepping,
  h: number,
): FactorStep => (scheme === 'euler' ? factor.eulerStep(h) : factor.accurateStep(h));

/** Moves a path over a period of fixed length. */
export type Advance = (path: MarketPath, stream: Stream) => void;

/** Completes a move from its diffusion. `z` is the standard normal of the fund's own noise. */
export type Completion = (
  path: MarketPath,
  integral: number,
  linkedNoise: number,
  ownVariance: number,
  z: number,
  stream: Stream,
) => void;
