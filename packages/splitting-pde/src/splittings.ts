/** One time step, as a sequence of one-dimensional implicit sweeps. */
import type { Workspace } from '@gmxb/numerics';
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
export function componentwise(space: Workspace, size: number): Splitting {
  const mixed = space.take(size);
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
        mix(space, field, 1, step.duration, mixed);
        step.directions[d]?.solve(field);
      });
    },
  };
}

/**
 * Hundsdorfer and Verwer's second-order scheme, on increments. θ = 1 − √2/2 wipes out the kink that
 * each withdrawal date leaves. Three directions may need more to be stable (in 't Hout and Mishra 2013).
 * Where the account's drift outweighs its diffusion, a second direction makes so small a θ unstable,
 * and it is 1/2 + √3/6.
 */
export function hundsdorferVerwer(
  space: Workspace,
  size: number,
  directions: number,
  largestCorrelation: number,
  drifting: boolean,
): Splitting {
  const [first, change, second] = [0, 1, 2].map(() => space.take(size));

  function evaluate(step: Step, field: Float64Array, out: Float64Array): void {
    for (const direction of step.directions) direction?.apply(field, out);
    step.addMixed(field, [1, 1, 1], out);
  }
  const sweep = (step: Step, field: Float64Array): void =>
    step.directions.forEach((direction) => direction?.solve(field));

  return {
    implicitness: Math.max(
      drifting && directions > 1 ? 1 / 2 + Math.sqrt(3) / 6 : 1 - Math.SQRT1_2,
      directions > 2 ? (2 * largestCorrelation + 1) / (4 + 2 * Math.sqrt(3)) : 0,
    ),
    advance(step, field) {
      const { duration } = step;
      evaluate(step, field, first);
      mix(space, first, duration, 0, first);
      step.addCash?.(first);
      change.set(first);
      sweep(step, change);
      evaluate(step, change, second);
      mix(space, second, duration / 2, 1, first, -1, change);
      sweep(step, second);
      mix(space, field, 1, 1, change, 1, second);
    },
  };
}

/** out = keep × out + a × x + b × y, over whole fields. */
function mix(
  { combine }: Workspace,
  out: Float64Array,
  keep: number,
  a: number,
  x: Float64Array,
  b = 0,
  y = x,
): void {
  combine(out.byteOffset, keep, a, x.byteOffset, b, y.byteOffset, 0, x.byteOffset, out.length);
}
