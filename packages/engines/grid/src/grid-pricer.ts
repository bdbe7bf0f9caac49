/** What all grid methods do alike: refine by default, or run one fixed grid and measure its error. */
import type { Scenario } from '@gmxb/model';
import { joinTeam, withTeam, type Membership, type Team } from '@gmxb/numerics';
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
  type Task,
  type ValueFunction,
} from '@gmxb/pricer';
import { whyLarge } from './why-large.ts';

/** Of one solve, known before anything is allocated. */
export interface Cost {
  readonly bytes: number;
  /** In simple operations. */
  readonly work: number;
  /** The most threads that it can keep busy, and the further bytes that each takes. By default, one thread. */
  readonly threads?: { readonly most: number; readonly bytes: number };
}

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

/** The least work that is worth sharing, even with threads that are there. */
const WORTH_SHARING = 3e7;

/** The default grid of a resolution, or the paper's of a level. */
type GridChoice = Resolution | number;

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

  type Solve = { scenario: Scenario; nearby?: Scenario; options: Given; choice: GridChoice };

  /** Each thread that shares a large solve plans it for itself, from plain data. */
  const help: Task<Solve & { membership: Membership }, void> = {
    name: `${method.name}: help`,
    run: ({ scenario, nearby = scenario, options, choice, membership }) =>
      joinTeam(membership, (team) => {
        const { run, gridOf } = start(scenario, options);
        return problemOf(nearby, options, run).solve(gridOf(choice), team);
      }),
  };

  function start(scenario: Scenario, options: Given) {
    const run = startRun(method, scenario, options);
    const problem = problemOf(scenario, options, run);
    const own = Object.entries(options).filter(([key]) => key in method.options);
    const plain = { ...Object.fromEntries(own), tolerance: run.tolerance, keep: run.keep } as Given;
    const gridOf = (choice: GridChoice): Grid =>
      typeof choice === 'number' ? problem.paper(choice) : problem.byDefault(choice);
    const costOf = (choice: GridChoice): Cost => problem.cost(gridOf(choice));

    /** Solves the scenario, or a nearby one on the scenario's grids. */
    function solverOf(nearby?: Scenario) {
      const solved = nearby ? problemOf(nearby, options, run) : problem;
      return (choice: GridChoice): Promise<GridSolve<Details>> => {
        const grid = gridOf(choice);
        return withTeam(
          (team) => solved.solve(grid, team),
          teamSize(problem.cost(grid), run),
          (membership) =>
            run.runner.run(help, { scenario, nearby, options: plain, choice, membership }),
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
      const setting = own.map(([key, value]) => `${key}=${String(value)}`).join(', ');
      requireAffordable(costOf(choice), setting);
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
    const refinable = { ...problem, solve: solverOf(), affordable };
    return { run, problem: refinable, gridOf, solverOf, givenGrid, requireLevel };
  }

  async function price(scenario: Scenario, options: Given = {}) {
    const { run, problem, solverOf, givenGrid, requireLevel } = start(scenario, options);
    requireLevel(2);
    const given = givenGrid();
    let fixed = given === undefined ? undefined : await problem.solve(given);
    const oneGrid = run.keep?.oneGrid;
    const trial = oneGrid ? start(scenario, { ...options, keep: undefined }).problem : problem;
    const refined = await refine({ ...trial, affordable: problem.affordable }, run);
    const finest = refined.levels[refined.levels.length - 1];
    const suffices = ({ value }: GridSolve<Details>): boolean =>
      Math.abs(value - finest.value) <= ALIKE * run.tolerance;
    const coarsest = refined.levels[refined.levels.findLastIndex((each) => !suffices(each)) + 1];
    if (oneGrid)
      fixed ??= await problem.solve(refined.solves.get(coarsest ?? finest) as Resolution);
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
    tasks: [help, ...(method.tasks ?? [])],
    price,

    async roughValue(scenario, options = {}) {
      const { run, problem, requireLevel } = start(scenario, options);
      requireLevel(1);
      const { orders, smooth } = problem.convergence;
      const values = [];
      for (const level of smooth && orders.length === 0 ? [0] : [0, 1])
        values.push((await problem.solve({ level })).value);
      const value = extrapolated(values, orders)[values.length - 1];
      return run.finish({ value, error: 0, warnings: [], details: {} }).value;
    },

    async valueAt(scenario, level, options = {}) {
      const { problem, givenGrid } = start(scenario, { ...options, level });
      const { value, details } = await problem.solve(givenGrid() as GridChoice);
      return { value, details };
    },
  };
}

function teamSize({ bytes, work, threads }: Cost, { runner, wantsThreads }: Run): number {
  if (!(threads && work >= WORTH_SHARING && wantsThreads(work))) return 1;
  const fitting = 1 + (MEMORY_LIMIT - bytes) / threads.bytes;
  return Math.max(Math.floor(Math.min(runner.width, threads.most, fitting)), 1);
}

function requireAffordable({ bytes, work }: Cost, setting: string, advice?: () => string): void {
  requireMemory(bytes, setting, advice);
  requireWork(work, setting, advice);
}
