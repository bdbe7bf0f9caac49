import { C, type Complex, type Stream } from '@gmxb/numerics';

/** Compound Poisson jumps J in the log of the fund. */
export interface Jumps {
  /** Expected number a year. */
  readonly intensity: number;
  /** E[J]. */
  readonly mean: number;
  sample(stream: Stream): number;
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
