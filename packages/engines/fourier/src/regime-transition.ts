/** Regimes as the Fourier methods see them: one node for each, and a matrix exponential for each frequency. */
import { regimeTransform, type Jumps, type Regimes } from '@gmxb/model';
import { C, type ComplexMatrix } from '@gmxb/numerics';
import { negligibleFrom, type Transition } from './transition.ts';

export function regimeTransition(
  regimes: Regimes,
  jumps: Jumps | undefined,
  duration: number,
): Transition {
  const { variances, rateShifts, generator } = regimes;
  const count = variances.length;
  const highest = negligibleFrom(Math.min(...variances) * duration);
  const transformAt = (re: number, im = 0) =>
    regimeTransform(regimes, jumps, duration, C.complex(re, im));
  const [probabilities, growth] = [0, 1].map((s) => transformAt(s).re);
  return {
    key: JSON.stringify([variances, rateShifts, generator, jumps, duration]),
    ...{ from: count, to: count, probabilities, growth },
    series({ tilt, step, most }, put) {
      const length = Math.min(Math.ceil(highest / step), most);
      const transforms: ComplexMatrix[] = [];
      return async (i, pause) => {
        for (let q = transforms.length; q < length; q++) {
          transforms.push(transformAt(tilt, q * step));
          await pause();
        }
        for (let pair = i * count; pair < (i + 1) * count; pair++) {
          const terms = new Float64Array(2 * length);
          transforms.forEach(
            ({ re, im }, q) => ([terms[2 * q], terms[2 * q + 1]] = [re[pair], im[pair]]),
          );
          put(pair, terms);
        }
      };
    },
  };
}
