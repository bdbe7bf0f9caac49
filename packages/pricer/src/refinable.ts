/** What a grid method tells `refine` about itself. */
import type { Limit } from './extrapolate.ts';

/** Steps of refinement on each axis, from 0. An axis that is not refined is absent. */
export type Resolution = Readonly<{ level: number } & Partial<Record<string, number>>>;

export type Quantity<Solve> = (solve: Solve) => number;

/**
 * How the error of a further axis falls.
 * - `steady`: by a good share with each step.
 * - `rapid`: as that of a Gauss rule on a smooth function does.
 * - `erratic`: unevenly, because kinks fall anywhere between its nodes.
 * - `fading`: so too, but the kinks fall between the grid's nodes as well. That part of the error
 *   fades with the level, so level 0 overstates it.
 */
export type Convergence = 'steady' | 'rapid' | 'erratic' | 'fading';

export interface Refinable<Solve extends { value: number }> {
  readonly axes: readonly string[];
  solve(resolution: Resolution): Promise<Solve>;
  /** Of each axis; by default `steady`. */
  readonly convergence?: Readonly<Partial<Record<string, Convergence>>>;
  /** The share of the value that one change of an axis may hide by luck. It halves with each step. */
  readonly hidden?: Readonly<Partial<Record<string, number>>>;
  /** Whether a solve stays within the method's limits on time and memory. */
  affordable(resolution: Resolution): boolean;
  /** Error that no refinement removes, as a share of the value. */
  readonly bias?: number;
  /** The limit of the values on successive levels. By default they are taken as second order. */
  readonly limit?: Limit;
  /** A sharper one for the value itself, which is read at a node and so without interpolation. */
  readonly limitAtNode?: Limit;
  /** The value at other nodes of the coarsest solve, on any solve. They show a change that is small only by luck. */
  readonly beside?: (coarsest: Solve) => readonly Quantity<Solve>[];
}
