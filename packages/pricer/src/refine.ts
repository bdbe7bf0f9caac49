/**
 * Refinement of a grid method to a tolerance.
 *
 * A grid has a `level`, which halves its steps, and further axes whose errors fall much faster: the
 * width of the domain, the nodes of a quadrature. The errors of different axes add, to first order,
 * so each further axis is settled on the cheapest level.
 */
import { extrapolate, type Estimate } from './extrapolate.ts';
import type { Run } from './run.ts';

/** Steps of refinement on each axis, from 0. An axis that is not refined is absent. */
export type Resolution = Readonly<{ level: number } & Partial<Record<string, number>>>;

type Limit = (values: readonly number[]) => Estimate;

export interface Refinable<Solve extends { value: number }> {
  readonly axes: readonly string[];
  solve(resolution: Resolution): Promise<Solve>;
  /**
   * For an axis whose error is erratic, the share of the value that one change may hide by luck.
   * It halves with each step.
   */
  readonly erratic?: Readonly<Partial<Record<string, number>>>;
  /** Axes whose kinks fall between the grid's nodes too. That part of their error fades with the level, so level 0 overstates it. */
  readonly fading?: readonly string[];
  /** Whether a solve stays within the method's limits on time and memory. */
  affordable(resolution: Resolution): boolean;
  /** Error that no refinement removes, as a share of the value. */
  readonly bias?: number;
  /** The limit of the values on successive levels. By default they are taken as second order. */
  readonly limit?: Limit;
  /** A sharper one for the value itself, which is read at a node and so without interpolation. */
  readonly limitAtNode?: Limit;
}

interface Refinement<Solve> extends Estimate {
  /** The solve on each level. */
  readonly levels: readonly Solve[];
  readonly axes: SettledAxes<Solve>;
  /** The parts of `error`. */
  readonly errors: Readonly<Record<string, number>>;
  /** Treats another output of the solves as the value was treated. */
  estimate(quantity: (solve: Solve) => number): Estimate;
}

/** The share of what is left of the tolerance that each further axis may use. */
const AXIS_SHARE = 0.7;
const ROUNDING = 1e-9;
const FEWEST_LEVELS = 3;
/** An axis that has not settled after this many steps never will. Its last change stays in the error. */
const MOST_STEPS = 14;

/** One level solved at successive steps of one axis. */
interface Probe<Solve> {
  readonly axis: string;
  readonly hidden: number;
  readonly earlier?: Solve;
  readonly coarse: Solve;
  readonly fine: Solve;
}

/** One change can be small by luck, so the change before it counts too. */
function probed<Solve>(
  { hidden, earlier, coarse, fine }: Probe<Solve>,
  quantity: (solve: Solve) => number,
): { change: number; error: number } {
  const [from, to] = [quantity(coarse), quantity(fine)];
  const before = earlier ? Math.abs(from - quantity(earlier)) : 0;
  return {
    change: to - from,
    error: Math.max(1.5 * Math.abs(to - from), before / 4) + hidden * Math.abs(to),
  };
}

/** The further axes, each refined far enough, and the probe that showed it. */
export interface SettledAxes<Solve> {
  readonly resolution: Resolution;
  readonly probes: readonly Probe<Solve>[];
}

const moved = (from: Resolution, key: string, steps = 1): Resolution => ({
  ...from,
  [key]: (from[key] ?? 0) + steps,
});

/** The level on which a fading axis is probed. What fades is of second order, so each quartering of the tolerance takes one more. */
const fadedLevel = (share: number): number =>
  Math.min(Math.max(Math.floor(Math.log2(1e-5 / share) / 2) + 1, 1), 4);

