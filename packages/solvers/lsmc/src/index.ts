/**
 * Least-squares Monte Carlo, after Huang and Kwok (2016).
 *
 * 1. Simulate training states: the paper's paths, or by default a lattice.
 * 2. From the last date to the first, regress the continuation value on them: (3.8) to (3.11).
 * 3. Bound the value from above: the paper's first pass (3.12a), or by default a dual bound.
 * 4. Follow the fitted policy on fresh paths, which bounds (2.7) from below: their LB algorithm.
 * 5. Report the middle, with half the gap, the sampling error and the time step's bias as its error.
 *
 * `paper/algorithm.ts` and `default/algorithm.ts` each take these steps. Tested against European
 * values and the grid methods.
 */
import { choosesContinuously, isContinuous, type Scenario } from '@gmxb/model';
import { requirePaths } from '@gmxb/paths';
import { missedTolerance, startRun, type Pricer, type Run } from '@gmxb/pricer';
import { contrastOf } from './contrast.ts';
import { defaultAlgorithm, roughValue } from './default/algorithm.ts';
import { description, PAPER, REDUCED_PATHS, type LsmcOptions } from './description.ts';
import { plainPathWarnings } from './heavy-tail.ts';
import { flowBias, limitOfDates, onDates } from './limit-of-dates.ts';
import { paperAlgorithm } from './paper/algorithm.ts';
import type { LsmcDetails, Result } from './result.ts';
import { schemeFor } from './scheme.ts';

export { followPolicy } from './second-pass.ts';
export type { LsmcDetails } from './result.ts';
export type { LsmcOptions } from './description.ts';

/** The most that the default usually draws before it first looks at its error. */
const FEWEST_PATHS = 8192;

export const lsmc: Pricer<LsmcOptions, LsmcDetails> = {
  ...description,

  async price(scenario, options = {}) {
    const run = startRun(lsmc, scenario, options);
    const fixedPaths = schemeFor(scenario, options).scheme === 'paper' || options.paths;
    const result = await solve(scenario, options, run);
    const warnings = fixedPaths ? [] : missedTolerance(result.error, run.tolerance);
    if (!result.sampling.reduced && !options.varianceReduction)
      warnings.push(...plainPathWarnings(scenario));
    const solution = run.keep && { value: result.values, contrast: contrastOf(result, run) };
    return run.finish({ ...result, warnings, solution });
  },

  roughValue: async (scenario, options = {}) =>
    roughValue(
      choosesContinuously(scenario) ? onDates(scenario) : scenario,
      schemeFor(scenario, {}).stepping,
      startRun(lsmc, scenario, options),
    ),

  valueAt: (scenario, level, options = {}) =>
    lsmc.price(scenario, { ...options, paths: 4000 * 4 ** level }),
};

/** Enough dates for continuous withdrawals that their bias is a tenth of the tolerance. */
function datesFor(scenario: Scenario, run: Run): number | undefined {
  const needed = Math.min(Math.ceil(Math.sqrt((10 * flowBias(scenario)) / run.tolerance)), 100);
  return run.keep?.dates?.perYear ?? (isContinuous(scenario) ? needed : undefined);
}

async function solve(scenario: Scenario, options: LsmcOptions, run: Run): Promise<Result> {
  if (choosesContinuously(scenario))
    return limitOfDates(scenario, (dated, each) => solve(dated, options, each), run);
  const { scheme, stepping } = schemeFor(scenario, options);
  const [seed, datesPerYear] = [String(options.seed ?? 1), datesFor(scenario, run)];
  if (scheme === 'default') {
    const { paths, stepsPerYear } = options;
    run.expect(requirePaths(paths ?? FEWEST_PATHS, scenario, stepping, datesPerYear));
    const sampling = { scenario, datesPerYear, stepping, reduced: true };
    return defaultAlgorithm(sampling, { seed, adaptSteps: stepsPerYear === undefined, paths }, run);
  }
  const {
    varianceReduction: controlled = false,
    paths = controlled ? REDUCED_PATHS : PAPER.paths,
    basis = PAPER.basis,
    varianceBasis = PAPER.varianceBasis,
  } = options;
  run.expect(requirePaths(paths, scenario, stepping, datesPerYear));
  const sampling = { scenario, datesPerYear, stepping, reduced: false };
  return paperAlgorithm(sampling, { seed, paths, basis, varianceBasis, controlled }, run);
}
