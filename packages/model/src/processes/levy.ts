/** A Lévy process that is known only by its characteristic exponent. */
import { C, type Complex } from '@gmxb/numerics';

export interface Levy {
  /** s ↦ ln E[exp(sX)] over one year. */
  readonly exponent: (s: Complex) => Complex;
  /** Equal keys mean equal processes. */
  readonly key: string;
  readonly variance: number;
  /** The orders between which the moments of exp(X) are finite, as far as a search can tell. */
  readonly lowestMoment: number;
  readonly highestMoment: number;
}

const ORDER_STEP = 1 / 32;
const FURTHEST_ORDER = 64;

/** A formula need not fail beyond its range, so the range ends where it stops being real, finite and convex. */
function lastMoment(exponent: Levy['exponent'], side: 1 | -1): number {
  const values = [0];
  for (let order = ORDER_STEP; order <= FURTHEST_ORDER; order += ORDER_STEP) {
    const { re, im } = exponent(C.complex(side * order));
    const [before, last] = values.slice(-2);
    const noise = 1e-9 * (1 + Math.abs(re));
    const convex = values.length < 2 || re - 2 * last + before >= -noise;
    if (!(Number.isFinite(re) && Math.abs(im) <= noise && convex))
      return side * (order - ORDER_STEP);
    values.push(re);
  }
  return side * FURTHEST_ORDER;
}

/** The process with its drift replaced, so that E[exp(X)] = 1; or else what is wrong with `given`. */
export function levyProcess(given: Levy['exponent'], key: string): Levy | string {
  if (!(C.abs(given(C.complex(0))) < 1e-9)) return 'its exponent is not 0 at s = 0.';
  for (const u of [0.1, 1, 3, 10, 100]) {
    const [up, down] = [given(C.complex(0, u)), given(C.complex(0, -u))];
    const mirrored = Math.hypot(up.re - down.re, up.im + down.im) <= 1e-9 * (1 + C.abs(up));
    if (!(up.re <= 1e-9 && mirrored))
      return `its exponent is not that of a probability law at s = ±${u}i. It must be ln E[exp(sX)], with no further factor of i.`;
  }
  const highestMoment = lastMoment(given, 1);
  if (highestMoment <= 1) return 'its exponent gives the fund no finite mean, or all but none.';
  const drift = given(C.complex(1)).re;
  const variance = -2e6 * given(C.complex(0, 1e-3)).re;
  const exponent = (s: Complex): Complex => C.sub(given(s), C.scale(s, drift));
  return { exponent, key, variance, lowestMoment: lastMoment(given, -1), highestMoment };
}

/** The frequency at which the transform over `duration` has fallen to exp(−`depth`), or Infinity. */
export function decayFrequency({ exponent }: Levy, duration: number, depth: number): number {
  // Jumps can make the transform dip and recover, so the search comes from above.
  const fallen = (u: number): boolean => duration * exponent(C.complex(0, u)).re <= -depth;
  let frequency = 2 ** 20;
  if (!fallen(frequency)) return Infinity;
  while (frequency > 0.1 && fallen(frequency / 1.05)) frequency /= 1.05;
  return frequency;
}

/** A move in one year that is exceeded with at most this probability, by Chernoff's bound. */
export function rareMove(
  { exponent, lowestMoment, highestMoment }: Levy,
  probability: number,
): number {
  const bound = (order: number): number =>
    (exponent(C.complex(order)).re - Math.log(probability)) / Math.abs(order);
  const shares = [0.05, 0.1, 0.2, 0.35, 0.5, 0.7, 0.85, 1];
  return Math.max(
    ...[lowestMoment, highestMoment].map((end) =>
      Math.min(...shares.map((share) => bound(share * end))),
    ),
  );
}

/** The deviation of the normal law whose transform falls as fast: how far a move over `duration` rounds off a kink. */
export const coreWidth = (levy: Levy, duration: number): number =>
  3 / decayFrequency(levy, duration, 4.5);
