/**
 * Refinement of a grid method to a tolerance. A grid has a `level`, which halves its steps, and
 * further axes, such as the width of its domain. Each gives a sequence of solves, whose limit and
 * error come from `limit.ts`. To first order their errors add, so a further axis is settled on a
 * cheap level, and its last changes are carried over to the finest.
 */
import { limitOf, type Convergence, type Estimate } from './limit.ts';
import type { Run } from './run.ts';

/** Steps of refinement on each axis, from 0. An axis that is not refined is absent. */
export type Resolution = Readonly<{ level: number } & Partial<Record<string, number>>>;

/** A further axis has no order to extrapolate by. */
export interface Axis extends Pick<Convergence, 'smooth'> {
  readonly name: string;
  /** The fewest solves along it: two, unless its first change says little. */
  readonly fewest?: number;
  /** The last steps whose changes are carried over, and not solved on every level. By default, all of those but the first. */
  readonly carried?: number;
  /** The level to settle it on, if level 0 would overstate its error. */
  readonly level?: number;
  /** The most steps that it may be ahead of that level, if the two resolve the same shapes. */
  readonly lead?: number;
  /** Whether its changes hardly depend on the level. One more is then carried over, if that may spare a level. */
  readonly separable?: boolean;
}

/** Under heavy tails, a wider domain cuts the error only slowly. */
export const DOMAIN: Axis = { name: 'domain', smooth: false, separable: true };

/** What a grid method tells `refine` about itself. */
export interface Refinable<Solve extends { value: number }> {
  /** Of its levels. */
  readonly convergence: Convergence;
  readonly axes: readonly Axis[];
  /** Error that no refinement removes, as a share of the value. */
  readonly bias: number;
  /** Error of a level that the changes between levels need not show, as a share of the value. */
  readonly unseen?: (level: number) => number;
  solve(resolution: Resolution): Promise<Solve>;
  /** Whether a solve stays within the method's limits on time and memory. */
  affordable(resolution: Resolution): boolean;
}

interface Refinement<Solve> extends Estimate {
  /** The parts of `error`. */
  readonly errors: Readonly<Record<string, number>>;
  /** The share of a value that is error on any grid. */
  readonly floor: number;
  readonly levels: readonly Solve[];
  /** Every solve that the value rests on. */
  readonly solves: ReadonlyMap<Solve, Resolution>;
  /** Treats another output of the solves as the value was treated. */
  estimate(quantity: (solve: Solve) => number): Estimate;
}

/** Two levels give an estimate, and a third shows how good it is. */
const FEWEST_LEVELS = 3;
/** What rounding and the cut-offs of series leave, as a share of the value. */
const ROUNDING = 1e-9;
/** A further axis's error is measured on a coarse level, and may be so much larger on the finest. */
const CARRIED = 4 / 3;

/** These decide how much is solved, and never how large an error is said to be. */
const EFFORT = {
  /** Of the tolerance that is left, what a further axis may take. */
  axisShare: 0.7,
  mostSteps: 14,
  /** Another solve is not worth its time for less of the error than this. */
  leastShare: 0.2,
};

/** What a further axis adds to a value that was solved just before its `carried` steps. */
function correctionOf(
  values: readonly number[],
  { smooth, fewest = 2, carried = fewest - 1 }: Axis,
): Estimate {
  const { value, error } = limitOf(values, { orders: [], smooth });
  return { value: value - values[values.length - 1 - carried], error: CARRIED * error };
}

const keyOf = (resolution: Resolution): string =>
  Object.entries(resolution)
    .filter(([, steps]) => steps)
    .sort()
    .join();

