import type { MarketState } from '@gmxb/model';
import type { Stream } from '@gmxb/numerics';

/** The market along one path, and its move over the latest period. Under Euler's scheme its variance may fall below zero. */
export const marketPath = ({ variance, regime, rate }: Readonly<MarketState>) => ({
  variance,
  regime,
  rate,
  /** X, the log return net of the rate: E[exp(X)] = 1. */
  logReturn: NaN,
  /** ∫ r dt. */
  interest: NaN,
  /** The square of X's martingale part, less its compensator. Its mean is zero. */
  excessSquare: NaN,
  /** What makes a martingale of the fund's square root: E[exp(X / 2 − `rootDrift`)] = 1. */
  rootDrift: NaN,
  /** ∫ √v dW, for the W that drives the variance. */
  varianceNoise: 0,
  /** ∫ √r dW, for the W that drives the rate; or ∫ dW if that is Gaussian. */
  rateNoise: 0,
  /** ∫ v dt. */
  integral: NaN,
  /** The fund's diffusion in two parts: what the variance and the rate explain, and its own noise, which given their paths is normal. */
  linkedNoise: NaN,
  ownNoise: NaN,
  ownVariance: NaN,
});
export type MarketPath = ReturnType<typeof marketPath>;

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

/** Moves a path over a period of fixed length. `z` sets the standard normal of the fund's own noise, which is otherwise drawn. */
export type Advance = (path: MarketPath, stream: Stream, z?: number) => void;
