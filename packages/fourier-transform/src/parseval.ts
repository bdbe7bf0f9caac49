/**
 * Huang, Zeng and Kwok (2017), Section 4.1: one period's expectation by Parseval's relation.
 * Here w is the log of the account ratio x, and α < −1 is the damping.
 *
 * The modified value U = V − g − s·x vanishes at a low account (4.11). The paper knows s because
 * its fee empties a low account; reading s off the lowest node serves a fee on the account too.
 *
 * The paper cuts U off at the top of the grid, where it is still growing, and relies on the damping
 * to hide the cut. Here U continues as a·x + b. That tail's part of the transform, and its aliases
 * in the inverse, are geometric series, so both are summed exactly.
 */
import {
  frequencyStep,
  type Curve,
  type Expectation,
  type LogGrid,
  type Transition,
} from '@gmxb/core';
import { realFft, spectralMatrix, type SpectralMatrix } from '@gmxb/numerics';
import { realSplineGain, splineGain } from './spline.ts';

/** One period, for one grid and damping. */
export interface Kernel {
  readonly transition: Transition;
  /** Ψ̃(−α + iβ) times the quadrature weight, for each pair of variance nodes, as in (4.16). */
  readonly series: SpectralMatrix;
  /** exp((rate − fee) × period). */
  readonly growth: number;
  /** For each frequency: the effect of that drift, over the spline's gain. */
  readonly factors: Float64Array;
}

/** `modes` is the paper's M. */
export function kernelOf(
  transition: Transition,
  series: readonly Float64Array[],
  carry: number,
  { grid, damping, modes }: Setup,
): Kernel {
  const factors = new Float64Array(2 * modes);
  for (let m = 0; m < modes; m++) {
    const frequency = m * frequencyStep(grid);
    const size = Math.exp(-damping * carry) / splineGain(frequency * grid.step);
    factors[2 * m] = size * Math.cos(frequency * carry);
    factors[2 * m + 1] = size * Math.sin(frequency * carry);
  }
  return {
    transition,
    series: spectralMatrix(
      series.map((terms) => terms.subarray(0, 2 * modes)),
      transition.to,
    ),
    growth: Math.exp(carry),
    factors,
  };
}

export interface Setup {
  readonly grid: LogGrid;
  readonly damping: number;
  readonly modes: number;
}

/** V = empty + low·x + U, where U is zero below the grid and tailSlope·x + tailLevel above it. */
interface Split {
  empty: number;
  low: number;
  tailSlope: number;
  tailLevel: number;
}

/** The curves that it writes are splines. */
export function parsevalOn({ grid, damping }: Setup): Expectation<Kernel> {
  const { nodes, size, low, step } = grid;
  const fft = realFft(size);
  const circle = new Float64Array(size);

  // The constant 1 and the account x, damped; and what all further turns of the circle add to each.
  const [dampedOne, dampedX] = [damping, 1 + damping].map((power) =>
    circle.map((_, n) => Math.exp(power * (low + n * step))),
  );
  const [turnsOfOne, turnsOfX] = [damping, 1 + damping].map(
    (power) => 1 / Math.expm1(-power * size * step),
  );
  const [gainOfOne, gainOfX] = [damping, 1 + damping].map((power) => realSplineGain(power * step));

  /** (4.11) and (4.20b): the generalized Fourier transform of U. */
  function transform({ slope, rest }: Curve, into: Float64Array): Split {
    const empty = rest[0];
    const tailSlope = (empty - rest[1]) / Math.exp(low);
    const tailLevel = rest[nodes] - empty;
    const ofOne = tailLevel * turnsOfOne - empty;
    const ofX = tailSlope * (1 + turnsOfX);
    for (let n = 0; n < size; n++)
      circle[n] = dampedOne[n] * (rest[Math.min(n + 1, nodes)] + ofOne) + dampedX[n] * ofX;
    fft.forward(circle, into, into.length / 2);
    return { empty, low: slope - tailSlope, tailSlope, tailLevel };
  }

  return ({ transition, series, growth, factors }, values, scale, slope, out) => {
    const { from, to, probabilities, growth: shares } = transition;
    const splits = series.inputs.map((into, j) => transform(values[j], into));

    // (4.16): the quadrature in the variance, then the inverse transform.
    for (let i = 0; i < from; i++) {
      let empty = 0;
      let lowSlope = 0;
      let tailSlope = 0;
      let tailLevel = 0;
      for (let j = 0, pair = i * to; j < to; j++, pair++) {
        empty += probabilities[pair] * splits[j].empty;
        tailLevel += probabilities[pair] * splits[j].tailLevel;
        lowSlope += growth * shares[pair] * splits[j].low;
        tailSlope += growth * shares[pair] * splits[j].tailSlope;
      }
      const sum = series.row(i);
      multiply(sum, factors);
      fft.inverse(sum, sum.length / 2, circle);

      const { rest } = out[i];
      const [ofOne, ofX] = [
        (empty - tailLevel * turnsOfOne) / gainOfOne,
        (-tailSlope * (1 + turnsOfX)) / gainOfX,
      ];
      for (let n = 0; n < nodes; n++)
        rest[n + 1] = scale * (circle[n] + dampedOne[n] * ofOne + dampedX[n] * ofX);
      rest[0] = scale * empty;
      out[i].slope = slope + scale * (lowSlope + tailSlope);
    }
  };
}

function multiply(terms: Float64Array, factors: Float64Array): void {
  for (let i = 0; i < terms.length; i += 2) {
    const re = terms[i] * factors[i] - terms[i + 1] * factors[i + 1];
    terms[i + 1] = terms[i] * factors[i + 1] + terms[i + 1] * factors[i];
    terms[i] = re;
  }
}
