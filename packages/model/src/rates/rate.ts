/** The interest rate: a constant, or the model of Cox, Ingersoll and Ross. */
import type { Reverting } from '../funds/dynamics.ts';
import { correlationField } from '../funds/heston.ts';
import { decayIntegral, meanIntegratedVariance } from '../processes/square-root.ts';
import {
  either,
  isRecord,
  number,
  positive,
  section,
  tagged,
  word,
  type Field,
} from '../scenario/fields.ts';

/** dr = reversion (mean − r) dt + volatility √r dW. */
export interface Cir {
  readonly model: 'cir';
  readonly initial: number;
  readonly mean: number;
  readonly reversion: number;
  readonly volatility: number;
  readonly fundCorrelation: number;
  readonly varianceCorrelation: number;
}

export type Rate = number | Cir;

const constant = number({ min: -0.2, max: 0.5, percent: true });
const cir = tagged('model', {
  cir: section({
    model: word(['cir']),
    initial: number({ min: 0, max: 0.5, percent: true }),
    mean: positive({ max: 0.5, percent: true }),
    reversion: positive({ max: 100 }),
    volatility: number({ min: 0, max: 1, percent: true }),
    fundCorrelation: correlationField.default(0),
    varianceCorrelation: correlationField.default(0),
  }),
});

export const rateField: Field<Rate> = either<Rate>((value) => (isRecord(value) ? cir : constant));

export const initialRate = (rate: Rate): number => (typeof rate === 'number' ? rate : rate.initial);

/** The same square-root process as Heston's variance, so the same formulas serve. */
export const asReverting = ({ initial, mean, reversion, volatility }: Cir): Reverting => ({
  variance: initial,
  meanVariance: mean,
  reversion,
  volOfVariance: volatility,
});

/** The price of 1 paid after `time`, and how its logarithm falls with the initial rate. */
export function bondPrice(rate: Rate, time: number): { price: number; duration: number } {
  if (typeof rate === 'number') return { price: Math.exp(-rate * time), duration: time };
  const { initial, mean, reversion, volatility } = rate;
  if (volatility < 1e-100) {
    return {
      price: Math.exp(-meanIntegratedVariance(asReverting(rate), time)),
      duration: decayIntegral(reversion, time),
    };
  }
  // Written in γ − κ = 2σ² / (γ + κ), so that nothing cancels as σ vanishes.
  const gamma = Math.hypot(reversion, Math.SQRT2 * volatility);
  const span = decayIntegral(gamma, time);
  const shrink = (span * volatility ** 2) / (gamma + reversion);
  const logFactor =
    2 * reversion * mean * (-time / (gamma + reversion) - Math.log1p(-shrink) / volatility ** 2);
  const duration = span / (1 - shrink);
  return { price: Math.exp(logFactor - duration * initial), duration };
}

/** The determinant of the correlation matrix of the fund, its variance and the rate. */
export const correlationDeterminant = (
  fundVariance: number,
  { fundCorrelation: a, varianceCorrelation: b }: Cir,
): number => 1 - fundVariance ** 2 - a * a - b * b + 2 * fundVariance * a * b;
