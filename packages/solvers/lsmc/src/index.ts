/**
 * Least-squares Monte Carlo, after Huang and Kwok (2016).
 *
 * 1. Simulate training states: the paper's paths, or by default a lattice.
 * 2. From the last date to the first, regress the continuation value on them.
 * 3. Bound the value from above: the paper's first pass, or by default a dual bound.
 * 4. Follow the fitted policy on fresh paths, which bounds it from below.
 * 5. Report the middle, with half the gap, the sampling error and the time step's bias as its error.
 *
 * `paper/algorithm.ts` and `default/algorithm.ts` each take these steps. Tested against European
 * values and the grid methods.
 */
import {
  choosesContinuously,
  fundProcess,
  isContinuous,
  rulesOf,
  type Scenario,
} from '@gmxb/model';
import { hasEmptyValues, requirePaths, usualSteps, type Stepping } from '@gmxb/paths';
import { missedTolerance, startRun, type Pricer, type Run } from '@gmxb/pricer';
import { contrastOf } from './contrast.ts';
import { defaultAlgorithm, roughValue } from './default/algorithm.ts';
import { description, PAPER, REDUCED_PATHS, type LsmcOptions } from './description.ts';
import { plainPathWarnings } from './heavy-tail.ts';
import { limitOfDates, onDates } from './limit-of-dates.ts';
import { paperAlgorithm } from './paper/algorithm.ts';
import type { LsmcDetails, Result } from './result.ts';
import { flowBias } from './second-pass.ts';

export { followPolicy } from './policy-value.ts';
export type { LsmcDetails } from './result.ts';

export type { LsmcOptions } from './description.ts';

/** What the default draws before it first looks at its error. */
const FEWEST_PATHS = 8192;

export const lsmc: Pricer<LsmcOptions, LsmcDetails> = {
  ...description,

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

  roughValue: async (scenario, options = {}) =>
    roughValue(
      choosesContinuously(scenario) ? onDates(scenario) : scenario,
      steppingFor(scenario, {}),
      startRun(lsmc, scenario, options),
    ),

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

/** The paper's algorithm covers a GLWB on one life, with one base and yearly dates, without purchases, regimes or a random rate. */
function inPaper(scenario: Scenario): boolean {
  const rules = rulesOf(scenario);
  return (
    rules.form === 'actions' &&
    rules.eventsPerYear === 1 &&
    !rules.purchases &&
    !fundProcess(scenario.market.fund).regimes &&
    hasEmptyValues(rules, scenario.market)
  );
}

function solve(scenario: Scenario, options: LsmcOptions, run: Run): Promise<Result> {
  if (choosesContinuously(scenario))
    return limitOfDates(scenario, (dated, each) => solve(dated, options, each), run);
  const common = { stepping: steppingFor(scenario, options), seed: String(options.seed ?? 1) };
  const controlled = options.varianceReduction ?? false;
  const drawn = options.paths ?? (followsPaper(options) ? PAPER.paths : FEWEST_PATHS);
  requirePaths(drawn, scenario, common.stepping, datesFor(scenario, run));
  // Between anniversaries, the paper's algorithm takes so many regressions that it needs control variates.
  if (!followsPaper(options) || !inPaper(scenario) || (run.keep?.datesPerYear && !controlled)) {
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
