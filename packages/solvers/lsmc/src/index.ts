/**
 * Least-squares Monte Carlo, after Huang and Kwok (2016).
 *
 * A first pass fits the value function by regression, and a second follows its policy on fresh
 * paths. `paper/` is the paper's algorithm. `defaultAlgorithm.ts` is the default, which trains on spread
 * states and adds a dual bound. Tested against European values and the grid methods.
 */
import {
  fields,
  hasChoices,
  hasRandomRate,
  isContinuous,
  scalesWithBase,
  searchesAmounts,
  type Scenario,
} from '@gmxb/model';
import { usualSteps, type Stepping } from '@gmxb/paths';
import {
  missedTolerance,
  startingPosition,
  startRun,
  supporting,
  type Pricer,
  type Run,
} from '@gmxb/pricer';
import { contrastOf } from './contrast.ts';
import { defaultAlgorithm } from './default/algorithm.ts';
import { dualGap } from './default/dual.ts';
import { latticeValue, train } from './default/train.ts';
import { followBlock } from './follow.ts';
import { heavyTail, plainPathWarnings } from './heavy-tail.ts';
import { paperAlgorithm } from './paper/algorithm.ts';
import { MOST_FUNCTIONS } from './paper/fit.ts';
import { trainingPaths } from './paper/training-paths.ts';
import type { LsmcDetails, Result } from './result.ts';
import { flowBias, followModel } from './second-pass.ts';

export { followPolicy } from './policy-value.ts';
export type { LsmcDetails } from './result.ts';

export interface LsmcOptions {
  readonly seed?: string | number;
  /** Runs the paper's algorithm, with this many paths in each pass. */
  readonly paths?: number;
  /** Runs the paper's algorithm, with this many functions of the account ratio. */
  readonly basis?: number;
  /** Runs the paper's algorithm, with this many functions of the variance. */
  readonly varianceBasis?: number;
  /** Runs the paper's algorithm, with control variates in both passes. */
  readonly varianceReduction?: boolean;
  readonly scheme?: Stepping['scheme'];
  readonly stepsPerYear?: number;
}

const PAPER = { paths: 100_000, basis: 11, varianceBasis: 4, stepsPerYear: 200 };
/** With control variates, these paths leave less noise than the paper's do without. */
const REDUCED_PATHS = 20_000;
/** What the default draws before it first looks at its error. */
const FEWEST_PATHS = 8192;
/** Of the log of the fund, with its jumps. Beyond this the training states overflow. */
const LARGEST_VOLATILITY = 250;
const whole = (min: number, max: number) => fields.number({ min, max, whole: true });

