import { fundField, fundProcess, type Fund } from './funds/fund.ts';
import type { Reverting } from './processes/diffusion.ts';
import { squareRootLaw } from './processes/square-root.ts';
import { rateField, rateProcess, type Rate } from './rates/rate.ts';
import { section, type Problems } from './scenario/fields.ts';

export interface Market {
  readonly rate: Rate;
  readonly fund: Fund;
}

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

export function* marketProblems({ rate, fund }: Market): Problems {
  const [{ random }, { stochasticVariance }] = [rateProcess(rate), fundProcess(fund)];
  if (random && fundProcess(fund).regimes)
    yield [
      'market.rate',
      'regimes need a constant rate or a curve. Give each regime a rateShift to make the rate random.',
    ];
  if (!random || !stochasticVariance) return;
  const [a, b, c] = [
    random.fundCorrelation,
    random.varianceCorrelation,
    stochasticVariance.correlation,
  ];
  if (1 - c * c - a * a - b * b + 2 * c * a * b >= -1e-12) return;
  yield [
    'market.rate.varianceCorrelation',
    `${b}, with fundCorrelation ${a} and market.fund.correlation ${c}, forms no valid correlation matrix; move one of them towards zero.`,
  ];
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
