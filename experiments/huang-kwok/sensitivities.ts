/** Tables 6, 7, 8 and 10. */
import type { Scenario } from '@gmxb/model';
import { cell } from '../framework/cell.ts';
import type { Job, Table } from '../framework/experiment.ts';
import { vary } from '../framework/vary.ts';
import { roundingOf } from '../framework/verdict.ts';
import published from './published.json' with { type: 'json' };
import {
  estimator,
  fairFeeBy,
  references,
  STANDARD_ERRORS,
  usualBasis,
  WHY_THREE,
} from './regression.ts';
import { modelNames, models, penalties } from './scenarios.ts';

/** Three standard errors of the mean of two independent estimators, scaled from Table 5's million paths. */
const allowedOn = (paths: number, name: keyof typeof models): number =>
  STANDARD_ERRORS * published.table5[name].lowErrors[2] * Math.sqrt(1e6 / paths / 2);

const tolerance = `within three standard errors of the mean of the paper's two estimators on its 100,000 paths, or ${allowedOn(1e5, '3/2').toFixed(2)}. Each estimator is given the standard error of Table 5's low-biased estimate, scaled from its million paths. ${WHY_THREE}`;
const BONUSES = [0, 0.04, 0.07, 0.08];
const CYCLES = [2, 5];

const value = (row: string, column: string, printed: number, scenario: Scenario): Job =>
  cell({
    row,
    column,
    scenario,
    quantity: 'value',
    published: printed,
    decimals: 4,
    tolerance: allowedOn(1e5, scenario.market.fund.model === 'one' ? 'ONE' : '3/2'),
    own: estimator('mean', { ...usualBasis, paths: 20_000 }),
    ...references,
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

/** The change in value for a unit of fee: one round number for the table, as the paper prints none. */
const FEE_SLOPE = 500;
const feeTolerance = allowedOn(1e6, '3/2') / FEE_SLOPE + roundingOf(4);

export const table8: Table = {
  id: '8',
  title: 'Fair fees under the 3/2 model',
  tolerance: `within ${(1e4 * feeTolerance).toFixed(1)} bp. That is the printed rounding, and three standard errors of the mean of the paper's two estimators on the million paths of its fee search, at ${FEE_SLOPE / 1e4} of value to a basis point, a round figure for a slope that the paper does not print. ${WHY_THREE}`,
  jobs: Object.entries(published.table8).flatMap(([theta, fees]) =>
    [0.03, 0.04, 0.05].map((rate, i) =>
      cell({
        row: `θ = ${theta}`,
        column: `r = ${rate}`,
        scenario: vary(models['3/2'], { 'market.fund.meanVariance': theta, 'market.rate': rate }),
        quantity: 'fee',
        published: fees[i],
        decimals: 4,
        tolerance: feeTolerance,
        own: fairFeeBy({ ...usualBasis, paths: 20_000 }, fees[i]),
        ...references,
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
