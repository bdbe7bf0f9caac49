/**
 * Least squares on ridge functions, whose directions are fitted too (Friedman and Stuetzle 1981):
 *
 *     f(u) = b₀ + w₀·u + Σ aₖ √(1 + (bₖ + wₖ·u)²)
 *
 * Each ridge is a rounded kink along a plane, which is what a guarantee makes of a value. The cost
 * grows with the square of the number of inputs, where that of a lattice grows exponentially.
 */
import type { Stream } from '@gmxb/numerics';
import { leastSquares, onSums } from '../regression.ts';

export interface Ridges {
  readonly inputs: number;
  /** b and then w, for the linear part and then for each ridge. */
  readonly planes: Float64Array;
  /** a for each plane. That of the linear part is not used. */
  readonly heights: Float64Array;
}

export const flatRidges = (inputs: number, count: number): Ridges => ({
  inputs,
  planes: new Float64Array((count + 1) * (inputs + 1)),
  heights: new Float64Array(count + 1),
});

/** Plane k at the inputs that begin at `from`. */
function planeAt({ inputs, planes }: Ridges, k: number, u: Float64Array, from: number): number {
  let at = k * (inputs + 1);
  let z = planes[at++];
  for (let i = 0; i < inputs; i++) z += planes[at++] * u[from + i];
  return z;
}

export function ridgesAt(ridges: Ridges, u: Float64Array, from = 0): number {
  const { heights } = ridges;
  let sum = planeAt(ridges, 0, u, from);
  for (let k = 1; k < heights.length; k++) {
    const z = planeAt(ridges, k, u, from);
    sum += heights[k] * Math.sqrt(1 + z * z);
  }
  return sum;
}

/** The same function of (u − centre) / spread. */
function rescaled(ridges: Ridges, centres: Float64Array, spreads: Float64Array): Ridges {
  const [planes, width] = [ridges.planes.slice(), ridges.inputs + 1];
  for (let k = 0; k < ridges.heights.length; k++) {
    planes[k * width] = planeAt(ridges, k, centres, 0);
    spreads.forEach((spread, i) => (planes[k * width + 1 + i] *= spread));
  }
  return { ...ridges, planes };
}

/** On each observation, of a height squared. It keeps nearly equal ridges from cancelling at great heights. */
const PENALTY = 1e-8;
/** In standard deviations of the inputs: a ridge that bends over more, or further off, is all but straight. */
const STRAIGHT = { width: 5, distance: 6 };
/** The search ends after so many steps, or with one that gains less than this share. */
const SEARCH = { steps: 12, gain: 0.03 };

