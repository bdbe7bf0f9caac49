/** The characteristic function of a fund, put together from the parts of its process. */
import { characteristicExponent, InputError, shiftsRate, type FundProcess } from '@gmxb/model';
import { C, type Complex } from '@gmxb/numerics';
import { regimeFactor } from './regime-factor.ts';
import { squareRootExponent } from './square-root-exponent.ts';

/** u ↦ E[exp(sX)] at s = 1/2 + iu, where X is the log of the fund over its forward. */
export type Transform = (frequency: number) => Complex;

/** A stochastic variance must be a square-root process, and regimes must not shift the rate. */
export const hasTransform = (process: FundProcess): boolean =>
  (!process.stochasticVariance || !!process.stochasticVariance.isSquareRoot) &&
  !shiftsRate(process);

export function transformOf(process: FundProcess, time: number): Transform {
  if (!hasTransform(process))
    throw new InputError('model: gmxb has no characteristic function for this fund.');
  const { variance, stochasticVariance, jumps, levy, regimes } = process;
  const constant = stochasticVariance || regimes ? 0 : variance;
  const yearly =
    levy?.exponent ?? (constant > 0 || jumps ? characteristicExponent(constant, jumps) : undefined);
  const overRegimes = regimes && regimeFactor(regimes, time);
  return (frequency) => {
    const s = C.complex(0.5, frequency);
    let exponent = stochasticVariance
      ? squareRootExponent(stochasticVariance, time, s)
      : C.complex(0);
    if (yearly) exponent = C.add(exponent, C.scale(yearly(s), time));
    return overRegimes ? C.scale(C.exp(exponent), overRegimes(frequency)) : C.exp(exponent);
  };
}
