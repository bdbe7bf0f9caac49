/** Figures 1 and 2: the value as the contract and the model vary. */
import type { RunOptions } from '@gmxb/pricer';
import { valueOnGrid } from '@gmxb/workbench';
import {
  across,
  each,
  falling,
  heights,
  lines,
  rising,
  seriesOf,
  type Figure,
} from '../framework/figure.ts';
import { vary, type Changes } from '../framework/vary.ts';
import { charges, general, method } from './scenarios.ts';

const VALUE = 'Value, on a premium of 100';
/** Its error, about 0.001, is far below the width of a line. */
const GRID = { method, level: 1, J: 32 };

async function valueWith(run: RunOptions, changes: Changes): Promise<number> {
  return (await valueOnGrid(vary(general(0.3, 2), changes), { ...run, ...GRID })).value;
}

const PENALTIES = [
  ['Penalty 1: the charges of Table 2', 0],
  ['Penalty 2: 3 points higher', 0.03],
] as const;

export const figure1: Figure = {
  id: '1',
  title: 'Ratchet cycle and surrender charge',
  async draw(run) {
    const cycles = Array.from({ length: 10 }, (_, k) => k + 1);
    const series = await each(PENALTIES, ([name, extra]) => {
      const steps = charges.map(({ until, rate }) => ({ until, rate: rate + extra }));
      return seriesOf(name, cycles, (cycle) =>
        valueWith(run, { 'contract.surrenderCharge': steps, 'contract.ratchetEvery': cycle }),
      );
    });
    const [usual, higher] = series.map(heights);
    return {
      charts: [lines('Value against the ratchet cycle', 'Years between ratchets', VALUE, series)],
      checks: {
        'The value falls as the cycle lengthens.': [usual, higher].every(falling),
        'It falls as the charge rises.': across(series).every(falling),
      },
      observations: [
        `The paper says that both may have a strong impact. A ratchet every ten years, in place of every year, takes ${(usual[0] - usual[9]).toFixed(2)} off the value, and the higher charge takes ${(usual[0] - higher[0]).toFixed(2)}.`,
      ],
    };
  },
};

export const figure2: Figure = {
  id: '2',
  title: 'Volatility of variance and correlation, over ranges of our choosing',
  async draw(run) {
    const volatilities = Array.from({ length: 9 }, (_, k) => (20 + 5 * k) / 100);
    const series = await each([-0.64, -0.3, 0], (rho) =>
      seriesOf(`Correlation ${rho}`.replace('-', '−'), volatilities, (xi) =>
        valueWith(run, { 'market.fund.correlation': rho, 'market.fund.volOfVariance': xi }),
      ),
    );
    const title = 'Value against the volatility of variance';
    return {
      charts: [lines(title, 'Volatility of variance', VALUE, series)],
      checks: {
        'The value falls as the volatility of variance rises.': series.map(heights).every(falling),
        'It rises with the correlation.': across(series).every(rising),
      },
    };
  },
};
