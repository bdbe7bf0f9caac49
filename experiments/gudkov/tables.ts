/** Tables 4 to 8: fair fees. */
import type { RunOptions, Scenario } from '@gmxb/core';
import type { Computed } from '@gmxb/report';
import { fairFee, policyValue } from '@gmxb/workbench';
import { cell, judge } from '../framework/cell.ts';
import { vary } from '../framework/vary.ts';
import type { Job, Table } from '../framework/experiment.ts';
import published from './published.json' with { type: 'json' };
import { dynamic, method, svsi, withMortality } from './scenarios.ts';

const RATES = [0.05, 0.06, 0.07, 0.1];
const TOLERANCE = 0.5e-4;
const tolerance =
  'within 0.5 bp. The paper states neither its grid nor its error; the two sources it quotes agree with each other to about that.';
const note =
  "The printed fee does not follow from the paper's model: the PDE and Monte Carlo agree on another. The cause is unknown. Its Tables 7 and 8 print 92.35 and 81.02 for one and the same case.";

const fee = (row: string, column: string, basisPoints: number, scenario: Scenario): Job =>
  cell({
    row,
    column,
    scenario,
    quantity: 'fee',
    published: basisPoints / 1e4,
    tolerance: TOLERANCE,
    options: { method, tolerance: 3e-5 },
    second: { method: 'lsmc' },
    note,
  });

const byRate = (column: string, fees: number[], base: Scenario): Job[] =>
  RATES.map((rate, i) =>
    fee(`g = ${rate}`, column, fees[i], vary(base, { 'contract.withdrawalRate': rate })),
  );

const gbm = vary(svsi, { market: { rate: 0.05, fund: { model: 'gbm', volatility: 0.2 } } });

export const table4: Table = {
  id: '4',
  title: 'With almost no randomness in the variance and the rate, beside two other sources',
  tolerance,
  jobs: [
    ...byRate(
      'SVSI SW',
      published.table4['SVSI SW'],
      vary(svsi, {
        'market.fund.volOfVariance': 1e-7,
        'market.fund.reversion': 1,
        'market.rate.volatility': 1e-7,
      }),
    ),
    ...byRate(
      'Liu, monthly',
      published.table4.Liu,
      vary(gbm, { 'contract.withdrawalsPerYear': 12 }),
    ),
    ...byRate(
      'Luo and Shevchenko, quarterly',
      published.table4['Luo and Shevchenko'],
      vary(gbm, { 'contract.withdrawalsPerYear': 4 }),
    ),
  ],
};

const grid = (
  fees: number[][],
  key: string,
  volatilityKey: string,
  reversions: number[],
  volatilities: number[],
): Job[] =>
  reversions.flatMap((kappa, i) =>
    volatilities.map((sigma, j) =>
      fee(
        `κ = ${kappa}`,
        `σ = ${sigma}`,
        fees[i][j],
        vary(withMortality, { [`${key}.reversion`]: kappa, [`${key}.${volatilityKey}`]: sigma }),
      ),
    ),
  );

export const table5: Table = {
  id: '5',
  title: 'Reversion and volatility of the variance',
  tolerance,
  jobs: grid(
    published.table5,
    'market.fund',
    'volOfVariance',
    [0.005, 0.05, 0.1],
    [1e-7, 0.1, 0.2, 0.3, 0.4],
  ),
};

export const table6: Table = {
  id: '6',
  title: 'Reversion and volatility of the rate',
  tolerance,
  jobs: grid(
    published.table6,
    'market.rate',
    'volatility',
    [0.1, 0.5, 1, 1.5],
    [1e-5, 0.0375, 0.075, 0.1125, 0.15],
  ),
};

export const table7: Table = {
  id: '7',
  title: 'Mortality',
  tolerance,
  jobs: [
    ...byRate('With mortality', published.table7['With mortality'], withMortality),
    ...byRate('Without', published.table7.Without, svsi),
  ],
};

/** Monte Carlo follows the PDE's policy at the PDE's fee. What it earns beyond the premium moves the fee. */
async function simulatedFee(
  scenario: Scenario,
  fair: number,
  slope: number,
  run: RunOptions,
): Promise<Computed> {
  const { value, error } = await policyValue(vary(scenario, { 'contract.fee': fair }), {
    ...run,
    method,
    tolerance: 1,
    paths: 40_000,
  });
  return {
    method: 'lsmc',
    computed: fair - (value - scenario.contract.premium) / slope,
    error: error / -slope,
  };
}

const optimal = (column: 'SVSI DW' | 'SV DW', base: Scenario): Job[] =>
  RATES.map((rate, i) => ({
    name: `g = ${rate}, ${column}`,
    async run(run) {
      const scenario = dynamic(base, rate);
      const result = await fairFee(scenario, { ...run, method, tolerance: 5e-4 });
      const claim = {
        row: `g = ${rate}`,
        column,
        scenario,
        quantity: 'fee',
        published: published.table8[column][i] / 1e4,
        tolerance: TOLERANCE,
        second: () => simulatedFee(scenario, result.fee, result.details.slope as number, run),
        note: 'The paper does not say how often the holder may withdraw; we take yearly dates. Its fees are near ours only if the contract ends when the guarantee is empty, which we assume. The rest of the gap is unexplained.',
      } as const;
      return [await judge(claim, { method, computed: result.fee, error: result.error }, run)];
    },
  }));

const sv = vary(svsi, { 'market.rate': 0.05 });

export const table8: Table = {
  id: '8',
  title: 'Optimal (DW) and static (SW) withdrawals, with a random (SVSI) or constant (SV) rate',
  tolerance,
  jobs: [
    ...optimal('SVSI DW', svsi),
    ...byRate('SVSI SW', published.table8['SVSI SW'], svsi),
    ...optimal('SV DW', sv),
    ...byRate('SV SW', published.table8['SV SW'], sv),
  ],
};
