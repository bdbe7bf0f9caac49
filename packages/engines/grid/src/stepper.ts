import type { MarketState, Period } from '@gmxb/model';
import { lagrangeStencil, type Team } from '@gmxb/numerics';
import type { AccountAxis, Curve } from './curve.ts';

/** The nodes of the variance and of the rate on one date. Curve i has variance i % count. */
export interface FactorNodes {
  readonly variances: Float64Array;
  readonly rates: Float64Array;
  /** Variance j is that of regime j, and there is nothing between them. */
  readonly discrete?: boolean;
  /** The cases of who is alive, each with all those curves; one by default. */
  readonly survivors?: number;
}

export const marketCount = ({ variances, rates }: FactorNodes): number =>
  variances.length * rates.length;

/** Writes the weights of up to four successive nodes of the variance, and returns the first of them. */
export function varianceStencil(
  { variances, discrete }: FactorNodes,
  at: Readonly<MarketState>,
  weights: Float64Array,
): number {
  if (!discrete) return lagrangeStencil(variances, at.variance, weights, 0);
  const first = Math.max(at.regime - 3, 0);
  for (let j = 0; j < 4; j++) weights[j] = Number(first + j === at.regime);
  return first;
}

export const curveCount = (nodes: FactorNodes): number =>
  marketCount(nodes) * (nodes.survivors ?? 1);

/** The best action can also change from one variance or rate to the next, which is a kink. So many curves in a row are such neighbours. */
export const neighboursAlong = ({ discrete, variances, rates }: FactorNodes): number =>
  discrete ? 1 : variances.length > 1 ? variances.length : rates.length;

/** What a period does besides moving the market. With a `flow`, `paid` falls due within it. */
export type PeriodTerms = Pick<Period, 'survival' | 'paid' | 'flow'>;

/**
 * Writes paid · x + survival · E[discounted `values`] over period n to `out`.
 * `values` are samples at the nodes; `out` is in the form that the axis's stencil reads.
 */
export type Expect = (
  n: number,
  terms: PeriodTerms,
  values: readonly Curve[],
  out: readonly Curve[],
) => Promise<void> | void;

/** All that a grid method supplies: its nodes, and how it takes an expectation. */
export interface Stepper {
  readonly axis: AccountAxis;
  /** For the start of each period, and the end of the last. */
  readonly factors: readonly FactorNodes[];
  /** The expectation, with each call shared among this team. */
  expectation(team: Team): Expect;
}
