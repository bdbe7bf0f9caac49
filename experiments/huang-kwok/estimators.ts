/** Tables 2 and 5: the paper's two estimators, by the number of basis functions. */
import type { Scenario } from '@gmxb/core';
import { price, type PriceOptions } from '@gmxb/workbench';
import { cell, judge } from '../framework/cell.ts';
import { vary, type Changes } from '../framework/vary.ts';
import type { Job, Table } from '../framework/experiment.ts';
import published from './published.json' with { type: 'json' };
import { gbm, method, modelNames, models } from './scenarios.ts';

type Side = 'high' | 'low';
type Printed = Record<Side, number[]> & { deviation: number };

function estimatorJobs(
  name: string,
  scenario: Scenario,
  printed: Printed,
  options: PriceOptions,
  full: boolean,
): Job[] {
  return [6, 9, 11].map((basis, i) => ({
    name: `${name}, J = ${basis}`,
    full,
    async run(run) {
      const { details, error } = await price(scenario, { ...run, ...options, method, basis });
      const judged = (['high', 'low'] as const).map((side) =>
        judge(
          {
            row: `${name}, J = ${basis}`,
            column: side === 'high' ? 'LSMC' : 'LB',
            scenario,
            quantity: 'value',
            published: printed[side][i],
            tolerance: 2 * printed.deviation,
            note: 'With few basis functions each estimator depends on how well they happen to fit.',
          },
          { method, computed: (details[side] as { value: number }).value, error },
          run,
        ),
      );
      return Promise.all(judged);
    },
  }));
}

const tolerance =
  "within twice the standard error that the paper gives for its low-biased estimate, plus our own error. The paper's figure for the LSMC estimate leaves out the noise of the regression.";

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
      { paths: 1e5 },
      false,
    ),
  ),
};

export const table5: Table = {
  id: '5',
  title: 'Under the 3/2 and ONE models',
  tolerance: `${tolerance} The rows "enclosed" set our default against the middle of the paper's bracket for J = 11, and must fall inside it.`,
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
        options: { method, tolerance: 0.05 },
      }),
      ...estimatorJobs(name, scenario, printed, { paths: 1e6, varianceBasis: 3 }, true),
    ];
  }),
};
