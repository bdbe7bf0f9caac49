/**
 * Least-squares Monte Carlo, after Huang and Kwok (2016).
 *
 * A first pass fits the value function by regression, and a second follows its policy on fresh
 * paths. `paper/` is the paper's algorithm. `enclose.ts` is the default, which trains on spread
 * states and adds a dual bound. Tested against European values and the grid methods.
 */
import {
  fields,
  missedTolerance,
  startingPosition,
  startRun,
  supportUnless,
  usualSteps,
  type Pricer,
  type Run,
  type Scenario,
  type Stepping,
} from '@gmxb/core';
import { enclose } from './enclose.ts';
import { paperAlgorithm } from './paper/algorithm.ts';
import { MOST_FUNCTIONS } from './paper/fit.ts';
import { trainingPaths } from './paper/training-paths.ts';
import type { LsmcDetails, Result } from './result.ts';
import { followModel } from './second-pass.ts';
import { dualGap } from './spread/dual.ts';
import { latticeValue, train } from './spread/train.ts';

export { followPolicy } from './policy-value.ts';
export type { LsmcDetails } from './result.ts';

export const LSMC_TASKS = [trainingPaths, followModel, dualGap];

export interface LsmcOptions {
  readonly seed?: string | number;
  /** Runs the paper's algorithm, with this many paths in each pass. */
  readonly paths?: number;
  /** Runs the paper's algorithm, with this many functions of the account ratio. */
  readonly basis?: number;
  /** Runs the paper's algorithm, with this many functions of the variance. */
  readonly varianceBasis?: number;
  readonly scheme?: Stepping['scheme'];
  readonly stepsPerYear?: number;
}

const PAPER = { paths: 100_000, basis: 11, varianceBasis: 4, stepsPerYear: 200 };
const whole = (min: number, max: number) => fields.number({ min, max, whole: true });

export const lsmc: Pricer<LsmcOptions, LsmcDetails> = {
  name: 'lsmc',
  paper: 'Huang and Kwok (2016)',
  scope: 'GLWB without purchases, under every fund model',
  tolerances: { value: 1e-3, fee: 3e-4 },
  levels: { first: 0, last: 2, highest: 4 },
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
    scheme: {
      field: fields.word(['accurate', 'euler']),
      help: "accurate, or euler as in the paper's algorithm",
    },
    stepsPerYear: {
      field: whole(1, 10_000),
      help: `time steps a year (to suit the model; ${PAPER.stepsPerYear} with euler)`,
    },
  },

  supports({ contract }) {
    const purchases = (contract.accumulation?.purchaseCap ?? 0) > 0;
    return supportUnless(
      purchases
        ? 'it has no closed form for an empty account that purchases can refill.'
        : undefined,
    );
  },

  async price(scenario, options = {}) {
    const run = startRun(lsmc, scenario, options);
    const { values, ...result } = await solve(scenario, options, run);
    const warnings = followsPaper(options) ? [] : missedTolerance(result.error, run.tolerance);
    return run.finish({ ...result, warnings, solution: run.keep && { value: values } });
  },

  async sketch(scenario, options = {}) {
    const sample = { stepping: steppingFor(scenario, {}), stream: 'sketch', pairs: 2000 };
    return latticeValue(await train(scenario, sample, 0, startRun(lsmc, scenario, options)))(
      0,
      startingPosition(scenario),
    );
  },

  valueAt: (scenario, level, options = {}) =>
    lsmc.price(scenario, { ...options, paths: 4000 * 4 ** level }),
};

const followsPaper = ({ paths, basis, varianceBasis }: LsmcOptions): boolean =>
  (paths ?? basis ?? varianceBasis) !== undefined;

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
  if (!followsPaper(options))
    return enclose(scenario, { ...common, adaptSteps: options.stepsPerYear === undefined }, run);
  const { paths = PAPER.paths, basis = PAPER.basis, varianceBasis = PAPER.varianceBasis } = options;
  return paperAlgorithm(scenario, { ...common, paths, basis, varianceBasis }, run);
}