export async function refine<Solve extends { value: number }>(
  problem: Refinable<Solve>,
  run: Run,
): Promise<Refinement<Solve>> {
  const floor = ROUNDING + problem.bias;
  const solves = new Map<Solve, Resolution>();
  async function solveAt(resolution: Resolution): Promise<Solve> {
    for (const [solve, at] of solves) if (keyOf(at) === keyOf(resolution)) return solve;
    const solve = await problem.solve(resolution);
    solves.set(solve, resolution);
    return solve;
  }

  const settled: { axis: Axis; along: Solve[]; next: Resolution }[] = [];
  const levels: Solve[] = [];
  let base: Resolution = { level: 0 };

  async function settle(axis: Axis, allowed: number): Promise<number> {
    const { name, fewest = 2, carried = fewest - 1, lead = Infinity } = axis;
    let { level: least = 0 } = axis;
    const at = (step: number, last = step, level = Math.max(least, last - lead)): Resolution => ({
      ...base,
      level,
      [name]: step,
    });
    while (least > 0 && !problem.affordable(at(2))) least--;
    for (let last = fewest - 1; ; last++) {
      const along: Solve[] = [];
      for (let step = Math.max(last - 2, 0); step <= last; step++)
        along.push(await solveAt(at(step, last)));
      const { error } = correctionOf(along.map(valueOf), axis);
      const kept = last - carried;
      const further =
        error > Math.max(allowed, 4 * ROUNDING * Math.abs(along[0].value)) &&
        last < EFFORT.mostSteps &&
        problem.affordable(at(last + 1)) &&
        problem.affordable(at(kept + 1, 0, FEWEST_LEVELS - 1));
      if (further) continue;
      settled.push({ axis, along, next: at(last + 1, last) });
      base = at(kept, 0, 0);
      return Math.min(error, allowed);
    }
  }

  function estimate(quantity: (solve: Solve) => number): Estimate & { parts: number[] } {
    const values = levels.map(quantity);
    // A portfolio asks this for each policy, so no solve is read twice.
    const read = (solve: Solve): number => values[levels.indexOf(solve)] ?? quantity(solve);
    let { value, error } = limitOf(values, problem.convergence);
    error += (problem.unseen?.(levels.length - 1) ?? 0) * Math.abs(value);
    const parts = [error];
    for (const { axis, along } of settled) {
      const correction = correctionOf(along.map(read), axis);
      parts.push(correction.error);
      value += correction.value;
      error += correction.error;
    }
    return { value, error: error + floor * Math.abs(value), parts };
  }

  /** Makes one more solve, unless the tolerance is met or no solve would help. */
  async function improve(): Promise<boolean> {
    const level = { ...base, level: levels.length };
    if (levels.length >= FEWEST_LEVELS) {
      const { error, parts } = estimate(valueOf);
      if (!(error > run.tolerance)) return false;
      for (const [k, { axis, along, next }] of settled.entries()) {
        const matters = parts[k + 1] > EFFORT.leastShare * run.tolerance;
        if (!axis.separable || !matters || !problem.affordable(next)) continue;
        const further = [...along.slice(-2), await solveAt(next)];
        settled[k] = { axis: { ...axis, separable: false, carried: 2 }, along: further, next };
        return true;
      }
      if (parts[0] <= EFFORT.leastShare * error || !problem.affordable(level)) return false;
    }
    run.begin(`level ${levels.length}`);
    levels.push(await solveAt(level));
    return true;
  }

  run.begin('level 0');
  let left = run.tolerance;
  for (const axis of problem.axes) left -= await settle(axis, EFFORT.axisShare * left);
  while (await improve());

  const used = new Set([...levels, ...settled.flatMap(({ along }) => along)]);
  for (const solve of solves.keys()) if (!used.has(solve)) solves.delete(solve);
  const { value, error, parts } = estimate(valueOf);
  const names = ['step', ...settled.map(({ axis }) => axis.name)];
  const errors = Object.fromEntries(names.map((name, k) => [name, parts[k]]));
  return { value, error, errors, floor, levels, solves, estimate };
}

const valueOf = ({ value }: { value: number }): number => value;

/** The warning due when a limit stopped refinement early. */
export function missedTolerance(error: number, tolerance: number): string[] {
  if (error <= tolerance) return [];
  return [
    `The error, ${error.toPrecision(2)}, is above the tolerance, ${Number(tolerance.toPrecision(2))}: the method reached its limit on size or precision.`,
  ];
}