/** `solved` has those levels on the settled axes that were solved on the way. */
async function settleAxes<Solve extends { value: number }>(
  problem: Refinable<Solve>,
  run: Run,
): Promise<SettledAxes<Solve> & { solved: Solve[] }> {
  let resolution: Resolution = { level: 0 };
  let solved = [await problem.solve(resolution)];
  const size = Math.abs(solved[0].value);
  const probes: Probe<Solve>[] = [];
  // The caller refuses a value that is not finite, and no axis could settle on one.
  if (!Number.isFinite(size)) return { resolution, probes, solved };
  let left = run.tolerance;
  for (const axis of problem.axes) {
    run.begin(`checking the ${axis}`);
    const enough = Math.max(AXIS_SHARE * left, 4 * ROUNDING * size);
    let level = problem.fading?.includes(axis) ? fadedLevel(run.tolerance / size) : 0;
    while (level > 0 && !problem.affordable({ ...moved(resolution, axis, 2), level })) level--;
    let coarse = (solved[level] ??= await problem.solve({ ...resolution, level }));
    for (let earlier: Solve | undefined; ;) {
      const finer = moved(resolution, axis);
      const fine = await problem.solve({ ...finer, level });
      const canGoOn =
        Number.isFinite(fine.value) &&
        (finer[axis] ?? 0) < MOST_STEPS &&
        problem.affordable({ ...moved(finer, axis), level }) &&
        problem.affordable(moved(finer, 'level', FEWEST_LEVELS - 1));
      const hidden = (problem.erratic?.[axis] ?? 0) / 2 ** ((resolution[axis] ?? 0) + level);
      const probe = { axis, hidden, earlier, coarse, fine };
      const { error } = probed(probe, (solve) => solve.value);
      if (error <= enough || !canGoOn) {
        probes.push(probe);
        left -= Math.min(error, enough);
        break;
      }
      [resolution, coarse, earlier] = [finer, fine, coarse];
      solved = [];
      solved[level] = fine;
    }
  }
  return { resolution, probes, solved };
}

/** `borrowed` takes the further axes, with their errors, from a problem that differs only slightly. */
export async function refine<Solve extends { value: number }>(
  problem: Refinable<Solve>,
  run: Run,
  borrowed?: SettledAxes<Solve>,
): Promise<Refinement<Solve>> {
  const { limit = extrapolate, limitAtNode = limit, bias = 0 } = problem;
  run.begin('level 0');
  const { solved, ...axes } = borrowed
    ? { ...borrowed, solved: [] }
    : await settleAxes(problem, run);
  const { probes } = axes;
  const levels: Solve[] = [];
  const next = (): Resolution => ({ ...axes.resolution, level: levels.length });

  // A portfolio calls this for each policy, so it reads each solve once and builds little.
  function combine(
    quantity: (solve: Solve) => number,
    limitOf: Limit,
  ): Estimate & { parts: number[] } {
    const values = levels.map(quantity);
    const read = (solve: Solve): number => values[levels.indexOf(solve)] ?? quantity(solve);
    const limit = limitOf(values);
    const parts = [limit.error];
    let [value, error] = [limit.value, limit.error];
    for (const probe of probes) {
      const own = probed(probe, read);
      parts.push(own.error);
      value += own.change;
      error += own.error;
    }
    return { value, error: error + (ROUNDING + bias) * Math.abs(limit.value), parts };
  }
  function current(): Estimate & { errors: Record<string, number> } {
    const { value, error, parts } = combine((solve) => solve.value, limitAtNode);
    const names = ['step', ...probes.map(({ axis }) => axis)];
    return { value, error, errors: Object.fromEntries(names.map((name, k) => [name, parts[k]])) };
  }
  function unfinished(): boolean {
    const { error, errors } = current();
    return error > run.tolerance && errors.step > error / 5 && problem.affordable(next());
  }
  while (levels.length < FEWEST_LEVELS || unfinished()) {
    run.begin(`level ${levels.length}`);
    levels.push(solved[levels.length] ?? (await problem.solve(next())));
  }
  return { ...current(), levels, axes, estimate: (quantity) => combine(quantity, limit) };
}

/** The warning due when a limit stopped refinement early. */
export function missedTolerance(error: number, tolerance: number): string[] {
  if (error <= tolerance) return [];
  return [
    `The error, ${error.toPrecision(2)}, is above the tolerance, ${Number(tolerance.toPrecision(2))}: the method reached its limit on size or precision.`,
  ];
}
