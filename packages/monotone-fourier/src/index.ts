/**
 * The ε-monotone Fourier method of Lu and Dang (2023).
 *
 * Between two dates the value is a convolution with the fund's transition density (`kernel.ts`,
 * `expectation.ts`); on each date the holder takes the best action (`anniversary.ts`); `glwb.ts`
 * alternates the two. Tested against European values, the paper's tables and other methods.
 */
import {
  dynamicsOf,
  fields,
  glwbSchedule,
  GRID_TOLERANCES,
  measuredAgainst,
  MEMORY_LIMIT,
  refine,
  requireMemory,
  startRun,
  supportUnless,
  transformObstacle,
  WORK_LIMIT,
  type Pricer,
  type Resolution,
  type Run,
  type Valuation,
} from '@gmxb/core';
import { fittedGrid, paperGrid } from './grid.ts';
import {
  PAPER_TOLERANCE,
  problemOf,
  type Problem,
  type Solve,
  type Tolerances,
} from './problem.ts';

export interface MonotoneFourierOptions extends Tolerances {
  /** Runs the paper's scheme on its grid of this level, without extrapolation. */
  readonly level?: number;
  /** Runs the paper's scheme with this many variance nodes. */
  readonly varianceNodes?: number;
}

export interface MonotoneFourierDetails extends Omit<Solve, 'value'> {
  /** The value on each level solved, before extrapolation. */
  readonly levels: readonly number[];
  /** The parts of `error`. Absent on a grid that the options fixed. */
  readonly errors?: Readonly<Record<string, number>>;
}

type Result = Omit<Valuation<MonotoneFourierDetails>, 'method' | 'seconds'>;

const DEFAULT_LEVEL = 2;
const testTolerance = fields.number({ min: 1e-12, max: 1 });

export const monotoneFourier: Pricer<MonotoneFourierOptions, MonotoneFourierDetails> = {
  name: 'monotone-fourier',
  paper: 'Lu and Dang (2023)',
  scope: 'GLWB under gbm, heston, merton and kou',
  tolerances: GRID_TOLERANCES,
  levels: { first: 0, last: 3, highest: 10 },
  options: {
    level: {
      field: fields.number({ min: 0, max: 30, whole: true }),
      help: "the paper's grid: 2^(9+level) account steps, 2^(4+level) variance nodes",
    },
    varianceNodes: {
      field: fields.number({ min: 8, max: 1e6, whole: true }),
      help: `variance nodes, on the paper's grid (level ${DEFAULT_LEVEL} unless given)`,
    },
    monotonicityTolerance: {
      field: testTolerance,
      help: `the negative mass allowed (${PAPER_TOLERANCE})`,
    },
    accuracyTolerance: {
      field: testTolerance,
      help: `when the kernel's series has converged (${PAPER_TOLERANCE})`,
    },
  },

  supports(scenario) {
    const durations = glwbSchedule(scenario).periods.map((period) => period.duration);
    return supportUnless(transformObstacle(dynamicsOf(scenario.market.fund), durations));
  },

  async price(scenario, options = {}) {
    const run = startRun(monotoneFourier, scenario, options);
    const problem = problemOf(scenario, options, run);
    const { level, varianceNodes, monotonicityTolerance = PAPER_TOLERANCE } = options;
    const result =
      level === undefined && varianceNodes === undefined
        ? await refined(problem, run)
        : await measured(
            await onPaperGrid(problem, level ?? DEFAULT_LEVEL, varianceNodes, run),
            problem,
            run,
          );

    const { negativeMass } = result.details;
    const warnings = [...result.warnings];
    if (negativeMass > monotonicityTolerance) {
      warnings.push(
        `The kernel's negative mass, ${negativeMass.toPrecision(2)}, is above monotonicityTolerance.`,
      );
    }
    return run.finish({ ...result, warnings });
  },

  async sketch(scenario, options = {}) {
    const problem = problemOf(scenario, options, startRun(monotoneFourier, scenario, options));
    return (await problem.solve(fittedGrid(problem.layout, 0, 0), { refinement: 0 })).value;
  },

  async valueAt(scenario, level, options = {}) {
    const run = startRun(monotoneFourier, scenario, options);
    return (await onPaperGrid(problemOf(scenario, options, run), level, options.varianceNodes, run))
      .value;
  },
};

function onPaperGrid(
  problem: Problem,
  level: number,
  nodes: number | undefined,
  run: Run,
): Promise<Solve> {
  const grid = paperGrid(level, problem.paperRange);
  const variance = { refinement: Math.min(level, 3), nodes: nodes ?? 2 ** (4 + level) };
  requireMemory(
    problem.cost(grid, variance).bytes,
    `level=${level}${nodes ? `, varianceNodes=${nodes}` : ''}`,
  );
  run.begin(`the paper's level ${level}`);
  return problem.solve(grid, variance);
}

async function measured({ value, ...details }: Solve, problem: Problem, run: Run): Promise<Result> {
  const estimate = measuredAgainst(value, await refined(problem, run));
  return { ...estimate, warnings: [], details: { ...details, levels: [value] } };
}

async function refined(problem: Problem, run: Run): Promise<Result> {
  type Axis = 'domain' | 'variance';
  const settings = ({ level, domain, variance = 0 }: Resolution<Axis>) =>
    [fittedGrid(problem.layout, level, domain), { refinement: variance }] as const;
  const solves: Solve[] = [];
  const { value, error, warnings, levels, errors } = await refine<Axis>(
    {
      axes: problem.chains.random ? ['domain', 'variance'] : ['domain'],
      bias: problem.chains.bias,
      async solve(resolution) {
        solves.unshift(await problem.solve(...settings(resolution)));
        return solves[0].value;
      },
      affordable(resolution) {
        const { bytes, work } = problem.cost(...settings(resolution));
        return bytes < MEMORY_LIMIT / 2 && work < WORK_LIMIT;
      },
    },
    run,
  );
  const { accountNodes, varianceNodes, negativeMass, alpha } = solves[0];
  return {
    value,
    error,
    warnings,
    details: { accountNodes, varianceNodes, negativeMass, alpha, levels, errors },
  };
}
