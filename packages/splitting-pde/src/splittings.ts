/** One time step, as a sequence of one-dimensional implicit sweeps. */
import type { Direction } from './operators.ts';

/** The equation over one step of length `duration`. */
export interface Step {
  readonly duration: number;
  /** Account, variance and rate. A factor with no randomness is absent. */
  readonly directions: readonly (Direction | undefined)[];
  /** Adds shares of the account–variance, account–rate and variance–rate terms to `out`. */
  addMixed(field: Float64Array, shares: readonly [number, number, number], out: Float64Array): void;
  /** Adds the cash paid during the step. */
  addCash?(out: Float64Array): void;
}

export interface Splitting {
  /** The directions solve with this share of the step. */
  readonly implicitness: number;
  advance(step: Step, field: Float64Array): void;
}

/** The paper's (A31) to (A33): each sweep takes half of its two mixed terms explicitly. First order. */
export function componentwise(size: number): Splitting {
  const mixed = new Float64Array(size);
  const halves = [
    [0.5, 0.5, 0],
    [0.5, 0, 0.5],
    [0, 0.5, 0.5],
  ] as const;
  return {
    implicitness: 1,
    advance(step, field) {
      step.addCash?.(field);
      halves.forEach((shares, d) => {
        step.addMixed(field, shares, mixed.fill(0));
        addScaled(field, step.duration, mixed);
        step.directions[d]?.solve(field);
      });
    },
  };
}

/**
 * Hundsdorfer and Verwer's second-order scheme, on increments. θ = 1 − √2/2 wipes out the kink that
 * each withdrawal date leaves. Three directions may need more to be stable (in 't Hout and Mishra 2013).
 */
export function hundsdorferVerwer(
  size: number,
  directions: number,
  largestCorrelation: number,
): Splitting {
  const [first, change, second, part] = [0, 1, 2, 3].map(() => new Float64Array(size));

  function evaluate(step: Step, field: Float64Array, out: Float64Array): void {
    step.directions[0]?.apply(field, out);
    for (const direction of step.directions.slice(1)) {
      if (!direction) continue;
      direction.apply(field, part);
      addScaled(out, 1, part);
    }
    step.addMixed(field, [1, 1, 1], out);
  }
  const sweep = (step: Step, field: Float64Array): void =>
    step.directions.forEach((direction) => direction?.solve(field));

  return {
    implicitness: Math.max(
      1 - Math.SQRT1_2,
      directions > 2 ? (2 * largestCorrelation + 1) / (4 + 2 * Math.sqrt(3)) : 0,
    ),
    advance(step, field) {
      const { duration } = step;
      evaluate(step, field, first);
      for (let n = 0; n < size; n++) first[n] *= duration;
      step.addCash?.(first);
      change.set(first);
      sweep(step, change);
      evaluate(step, change, second);
      for (let n = 0; n < size; n++) second[n] = first[n] + (duration / 2) * second[n] - change[n];
      sweep(step, second);
      for (let n = 0; n < size; n++) field[n] += change[n] + second[n];
    },
  };
}

function addScaled(sum: Float64Array, scale: number, values: Float64Array): void {
  for (let n = 0; n < sum.length; n++) sum[n] += scale * values[n];
}
