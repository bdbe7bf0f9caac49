/** A Markov chain of regimes, each with its own variance and its own addition to the short rate. */
import { C, matrixExponential, type Complex, type ComplexMatrix } from '@gmxb/numerics';
import { characteristicExponent, type Jumps } from './jumps.ts';

export interface Regimes {
  readonly variances: readonly number[];
  readonly rateShifts: readonly number[];
  /** Yearly intensities from the row to the column. Each row sums to zero. */
  readonly generator: readonly (readonly number[])[];
  /** Today's, from 0. */
  readonly initial: number;
}

/** exp(duration × (generator + diagonal)). */
export function regimeExponential(
  { generator }: Regimes,
  duration: number,
  diagonal: (regime: number) => Complex,
): ComplexMatrix {
  const re = Float64Array.from(generator.flat(), (intensity) => duration * intensity);
  const im = new Float64Array(re.length);
  generator.forEach((_, i) => {
    const [term, at] = [diagonal(i), i * (generator.length + 1)];
    re[at] += duration * term.re;
    im[at] = duration * term.im;
  });
  return matrixExponential({ re, im });
}

/**
 * For each pair of regimes, E[exp(s (X + I) − I); ending in the second], where I is the integral of
 * the rate shift. At s = 0 this is a bond's price, and at s = 1 each row sums to 1.
 */
export function regimeTransform(
  regimes: Regimes,
  jumps: Jumps | undefined,
  duration: number,
  s: Complex,
): ComplexMatrix {
  return regimeExponential(regimes, duration, (i) =>
    C.add(
      characteristicExponent(regimes.variances[i], jumps)(s),
      C.scale(C.affine(-1, 1, s), regimes.rateShifts[i]),
    ),
  );
}
