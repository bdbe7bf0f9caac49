/** The characteristic function of a fund, put together from the parts of its process. */
import { characteristicExponent, type FundProcess, type SquareRootVariance } from '@gmxb/model';
import { C, type Complex } from '@gmxb/numerics';

/** s ↦ E[exp(sX)], where X is the log of the fund over its forward. */
export type Transform = (s: Complex) => Complex;

const log1p = ({ re, im }: Complex): Complex =>
  C.complex(Math.log1p(re * (2 + re) + im * im) / 2, Math.atan2(im, 1 + re));

/**
 * Heston's ln E[exp(sX)], with the root that keeps the logarithm on one branch, and arranged so
 * that nothing cancels as ξ nears 0. κ, θ, ξ and ρ are his symbols.
 */
function squareRootExponent(model: SquareRootVariance, time: number, s: Complex): Complex {
  const { initial, reversion: kappa, mean: theta, volatility: xi, correlation: rho } = model;
  const convexity = C.mul(s, C.affine(-1, 1, s));
  const pull = C.affine(kappa, -rho * xi, s);
  const root = C.sqrt(C.sub(C.mul(pull, pull), C.scale(convexity, xi * xi)));
  const longRun = C.div(convexity, C.add(pull, root));
  const span = C.div(C.affine(0.5, -0.5, C.exp(C.scale(root, -time))), root);
  const excess = C.scale(C.mul(longRun, span), xi * xi);
  const fromMean = C.sub(C.scale(longRun, time), C.scale(log1p(excess), 2 / (xi * xi)));
  const fromToday = C.div(C.mul(convexity, span), C.affine(1, 1, excess));
  return C.add(C.scale(fromMean, kappa * theta), C.scale(fromToday, initial));
}

/** A stochastic variance must be a square-root process. */
export function transformOf(process: FundProcess, time: number): Transform {
  const { variance, stochasticVariance, jumps, levy, regimes } = process;
  const yearly =
    levy?.exponent ?? characteristicExponent(stochasticVariance || regimes ? 0 : variance, jumps);
  if (stochasticVariance)
    return (s) =>
      C.exp(C.add(C.scale(yearly(s), time), squareRootExponent(stochasticVariance, time, s)));
  //REGIMES
  return (s) => C.exp(C.scale(yearly(s), time));
}
