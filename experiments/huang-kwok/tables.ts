/** The paper's scenarios and tables: our variant of its regression, and the true value beside it. */
import type { Scenario } from '@gmxb/model';
import type { Estimate, RunOptions } from '@gmxb/pricer';
import { price } from '@gmxb/workbench';
import { byOneStep, converged, remembered, withEnoughPaths } from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import { vary, type Calculation, type Claim, type Table } from '../framework/experiment.ts';
import { bundledPaper } from '../framework/suite.ts';
import { printedBetween, printedTo, samplingError } from '../framework/tolerance.ts';
import { errorFor } from '../framework/verdict.ts';
import published from './published.json' with { type: 'json' };
import suite from './suite.json' with { type: 'json' };

const method = 'lsmc';

/** Table 1. */
export const gbm = vary({
  contract: {
    type: 'glwb',
    withdrawalRate: 0.05,
    bonus: 0.06,
    ratchetEvery: 3,
    surrenderCharge: [0.03, 0.02, 0.01],
  },
  holder: { age: 65, mortality: 'dav2004r-male' },
  market: { rate: 0.04, fund: { model: 'gbm', volatility: 0.2 } },
});

/** Tables 3 and 4. */
export const models = { '3/2': vary(suite.scenarios['3/2']), ONE: vary(suite.scenarios.ONE) };

const references = { limit: converged('splitting-pde'), second: converged(method) };

/** The basis of Section 4.2, which holds wherever the paper gives no other. */
const USUAL_BASIS = { basis: 11, varianceBasis: 4 };
type Sizes = Partial<typeof USUAL_BASIS> & { readonly paths: number };

/** Euler's scheme at 200 steps a year, and plain sampling, would cost hundreds of times as much. */
export const regressionOptions = (sizes: Sizes) =>
  ({ method, timeStep: 'accurate', varianceReduction: true, ...USUAL_BASIS, ...sizes }) as const;

type Details = Record<'high' | 'low', Estimate> & Record<'stepBias' | 'stepsPerYear', number>;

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

const estimator = (which: keyof typeof ESTIMATORS, first: Sizes): Calculation =>
  withEnoughPaths(first.paths, (paths) => async ({ scenario }, run) => {
    const sizes = { ...USUAL_BASIS, ...first, paths };
    const { high, low, error, stepsPerYear, seconds } = await regressionOf(scenario, sizes, run);
    const { name, weight } = ESTIMATORS[which];
    const sampling = `${paths.toLocaleString('en')} paths in each pass, ${sizes.basis} functions of the account`;
    return {
      method,
      computed: weight * high + (1 - weight) * low,
      error,
      seconds,
      scheme: `Our variant, with control variates, of the paper's ${name}`,
      setting:
        scenario.market.fund.model === 'gbm'
          ? `${sampling}, exact steps`
          : `${sampling} by ${sizes.varianceBasis} of the variance, ${stepsPerYear} accurate steps a year in place of Euler's 200`,
    };
  });

/** Under a random variance, a simulation much sharper than this takes minutes. */
const SHARPEST = 0.03;

const simulated: Calculation = (subject, { tolerance = SHARPEST, ...run }) =>
  converged(method)(subject, { ...run, tolerance: Math.max(tolerance, SHARPEST) });

/** A cell of the suite. A fee has no printed error to allow for our sampling, so the true one is judged. */
function byRegression({ quantity }: Claim): Partial<Claim> {
  const mean = estimator('mean', { paths: 10_000 });
  if (quantity === 'value') return { ...references, own: mean };
  const beside = [byOneStep((subject, run) => mean(subject, { ...run, tolerance: undefined }))];
  return { second: byOneStep(simulated), oneSharpFamily: true, beside };
}

const COLUMNS = { high: 'LSMC', low: 'LB' };
const NOTES = {
  high: "This estimator is biased high by the noise and the misfit of the regression, and the paper's is further above the true value than ours. Ours has control variates, accurate steps, and no outliers in its regressions.",
  low: "This estimator falls short by what the fitted policy loses, and the paper's loses more than ours. Ours has control variates, and no outliers in its regressions.",
};
const VALUES = { quantity: 'value', ...references } as const;

/** Tables 2 and 5: the paper's two estimators, by the number of basis functions. */
const byBasis = (
  { row, ...subject }: Pick<Claim, 'row' | 'scenario'> & Partial<Claim>,
  printed: (typeof published.table5)['ONE'],
  sizes: Required<Omit<Sizes, 'basis'>>,
): Claim[] =>
  [6, 9, 11].flatMap((basis, i) =>
    (['high', 'low'] as const).map((side) => ({
      ...VALUES,
      ...subject,
      ...printedTo(4, printed[side][i], samplingError(printed.lowErrors[i])),
      row: `${row}, J = ${basis}`,
      column: COLUMNS[side],
      publishedSeconds: printed.seconds[side][i],
      note: NOTES[side],
      own: estimator(side, { ...sizes, basis }),
      full: basis === 9 && sizes.varianceBasis > 1,
    })),
  );

const tolerance =
  "within the rounding and three of the standard errors printed for the row's low-biased estimate. The smaller one printed for the LSMC estimate covers its last average only, and not the noise of its regressions. Our time is for both passes together.";

const CASES: Record<string, object> = {
  I: {},
  II: { 'contract.bonus': 0 },
  III: { 'holder.behaviour': 'no-surrender' },
  IV: { 'contract.ratchetEvery': 0 },
};

const tables: Table[] = [
  {
    id: '2',
    title: 'Under GBM',
    tolerance,
    jobs: published.table2.flatMap((printed) => {
      const scenario = vary(gbm, { ...CASES[printed.case], 'contract.fee': printed.fee });
      const assumed = 'The paper does not print the fees. We take each case at its own fair fee.';
      const sizes = { paths: 10_000, varianceBasis: 1 };
      return byBasis({ row: printed.case, scenario, assumed }, printed, sizes).map(cell);
    }),
  },
  {
    id: '5',
    title: 'Under the 3/2 and ONE models',
    tolerance: `${tolerance} The rows "enclosed" set the true value against the middle of the paper's bracket for J = 11, and must fall inside it.`,
    jobs: (['3/2', 'ONE'] as const).flatMap((name) => {
      const [printed, scenario] = [published.table5[name], models[name]];
      const bracket = printedBetween(4, printed.low[2], printed.high[2]);
      // Under a random variance a sharp simulation is dear, so the cells of a model share one.
      const least = errorFor(samplingError(Math.min(...printed.lowErrors)));
      const shared = { second: converged(method, { tolerance: least }), oneSharpFamily: true };
      const sizes = { paths: 40_000, varianceBasis: 3 };
      const enclosed = { ...VALUES, ...bracket, row: `${name}, enclosed`, column: 'Value' };
      const estimators = byBasis({ row: name, scenario, ...shared }, printed, sizes);
      return [{ ...enclosed, scenario }, ...estimators].map(cell);
    }),
  },
];

export const huangKwok = bundledPaper('huang-kwok', suite, { tables, amend: byRegression });
