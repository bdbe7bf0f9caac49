import { C, gaussLegendre, type Complex, type Stream } from '@gmxb/numerics';

export interface JumpSize {
  readonly size: number;
  readonly probability: number;
}

/** Compound Poisson jumps J in the log of the fund. */
export interface Jumps {
  /** Expected number a year. */
  readonly intensity: number;
  /** E[J]. */
  readonly mean: number;
  sample(stream: Stream): number;
  /** The law of J as sizes and their probabilities, for a function that is smooth over `step`. */
  quadrature(step: number): JumpSize[];
  /** E[J²]. */
  readonly meanSquare: number;
  /** The order at which the moments of exp(J) become infinite, if they do. */
  readonly highestMoment?: number;
  /** What sets the law of J, to tell one from another. */
  readonly parameters: readonly number[];
  /** A size that |J| exceeds with at most this probability. */
  exceeded(probability: number): number;
  /** E[exp(sJ)]. */
  transform(s: Complex): Complex;
}

/** The probability that a quadrature may leave out. */
export const NEGLIGIBLE_JUMPS = 1e-10;

/** A quadrature for J = `sizeAt`(z), where z has this density on an interval. The panels are at most `width` wide in z. */
export function jumpSizes(
  [low, high]: readonly [number, number],
  width: number,
  density: (z: number) => number,
  sizeAt: (z: number) => number,
): JumpSize[] {
  const panels = Math.ceil((high - low) / Math.min(width, 1 / 2));
  const { nodes, weights } = gaussLegendre(4, 0, (high - low) / panels);
  return Array.from({ length: 4 * panels }, (_, k) => {
    const z = low + ((high - low) * (k >> 2)) / panels + nodes[k % 4];
    return { size: sizeAt(z), probability: weights[k % 4] * density(z) };
  });
}

/** The drift of the log of the fund that makes up for its jumps. */
export const jumpCompensator = (jumps?: Jumps): number =>
  jumps ? -jumps.intensity * (jumps.transform(C.complex(1)).re - 1) : 0;

/** s ↦ ln E[exp(sX)] over one year, under a constant variance. */
export function characteristicExponent(variance: number, jumps?: Jumps): (s: Complex) => Complex {
  const drift = jumpCompensator(jumps) - variance / 2;
  return (s) => {
    const diffusion = C.mul(s, C.affine(drift, variance / 2, s));
    if (!jumps) return diffusion;
    return C.add(diffusion, C.affine(-jumps.intensity, jumps.intensity, jumps.transform(s)));
  };
}
