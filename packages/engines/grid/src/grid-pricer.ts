/** What all grid methods do alike: refine by default, or run one fixed grid and measure its error. */
import type { Scenario } from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import {
  GRID_TOLERANCES,
  MEMORY_LIMIT,
  missedTolerance,
  refine,
  requireMemory,
  requireWork,
  startRun,
  WORK_LIMIT,
  type Position,
  type Pricer,
  type Refinable,
  type Resolution,
  type Run,
  type SettledAxes,
  type Solution,
  type SolverOptions,
  type Valuation,
  type ValueFunction,
} from '@gmxb/pricer';
import { helpTask, solveOnThreads, type Cost } from './shared-solve.ts';
import { whyLarge } from './why-large.ts';

export interface GridSolve<Details> {
  readonly value: number;
  readonly values: ValueFunction;
  /** The starting position, moved to a node on each side. Finer grids have those nodes too. */
  readonly neighbours?: readonly Position[];
  readonly control?: Solution['control'];
  readonly details: Details;
  readonly warnings?: readonly string[];
}

export interface GridProblem<Grid, Details> extends Pick<
  Refinable<never>,
  'axes' | 'convergence' | 'hidden' | 'bias' | 'limit' | 'limitAtNode'
> {
  /** The weights of the first levels in a quick estimate. By default, those of second order. */
  readonly roughWeights?: readonly number[];
  readonly ownGuaranteeOnly?: Solution['ownGuaranteeOnly'];
  /** The paper's grid, if the options ask for it. */
  readonly paper?: Grid;
  /** A grid fitted to the scenario. */
  byDefault(resolution: Resolution): Grid;
  cost(grid: Grid): Cost;
  solve(grid: Grid, team: Team): Promise<GridSolve<Details>>;
}

export interface GridDetails {
  /** The value on each level solved, before extrapolation. */
  readonly levels: readonly number[];
  /** The parts of `error`. Absent on a grid that the options fixed. */
  readonly errors?: Readonly<Record<string, number>>;
}

export type Description = Pick<
  Pricer,
  'name' | 'family' | 'paper' | 'scope' | 'options' | 'levels' | 'supports' | 'isSlowOn' | 'tasks'
>;

export function gridPricer<
  Options extends { readonly level?: number },
  Grid,
  Details extends object,
>(
  description: Description,
  problemOf: (
    scenario: Scenario,
    options: Partial<Options>,
    run: Run,
  ) => GridProblem<Grid, Details>,
): Pricer<Partial<Options>, Details & GridDetails> {
  const method = { ...description, tolerances: GRID_TOLERANCES };

  const gridOf = (problem: GridProblem<Grid, Details>, resolution?: Resolution): Grid =>
    resolution ? problem.byDefault(resolution) : (problem.paper as Grid);
  const task = helpTask(method.name, ({ scenario, options, resolution }) => {
    const problem = problemOf(scenario, options as object, startRun(method, scenario, options));
    return (team) => problem.solve(gridOf(problem, resolution), team);
  });

  /** `solve` takes the default grid of a resolution, or else the paper's. */
  function start(scenario: Scenario, options: Partial<Options> & SolverOptions) {
    const run = startRun(method, scenario, options);
    const problem = problemOf(scenario, options, run);
    const own = Object.entries(options).filter(([key]) => key in method.options);
    const plain = { ...Object.fromEntries(own), tolerance: run.tolerance, keep: run.keep };
    const costOf = (resolution?: Resolution): Cost => problem.cost(gridOf(problem, resolution));
    function solve(resolution?: Resolution): Promise<GridSolve<Details>> {
      const [grid, input] = [gridOf(problem, resolution), { scenario, options: plain, resolution }];
      return solveOnThreads(
        problem.cost(grid),
        (team) => problem.solve(grid, team),
        task,
        input,
        run,
      );
    }
    function solveGiven(resolution?: Resolution): Promise<GridSolve<Details>> {
      requireAffordable(
        costOf(resolution),
        own.map(([key, value]) => `${key}=${String(value)}`).join(', '),
      );
      run.begin('solving on the given grid');
      return solve(resolution);
    }
    function affordable(resolution: Resolution): boolean {
      const { bytes, work } = costOf(resolution);
      return bytes < MEMORY_LIMIT / 2 && work < WORK_LIMIT;
    }
    /** Refuses a scenario whose grid of this level, which no tolerance can spare, is too large. */
    const requireLevel = (level: number): void =>
      requireAffordable(costOf({ level }), 'scenario', () => whyLarge(scenario, run.keep));
    return { run, problem, solve, solveGiven, affordable, requireLevel };
  }

  async function price(
    scenario: Scenario,
    options: Partial<Options> & SolverOptions,
    borrowed?: SettledAxes<GridSolve<Details>>,
  ): Promise<Valuation<Details & GridDetails>> {
    const { run, problem, solve, solveGiven, affordable, requireLevel } = start(scenario, options);
    requireLevel(2);
    const fixed = problem.paper && (await solveGiven());
    const sharper = options.cautious ? { limitAtNode: undefined } : { beside };
    const refined = await refine({ ...problem, ...sharper, solve, affordable }, run, borrowed);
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
        ownGuaranteeOnly: problem.ownGuaranteeOnly,
        control,
        estimate: (quantity) => reported((solve) => quantity(solve.values)),
        nearby: async (other) => (await price(other, options, refined.axes)).solution as Solution,
      },
    });
  }

  return {
    ...method,
    tasks: [task, ...(method.tasks ?? [])],

    price: (scenario, options = {}) => price(scenario, options),

    async roughValue(scenario, options = {}) {
      const { run, problem, solve, requireLevel } = start(scenario, options);
      requireLevel(1);
      let sum = 0;
      for (const [level, weight] of (problem.roughWeights ?? [-1 / 3, 4 / 3]).entries())
        sum += weight * (await solve({ level })).value;
      return run.finish({ value: sum, error: 0, warnings: [], details: {} }).value;
    },

    async valueAt(scenario, level, given = {}) {
      const { problem, solveGiven } = start(scenario, { ...given, level });
      const { value, details } = await solveGiven(problem.paper ? undefined : { level });
      return { value, details };
    },
  };
}

const beside = ({ neighbours = [] }: GridSolve<unknown>) =>
  neighbours.map((at) => (solve: GridSolve<unknown>) => solve.values(0, at));

function requireAffordable({ bytes, work }: Cost, setting: string, advice?: () => string): void {
  requireMemory(bytes, setting, advice);
  requireWork(work, setting, advice);
}
