/**
 * The mathematics of a fund model, in the forms that solvers ask for.
 *
 * X is always the log return net of the interest rate and the fee, so that E[exp(X)] = 1.
 */
import type { Complex } from '@gmxb/numerics';

/** Compound Poisson jumps J in the log of the fund. */
export interface Jumps {
  /** Expected number a year. */
  readonly intensity: number;
  /** E[J²]. */
  readonly meanSquare: number;
  /** The order at which the moments of exp(J) become infinite, if they do. */
  readonly highestMoment?: number;
  /** What sets the law of J, to tell one from another. */
  readonly parameters: readonly number[];
  /** A size that |J| exceeds with at most this probability. */
  exceeded(probability: number): number;
  /** E[exp(sJ)]. */
  transform(s: Complex): Complex;
}

export interface JumpDiffusion {
  readonly kind: 'jump-diffusion';
  readonly volatility: number;
  readonly jumps?: Jumps;
}

/** dv = reversion (meanVariance − v) dt + volOfVariance √v dW, with dW correlated to the fund. */
export interface SquareRootVariance {
  readonly kind: 'square-root';
  readonly variance: number;
  readonly meanVariance: number;
  readonly reversion: number;
  readonly volOfVariance: number;
  readonly correlation: number;
}

export type Dynamics = JumpDiffusion | SquareRootVariance;
