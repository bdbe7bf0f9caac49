/** The paper's regression as the tables and figures run it, and the true value beside it. */
import type { Scenario } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import { price } from '@gmxb/workbench';
import { converged, remembered, type Calculation } from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import type { Claim } from '../framework/claim.ts';
import type { Job } from '../framework/experiment.ts';
import { vary } from '../framework/vary.ts';
import { method } from './scenarios.ts';

/** With some ninety cells, two standard errors would reject about four correct ones by chance. */
export const STANDARD_ERRORS = 3;
export const WHY_THREE =
  'We allow three because the paper has some ninety cells, of which two standard errors would reject about four by chance.';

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
    const { details, seconds, ...result } = await price(scenario, {
      ...run,
      ...regressionOptions(sizes),
    });
    const { high, low, stepBias, stepsPerYear } = details as Details;
    // The first pass's own standard error leaves out the noise of its regressions. That noise is
    // the same sum of yearly residuals that the second pass measures.
    // So both estimators get the sampling part of the stated error, without the two biases.
    const error = result.error - Math.abs(high.value - low.value) / 2 - stepBias;
    return { high: high.value, low: low.value, error, stepsPerYear, seconds };
  });

const ESTIMATORS = {
  high: { name: "The paper's LSMC estimator", weight: 1 },
  low: { name: "The paper's low-biased estimator", weight: 0 },
  mean: { name: "The mean of the paper's LSMC and low-biased estimators", weight: 0.5 },
};

function settingOf({ market }: Scenario, sizes: Sizes, stepsPerYear: number): string {
  const paths = `${sizes.paths.toLocaleString('en')} paths in each pass, with control variates`;
  const functions = `${sizes.basis} functions of the account`;
  return market.fund.model === 'gbm'
    ? `${functions}; ${paths}; exact steps`
    : `${functions} by ${sizes.varianceBasis} of the variance; ${paths}; ${stepsPerYear} accurate steps a year in place of Euler's 200`;
}

/** A run that is too rough is done again on as many paths as its error calls for, and a quarter more, up to eight times the first. */
async function withinTolerance(
  scenario: Scenario,
  first: Sizes,
  { tolerance = Infinity, ...run }: RunOptions,
) {
  for (let multiple = 1; ;) {
    const sizes = { ...first, paths: multiple * first.paths };
    const result = await regressionOf(scenario, sizes, run);
    if (result.error <= tolerance || multiple === 8) return { ...result, sizes };
    // On few paths one wild fit can make the error far too large, so they grow at most threefold.
    const wanted = Math.ceil(1.25 * multiple * (result.error / tolerance) ** 2);
    multiple = Math.min(wanted, 3 * multiple, 8);
  }
}

/** One of the paper's estimators. */
export const estimator =
  (which: keyof typeof ESTIMATORS, first: Sizes): Calculation =>
  async ({ scenario }, run) => {
    const { high, low, error, stepsPerYear, seconds, sizes } = await withinTolerance(
      scenario,
      first,
      run,
    );
    const { name, weight } = ESTIMATORS[which];
    return {
      method,
      computed: weight * high + (1 - weight) * low,
      error,
      seconds,
      scheme: name,
      setting: settingOf(scenario, sizes, stepsPerYear),
    };
  };

/**
 * The fee at which the mean of the two estimators is the premium, by one Newton step from the true
 * fair fee. Where the printed fee is far from that, the run need only be fine against the distance.
 */
const fairFeeBy =
  (sizes: Sizes, published: number): Calculation =>
  async (subject, run) => {
    const { computed: fee, details } = await references.limit(subject, run);
    const slope = -Number(details?.slope);
    const scenario = vary(subject.scenario, { 'contract.fee': fee });
    const needed = Math.max(run.tolerance ?? Infinity, Math.abs(published - fee) / 10);
    const own = await estimator('mean', sizes)(
      { scenario, quantity: 'value' },
      { ...run, tolerance: needed * slope },
    );
    return {
      ...own,
      computed: fee + (own.computed - scenario.contract.premium) / slope,
      error: own.error / slope,
      setting: `${own.setting}; one Newton step from the limit, on its slope`,
    };
  };

/** A cell of the suite, with the paper's regression as our number. */
export function byRegression(claim: Claim): Job {
  const sizes = { ...usualBasis, paths: 10_000 };
  const own =
    claim.quantity === 'fee' ? fairFeeBy(sizes, claim.published) : estimator('mean', sizes);
  return cell({ ...claim, own, ...references });
}
