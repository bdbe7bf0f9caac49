/** Tables 6 and 7: fair fees. */
import { cell } from '../framework/cell.ts';
import { vary } from '../framework/vary.ts';
import type { Table } from '../framework/experiment.ts';
import published from './published.json' with { type: 'json' };
import { general, method, provisions } from './scenarios.ts';

function feeTable(id: '6' | '7', title: string, symbol: string, key: string): Table {
  const { settings, basisPoints } = published[`table${id}`];
  return {
    id,
    title,
    tolerance:
      'within 0.25 bp: rounding of 0.05 bp, and 0.2 bp for a grid that the paper does not state. Its caption says "Withdraw 2", which gives 136 bp for the base case; its numbers follow from the flat 5% of "Withdraw 1", which we use. The initial variance stays 0.0348.',
    jobs: Object.entries(basisPoints).flatMap(([row, fees]) =>
      fees.map((fee, i) =>
        cell({
          row,
          column: `${symbol} = ${settings[i]}`,
          quantity: 'fee',
          published: fee / 1e4,
          tolerance: 0.25e-4,
          scenario: vary(general(0.3, 1), provisions[row], { [`market.fund.${key}`]: settings[i] }),
          options: { method },
          note:
            fee === 51.3
              ? 'The printed 51.3 breaks the pattern of its row. The cause is unknown.'
              : undefined,
        }),
      ),
    ),
  };
}

export const table6 = feeTable('6', 'Fair fees by mean variance', 'θ', 'meanVariance');
export const table7 = feeTable('7', 'Fair fees by volatility of variance', 'ε', 'volOfVariance');
