/** Tables 2 and 5: the paper's two estimators, by the number of basis functions. */
import { converged } from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import type { Claim, Job, Table } from '../framework/experiment.ts';
import { samplingError, toleranceOf } from '../framework/tolerance.ts';
import { vary, type Changes } from '../framework/vary.ts';
import { errorFor } from '../framework/verdict.ts';
import published from './published.json' with { type: 'json' };
import { estimator, references, type Sizes } from './regression.ts';
import { gbm, method, models } from './scenarios.ts';

const COLUMNS = { high: 'LSMC', low: 'LB' };
const NOTES = {
  high: "This estimator is biased high by the noise and the misfit of the regression, and the paper's is further above the true value than ours. Ours has control variates, accurate steps, and no outliers in its regressions.",
  low: "This estimator falls short by what the fitted policy loses, and the paper's loses more than ours. Ours has control variates, and no outliers in its regressions.",
};
const VALUES = { quantity: 'value', decimals: 4, ...references } as const;

const estimatorJobs = (
  { row, ...subject }: Pick<Claim, 'row' | 'scenario' | 'assumed' | 'second' | 'oneSharpFamily'>,
  printed: (typeof published.table5)['ONE'],
  sizes: Omit<Sizes, 'basis'>,
): Job[] =>
  [6, 9, 11].flatMap((basis, i) =>
    (['high', 'low'] as const).map((side) =>
      cell({
        ...VALUES,
        ...subject,
        row: `${row}, J = ${basis}`,
        column: COLUMNS[side],
        published: printed[side][i],
        publishedSeconds: printed.seconds[side][i],
        tolerance: toleranceOf(4, samplingError(printed.lowErrors[i])),
        note: NOTES[side],
        own: estimator(side, { ...sizes, basis }),
        full: basis === 9 && sizes.varianceBasis > 1,
      }),
    ),
  );

const tolerance =
  "within the rounding and three of the standard errors printed for the row's low-biased estimate. The smaller one printed for the LSMC estimate covers its last average only, and not the noise of its regressions. Our time is for both passes together.";

const CASES: Record<string, Changes> = {
  I: {},
  II: { 'contract.bonus': 0 },
  III: { 'holder.behaviour': 'no-surrender' },
  IV: { 'contract.ratchetEvery': 0 },
};

export const tables: Table[] = [
  {
    id: '2',
    title: 'Under GBM',
    tolerance,
    jobs: published.table2.flatMap((printed) => {
      const scenario = vary(gbm, CASES[printed.case], { 'contract.fee': printed.fee });
      const assumed = 'The paper does not print the fees. We take each case at its own fair fee.';
      const sizes = { paths: 10_000, varianceBasis: 1 };
      return estimatorJobs({ row: printed.case, scenario, assumed }, printed, sizes);
    }),
  },
  {
    id: '5',
    title: 'Under the 3/2 and ONE models',
    tolerance: `${tolerance} The rows "enclosed" set the true value against the middle of the paper's bracket for J = 11, and must fall inside it.`,
    jobs: (['3/2', 'ONE'] as const).flatMap((name) => {
      const [printed, scenario] = [published.table5[name], models[name]];
      const [low, high] = [printed.low[2], printed.high[2]];
      const bracket = { published: (low + high) / 2, tolerance: (high - low) / 2 };
      // Under a random variance a sharp simulation is dear, so the cells of a model share one.
      const least = errorFor(samplingError(Math.min(...printed.lowErrors)));
      const shared = { second: converged(method, { tolerance: least }), oneSharpFamily: true };
      return [
        cell({ ...VALUES, row: `${name}, enclosed`, column: 'Value', scenario, ...bracket }),
        ...estimatorJobs({ row: name, scenario, ...shared }, printed, {
          paths: 40_000,
          varianceBasis: 3,
        }),
      ];
    }),
  },
];
