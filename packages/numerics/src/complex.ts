/** Complex arithmetic for formulas. Hot loops work on interleaved `Float64Array`s instead. */
export interface Complex {
  re: number;
  im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const sub = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const scale = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const abs = (a: Complex): number => Math.sqrt(a.re * a.re + a.im * a.im);

/** `constant + factor * a`. */
export const affine = (constant: number, factor: number, a: Complex): Complex =>
  complex(constant + factor * a.re, factor * a.im);

export const mul = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

export function div(a: Complex, b: Complex): Complex {
  const norm = b.re * b.re + b.im * b.im;
  return complex((a.re * b.re + a.im * b.im) / norm, (a.im * b.re - a.re * b.im) / norm);
}

export function exp(a: Complex): Complex {
  const modulus = Math.exp(a.re);
  return complex(modulus * Math.cos(a.im), modulus * Math.sin(a.im));
}

/** `exp(a) - 1`, without cancellation near zero. */
export function expm1(a: Complex): Complex {
  const halfSine = Math.sin(a.im / 2);
  return complex(
    Math.expm1(a.re) * Math.cos(a.im) - 2 * halfSine * halfSine,
    Math.exp(a.re) * Math.sin(a.im),
  );
}

/** The principal logarithm. */
export const log = (a: Complex): Complex =>
  complex(0.5 * Math.log(a.re * a.re + a.im * a.im), Math.atan2(a.im, a.re));

/** The principal square root, whose real part is never negative. */
export function sqrt(a: Complex): Complex {
  const larger = Math.sqrt((abs(a) + Math.abs(a.re)) / 2);
  if (larger === 0) return complex(0);
  const smaller = Math.abs(a.im) / (2 * larger);
  const sign = a.im < 0 ? -1 : 1;
  return a.re >= 0 ? complex(larger, sign * smaller) : complex(smaller, sign * larger);
}