export const lsmc: Pricer<LsmcOptions, LsmcDetails> = {
  name: 'lsmc',
  family: 'Monte Carlo',
  paper: 'Huang and Kwok (2016)',
  scope: 'GLWB without purchases, and static GMWB, under every fund model; CIR rates if static',
  tolerances: { value: 1e-3, fee: 3e-4 },
  levels: { first: 0, last: 2, highest: 4 },
  tasks: [trainingPaths, followModel, dualGap],
  options: {
    seed: { field: fields.label, help: 'a number or a word (1)' },
    paths: {
      field: whole(10, 1e12),
      help: `paths in each pass of the paper's algorithm (${PAPER.paths})`,
    },
    basis: {
      field: whole(1, MOST_FUNCTIONS),
      help: `its functions of the account (${PAPER.basis})`,
    },
    varianceBasis: {
      field: whole(1, 10),
      help: `its functions of the variance (${PAPER.varianceBasis})`,
    },
    varianceReduction: {
      field: fields.flag,
      help: `control variates in both its passes, on ${REDUCED_PATHS} paths unless given`,
    },
    scheme: {
      field: fields.word(['accurate', 'euler']),
      help: "accurate, or euler as in the paper's algorithm",
    },
    stepsPerYear: {
      field: whole(1, 10_000),
      help: `time steps a year (to suit the model; ${PAPER.stepsPerYear} with euler)`,
    },
  },

  supports: supporting(
    {
      'a benefit base': true,
      'a guarantee level': true,
      'continuous withdrawals': true,
      'a holder who chooses': true,
      purchases: 'it has no closed form for an empty account that purchases can refill.',
      'a rate curve': true,
      'a random rate': true,
      jumps: true,
      'a square-root variance': true,
      'a general stochastic variance': true,
    },
    (scenario) => {
      if (moveSizeOf(fundProcess(scenario.market.fund)).total > LARGEST_VOLATILITY)
        return "the fund's jumps are too large for its regressions.";
      if (searchesAmounts(scenario)) return 'it prices a GMWB only for a static holder.';
      return hasChoices(scenario) && hasRandomRate(scenario)
        ? 'with a random rate it needs a static holder.' : heavyTail(scenario);
    },
  ),

  async price(scenario, options = {}) {
    const run = startRun(lsmc, scenario, options);
    const { values, sampling, ...result } = await solve(scenario, options, run);
    const warnings = followsPaper(options) ? [] : missedTolerance(result.error, run.tolerance);
    if (!sampling.reduced && !options.varianceReduction)
      warnings.push(...plainPathWarnings(scenario));
    return run.finish({
      ...result,
      warnings,
      solution: run.keep && {
        value: values,
        contrast: contrastOf(sampling, values, result.details.seed, run),
      },
    });
  },

  async roughValue(scenario, options = {}) {
    const run = startRun(lsmc, scenario, options);
    const [stepping, datesPerYear] = [
      steppingFor(scenario, {}),
      isContinuous(scenario) ? 2 : undefined,
    ];
    const lattice = await train(
      scenario,
      datesPerYear,
      { stepping, stream: 'sketch', pairs: 2000 },
      0,
      run,
    );
    const value = latticeValue(lattice);
    if (!hasRandomRate(scenario) && !datesPerYear)
      return value(0, startingPosition(scenario));
    const { mean } = await followBlock(
      { scenario, datesPerYear, stepping, reduced: true },
      value,
      {
        stream: 'sketch',
        draws: 1000,
      },
      run.signal,
    );
    return mean;
  },

  valueAt: (scenario, level, options = {}) =>
    lsmc.price(scenario, { ...options, paths: 4000 * 4 ** level }),
};

/** Enough dates for continuous withdrawals that their bias is a tenth of the tolerance. */
function datesFor(scenario: Scenario, run: Run): number | undefined {
  const needed = Math.min(Math.ceil(Math.sqrt((10 * flowBias({ scenario })) / run.tolerance)), 100);
  return run.keep?.datesPerYear ?? (isContinuous(scenario) ? needed : undefined);
}

const followsPaper = ({ paths, basis, varianceBasis, varianceReduction }: LsmcOptions): boolean =>
  varianceReduction || (paths ?? basis ?? varianceBasis) !== undefined;

function steppingFor({ market }: Scenario, options: LsmcOptions): Stepping {
  const { scheme = followsPaper(options) ? 'euler' : 'accurate' } = options;
  return {
    scheme,
    stepsPerYear:
      options.stepsPerYear ?? (scheme === 'euler' ? PAPER.stepsPerYear : usualSteps(market)),
  };
}

function solve(scenario: Scenario, options: LsmcOptions, run: Run): Promise<Result> {
  const common = { stepping: steppingFor(scenario, options), seed: String(options.seed ?? 1) };
  const controlled = options.varianceReduction ?? false;
  const drawn = options.paths ?? (followsPaper(options) ? PAPER.paths : FEWEST_PATHS);
  requirePaths(drawn, scenario, common.stepping, datesFor(scenario, run));
  // The paper's algorithm covers only a GLWB whose rate is not random. Between anniversaries it takes so
  // many regressions that it needs control variates.
  if (
    !followsPaper(options) ||
    !scalesWithBase(scenario) ||
    hasRandomRate(scenario) ||
    (run.keep?.datesPerYear && !controlled)
  ) {
    const settings = {
      ...common,
      adaptSteps: options.stepsPerYear === undefined,
      datesPerYear: datesFor(scenario, run),
      paths: options.paths,
    };
    return defaultAlgorithm(scenario, settings, run);
  }
  const {
    paths = controlled ? REDUCED_PATHS : PAPER.paths,
    basis = PAPER.basis,
    varianceBasis = PAPER.varianceBasis,
  } = options;
  return paperAlgorithm(scenario, { ...common, paths, basis, varianceBasis, controlled }, run);
}
