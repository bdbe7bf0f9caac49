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
import type { Expectation, FourierGrids, Transition } from '@gmxb/fourier';
import { frequencyStep, type Curve } from '@gmxb/grid';
import { realFft, spectralMatrix, takeRows, type SpectralMatrix, type Team } from '@gmxb/numerics';
import { realSplineGain, splineGain } from './spline.ts';

/** One period, for one grid and damping, but for its drift. */
interface Matrices {
  readonly transition: Transition;
  /** Ψ̃(−α + iβ) times the quadrature weight, for each pair of variance nodes, as in (4.16). */
  readonly series: SpectralMatrix;
  /** For each pair, the probability and the growth as two real bins, which take the expectation of a curve's split. */
  readonly moments: SpectralMatrix;
}

export interface Kernel extends Matrices {
  /** exp((rate − fee) × period). */
  readonly growth: number;
  /** For each frequency: the effect of that drift, over the spline's gain. */
  readonly factors: Float64Array;
}

/** `modes` is the paper's M. */
export function matricesOf(
  transition: Transition,
  terms: readonly Float64Array[],
  { modes }: Setup,
  team: Team,
): Matrices {
  const { to, probabilities, growth } = transition;
  const lengths = terms.map(({ length }) => Math.min(length, 2 * modes));
  const series = spectralMatrix(team, lengths, to);
  const moments = spectralMatrix(team, Array<number>(terms.length).fill(4), to);
  for (const [first, end] of team.share(terms.length)) {
    for (let pair = first; pair < end; pair++) {
      series.set(pair, terms[pair]);
      moments.set(pair, Float64Array.of(probabilities[pair], 0, growth[pair], 0));
    }
  }
  return { transition, series, moments };
}

export function kernelOf(
  { transition, series, moments }: Matrices,
  carry: number,
  { grid, damping, modes }: Setup,
  team: Team,
): Kernel {
  const factors = team.space.take(2 * modes);
  for (let m = 0; m < modes; m++) {
    const frequency = m * frequencyStep(grid);
    const size = Math.exp(-damping * carry) / splineGain(frequency * grid.step);
    factors[2 * m] = size * Math.cos(frequency * carry);
    factors[2 * m + 1] = size * Math.sin(frequency * carry);
  }
  return { transition, series, moments, growth: Math.exp(carry), factors };
}

export interface Setup extends FourierGrids {
  readonly damping: number;
  readonly modes: number;
  /** Terms of the kernel to compute: at least `modes`, so that finer levels can share them. */
  readonly computed: number;
}

/** V = empty + low·x + U, where U is zero below the grid and tailSlope·x + tailLevel above it. */
const [EMPTY, TAIL_LEVEL, LOW, TAIL_SLOPE] = [0, 1, 2, 3];

/** The curves that it writes are splines. */
export function parsevalOn(
  { grid, damping }: Setup,
  varianceNodes: number,
  team: Team,
): Expectation<Kernel> {
  const { nodes, size, low, step } = grid;
  const { take, weigh, combine, multiplySpectra } = team.space;
  const fft = realFft(team.space, size);
  const spectra = takeRows(team, varianceNodes, size + 2);
  const splits = takeRows(team, varianceNodes, 4);
  const [circle, sum] = takeRows(team.space, 2, size + 2);

  // The constant 1 and the account x, damped; and what all further turns of the circle add to each.
  const [dampedOne, dampedX] = [damping, 1 + damping].map((power) => {
    const damped = take(size);
    for (let n = 0; n < size; n++) damped[n] = Math.exp(power * (low + n * step));
    return damped.byteOffset;
  });
  const [turnsOfOne, turnsOfX] = [damping, 1 + damping].map(
    (power) => 1 / Math.expm1(-power * size * step),
  );
  const lowest = Math.exp(low);
  const [gainOfOne, gainOfX] = [damping, 1 + damping].map((power) => realSplineGain(power * step));

  /** (4.11) and (4.20b): the generalized Fourier transform of U, at variance node j. */
  function transform({ slope, rest }: Curve, j: number, bins: number): void {
    const empty = (splits[j][EMPTY] = rest[0]);
    const tailSlope = (splits[j][TAIL_SLOPE] = (empty - rest[1]) / lowest);
    const tailLevel = (splits[j][TAIL_LEVEL] = rest[nodes] - empty);
    splits[j][LOW] = slope - tailSlope;
    const ofOne = tailLevel * turnsOfOne - empty;
    const ofX = tailSlope * (1 + turnsOfX);
    const at = circle.byteOffset;
    const end = 8 * nodes;
    weigh(at, rest.byteOffset + 8, ofOne, dampedOne, ofX, dampedX, nodes);
    combine(
      at + end,
      0,
      rest[nodes] + ofOne,
      dampedOne + end,
      ofX,
      dampedX + end,
      0,
      at,
      size - nodes,
    );
    fft.forward(circle, spectra[j], bins);
  }

  /** (4.16): the quadrature in the variance from node i, then the inverse transform. */
  function integrate(kernel: Kernel, i: number, scale: number, slope: number, out: Curve): void {
    kernel.moments.multiply(i, splits, sum);
    const empty = sum[EMPTY];
    const tailLevel = sum[TAIL_LEVEL];
    const lowSlope = kernel.growth * sum[LOW];
    const tailSlope = kernel.growth * sum[TAIL_SLOPE];
    const length = kernel.series.multiply(i, spectra, sum);
    multiplySpectra(sum.byteOffset, kernel.factors.byteOffset, length);
    fft.inverse(sum, length / 2, circle);

    const ofOne = (scale * (empty - tailLevel * turnsOfOne)) / gainOfOne;
    const ofX = (-scale * tailSlope * (1 + turnsOfX)) / gainOfX;
    const at = out.rest.byteOffset + 8;
    combine(at, 0, scale, circle.byteOffset, ofOne, dampedOne, ofX, dampedX, nodes);
    out.rest[0] = scale * empty;
    out.slope = slope + scale * (lowSlope + tailSlope);
  }

  return (kernel, values, scale, slope, out) => {
    for (const [first, end] of team.share(kernel.transition.to))
      for (let j = first; j < end; j++) transform(values[j], j, kernel.series.columnLengths[j] / 2);
    for (const [first, end] of team.share(kernel.transition.from))
      for (let i = first; i < end; i++) integrate(kernel, i, scale, slope, out[i]);
  };
}
