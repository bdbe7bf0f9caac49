/**
 * Refinement of a grid method to a tolerance.
 *
 * A grid has a `level`, which halves the step of a second-order scheme, and further axes whose
 * errors fall much faster: the width of the domain, the nodes of a quadrature. The errors of
 * different axes add, to first order, so each further axis is settled on the cheapest level.
 */
import { extrapolate, type Estimate } from './extrapolate.ts';
import type { Run } from './run.ts';

export type Resolution<Axis extends string> = Readonly<Record<Axis | 'level', number>>;

export interface Refinable<Axis extends string> {
  readonly axes: readonly Axis[];
  solve(resolution: Resolution<Axis>): Promise<number>;
  /** Whether a solve stays within the method's limits on time and memory. */
  affordable(resolution: Resolution<Axis>): boolean;
  /** Error that no refinement removes, as a share of the value. */
  readonly bias?: number;
}

export interface Refinement<Axis extends string> extends Estimate {
  /** The finest grid solved. */
  readonly resolution: Resolution<Axis>;
  /** The value on each level, before extrapolation. */
  readonly levels: readonly number[];
  /** The parts of `error`. */
  readonly errors: Readonly<Record<Axis | 'step', number>>;
  readonly warnings: string[];
}

/** The share of the tolerance that each further axis may use. */
const AXIS_SHARE = 1 / 4;
const ROUNDING = 1e-9;
const FEWEST_LEVELS = 3;

export async function refine<Axis extends string>(
  problem: Refinable<Axis>,
  run: Run,
): Promise<Refinement<Axis>> {
  type Key = Axis | 'level';
  const keys: Key[] = ['level', ...problem.axes];
  let resolution = Object.fromEntries(keys.map((key) => [key, 0])) as Resolution<Axis>;
  const moved = (key: Key, steps: number, from = resolution): Resolution<Axis> => ({
    ...from,
    [key]: from[key] + steps,
  });

  run.begin('level 0');
  const levels = [await problem.solve(resolution)];
  const errors = {} as Record<Axis | 'step', number>;
  const noise = ROUNDING * Math.abs(levels[0]);
  let correction = 0;
  let settled = noise + (problem.bias ?? 0) * Math.abs(levels[0]);

  for (const axis of problem.axes) {
    run.begin(`checking the ${axis}`);
    for (;;) {
      const finer = await problem.solve(moved(axis, 1));
      errors[axis] = 2 * Math.abs(finer - levels[0]);
      const canGoOn =
        problem.affordable(moved(axis, 2)) &&
        problem.affordable(moved('level', FEWEST_LEVELS - 1, moved(axis, 1)));
      if (errors[axis] <= Math.max(AXIS_SHARE * run.tolerance, noise) || !canGoOn) {
        correction += finer - levels[0];
        settled += errors[axis];
        break;
      }
      [resolution, levels[0]] = [moved(axis, 1), finer];
    }
  }

  const target = Math.max(run.tolerance - settled, settled / 4);
  const unfinished = (): boolean =>
    extrapolate(levels).error > target && problem.affordable(moved('level', 1));
  while (levels.length < FEWEST_LEVELS || unfinished()) {
    resolution = moved('level', 1);
    run.begin(`level ${resolution.level}`);
    levels.push(await problem.solve(resolution));
  }

  const limit = extrapolate(levels);
  errors.step = limit.error;
  const error = limit.error + settled;
  const warnings = missedTolerance(error, run.tolerance);
  return { value: limit.value + correction, error, resolution, levels, errors, warnings };
}

/** The warning due when a limit stopped refinement early. */
export function missedTolerance(error: number, tolerance: number): string[] {
  if (error <= tolerance) return [];
  return [
    `The error, ${error.toPrecision(2)}, is above the tolerance, ${Number(tolerance.toPrecision(2))}: the method reached its limit on size or precision.`,
  ];
}

/** A value from a grid that the user fixed, with its error measured against a refined one. */
export function measuredAgainst(value: number, refined: Estimate): Estimate {
  return { value, error: Math.abs(value - refined.value) + refined.error };
}
