/**
 * Lu and Dang (2023), Algorithm 5.1: the transition density projected on hat functions.
 *
 * The exact projection is non-negative, which makes the scheme monotone. Its Fourier series is the
 * density's times sinc², folded onto the grid's frequencies. The series is cut at α times the
 * grid's own length, and α doubles until the weights pass both tests.
 */
import { seriesOf, type Transition } from '@gmxb/fourier';
import { frequencyStep, type LogGrid } from '@gmxb/grid';
import {
  realFft,
  spectralMatrix,
  type SpectralMatrix,
  type Team,
  type Workspace,
} from '@gmxb/numerics';
import type { Run } from '@gmxb/pricer';

export interface Kernel {
  readonly transition: Transition;
  /** For each pair of variance nodes, the discrete transform of its weights, without zero tail. */
  readonly spectra: SpectralMatrix;
  /** What the weights make of exp(w), over what the transition alone does. */
  readonly linearGain: number;
  /** The largest total of negative weights from one variance node. */
  readonly negativeMass: number;
  /** The largest α that any pair needed. */
  readonly alpha: number;
}

interface KernelTests {
  /** The negative mass allowed from one variance node in this period: ε Δt / T. */
  readonly negativeMass: number;
  /** The change in any weight, on doubling α, below which the series has converged. */
  readonly change: number;
}

const MOST_MODES = 2 ** 17;

/** `carry` is the rate less the fee, times the period. It only turns each term's phase. */
export async function buildKernel(
  transition: Transition,
  grid: LogGrid,
  carry: number,
  tests: KernelTests,
  team: Team,
  run: Run,
): Promise<Kernel> {
  const { from, to } = transition;
  const step = frequencyStep(grid);
  const series = await seriesOf(transition, { tilt: 0, step, most: MOST_MODES }, team, run);
  const longest = series.reduce((most, terms) => Math.max(most, terms.length / 2), 0);
  const project = projector(team.space, grid.size, hatFactors(longest, grid.size, carry * step), {
    negativeMass: tests.negativeMass / to,
    change: tests.change * grid.step,
  });

  const lengths = series.map((terms) => Math.min(terms.length, grid.size + 2));
  const [spectra, room] = [spectralMatrix(team, lengths, to), team.space.take(grid.size + 2)];
  const [negativeMasses, alphas] = [team.take(from), team.take(from)];
  for (const [first, end] of team.share(from, true)) {
    for (let i = first; i < end; i++) {
      for (let pair = i * to; pair < (i + 1) * to; pair++) {
        const spectrum = room.subarray(0, lengths[pair]).fill(0);
        const { negativeMass, alpha } = project(series[pair], spectrum);
        spectra.set(pair, spectrum);
        negativeMasses[i] += negativeMass;
        alphas[i] = Math.max(alphas[i], alpha);
      }
      await run.checkpoint(i / from);
    }
  }
  return {
    transition,
    spectra,
    linearGain: Math.exp(carry) * (Math.sinh(grid.step / 2) / (grid.step / 2)) ** 2,
    negativeMass: Math.max(...negativeMasses),
    alpha: Math.max(...alphas),
  };
}

/** The transform of a hat function, turned by `turn` radians a mode. */
function hatFactors(count: number, size: number, turn: number): Float64Array {
  const factors = new Float64Array(2 * count);
  for (let q = 0; q < count; q++) {
    const angle = (Math.PI * q) / size;
    const hat = q === 0 ? 1 : (Math.sin(angle) / angle) ** 2;
    factors[2 * q] = hat * Math.cos(q * turn);
    factors[2 * q + 1] = hat * Math.sin(q * turn);
  }
  return factors;
}

/** The function returned writes the spectrum of one pair's weights. */
function projector(space: Workspace, size: number, factors: Float64Array, tests: KernelTests) {
  const fft = realFft(space, size);
  let [weights, previous] = [space.take(size), space.take(size)];
  return (terms: Float64Array, spectrum: Float64Array) => {
    const modes = terms.length / 2;
    const bins = spectrum.length / 2;
    if (modes === 0) return { negativeMass: 0, alpha: 1 };
    for (let alpha = 1, folded = 0; ; alpha *= 2) {
      const cut = Math.min(modes, (alpha * size) / 2);
      fold(terms, factors, folded, cut, size, spectrum);
      folded = cut;
      [previous, weights] = [weights, previous];
      fft.inverse(spectrum, bins, weights);
      const negativeMass = space.negativeSum(weights.byteOffset, size);
      const passes =
        alpha > 1 &&
        negativeMass <= tests.negativeMass &&
        largestGap(weights, previous) <= tests.change;
      if (passes || cut === modes) return { negativeMass, alpha };
    }
  };
}

/** Adds modes `first` to `end` − 1, and their conjugates, to the bins that they alias to. */
function fold(
  terms: Float64Array,
  factors: Float64Array,
  first: number,
  end: number,
  size: number,
  spectrum: Float64Array,
): void {
  for (let q = first; q < end; q++) {
    const re = terms[2 * q] * factors[2 * q] - terms[2 * q + 1] * factors[2 * q + 1];
    const im = terms[2 * q] * factors[2 * q + 1] + terms[2 * q + 1] * factors[2 * q];
    const bin = q & (size - 1);
    const mirror = -q & (size - 1);
    if (2 * bin <= size) {
      spectrum[2 * bin] += re;
      spectrum[2 * bin + 1] += im;
    }
    if (q > 0 && 2 * mirror <= size) {
      spectrum[2 * mirror] += re;
      spectrum[2 * mirror + 1] -= im;
    }
  }
}

function largestGap(a: Float64Array, b: Float64Array): number {
  let gap = 0;
  for (let n = 0; n < a.length; n++) gap = Math.max(gap, Math.abs(a[n] - b[n]));
  return gap;
}
