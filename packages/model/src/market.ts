/** The fund and the rate together: their checks, where they stand, and what vega and rho move. */
import { FUND_MODELS, fundField, fundProcess } from './funds/fund.ts';
import type { Movable } from './movable.ts';
import { meanIntegral, type Reverting } from './processes/diffusion.ts';
import { squareRootLaw } from './processes/square-root.ts';
import { rateField, rateProcess } from './rates/rate.ts';
import { section, type Problems, type ValueOf } from './scenario/fields.ts';

/** Where the market stands at one moment. */
export interface MarketState {
  variance: number;
  /** From 0. A fund without regimes stays in the first. */
  regime: number;
  /** The short rate, less any shift that its model has. */
  rate: number;
}

/** On the valuation date. */
export function startingMarket({ fund, rate }: Market): MarketState {
  const { variance, regimes } = fundProcess(fund);
  return { variance, regime: regimes?.initial ?? 0, rate: rateProcess(rate).initial };
}

export const marketField = section({
  rate: rateField.describe('A continuously compounded rate, a curve, or a model.'),
  fund: fundField.describe("The fund's model, under the risk-neutral measure."),
});

export type Market = ValueOf<typeof marketField>;

export function* marketProblems({ rate, fund }: Market): Problems {
  const [{ random }, { stochasticVariance }] = [rateProcess(rate), fundProcess(fund)];
  if (random && fundProcess(fund).regimes)
    yield 'market.rate: regimes need a constant rate or a curve. Give each regime a rateShift to make the rate random.';
  if (!random || !stochasticVariance) return;
  const [a, b, c] = [
    random.fundCorrelation,
    random.varianceCorrelation,
    stochasticVariance.correlation,
  ];
  if (1 - c * c - a * a - b * b + 2 * c * a * b >= -1e-12) return;
  yield `market.rate.varianceCorrelation: ${b}, with fundCorrelation ${a} and market.fund.correlation ${c}, forms no valid correlation matrix; move one of them towards zero.`;
}

const staysNear = (factor?: Reverting): boolean =>
  !factor ||
  Math.abs(factor.initial - factor.mean) <= 3 * squareRootLaw(factor, 1e6).deviation + 1e-12;

/** Whether today's market is likely on any later date too, so that one solve covers it on all. */
export function isStationary(market: Market): boolean {
  const { curve, random } = rateProcess(market.rate);
  if (curve || random?.gaussian) return false;
  return [fundProcess(market.fund).stochasticVariance, random].every((factor) =>
    staysNear(factor?.squareRootLike),
  );
}

/** A scenario key to move: by `step`, where the value curves over a distance of about `scale`. */
export interface MarketParameter extends Movable {
  readonly key: string;
  readonly step: number;
  readonly scale: number;
}

const LEAST_VARIANCE = 0.02 ** 2;

/** For a value whose next kink is `years` away. `usual` is the parameter's size in the long run. */
export function vegaParameter(
  { fund }: Market,
  years: number,
): MarketParameter & { usual: number } {
  const { variance, stochasticVariance: random, regimes } = fundProcess(fund);
  const { key, measures, ...place } = FUND_MODELS[fund.model].vega(fund);
  const usual = random
    ? Math.max(variance, random.mean)
    : Math.max(Math.min(variance, ...(regimes?.variances ?? [])), LEAST_VARIANCE);
  // Near a date, the value curves with the variance until then, which may be far below the usual one.
  const untilKink = random ? meanIntegral(random.squareRootLike, years) / years : usual;
  const inUnits = measures === 'volatility' ? Math.sqrt : Number;
  const scale = inUnits(Math.min(usual, Math.max(variance, untilKink, usual / 100)));
  const step = (measures === 'volatility' ? 0.05 : 0.2) * scale;
  return { key: `market.fund.${key}`, ...place, step, scale, usual: inUnits(usual) };
}

export const rhoParameter = ({ rate }: Market): MarketParameter => ({
  key: 'market.rate',
  ...rateProcess(rate).level,
  scale: 0.02,
});
