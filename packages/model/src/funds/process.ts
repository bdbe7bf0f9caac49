/**
 * The mathematics of a fund model, as the parts that it has. `checkedParts` says which may be combined.
 *
 * X is always the log return net of the interest rate and the fees, so that E[exp(X)] = 1.
 */
import type { Diffusion } from '../processes/diffusion.ts';
import type { Jumps } from '../processes/jumps.ts';
import type { Levy } from '../processes/levy.ts';
import type { Regimes } from '../processes/regimes.ts';
import { InputError } from '../scenario/refusals.ts';

export interface FundProcess {
  /** Of the continuous part, on the valuation date. */
  readonly variance: number;
  /** `correlation` is of its noise with the fund's. Without this part the variance is constant. */
  readonly stochasticVariance?: Diffusion & { readonly correlation: number };
  readonly jumps?: Jumps;
  /** In place of a stochastic variance. */
  readonly regimes?: Regimes;
  /** The whole of X, in place of the other parts. `variance` then only says how smooth its law is. */
  readonly levy?: Levy;
}

/** Every optional part must be named here, so that a method which does not know it refuses it. */
export const fundFeatures = ({ stochasticVariance, jumps, regimes, levy }: FundProcess) =>
  ({
    stochasticVariance:
      stochasticVariance &&
      (stochasticVariance.isSquareRoot
        ? 'a square-root variance'
        : 'a general stochastic variance'),
    jumps: jumps && 'jumps',
    regimes: regimes && 'regimes',
    levy: levy && 'a model known only by its characteristic exponent',
  }) as const satisfies Record<Exclude<keyof FundProcess, 'variance'>, string | undefined>;

/** A method that handles each part of a fund must handle these together too. Every other combination is refused here. */
const TOGETHER = ['stochasticVariance and jumps', 'jumps and regimes'];

export function checkedParts(process: FundProcess): FundProcess {
  const features: Record<string, unknown> = fundFeatures(process);
  const parts = Object.keys(features).filter((part) => features[part]);
  if (parts.length < 2 || TOGETHER.includes(parts.join(' and '))) return process;
  throw new InputError(`market.fund.model: its parts ${parts.join(' and ')} cannot be combined.`);
}

export const shiftsRate = ({ regimes }: FundProcess): boolean =>
  !!regimes?.rateShifts.some(Boolean);
