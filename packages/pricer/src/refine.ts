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

/** Level 0 solved at successive steps of one axis. */
interface Probe<Solve> {
  readonly axis: string;
  readonly hidden: number;
  readonly earlier?: Solve;
  readonly coarse: Solve;
  readonly fine: Solve;
}

/** One change can be small by luck, so the change before it counts too. */
function probeError<Solve>(
  { hidden, earlier, coarse, fine }: Probe<Solve>,
  quantity: (solve: Solve) => number,
): number {
  const before = Math.abs(quantity(coarse) - quantity(earlier ?? coarse));
  return (
    Math.max(1.5 * Math.abs(quantity(fine) - quantity(coarse)), before / 4) +
    hidden * Math.abs(quantity(fine))
  );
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

/** `first` is level 0 on the settled axes. */
async function settleAxes<Solve extends { value: number }>(
  problem: Refinable<Solve>,
  run: Run,
): Promise<SettledAxes<Solve> & { first: Solve }> {
  let resolution: Resolution = { level: 0 };
  let coarse = await problem.solve(resolution);
  const probes: Probe<Solve>[] = [];
  let left = run.tolerance;
  for (const axis of problem.axes) {
    run.begin(`checking the ${axis}`);
    const enough = Math.max(AXIS_SHARE * left, 4 * ROUNDING * Math.abs(coarse.value));
    for (let earlier: Solve | undefined; ;) {
      const finer = moved(resolution, axis);
      const fine = await problem.solve(finer);
      const canGoOn =
        Number.isFinite(fine.value) &&
        (finer[axis] ?? 0) < MOST_STEPS &&
        problem.affordable(moved(finer, axis)) &&
        problem.affordable(moved(finer, 'level', FEWEST_LEVELS - 1));
      const hidden = (problem.erratic?.[axis] ?? 0) / 2 ** (resolution[axis] ?? 0);
      const probe = { axis, hidden, earlier, coarse, fine };
      const error = probeError(probe, (solve) => solve.value);
      if (error <= enough || !canGoOn) {
        probes.push(probe);
        left -= Math.min(error, enough);
        break;
      }
      [resolution, coarse, earlier] = [finer, fine, coarse];
    }
  }
  return { resolution, probes, first: coarse };
}

/** `borrowed` takes the further axes, with their errors, from a problem that differs only slightly. */
export async function refine<Solve extends { value: number }>(
  problem: Refinable<Solve>,
  run: Run,
  borrowed?: SettledAxes<Solve>,
): Promise<Refinement<Solve>> {
  const { limit = extrapolate, limitAtNode = limit, bias = 0 } = problem;
  run.begin('level 0');
  const { first, ...axes } = borrowed
    ? { ...borrowed, first: await problem.solve(borrowed.resolution) }
    : await settleAxes(problem, run);
  const { probes } = axes;
  const levels = [first];
  const next = (): Resolution => ({ ...axes.resolution, level: levels.length });

  function combine(
    quantity: (solve: Solve) => number,
    limitOf: Limit,
  ): Estimate & { errors: Record<string, number> } {
    const { value, error: step } = limitOf(levels.map(quantity));
    const changes = probes.map(({ coarse, fine }) => quantity(fine) - quantity(coarse));
    const errors = {
      step,
      ...Object.fromEntries(probes.map((probe) => [probe.axis, probeError(probe, quantity)])),
    };
    const error =
      Object.values(errors).reduce((a, b) => a + b) + (ROUNDING + bias) * Math.abs(value);
    return { value: changes.reduce((a, b) => a + b, value), error, errors };
  }
  const current = () => combine((solve) => solve.value, limitAtNode);
  function unfinished(): boolean {
    const { error, errors } = current();
    return error > run.tolerance && errors.step > error / 5 && problem.affordable(next());
  }
  while (levels.length < FEWEST_LEVELS || unfinished()) {
    run.begin(`level ${levels.length}`);
    levels.push(await problem.solve(next()));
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
