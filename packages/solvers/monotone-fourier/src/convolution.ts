import type { Expectation } from '@gmxb/fourier';
import type { Curve, LogGrid } from '@gmxb/grid';
import { realFft, takeRows, type Team } from '@gmxb/numerics';
import type { Kernel } from './kernel.ts';

/**
 * Lu and Dang (2023), Section 5: a circular convolution for each pair of variance nodes. The sum
 * over nodes is taken before the inverse transform, and only over the bins that are not zero.
 */
export function convolutionOn(
  grid: LogGrid,
  varianceNodes: number,
  team: Team,
): Expectation<Kernel> {
  const { nodes, size } = grid;
  const { take, copy, fill, scaleAndAdd } = team.space;
  const fft = realFft(team.space, size);
  const spectra = takeRows(team, varianceNodes, size + 2);
  const [circle, sum] = takeRows(team.space, 2, size + 2);
  // The end of the circle stands for the accounts below the lowest node, here as shares of it.
  const below = take((size - nodes) >> 1);
  for (let n = 0; n < below.length; n++) below[n] = Math.exp((n - below.length) * grid.step);

  function pad({ rest }: Curve): void {
    const end = circle.byteOffset + 8 * (size - below.length);
    copy(circle.byteOffset, rest.byteOffset + 8, nodes);
    fill(circle.byteOffset + 8 * nodes, rest[nodes], size - nodes - below.length);
    fill(end, rest[0], below.length);
    scaleAndAdd(end, 1, rest[1] - rest[0], below.byteOffset, below.length);
  }

  return ({ transition, spectra: matrix, linearGain }, values, scale, slope, out) => {
    const { from, to, probabilities, growth } = transition;
    for (const [first, end] of team.share(to)) {
      for (let j = first; j < end; j++) {
        pad(values[j]);
        fft.forward(circle, spectra[j], matrix.columnLengths[j] / 2);
      }
    }
    for (const [first, end] of team.share(from)) {
      for (let i = first; i < end; i++) {
        let empty = 0;
        let linear = 0;
        for (let j = 0; j < to; j++) {
          empty += probabilities[i * to + j] * values[j].rest[0];
          linear += growth[i * to + j] * values[j].slope;
        }
        fft.inverse(sum, matrix.multiply(i, spectra, sum) / 2, circle);
        scaleAndAdd(out[i].rest.byteOffset + 8, 0, scale, circle.byteOffset, nodes);
        out[i].rest[0] = scale * empty;
        out[i].slope = slope + scale * linearGain * linear;
      }
    }
  };
}
