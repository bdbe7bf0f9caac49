/** What vega and rho move, and how far. */
import { FUND_MODELS, fundProcess } from './funds/fund.ts';
import type { Market } from './market.ts';
import { meanIntegral } from './processes/diffusion.ts';
import { rateProcess } from './rates/rate.ts';

/** A scenario key to move: by `step`, where the value curves over a distance of about `scale`. */
export interface MarketParameter {
  readonly key: string;
  readonly at: number;
  readonly step: number;
  readonly scale: number;
  readonly least: number;
  readonly most: number;
  /** The key's value when the parameter is at `point`. */
  movedTo(point: number): unknown;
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
