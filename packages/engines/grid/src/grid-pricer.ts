/** What all grid methods do alike: refine by default, or run one fixed grid and measure its error. */
import type { Scenario } from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import {
  extrapolated,
  GRID_TOLERANCES,
  MEMORY_LIMIT,
  missedTolerance,
  refine,
  requireMemory,
  requireWork,
  SCHEME_OPTION,
  schemeOf,
  startRun,
  WORK_LIMIT,
  type Pricer,
  type Refinable,
  type Resolution,
  type Run,
  type SchemeOptions,
  type Solution,
  type SolverOptions,
  type Valuation,
  type ValueFunction,
} from '@gmxb/pricer';
import { helpTask, solveOnThreads, type Cost, type GridChoice } from './shared-solve.ts';
import { whyLarge } from './why-large.ts';

export interface GridSolve<Details> {
  readonly value: number;
  readonly values: ValueFunction;
  readonly control?: Solution['control'];
  readonly details: Details;
  readonly warnings?: readonly string[];
}

/** A grid holds nodes and steps but no coefficient, so it also serves a market that differs slightly. */
export interface GridProblem<Grid, Details> extends Pick<
  Refinable<never>,
  'convergence' | 'axes' | 'bias' | 'unseen'
> {
  readonly ownGuaranteeOnly?: Solution['ownGuaranteeOnly'];
  /** The paper's grid of a level. */
  paper(level: number): Grid;
  /** A grid fitted to the scenario. */
  byDefault(resolution: Resolution): Grid;
  cost(grid: Grid): Cost;
  solve(grid: Grid, team: Team): Promise<GridSolve<Details>>;
}

export interface GridOptions extends SchemeOptions {
  /** Runs one grid of this level, without extrapolation: the paper's, unless `scheme` says otherwise. */
  readonly level?: number;
}

/** The level of the paper's scheme, unless one is given. */
export const PAPER_LEVEL = 2;

/** Within this share of the tolerance, a coarser level is as good as the finest. Slopes err more than values. */
const ALIKE = 0.01;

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

