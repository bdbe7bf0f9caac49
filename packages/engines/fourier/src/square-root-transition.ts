import {
  characteristicExponent,
  jointTransform,
  type JointTransform,
  type Jumps,
  type SquareRootVariance,
} from '@gmxb/model';
import { C, type Complex } from '@gmxb/numerics';
import { NEGLIGIBLE, type Transition } from './transition.ts';
import type { VarianceLayer } from './variance-nodes.ts';

const LOG_NEGLIGIBLE = Math.log(NEGLIGIBLE);

/**
 * Heston's joint transform on quadrature nodes. Quadrature misses a little of each row's mass and
 * mean, and over fifty years that compounds. So, departing from both papers, each row is scaled
 * to unit mass and shifted to keep the fund a martingale. Jumps are independent, so their transform is a factor.
 */
export function squareRootTransition(
  model: SquareRootVariance,
  jumps: Jumps | undefined,
  duration: number,
  starts: Float64Array,
  { variances: ends, logWeights }: VarianceLayer,
): Transition {
  const [from, to] = [starts.length, ends.length];
  const transformAt = jointTransform(model, duration);
  const jumpExponent = characteristicExponent(0, jumps);
  const logTerm = (t: JointTransform, bessel: Complex, i: number, j: number): Complex =>
    C.complex(
      t.constant.re + t.from.re * starts[i] + t.to.re * ends[j] + bessel.re + logWeights[j],
      t.constant.im + t.from.im * starts[i] + t.to.im * ends[j] + bessel.im,
    );

  function normalised(tilt: number): { matrix: Float64Array; sums: Float64Array } {
    const t = transformAt(C.complex(tilt));
    const matrix = new Float64Array(from * to);
    const sums = starts.map((start, i) => {
      const row = ends.map((end, j) =>
        Math.exp(logTerm(t, t.bessel(Math.sqrt(start * end)), i, j).re),
      );
      const sum = row.reduce((a, b) => a + b);
      row.forEach((entry, j) => (matrix[i * to + j] = entry / sum));
      return sum;
    });
    return { matrix, sums };
  }
  const { matrix: probabilities, sums: masses } = normalised(0);
  const { matrix: growth, sums: means } = normalised(1);
  const logMasses = masses.map(Math.log);
  const shifts = means.map((mean, i) => Math.log(masses[i] / mean));

  return {
    key: JSON.stringify([model, jumps, duration, starts, ends]),
    from,
    to,
    probabilities,
    growth,

    series({ tilt, step, most }, put) {
      const transforms: JointTransform[] = [];
      const ofJumps: Complex[] = [];
      // Sized for `most`, these would be megabytes, and set off a full garbage collection.
      const buffers = [new Float64Array(64), new Float64Array(64)];

      /** Stores one term, and tells whether it was large enough to keep. */
      function store(out: Float64Array, q: number, bessel: Complex, i: number, j: number): boolean {
        const term = logTerm(transforms[q], bessel, i, j);
        const logSize = term.re - logMasses[i] + tilt * shifts[i];
        if (!(logSize > LOG_NEGLIGIBLE)) return false;
        // The jumps' factor can dip and recover, so it has no say in where the series ends.
        const size = Math.exp(logSize + ofJumps[q].re);
        const angle = term.im + q * step * shifts[i] + ofJumps[q].im;
        out[2 * q] = size * Math.cos(angle);
        out[2 * q + 1] = size * Math.sin(angle);
        return true;
      }

      // On shared nodes, the pairs (i, j) and (j, i) have the same Bessel factor.
      const shared = starts === ends;
      return (i) => {
        for (let j = shared ? i : 0; j < to; j++) {
          const mirrored = shared && j > i;
          const geometricMean = Math.sqrt(starts[i] * ends[j]);
          let own = 0;
          let mirror = 0;
          for (let q = 0; q < most && (own === q || mirror === q); q++) {
            transforms[q] ??= transformAt(C.complex(tilt, q * step));
            ofJumps[q] ??= C.scale(jumpExponent(C.complex(tilt, q * step)), duration);
            if (2 * q === buffers[0].length)
              buffers.forEach((own, k) => (buffers[k] = new Float64Array(4 * q)).set(own));
            const bessel = transforms[q].bessel(geometricMean);
            if (own === q && store(buffers[0], q, bessel, i, j)) own++;
            if (mirrored && mirror === q && store(buffers[1], q, bessel, j, i)) mirror++;
          }
          put(i * to + j, buffers[0].slice(0, 2 * own));
          if (mirrored) put(j * to + i, buffers[1].slice(0, 2 * mirror));
        }
      };
    },
  };
}
