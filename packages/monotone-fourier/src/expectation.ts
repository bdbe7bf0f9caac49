import { addProduct, realFft } from '@gmxb/numerics';
import type { Curve, LogGrid } from '@gmxb/core';
import type { Kernel } from './kernel.ts';

/** Writes `scale` × the expectation of `values`, plus `slope` × the account, to `out`. */
export type Expectation = (
  kernel: Kernel,
  values: readonly Curve[],
  scale: number,
  slope: number,
  out: readonly Curve[],
) => void;

/**
 * Lu and Dang (2023), Section 5: a circular convolution for each pair of variance nodes. The sum
 * over nodes is taken before the inverse transform, and only over the bins that are not zero.
 */
export function expectationOn(grid: LogGrid): Expectation {
  const { nodes, size } = grid;
  const fft = realFft(size);
  const circle = new Float64Array(size);
  const sum = new Float64Array(size + 2);
  const spectra: Float64Array[] = [];
  const below = Float64Array.from({ length: (size - nodes) >> 1 }, (_, n) =>
    Math.exp(-(n + 1) * grid.step),
  );

  function pad({ rest }: Curve): void {
    circle.set(rest.subarray(1));
    circle.fill(rest[nodes], nodes, size - below.length);
    const [empty, rise] = [rest[0], rest[1] - rest[0]];
    for (let n = 0; n < below.length; n++) circle[size - 1 - n] = empty + rise * below[n];
  }

  return (kernel, values, scale, slope, out) => {
    const { from, to, probabilities, growth } = kernel.transition;
    for (let j = 0; j < to; j++) {
      let length = 0;
      for (let i = 0; i < from; i++) length = Math.max(length, kernel.spectra[i * to + j].length);
      pad(values[j]);
      fft.forward(circle, (spectra[j] ??= new Float64Array(size + 2)), length / 2);
    }
    for (let i = 0; i < from; i++) {
      let [length, empty, linear] = [0, 0, 0];
      sum.fill(0);
      for (let j = 0; j < to; j++) {
        const weights = kernel.spectra[i * to + j];
        addProduct(sum, weights, spectra[j]);
        length = Math.max(length, weights.length);
        empty += probabilities[i * to + j] * values[j].rest[0];
        linear += growth[i * to + j] * values[j].slope;
      }
      for (let q = 0; q < length; q++) sum[q] *= scale;
      fft.inverse(sum, length / 2, circle);
      out[i].rest[0] = scale * empty;
      out[i].rest.set(circle.subarray(0, nodes), 1);
      out[i].slope = slope + scale * kernel.linearGain * linear;
    }
  };
}