export function gridPricer<Options extends GridOptions, Grid, Details extends object>(
  description: Description,
  problemOf: (
    scenario: Scenario,
    options: Partial<Options>,
    run: Run,
  ) => GridProblem<Grid, Details>,
): Pricer<Partial<Options>, Details & GridDetails> {
  const method = {
    ...description,
    options: { scheme: SCHEME_OPTION, ...description.options },
    tolerances: GRID_TOLERANCES,
  };
  type Given = Partial<Options> & SolverOptions;

  const gridOf = (problem: GridProblem<Grid, Details>, choice: GridChoice): Grid =>
    typeof choice === 'number' ? problem.paper(choice) : problem.byDefault(choice);
  const task = helpTask(method.name, ({ scenario, nearby = scenario, options, choice }) => {
    const run = startRun(method, scenario, options);
    const grid = gridOf(problemOf(scenario, options as object, run), choice);
    return (team) => problemOf(nearby, options as object, run).solve(grid, team);
  });

  function start(scenario: Scenario, options: Given) {
    const run = startRun(method, scenario, options);
    const problem = problemOf(scenario, options, run);
    const own = Object.entries(options).filter(([key]) => key in method.options);
    const plain = { ...Object.fromEntries(own), tolerance: run.tolerance, keep: run.keep };
    const costOf = (choice: GridChoice): Cost => problem.cost(gridOf(problem, choice));

    /** Solves the scenario, or a nearby one on the scenario's grids. */
    function solverOf(nearby?: Scenario) {
      const solved = nearby ? problemOf(nearby, options, run) : problem;
      return (choice: GridChoice): Promise<GridSolve<Details>> => {
        const [grid, input] = [
          gridOf(problem, choice),
          { scenario, nearby, options: plain, choice },
        ];
        return solveOnThreads(
          problem.cost(grid),
          (team) => solved.solve(grid, team),
          task,
          input,
          run,
        );
      };
    }
    /** The one grid that the options fix, if they do. */
    function givenGrid(): GridChoice | undefined {
      const scheme = schemeOf(method.options, options);
      const { level = scheme === 'paper' ? PAPER_LEVEL : undefined } = options;
      if (level === undefined) return undefined;
      const inStep = Object.fromEntries(problem.axes.map(({ name }) => [name, level]));
      const choice = scheme === 'default' ? { ...inStep, level, domain: 1, variance: 1 } : level;
      requireAffordable(
        costOf(choice),
        own.map(([key, value]) => `${key}=${String(value)}`).join(', '),
      );
      run.begin('solving on the given grid');
      return choice;
    }
    function affordable(resolution: Resolution): boolean {
      const { bytes, work } = costOf(resolution);
      // Each further order takes one more level to remove.
      const allowed = WORK_LIMIT * Math.max(problem.convergence.orders.length, 1);
      return bytes < MEMORY_LIMIT / 2 && work < allowed;
    }
    /** Refuses a scenario whose grid of this level, which no tolerance can spare, is too large. */
    const requireLevel = (level: number): void =>
      requireAffordable(costOf({ level }), 'scenario', () => whyLarge(scenario, run.keep));
    return { run, problem, solve: solverOf(), solverOf, givenGrid, affordable, requireLevel };
  }

  async function price(
    scenario: Scenario,
    options: Given = {},
  ): Promise<Valuation<Details & GridDetails>> {
    const { run, problem, solve, solverOf, givenGrid, affordable, requireLevel } = start(
      scenario,
      options,
    );
    requireLevel(2);
    const given = givenGrid();
    let fixed = given === undefined ? undefined : await solve(given);
    const oneGrid = run.keep?.oneGrid;
    const trial = oneGrid ? start(scenario, { ...options, keep: undefined }) : { problem, solve };
    const refined = await refine({ ...trial.problem, solve: trial.solve, affordable }, run);
    const finest = refined.levels[refined.levels.length - 1];
    const suffices = ({ value }: GridSolve<Details>): boolean =>
      Math.abs(value - finest.value) <= ALIKE * run.tolerance;
    const coarsest = refined.levels[refined.levels.findLastIndex((each) => !suffices(each)) + 1];
    if (oneGrid) fixed ??= await solve(refined.solves.get(coarsest ?? finest) as Resolution);
    const { values, control, details, warnings = [] } = fixed ?? finest;

    function estimate(quantity: (solve: GridSolve<Details>) => number) {
      const { value, error } = refined.estimate(quantity);
      if (!fixed) return { value, error };
      return { value: quantity(fixed), error: error + Math.abs(quantity(fixed) - value) };
    }
    async function nearby(other: Scenario) {
      const [solveOther, counterparts] = [solverOf(other), new Map<ValueFunction, ValueFunction>()];
      const solves = new Map<GridSolve<Details>, GridChoice>(refined.solves);
      if (fixed) solves.set(fixed, given as GridChoice);
      for (const [own, choice] of solves)
        counterparts.set(own.values, (await solveOther(choice)).values);
      return (own: ValueFunction) => counterparts.get(own) as ValueFunction;
    }
    const levels = (fixed ? [fixed] : refined.levels).map((solve) => solve.value);
    return run.finish({
      ...estimate((solve) => solve.value),
      warnings: [
        ...warnings,
        ...(given === undefined ? missedTolerance(refined.error, run.tolerance) : []),
      ],
      details: { ...details, levels, ...(fixed ? {} : { errors: refined.errors }) },
      solution: run.keep && {
        value: values,
        ownGuaranteeOnly: problem.ownGuaranteeOnly,
        control,
        ...(!oneGrid && {
          estimate: (quantity) => estimate((solve) => quantity(solve.values)),
          floor: refined.floor,
          nearby,
        }),
      },
    });
  }

  return {
    ...method,
    tasks: [task, ...(method.tasks ?? [])],
    price,

    async roughValue(scenario, options = {}) {
      const { run, problem, solve, requireLevel } = start(scenario, options);
      requireLevel(1);
      const { orders, smooth } = problem.convergence;
      const values = [];
      for (const level of smooth && orders.length === 0 ? [0] : [0, 1])
        values.push((await solve({ level })).value);
      const value = extrapolated(values, orders)[values.length - 1];
      return run.finish({ value, error: 0, warnings: [], details: {} }).value;
    },

    async valueAt(scenario, level, options = {}) {
      const { solve, givenGrid } = start(scenario, { ...options, level });
      const { value, details } = await solve(givenGrid() as GridChoice);
      return { value, details };
    },
  };
}

function requireAffordable({ bytes, work }: Cost, setting: string, advice?: () => string): void {
  requireMemory(bytes, setting, advice);
  requireWork(work, setting, advice);
}
