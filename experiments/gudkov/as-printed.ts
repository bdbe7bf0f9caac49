/** Tables 5 and 6 as figures: the paper's fees, those of the matrices that it prints, and those of its model. */
import type { Cell } from '@gmxb/report';
import type { Table } from '../framework/experiment.ts';
import { lines } from '../framework/figure.ts';
import { AS_PRINTED } from './fees.ts';

const FEES = {
  'The paper': ({ published }: Cell) => published,
  'Appendix A.5 as printed': ({ beside }: Cell) =>
    beside?.find(({ scheme }) => scheme === AS_PRINTED)?.computed ?? NaN,
  'The stated model': ({ computed }: Cell) => computed,
};

export const feesAgainst =
  (factor: string): Table['plot'] =>
  (cells) => {
    const [, printed, model] = Object.values(FEES).map((feeOf) => {
      const gaps = cells.map((cell) => 1e4 * Math.abs(feeOf(cell) - cell.published));
      return `${Math.min(...gaps).toFixed(1)} to ${Math.max(...gaps).toFixed(1)} bp`;
    });
    const charts = [...new Set(cells.map(({ row }) => row))].map((row) => {
      const series = Object.entries(FEES).map(([name, feeOf]) => ({
        name,
        points: cells
          .filter((cell) => cell.row === row)
          .map((cell) => [Number(cell.column.split(' = ')[1]), 1e4 * feeOf(cell)] as const),
      }));
      return lines(
        `Reversion ${row}`,
        `Volatility of the ${factor}`,
        'Fair fee, basis points',
        series,
      );
    });
    return {
      title: "The paper's fees, those of its printed matrices, and those of its model",
      charts,
      observations: [
        `The paper's fees are ${model} from those of its model, and ${printed} from those of its printed matrices.`,
        'The paper gives no grid or domain. Ours is the same for every cell, but its end in the variance was chosen for coming near Table 5. So this is a likely cause and no reproduction: we have not seen the authors’ code.',
      ],
    };
  };
