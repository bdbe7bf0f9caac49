/** Tables 6 and 7: fair fees. */
import { converged } from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import type { Table } from '../framework/experiment.ts';
import { vary } from '../framework/vary.ts';
import { roundingOf } from '../framework/verdict.ts';
import published from './published.json' with { type: 'json' };
import { base, general, method, provisions } from './scenarios.ts';
import { onPaperGrid, USUAL } from './scheme.ts';

const DECIMALS = 5;
/** The accuracy that Section 5.1 claims for a value on the usual grid. */
const PENNY = 0.01;

/** The fall in value per unit of fee, from the base case's value in Table 5 and its fee in Table 6. */
const SLOPE =
  (published.table5[0].byL[2] - base.contract.premium) /
  (published.table6.basisPoints.Base[2] / 1e4 - base.contract.fee);
const TOLERANCE = PENNY / SLOPE + roundingOf(DECIMALS);

const NOTES: Record<string, string | undefined> = {
  'No surrender, θ = 0.0225':
    'The printed 51.3 breaks the pattern of its table. At the other two values of θ, barring surrender takes 20% off the base fee, as it does in ours; here the paper takes off 25%. The cause is unknown.',
};

function feeTable(id: '6' | '7', title: string, symbol: string, key: string): Table {
  const { settings, basisPoints } = published[`table${id}`];
  return {
    id,
    title,
    tolerance: `The paper does not state the grid of this table. We take L = ${USUAL.L} and J = ${USUAL.J}, its default for the same contracts in Table 5. A fee matches within ${(1e4 * TOLERANCE).toFixed(2)} bp: rounding of 0.05 bp, and the accuracy of ${PENNY} in value that the paper claims for that grid, at the ${(SLOPE / 1e4).toFixed(3)} a basis point that its Tables 5 and 6 imply. The caption says "Withdraw 2", which gives 136 bp for the base case; the numbers follow from the flat 5% of "Withdraw 1", which we use. The initial variance stays 0.0348.`,
    jobs: Object.entries(basisPoints).flatMap(([row, fees]) =>
      fees.map((fee, i) => {
        const column = `${symbol} = ${settings[i]}`;
        return cell({
          row,
          column,
          quantity: 'fee',
          published: fee / 1e4,
          decimals: DECIMALS,
          tolerance: TOLERANCE,
          scenario: vary(general(0.3, 1), provisions[row], { [`market.fund.${key}`]: settings[i] }),
          own: onPaperGrid(USUAL.L, USUAL.J),
          limit: converged(method),
          note: NOTES[`${row}, ${column}`],
        });
      }),
    ),
  };
}

export const table6 = feeTable('6', 'Fair fees by mean variance', 'θ', 'meanVariance');
export const table7 = feeTable('7', 'Fair fees by volatility of variance', 'ε', 'volOfVariance');
