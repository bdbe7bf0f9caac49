/** Regimes as the Fourier methods see them: one node for each, and a matrix exponential for each frequency. */
import { regimeTransform, type Jumps, type Regimes } from '@gmxb/model';
import { C, once } from '@gmxb/numerics';
import { NEGLIGIBLE, type ChainFamily, type Transition } from './transition.ts';

function regimeTransition(
  regimes: Regimes,
  jumps: Jumps | undefined,
  duration: number,
): Transition {
  const count = regimes.variances.length;
  const highest = Math.sqrt(
    (-2 * Math.log(NEGLIGIBLE)) / (Math.min(...regimes.variances) * duration),
  );
  const [probabilities, growth] = [0, 1].map(
    (s) => regimeTransform(regimes, jumps, duration, C.complex(s)).re,
  );
  return {
    key: JSON.stringify([
      regimes.variances,
      regimes.rateShifts,
      regimes.generator,
      jumps,
      duration,
    ]),
    ...{ from: count, to: count, probabilities, growth },
    series({ tilt, step, most }, put) {
      const length = Math.min(Math.ceil(highest / step), most);
      const transforms: ReturnType<typeof regimeTransform>[] = [];
      return async (i, pause) => {
        for (let q = transforms.length; q < length; q++) {
          transforms.push(regimeTransform(regimes, jumps, duration, C.complex(tilt, q * step)));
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

export function regimeChains(
  regimes: Regimes,
  jumps: Jumps | undefined,
  durations: readonly number[],
  frequency: number,
): ChainFamily {
  const transitionOver = once((duration: number) => regimeTransition(regimes, jumps, duration));
  const nodes = Float64Array.from(regimes.variances);
  return {
    ...{ random: false, bias: 0, frequency },
    drift: Math.max(...regimes.rateShifts.map(Math.abs)),
    size: () => ({ nodes: nodes.length, pairs: nodes.length ** 2 }),
    build: () => ({
      transitions: durations.map(transitionOver),
      variances: [nodes, ...durations.map(() => nodes)],
    }),
  };
}
