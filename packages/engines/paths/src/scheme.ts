import type { Diffusion, FactorPath, FactorStep, MarketState } from '@gmxb/model';
import type { Stream } from '@gmxb/numerics';

/** The market along one path, and its move over the latest period. Under Euler's scheme its variance may fall below zero. */
export interface MarketPath extends MarketState {
  /** X, the log return net of the rate: E[exp(X)] = 1. */
  logReturn: number;
  /** ∫ r dt. */
  interest: number;
  /** The square of X's martingale part, less its compensator. Its mean is zero. */
  excessSquare: number;
  /** What makes a martingale of the fund's square root: E[exp(X / 2 − `rootDrift`)] = 1. */
  rootDrift: number;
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

export const marketPath = ({ variance, regime, rate }: Readonly<MarketState>): MarketPath => ({
  variance,
  regime,
  rate,
  logReturn: NaN,
  interest: NaN,
  excessSquare: NaN,
  rootDrift: NaN,
  varianceNoise: 0,
  rateNoise: 0,
  integral: NaN,
  linkedNoise: NaN,
  ownNoise: NaN,
  ownVariance: NaN,
});

/** Moves `at` to where a path has got to. A variance below zero counts as zero. */
export function moveMarket(at: MarketState, to: Readonly<MarketState>): void {
  at.variance = Math.max(to.variance, 0);
  at.regime = to.regime;
  at.rate = to.rate;
}

export interface Stepping {
  /** `euler` is Huang and Kwok's; `accurate` is the best scheme here for the model. */
  readonly scheme: 'accurate' | 'euler';
  readonly stepsPerYear: number;
  /** Merges the steps in pairs, or lowers the order of a walk with exact levels, on the same random numbers. The difference shows the step bias. */
  readonly coarse?: boolean;
}

export const factorPath = (): FactorPath => ({ level: NaN, integral: NaN, noise: NaN });

export const stepOf = (
  factor: Pick<Diffusion, 'eulerStep' | 'accurateStep'>,
  { scheme }: Stepping,
  h: number,
): FactorStep => (scheme === 'euler' ? factor.eulerStep(h) : factor.accurateStep(h));

/** Moves a path over a period of fixed length. `z` sets the standard normal of the fund's own noise, which is otherwise drawn. */
export type Advance = (path: MarketPath, stream: Stream, z?: number) => void;

/** Completes a move from its diffusion, and from the random part of its `interest`. */
export type Completion = (
  path: MarketPath,
  integral: number,
  linkedNoise: number,
  ownVariance: number,
  stream: Stream,
  z?: number,
) => void;
