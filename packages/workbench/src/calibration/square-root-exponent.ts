import type { SquareRootVariance } from '@gmxb/model';
import { C, type Complex } from '@gmxb/numerics';

/**
 * Heston's ln E[exp(sX)] over the time t, arranged so that the logarithm stays on one branch and
 * nothing cancels as ξ nears 0:
 *
 *     κθ (r t − 2 ln(1 + z) / ξ²) + v q w / (1 + z)
 *
 * with q = s (s − 1), b = κ − ρξs, d = √(b² − ξ² q), r = q / (b + d), w = (1 − exp(−d t)) / 2d and
 * z = ξ² r w. It is most of a fit's work, so real and imaginary parts are written out.
 */
export function squareRootExponent(model: SquareRootVariance, t: number, s: Complex): Complex {
  const { initial: v, reversion: kappa, mean: theta, volatility: xi, correlation: rho } = model;
  const xi2 = xi * xi;
  const qRe = s.re * (s.re - 1) - s.im * s.im;
  const qIm = s.im * (2 * s.re - 1);
  const bRe = kappa - rho * xi * s.re;
  const bIm = -rho * xi * s.im;

  const squareRe = bRe * bRe - bIm * bIm - xi2 * qRe;
  const squareIm = 2 * bRe * bIm - xi2 * qIm;
  const dNorm = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
  // For Re s in (0, 1) the square stays off the negative axis, so this does not vanish.
  const dRe = Math.sqrt((dNorm + squareRe) / 2);
  const dIm = squareIm / (2 * dRe);

  const sumNorm = (bRe + dRe) * (bRe + dRe) + (bIm + dIm) * (bIm + dIm);
  const rRe = (qRe * (bRe + dRe) + qIm * (bIm + dIm)) / sumNorm;
  const rIm = (qIm * (bRe + dRe) - qRe * (bIm + dIm)) / sumNorm;

  const decay = Math.exp(-dRe * t);
  const restRe = 1 - decay * Math.cos(dIm * t);
  const restIm = decay * Math.sin(dIm * t);
  const wRe = (restRe * dRe + restIm * dIm) / (2 * dNorm);
  const wIm = (restIm * dRe - restRe * dIm) / (2 * dNorm);

  const zRe = xi2 * (rRe * wRe - rIm * wIm);
  const zIm = xi2 * (rRe * wIm + rIm * wRe);
  const normLessOne = zRe * (2 + zRe) + zIm * zIm;
  const todayRe = (v * (qRe * wRe - qIm * wIm)) / (1 + normLessOne);
  const todayIm = (v * (qRe * wIm + qIm * wRe)) / (1 + normLessOne);
  return C.complex(
    kappa * theta * (rRe * t - Math.log1p(normLessOne) / xi2) + todayRe * (1 + zRe) + todayIm * zIm,
    kappa * theta * (rIm * t - (2 * Math.atan2(zIm, 1 + zRe)) / xi2) +
      todayIm * (1 + zRe) -
      todayRe * zIm,
  );
}
