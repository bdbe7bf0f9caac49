import { realFft } from '@gmxb/numerics';
import type { Curve, Expectation, LogGrid } from '@gmxb/core';
import type { Kernel } from './kernel.ts';

/**
 * Lu and Dang (2023), Section 5: a circular convolution for each pair of variance nodes. The sum
 * over nodes is taken before the inverse transform, and only over the bins that are not zero.
 */
export function expectationOn(grid: LogGrid): Expectation<Kernel> {
  const { nodes, size } = grid;
  const fft = realFft(size);
  const circle = new Float64Array(size);
  const below = Float64Array.from({ length: (size - nodes) >> 1 }, (_, n) =>
    Math.exp(-(n + 1) * grid.step),
  );

  function pad({ rest }: Curve): void {
    circle.set(rest.subarray(1));
    circle.fill(rest[nodes], nodes, size - below.length);
    const empty = rest[0];
    const rise = rest[1] - rest[0];
    for (let n = 0; n < below.length; n++) circle[size - 1 - n] = empty + rise * below[n];
  }

  return (kernel, values, scale, slope, out) => {
    const { from, to, probabilities, growth } = kernel.transition;
    kernel.spectra.inputs.forEach((spectrum, j) => {
      pad(values[j]);
      fft.forward(circle, spectrum, spectrum.length / 2);
    });
    for (let i = 0; i < from; i++) {
      let empty = 0;
      let linear = 0;
      for (let j = 0; j < to; j++) {
        empty += probabilities[i * to + j] * values[j].rest[0];
        linear += growth[i * to + j] * values[j].slope;
      }
      const sum = kernel.spectra.row(i);
      for (let q = 0; q < sum.length; q++) sum[q] *= scale;
      fft.inverse(sum, sum.length / 2, circle);
      out[i].rest[0] = scale * empty;
      out[i].rest.set(circle.subarray(0, nodes), 1);
      out[i].slope = slope + scale * kernel.linearGain * linear;
    }
  };
}
