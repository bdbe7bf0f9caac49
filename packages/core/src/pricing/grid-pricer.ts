/** What all grid methods do alike: refine by default, or run one fixed grid and measure its error. */
import type { Scenario } from '../scenario.ts';
import { MEMORY_LIMIT, requireMemory, WORK_LIMIT } from './limits.ts';
import { GRID_TOLERANCES, type Pricer } from './pricer.ts';
import {
  missedTolerance,
  refine,
  type Refinable,
  type Refinement,
  type Resolution,
} from './refine.ts';
import { startRun, type Run } from './run.ts';
import type { Solution, ValueFunction } from './solution.ts';

export interface GridSolve<Details> {
  readonly value: number;
  readonly values: ValueFunction;
  readonly control?: Solution['control'];
  readonly details: Details;
  readonly warnings?: readonly string[];
}

/** One solve, costed before anything is allocated. `work` counts simple operations. */
export interface Plan<Details> {
  readonly bytes: number;
  readonly work: number;
  solve(): Promise<GridSolve<Details>>;
}

export interface GridProblem<Details> extends Pick<
  Refinable<never>,
  'axes' | 'bias' | 'limit' | 'limitAtNode'
> {
  /** The weights of the first levels in a quick estimate. By default, those of second order. */
  readonly sketch?: readonly number[];
  /** A grid fitted to the scenario. */
  fitted(resolution: Resolution): Plan<Details>;
  /** The paper's scheme, if the options fix a grid. */
  readonly fixed?: Plan<Details>;
}

export interface GridDetails {
  /** The value on each level solved, before extrapolation. */
  readonly levels: readonly number[];
  /** The parts of `error`. Absent on a grid that the options fixed. */
  readonly errors?: Readonly<Record<string, number>>;
}

type Description = Pick<
  Pricer,
  'name' | 'paper' | 'scope' | 'options' | 'levels' | 'supports' | 'isSlowOn'
>;

export function gridPricer<Options extends { readonly level?: number }, Details extends object>(
  description: Description,
  problemOf: (scenario: Scenario, options: Partial<Options>, run: Run) => GridProblem<Details>,
): Pricer<Partial<Options>, Details & GridDetails> {
  const method = { ...description, tolerances: GRID_TOLERANCES };

  function solveFixed(plan: Plan<Details>, options: object, run: Run): Promise<GridSolve<Details>> {
    const settings = Object.entries(options).filter(([key]) => key in method.options);
    requireMemory(plan.bytes, settings.map(([key, value]) => `${key}=${String(value)}`).join(', '));
    run.begin('solving on the given grid');
    return plan.solve();
  }

  return {
    ...method,

    async price(scenario, options = {}) {
      const run = startRun(method, scenario, options);
      const problem = problemOf(scenario, options, run);
      const fixed = problem.fixed && (await solveFixed(problem.fixed, options, run));
      const refined = await refineProblem(problem, run);
      const {
        values,
        control,
        details,
        warnings = [],
      } = fixed ?? refined.levels[refined.levels.length - 1];

      type Quantity = (solve: GridSolve<Details>) => number;
      const reported = (quantity: Quantity, { value, error } = refined.estimate(quantity)) =>
        fixed
          ? { value: quantity(fixed), error: error + Math.abs(quantity(fixed) - value) }
          : { value, error };
      const levels = (fixed ? [fixed] : refined.levels).map((solve) => solve.value);
      return run.finish({
        ...reported((solve) => solve.value, refined),
        warnings: [...warnings, ...(fixed ? [] : missedTolerance(refined.error, run.tolerance))],
        details: { ...details, levels, ...(fixed ? {} : { errors: refined.errors }) },
        solution: run.keep && {
          value: values,
          control,
          estimate: (quantity) => reported((solve) => quantity(solve.values)),
        },
      });
    },

    async sketch(scenario, options = {}) {
      const problem = problemOf(scenario, options, startRun(method, scenario, options));
      let sum = 0;
      for (const [level, weight] of (problem.sketch ?? [-1 / 3, 4 / 3]).entries())
        sum += weight * (await problem.fitted({ level }).solve()).value;
      return sum;
    },

    async valueAt(scenario, level, given = {}) {
      const options = { ...given, level };
      const run = startRun(method, scenario, options);
      const problem = problemOf(scenario, options, run);
      const { value, details } = await solveFixed(
        problem.fixed ?? problem.fitted({ level }),
        options,
        run,
      );
      return { value, details };
    },
  };
}

function refineProblem<Details>(
  problem: GridProblem<Details>,
  run: Run,
): Promise<Refinement<GridSolve<Details>>> {
  requireMemory(problem.fitted({ level: 2 }).bytes, 'scenario');
  return refine(
    {
      ...problem,
      solve: (resolution) => problem.fitted(resolution).solve(),
      affordable(resolution) {
        const { bytes, work } = problem.fitted(resolution);
        return bytes < MEMORY_LIMIT / 2 && work < WORK_LIMIT;
      },
    },
    run,
  );
}
