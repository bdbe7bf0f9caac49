/**
 * The mathematics of a fund model, in the forms that solvers ask for.
 *
 * X is always the log return net of the interest rate and the fee, so that E[exp(X)] = 1.
 */
import type { Complex, Stream } from '@gmxb/numerics';

/** Compound Poisson jumps J in the log of the fund. */
export interface Jumps {
  /** Expected number a year. */
  readonly intensity: number;
  /** E[J]. */
  readonly mean: number;
  sample(stream: Stream): number;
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

/** A mean-reverting factor, in the names of a variance. */
export interface Reverting {
  readonly variance: number;
  readonly meanVariance: number;
  readonly reversion: number;
  readonly volOfVariance: number;
}

/** A variance whose noise is correlated with the fund's. `variance.ts` has the three equations. */
export interface StochasticVariance extends Reverting {
  readonly kind: 'square-root' | 'linear' | 'three-halves';
  readonly correlation: number;
}

export type SquareRootVariance = StochasticVariance & { readonly kind: 'square-root' };

export const isSquareRoot = (dynamics: Dynamics): dynamics is SquareRootVariance =>
  dynamics.kind === 'square-root';

export type Dynamics = JumpDiffusion | StochasticVariance;
