/**
 * Refinement of a grid method to a tolerance.
 *
 * A grid has a `level`, which halves its steps, and further axes whose errors fall much faster: the
 * width of the domain, the nodes of a quadrature.
 */
import { extrapolate, type Estimate, type Limit } from './extrapolate.ts';
import { FEWEST_LEVELS, probed, ROUNDING, settleAxes, type SettledAxes } from './further-axes.ts';
import type { Quantity, Refinable, Resolution } from './refinable.ts';
import type { Run } from './run.ts';

interface Refinement<Solve> extends Estimate {
  /** The solve on each level. */
  readonly levels: readonly Solve[];
  readonly axes: SettledAxes<Solve>;
  /** The parts of `error`. */
  readonly errors: Readonly<Record<string, number>>;
  /** Treats another output of the solves as the value was treated. */
  estimate(quantity: Quantity<Solve>): Estimate;
}

const secondOrder: Limit = (values) => extrapolate(values);

/** `borrowed` takes the further axes, with their errors, from a problem that differs only slightly. */
export async function refine<Solve extends { value: number }>(
  problem: Refinable<Solve>,
  run: Run,
  borrowed?: SettledAxes<Solve>,
): Promise<Refinement<Solve>> {
  const { limit = secondOrder, limitAtNode = limit, bias = 0 } = problem;
  run.begin('level 0');
  const { solved, ...axes } = borrowed
    ? { ...borrowed, solved: [] }
    : await settleAxes(problem, run);
  const { probes } = axes;
  const levels: Solve[] = [];
  const next = (): Resolution => ({ ...axes.resolution, level: levels.length });

  // A portfolio calls this for each policy, so it reads each solve once and builds little.
  function combine(
    quantity: Quantity<Solve>,
    limitOf: Limit,
    beside?: readonly Quantity<Solve>[],
  ): Estimate & { parts: number[] } {
    const values = levels.map(quantity);
    const read = (solve: Solve): number => values[levels.indexOf(solve)] ?? quantity(solve);
    const limit = limitOf(
      values,
      beside?.map((each) => levels.map(each)),
    );
    const parts = [limit.error];
    let [value, error] = [limit.value, limit.error];
    for (const probe of probes) {
      const own = probed(probe, read, beside);
      parts.push(own.error);
      value += own.change;
      error += own.error;
    }
    return { value, error: error + (ROUNDING + bias) * Math.abs(limit.value), parts };
  }
  function current(): Estimate & { errors: Record<string, number> } {
    const beside = problem.beside?.(levels[0]);
    const { value, error, parts } = combine((solve) => solve.value, limitAtNode, beside);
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
