/**
 * The modified Bessel function of the first kind, for real order and complex argument.
 *
 * I_ν(z) itself has a branch cut, and overflows long before the orders a small volatility of
 * variance produces. So this file computes the logarithm of the entire function I_ν(z) / (z/2)^ν:
 * the caller supplies the power, with whichever continuous logarithm of z it knows.
 */
import * as C from './complex.ts';
import type { Complex } from './complex.ts';
import { logGamma } from './gamma.ts';

/** The power series loses at most exp(this) to cancellation where it is used. */
const SERIES_REACH = 8;
const DEBYE_TERMS = 14;

/**
 * Row k holds the coefficients, in powers of p², of u_k(p) / p^k, where u_k are the polynomials of
 * Debye's expansion: u_(k+1) = p² (1 − p²) u_k′ / 2 + ∫ (1 − 5p²) u_k / 8.
 */
const DEBYE = ((): Float64Array[] => {
  const rows = [Float64Array.of(1)];
  for (let k = 0; k < DEBYE_TERMS; k++) {
    const next = new Float64Array(k + 2);
    rows[k].forEach((coefficient, j) => {
      const power = k + 2 * j;
      next[j] += coefficient * (power / 2 + 1 / (8 * (power + 1)));
      next[j + 1] -= coefficient * (power / 2 + 5 / (8 * (power + 3)));
    });
    rows.push(next);
  }
  return rows;
})();

/** z ↦ ln(I_ν(z) / (z/2)^ν) for ν > −1. The imaginary part is defined up to a multiple of 2π. */
export function logEntireBesselI(order: number): (z: Complex) => Complex {
  const logAtZero = -logGamma(order + 1);
  const seriesLimit = 2 * SERIES_REACH * Math.max(order + 1, SERIES_REACH / 2);
  return (argument) => {
    const z = argument.re < 0 ? C.scale(argument, -1) : argument; // The function is even.
    const size = C.abs(z);
    const nearlyReal = size < 25 && size - z.re < SERIES_REACH;
    if (nearlyReal || size * size <= seriesLimit) {
      return C.affine(logAtZero, 1, C.log(powerSeries(order, z)));
    }
    return debyeHolds(order, z) ? debye(order, z) : recurDownwards(order, z);
  };
}

/** Σ (z²/4)^k / (k! (ν+1)_k). */
function powerSeries(order: number, z: Complex): Complex {
  const wRe = (z.re * z.re - z.im * z.im) / 4;
  const wIm = (z.re * z.im) / 2;
  let sumRe = 1;
  let sumIm = 0;
  let termRe = 1;
  let termIm = 0;
  for (let k = 1; Math.abs(termRe) + Math.abs(termIm) > 1e-16 * Math.abs(sumRe); k++) {
    const factor = 1 / (k * (order + k));
    const re = (termRe * wRe - termIm * wIm) * factor;
    termIm = (termRe * wIm + termIm * wRe) * factor;
    termRe = re;
    sumRe += termRe;
    sumIm += termIm;
  }
  return C.complex(sumRe, sumIm);
}

/** Debye's expansion runs in powers of 1/r and ν²/r³, r = √(ν² + z²). It fails near z = ±iν. */
function debyeHolds(order: number, z: Complex): boolean {
  const r = Math.sqrt(C.abs(C.affine(order * order, 1, C.mul(z, z))));
  return r >= 24 && r * r * r >= 100 * order * order;
}

function debye(order: number, z: Complex): Complex {
  const r = C.sqrt(C.affine(order * order, 1, C.mul(z, z)));
  const logHalfSum = C.log(C.affine(order / 2, 0.5, r));
  const leading = C.sub(
    C.affine(0, -order, logHalfSum),
    C.scale(C.log(C.scale(r, 2 * Math.PI)), 0.5),
  );
  let sum = debyeSum(order, r);

  // Beyond the Stokes line through ±iν a second exponential joins in, and the function oscillates.
  if (r.re < 20 + order && Math.abs(z.im) > order) {
    const exponent = C.add(r, C.scale(C.sub(C.log(C.scale(z, 0.5)), logHalfSum), order));
    const side = z.im < 0 ? -1 : 1;
    if (exponent.re < 20 && side * exponent.im > (order * Math.PI) / 2) {
      const phase = C.complex(0, side * Math.PI * (order + 0.5));
      const weight = C.exp(C.sub(phase, C.scale(exponent, 2)));
      sum = C.add(sum, C.mul(weight, debyeSum(order, C.scale(r, -1))));
    }
  }
  return C.add(C.add(r, leading), C.log(sum));
}

/** Σ u_k(ν/r) / ν^k. */
function debyeSum(order: number, r: Complex): Complex {
  const norm = r.re * r.re + r.im * r.im;
  const inverseRe = r.re / norm;
  const inverseIm = -r.im / norm;
  const p2Re = order * order * (inverseRe * inverseRe - inverseIm * inverseIm);
  const p2Im = order * order * 2 * inverseRe * inverseIm;
  const ratio = (1 + Math.abs(p2Re) + Math.abs(p2Im)) / Math.sqrt(norm);
  let sumRe = 1;
  let sumIm = 0;
  let powerRe = 1;
  let powerIm = 0;
  let bound = 1;
  for (let k = 1; k <= DEBYE_TERMS && bound > 1e-14; k++) {
    const row = DEBYE[k];
    let polynomialRe = row[k];
    let polynomialIm = 0;
    for (let j = k - 1; j >= 0; j--) {
      const re = polynomialRe * p2Re - polynomialIm * p2Im + row[j];
      polynomialIm = polynomialRe * p2Im + polynomialIm * p2Re;
      polynomialRe = re;
    }
    const re = powerRe * inverseRe - powerIm * inverseIm;
    powerIm = powerRe * inverseIm + powerIm * inverseRe;
    powerRe = re;
    sumRe += polynomialRe * powerRe - polynomialIm * powerIm;
    sumIm += polynomialRe * powerIm + polynomialIm * powerRe;
    bound *= (k * ratio) / 2;
  }
  return C.complex(sumRe, sumIm);
}

/** f_(ν−1) = ν f_ν + (z²/4) f_(ν+1), stable in this direction, from an order where Debye holds. */
function recurDownwards(order: number, z: Complex): Complex {
  if (Number.isNaN(order + z.re + z.im)) return C.complex(NaN, NaN);
  let steps = 4;
  while (!debyeHolds(order + steps, z) || !debyeHolds(order + steps + 1, z)) steps += 4;
  let result = debye(order + steps, z);
  let ratio = C.exp(C.sub(debye(order + steps + 1, z), result));
  const quarterSquare = C.scale(C.mul(z, z), 0.25);
  for (; steps > 0; steps--) {
    const growth = C.affine(order + steps, 1, C.mul(quarterSquare, ratio));
    result = C.add(result, C.log(growth));
    ratio = C.div(C.complex(1), growth);
  }
  return result;
}
