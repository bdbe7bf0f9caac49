/**
 * Least squares within bounds, by Levenberg and Marquardt's method. The library takes one step at a
 * time, since by itself it would go on from a step that went uphill, and could not be interrupted.
 */
import { pauseIfDue } from '@gmxb/pricer';

export interface Problem {
  /** Undefined where the point is not allowed. A move of 1 in any coordinate should be a large one. */
  readonly errorsAt: (point: readonly number[]) => number[] | undefined;
  readonly lowest: readonly number[];
  readonly highest: readonly number[];
  readonly signal?: AbortSignal;
}

export interface Descent {
  readonly point: readonly number[];
  readonly errors: readonly number[];
  readonly damping: number;
  readonly settled: boolean;
}

const DIFFERENCE = 1e-5;
const LONGEST_MOVE = 1;
const [LEAST_DAMPING, MOST_DAMPING] = [1e-14, 1e4];
/** A step that lowers the sum of squares by a smaller share ends the descent. */
const LEAST_GAIN = 1e-7;
/** Errors below this are as good as none. */
const EXACT = 1e-8;

let optimiser: Promise<typeof import('ml-levenberg-marquardt')> | undefined;

const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, x, k) => sum + x * b[k], 0);

export const rootMeanSquare = (errors: readonly number[]): number =>
  Math.sqrt(dot(errors, errors) / errors.length);

export function startAt(problem: Problem, point: readonly number[]): Descent | undefined {
  const errors = problem.errorsAt(point);
  return errors && { point, errors, damping: 0.1 * dot(errors, errors), settled: false };
}

/** The slopes of the errors, for each coordinate. */
export async function slopesAt(problem: Problem, { point, errors }: Descent): Promise<number[][]> {
  function slope(k: number, move: number): number[] | undefined {
    if (point[k] + move > problem.highest[k]) return undefined;
    return problem
      .errorsAt(point.with(k, point[k] + move))
      ?.map((error, i) => (error - errors[i]) / move);
  }
  const slopes: number[][] = [];
  for (const k of point.keys()) {
    await pauseIfDue(problem.signal);
    slopes.push(slope(k, DIFFERENCE) ?? slope(k, -DIFFERENCE) ?? errors.map(() => 0));
  }
  return slopes;
}

async function step(problem: Problem, from: Descent): Promise<Descent> {
  const { levenbergMarquardt } = await (optimiser ??= import('ml-levenberg-marquardt'));
  const { lowest, highest } = problem;
  const { point, errors } = from;
  const slopes = (await slopesAt(problem, from)).map((slope, k) => {
    const heldByBound = dot(slope, errors) > 0 ? point[k] <= lowest[k] : point[k] >= highest[k];
    return heldByBound ? slope.map(() => 0) : slope;
  });
  // The library wants two points or more, so an error of 0 is added.
  const rows = [...errors.keys(), errors.length];
  const before = dot(errors, errors);

  for (let damping = Math.max(from.damping, LEAST_DAMPING); damping < MOST_DAMPING; damping *= 5) {
    await pauseIfDue(problem.signal);
    let reached = errors;
    const { parameterValues, parameterError } = levenbergMarquardt(
      { x: rows, y: rows.map(() => 0) },
      (trial) => {
        const moved = trial.some((x, k) => x !== point[k]);
        reached = moved ? (problem.errorsAt(trial) ?? errors.map(() => NaN)) : errors;
        return (row) => reached[row] ?? 0;
      },
      {
        initialValues: point,
        minValues: point.map((x, k) => Math.max(lowest[k], x - LONGEST_MOVE)),
        maxValues: point.map((x, k) => Math.min(highest[k], x + LONGEST_MOVE)),
        jacobianFunction: () => (row) => slopes.map((slope) => slope[row] ?? 0),
        damping,
        maxIterations: 1,
        errorTolerance: 0,
      },
    );
    if (parameterValues.every((x, k) => x === point[k])) continue;
    const settled = parameterError > (1 - LEAST_GAIN) * before || rootMeanSquare(reached) < EXACT;
    return { point: parameterValues, errors: reached, damping: damping / 5, settled };
  }
  return { ...from, settled: true };
}

export async function descend(problem: Problem, from: Descent, mostSteps: number) {
  for (let count = 0; count < mostSteps && !from.settled; count++) from = await step(problem, from);
  return from;
}

/** For each coordinate, how fast the errors grow as it moves while the others make up for it. */
export function ownEffects(slopes: readonly (readonly number[])[]): number[] {
  const without = (vector: readonly number[], units: readonly (readonly number[])[]) =>
    units.reduce((rest, unit) => {
      const shared = dot(rest, unit);
      return rest.map((x, i) => x - shared * unit[i]);
    }, vector);
  return slopes.map((slope, k) => {
    const units: number[][] = [];
    for (const other of slopes.toSpliced(k, 1)) {
      const rest = without(other, units);
      const length = Math.sqrt(dot(rest, rest));
      if (length > 1e-7) units.push(rest.map((x) => x / length));
    }
    const own = without(slope, units);
    return Math.sqrt(dot(own, own));
  });
}
