/** Our variant of the paper's regression as the tables and figures run it, and the true value beside it. */
import type { Scenario } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import { price } from '@gmxb/workbench';
import {
  byOneStep,
  converged,
  remembered,
  withEnoughPaths,
  type Calculation,
} from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import type { Claim, Job } from '../framework/experiment.ts';
import { method } from './scenarios.ts';

export const references = { limit: converged('splitting-pde'), second: converged(method) };

export interface Sizes {
  readonly paths: number;
  readonly basis: number;
  readonly varianceBasis: number;
}

/** The basis of Section 4.2, which holds wherever the paper gives no other. */
export const usualBasis = { basis: 11, varianceBasis: 4 };

/** Euler's scheme at 200 steps a year, and plain sampling, would cost hundreds of times as much. */
export const regressionOptions = (sizes: Partial<Sizes>) =>
  ({ method, timeStep: 'accurate', varianceReduction: true, ...usualBasis, ...sizes }) as const;

type Estimate = Readonly<Record<'value' | 'standardError', number>>;
type Details = Readonly<
  Record<'high' | 'low', Estimate> & Record<'stepBias' | 'stepsPerYear', number>
>;

export const regressionOf = (scenario: Scenario, sizes: Sizes, run: RunOptions) =>
  remembered([scenario, 'regression', sizes], async () => {
    const result = await price(scenario, { ...run, ...regressionOptions(sizes) });
    const { high, low, stepBias, stepsPerYear } = result.details as Details;
    // The first pass's own standard error leaves out the noise of its regressions. That noise is
    // the same sum of yearly residuals that the second pass measures.
    // So both estimators get the sampling part of the stated error, without the two biases.
    const error = result.error - Math.abs(high.value - low.value) / 2 - stepBias;
    return { high: high.value, low: low.value, error, stepsPerYear, seconds: result.seconds };
  });

const ESTIMATORS = {
  high: { name: 'LSMC estimator', weight: 1 },
  low: { name: 'low-biased estimator', weight: 0 },
  mean: { name: 'mean of its LSMC and low-biased estimators', weight: 0.5 },
};

export const estimator = (which: keyof typeof ESTIMATORS, first: Sizes): Calculation =>
  withEnoughPaths(first.paths, (paths) => async ({ scenario }, run) => {
    const sizes = { ...first, paths };
    const { high, low, error, stepsPerYear, seconds } = await regressionOf(scenario, sizes, run);
    const { name, weight } = ESTIMATORS[which];
    const sampling = `${paths.toLocaleString('en')} paths in each pass, ${first.basis} functions of the account`;
    return {
      method,
      computed: weight * high + (1 - weight) * low,
      error,
      seconds,
      scheme: `Our variant, with control variates, of the paper's ${name}`,
      setting:
        scenario.market.fund.model === 'gbm'
          ? `${sampling}, exact steps`
          : `${sampling} by ${first.varianceBasis} of the variance, ${stepsPerYear} accurate steps a year in place of Euler's 200`,
    };
  });

/** Under a random variance, a simulation much sharper than this takes minutes. */
const SHARPEST = 0.03;

const simulated: Calculation = (subject, { tolerance = SHARPEST, ...run }) =>
  converged(method)(subject, { ...run, tolerance: Math.max(tolerance, SHARPEST) });

/** A cell of the suite. A fee has no printed error to allow for our sampling, so the true one is judged. */
export function byRegression(claim: Claim): Job {
  const mean = estimator('mean', { ...usualBasis, paths: 10_000 });
  if (claim.quantity === 'value') return cell({ ...claim, ...references, own: mean });
  const beside = [byOneStep((subject, run) => mean(subject, { ...run, tolerance: undefined }))];
  return cell({ ...claim, second: byOneStep(simulated), oneSharpFamily: true, beside });
}
