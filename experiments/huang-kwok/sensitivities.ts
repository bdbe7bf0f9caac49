/** Tables 6, 7, 8 and 10. */
import type { Scenario } from '@gmxb/core';
import { cell } from '../framework/cell.ts';
import { vary } from '../framework/vary.ts';
import type { Job, Table } from '../framework/experiment.ts';
import published from './published.json' with { type: 'json' };
import { method, modelNames, models, penalties } from './scenarios.ts';

const SAMPLING = 0.14;
const tolerance = `within ${SAMPLING}, twice the standard error of the mean of the paper's two estimators on 100,000 paths, plus our own error.`;
const BONUSES = [0, 0.04, 0.07, 0.08];
const CYCLES = [2, 5];

const value = (row: string, column: string, printed: number, scenario: Scenario): Job =>
  cell({
    row,
    column,
    scenario,
    quantity: 'value',
    published: printed,
    tolerance: SAMPLING,
    options: { method },
  });

export const table6: Table = {
  id: '6',
  title: 'Bonus and ratchet cycle',
  tolerance,
  jobs: BONUSES.flatMap((bonus, b) =>
    CYCLES.flatMap((cycle, c) =>
      modelNames.map((name) =>
        value(
          `Bonus ${bonus}, cycle ${cycle}`,
          name,
          published.table6[name][b][c],
          vary(models[name], { 'contract.bonus': bonus, 'contract.ratchetEvery': cycle }),
        ),
      ),
    ),
  ),
};

export const table7: Table = {
  id: '7',
  title: 'Volatility of variance and correlation',
  tolerance,
  jobs: modelNames.flatMap((name) =>
    Object.entries(published.table7[name])
      .sort(([a], [b]) => Number(a) - Number(b))
      .flatMap(([xi, values]) =>
        [-0.3, -0.5, -0.7].map((rho, i) =>
          value(
            `${name}, ε = ${xi}`,
            `ρ = ${rho}`,
            values[i],
            vary(models[name], { 'market.fund.volOfVariance': xi, 'market.fund.correlation': rho }),
          ),
        ),
      ),
  ),
};

export const table8: Table = {
  id: '8',
  title: 'Fair fees under the 3/2 model',
  tolerance: `within 2.5 bp, which is ${SAMPLING} in value with the printed rounding, plus our own error.`,
  jobs: Object.entries(published.table8).flatMap(([theta, fees]) =>
    [0.03, 0.04, 0.05].map((rate, i) =>
      cell({
        row: `θ = ${theta}`,
        column: `r = ${rate}`,
        scenario: vary(models['3/2'], { 'market.fund.meanVariance': theta, 'market.rate': rate }),
        quantity: 'fee',
        published: fees[i],
        tolerance: 2.5e-4,
        options: { method, tolerance: 2e-4 },
        note: 'Only the row θ = 0.1147 follows from the stated model. Holding κθ fixed as θ varies comes within 7 bp of the others, which suggests what was done.',
      }),
    ),
  ),
};

const terms = CYCLES.flatMap((cycle) =>
  penalties.map((charges, p) => ({
    column: `Cycle ${cycle}, Penalty ${p + 1}`,
    scenario: vary(models['3/2'], {
      'contract.ratchetEvery': cycle,
      'contract.surrenderCharge': charges,
    }),
  })),
);

export const table10: Table = {
  id: '10',
  title: 'Behaviour under the 3/2 model. Numbers that the paper repeats are shown once',
  tolerance,
  jobs: [
    ...BONUSES.flatMap((bonus, b) =>
      terms.map(({ column, scenario }, i) =>
        value(
          `Optimal, bonus ${bonus}`,
          column,
          published.table10.optimal[b][i],
          vary(scenario, { 'contract.bonus': bonus }),
        ),
      ),
    ),
    ...terms.map(({ column, scenario }, i) =>
      value(
        'Suboptimal 1',
        column,
        published.table10['no-deferral'][i],
        vary(scenario, { 'holder.behaviour': 'no-deferral' }),
      ),
    ),
    ...published.table10.static.map((printed, c) =>
      value(
        'Suboptimal 2',
        terms[2 * c].column,
        printed,
        vary(terms[2 * c].scenario, { 'holder.behaviour': 'static' }),
      ),
    ),
  ],
};
