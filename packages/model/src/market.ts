import type { Reverting } from './funds/dynamics.ts';
import { dynamicsOf } from './funds/fund.ts';
import { squareRootLike } from './funds/variance.ts';
import { varianceLaw } from './processes/square-root.ts';
import { asReverting } from './rates/rate.ts';
import type { Market } from './scenario/scenario.ts';

const withinRange = (factor: Reverting): boolean =>
  Math.abs(factor.variance - factor.meanVariance) <= 3 * varianceLaw(factor, 1e6).deviation + 1e-12;

/** Whether today's variance and rate are likely on any later date too, so that one solve covers them on all. */
export function isSettled({ fund, rate }: Market): boolean {
  const dynamics = dynamicsOf(fund);
  return (
    (dynamics.kind === 'jump-diffusion' || withinRange(squareRootLike(dynamics))) &&
    (typeof rate === 'number' || withinRange(asReverting(rate)))
  );
}
