/** Tables 2 and 5: the paper's two estimators, by the number of basis functions. */
import type { Scenario } from '@gmxb/model';
import { cell, judge } from '../framework/cell.ts';
import type { Claim } from '../framework/claim.ts';
import type { Job, Table } from '../framework/experiment.ts';
import { each } from '../framework/figure.ts';
import { vary, type Changes } from '../framework/vary.ts';
import published from './published.json' with { type: 'json' };
import { estimator, references, STANDARD_ERRORS, WHY_THREE, type Sizes } from './regression.ts';
import { gbm, modelNames, models } from './scenarios.ts';

const COLUMNS = { high: 'LSMC', low: 'LB' };
const NOTES = {
  high: "This estimator is biased high by the noise and the misfit of the regression, and the paper's is further above the true value than ours. Ours has control variates, accurate steps, and no outliers in its regressions.",
  low: "This estimator falls short by what the fitted policy loses, and the paper's loses more than ours. Ours has control variates, and no outliers in its regressions.",
};

type Printed = (typeof published.table5)['ONE'];

function estimatorJobs(
  name: string,
  scenario: Scenario,
  printed: Printed,
  sizes: Omit<Sizes, 'basis'>,
  byDefault = [6, 9, 11],
): Job[] {
  return [6, 9, 11].map((basis, i) => {
    const row = `${name}, J = ${basis}`;
    const claims = (['high', 'low'] as const).map((side): Claim => ({
      row,
      column: COLUMNS[side],
      scenario,
      quantity: 'value',
      published: printed[side][i],
      decimals: 4,
      publishedSeconds: printed.seconds[side][i],
      tolerance: STANDARD_ERRORS * printed.lowErrors[i],
      note: NOTES[side],
      own: estimator(side, { ...sizes, basis }),
      ...references,
    }));
    return {
      name: row,
      scenario,
      full: !byDefault.includes(basis),
      claims,
      run: (run) => each(claims, (claim) => judge(claim, run)),
    };
  });
}

const tolerance = `within three of the standard errors printed for the row's low-biased estimate. ${WHY_THREE} The smaller one printed for the LSMC estimate covers its last average only, and not the noise of its regressions. Our time is for both passes together.`;

const CASES: Record<string, Changes> = {
  I: {},
  II: { 'contract.bonus': 0 },
  III: { 'holder.behaviour': 'no-surrender' },
  IV: { 'contract.ratchetEvery': 0 },
};

export const table2: Table = {
  id: '2',
  title: 'Under GBM, each case at its own fair fee, which the paper does not print',
  tolerance,
  jobs: published.table2.flatMap((printed) =>
    estimatorJobs(
      printed.case,
      vary(gbm, CASES[printed.case], { 'contract.fee': printed.fee }),
      printed,
      { paths: 20_000, varianceBasis: 1 },
    ),
  ),
};

export const table5: Table = {
  id: '5',
  title: 'Under the 3/2 and ONE models',
  tolerance: `${tolerance} The rows "enclosed" set the true value against the middle of the paper's bracket for J = 11, and must fall inside it.`,
  jobs: modelNames.flatMap((name) => {
    const printed = published.table5[name];
    const [low, high] = [printed.low[2], printed.high[2]];
    const scenario = models[name];
    return [
      cell({
        row: `${name}, enclosed`,
        column: 'Value',
        scenario,
        quantity: 'value',
        published: (low + high) / 2,
        tolerance: (high - low) / 2,
        decimals: 4,
        ...references,
      }),
      ...estimatorJobs(name, scenario, printed, { paths: 40_000, varianceBasis: 3 }, [6, 11]),
    ];
  }),
};
