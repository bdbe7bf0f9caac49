import type { Diffusion, Reverting } from '../processes/diffusion.ts';
import { squareRootProcess } from '../processes/square-root.ts';
import { correlation, number, positive, section, word, type Field } from '../scenario/fields.ts';
import type { FundProcess } from './process.ts';

/** Heston's model: the variance follows a square-root process. The Feller condition may fail. */
export interface Heston {
  readonly model: 'heston';
  /** On the valuation date. */
  readonly variance: number;
  /** θ */
  readonly meanVariance: number;
  /** κ */
  readonly reversion: number;
  /** ξ */
  readonly volOfVariance: number;
  readonly correlation: number;
}

export const varianceKeys = {
  variance: number({ min: 0, max: 2.25, percent: true, unit: 'a year' }).describe(
    'v, on the valuation date.',
  ),
  meanVariance: positive({ max: 2.25, percent: true, unit: 'a year' }).describe(
    'θ, the level that the variance reverts to.',
  ),
  reversion: positive({ max: 1000, unit: 'a year' }).describe('κ, the speed at which it does.'),
  volOfVariance: number({ min: 0, max: 5, percent: true }).describe(
    'ξ, the volatility of the variance.',
  ),
  correlation: correlation.describe("Of the variance's noise with the fund's."),
};

/** A fund whose variance follows `process`, with Heston's keys as its parameters. */
export const withVariance =
  <Keys extends Omit<Heston, 'model'>>(process: (model: Reverting) => Diffusion) =>
  ({ variance, meanVariance, reversion, volOfVariance, correlation }: Keys): FundProcess => ({
    variance,
    stochasticVariance: {
      ...process({ initial: variance, mean: meanVariance, reversion, volatility: volOfVariance }),
      correlation,
    },
  });

export const heston = {
  field: section({
    model: word(['heston']).describe('Heston: dv = κ (θ − v) dt + ξ √v dW.'),
    ...varianceKeys,
  }) satisfies Field<Heston>,
  process: withVariance<Heston>(squareRootProcess),
};