/** Regressions on the observations in `points`, row by row. Each starts from an earlier fit. */
export function ridgeRegression(inputs: number, points: Float64Array, stream: Stream) {
  const [count, width] = [points.length / inputs, inputs + 1];
  const [centres, spreads] = [new Float64Array(inputs), new Float64Array(inputs)];
  points.forEach((x, at) => (centres[at % inputs] += x / count));
  points.forEach((x, at) => (spreads[at % inputs] += (x - centres[at % inputs]) ** 2 / count));
  const varies = Array.from(spreads, (variance) => variance > 1e-18);
  spreads.forEach((variance, i) => (spreads[i] = varies[i] ? Math.sqrt(variance) : 1));
  const u = points.map((x, at) => (x - centres[at % inputs]) / spreads[at % inputs]);
  const standard = (ridges: Ridges): Ridges => rescaled(ridges, centres, spreads);
  const original = (ridges: Ridges): Ridges =>
    rescaled(
      ridges,
      centres.map((centre, i) => -centre / spreads[i]),
      spreads.map((spread) => 1 / spread),
    );

  /** Lays each ridge that does not bend here through an observation, in a random direction. */
  function renew(ridges: Ridges): Ridges {
    for (let k = 1; k < ridges.heights.length; k++) {
      const plane = ridges.planes.subarray(k * width, (k + 1) * width);
      const steepness = Math.hypot(...plane.subarray(1).filter((_, i) => varies[i]));
      if (steepness > Math.max(1 / STRAIGHT.width, Math.abs(plane[0]) / STRAIGHT.distance))
        continue;
      plane[0] = 0;
      varies.forEach((each, i) => (plane[1 + i] = each ? stream.normal() : 0));
      plane[0] = -planeAt(ridges, k, u, inputs * Math.floor(count * stream.uniform()));
    }
    return ridges;
  }

  /**
   * The normal equations for a change of the linear part and the heights; and if the ridges may
   * `turn`, of their planes too. `loss` is the penalised sum of squares.
   */
  function equations(ridges: Ridges, targets: readonly number[], turn: boolean) {
    const { heights } = ridges;
    const linear = inputs + heights.length;
    const terms = linear + (turn ? (heights.length - 1) * width : 0);
    const sums = onSums(terms, 1);
    const { row } = sums;
    let loss = 0;
    for (let p = 0, from = 0; p < count; p++, from += inputs) {
      let residual = targets[p] - planeAt(ridges, 0, u, from);
      row[0] = 1;
      for (let i = 0; i < inputs; i++) row[1 + i] = u[from + i];
      for (let k = 1, at = linear; k < heights.length; k++) {
        const z = planeAt(ridges, k, u, from);
        const ridge = (row[inputs + k] = Math.sqrt(1 + z * z));
        residual -= heights[k] * ridge;
        if (!turn) continue;
        const slope = (heights[k] * z) / ridge;
        for (let i = 0; i < width; i++) row[at++] = slope * row[i];
      }
      row[terms] = residual;
      loss += residual * residual;
      sums.add();
    }
    const { gram, moments } = sums.finish();
    for (let j = 0; j < linear; j++) {
      const height = j > inputs ? heights[j - inputs] : 0;
      gram[j * terms + j] += PENALTY * count;
      moments[0][j] -= PENALTY * count * height;
      loss += PENALTY * count * height * height;
    }
    return { gram, moments: moments[0], loss, linear };
  }

  /** The best linear part and heights for these planes. */
  function levelled(ridges: Ridges, targets: readonly number[]): { ridges: Ridges; loss: number } {
    const { gram, moments, loss } = equations(ridges, targets, false);
    const change = leastSquares(gram, moments, 0);
    const planes = ridges.planes.map((entry, j) => entry + (j < width ? change[j] : 0));
    const heights = ridges.heights.map((height, k) => k && height + change[inputs + k]);
    const gained = change.reduce((sum, each, j) => sum + each * moments[j], 0);
    return { ridges: { inputs, planes, heights }, loss: loss - gained };
  }

  return {
    /** Keeps the planes that bend here. */
    fitHeights: (start: Ridges, targets: readonly number[]): Ridges =>
      original(levelled(renew(standard(start)), targets).ridges),

    /**
     * Moves the planes by Levenberg's steps, with the best heights for each trial (Golub and Pereyra
     * 1973). It stops at once where the residuals' root mean square is small `enough`.
     */
    fitPlanes(start: Ridges, targets: readonly number[], enough: number): Ridges {
      let best = levelled(standard(start), targets);
      let damping = 1;
      for (let step = 0; step < SEARCH.steps && best.loss > count * enough ** 2; step++) {
        const { gram, moments, linear } = equations(best.ridges, targets, true);
        const before = best;
        for (; best === before && damping < 1e4; damping *= best === before ? 8 : 1 / 4) {
          const damped = gram.slice();
          for (let j = linear; j < moments.length; j++)
            damped[j * moments.length + j] += damping * before.loss;
          const change = leastSquares(damped, moments, 0);
          const planes = before.ridges.planes.map(
            (entry, j) => entry + (j < width ? 0 : change[linear + j - width]),
          );
          const trial = levelled({ ...before.ridges, planes }, targets);
          if (trial.loss < before.loss) best = trial;
        }
        if (best.loss > (1 - SEARCH.gain) * before.loss) break;
      }
      return original(best.ridges);
    },
  };
}
