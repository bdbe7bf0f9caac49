/** Tables 3 and 5: values on finer and finer grids. */
import { converged, onGrid } from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import type { Claim, Job, Table } from '../framework/experiment.ts';
import { gridError, samplingError, toleranceOf } from '../framework/tolerance.ts';
import { vary } from '../framework/vary.ts';
import published from './published.json' with { type: 'json' };
import { base, general, method, provisions } from './scenarios.ts';
import { type Scenario } from '@gmxb/model';

const DECIMALS = 5;
/** The grid of Section 5.2, where Table 5 does not vary it. */
const USUAL = { L: 256, J: 128 };

const limitOf = (column: string, scenario: Scenario, finest: number, error: number): Claim => ({
  row: 'Limit',
  column,
  scenario,
  quantity: 'value',
  published: finest,
  decimals: DECIMALS,
  tolerance: toleranceOf(DECIMALS, error),
  limit: converged(method),
  oneSharpFamily: true,
  note: "The paper's values do not settle monotonically, so its last change understates its error. It claims only five significant figures, and those hold.",
});

type Row = Pick<Claim, 'series' | 'published' | 'publishedSeconds' | 'full'>;

const rowOn = (finest: Claim, L: number, J: number, error: number, row: Row, again = ''): Job =>
  cell({
    ...finest,
    ...row,
    row: `L = ${L}, J = ${J}${again}`,
    tolerance: toleranceOf(DECIMALS, error),
    // L and J replace the sizes that the level gives.
    own: onGrid(
      { method, level: 2, L, J },
      "Our variant of the paper's algorithm, with kinks averaged over their cell",
      `L = 2M = ${L}, J = ${J}`,
    ),
    onOurGrid: true,
    assumed: 'The paper gives neither its domain nor its damping. Ours is −1.25.',
    note: "The error on one grid depends on where its nodes fall against the ratchet's kink.",
  });

function monteCarlo(finest: Claim): Job[] {
  const printed = (published.monteCarlo as Record<string, number[] | undefined>)[finest.column];
  if (!printed) return [];
  const tolerance = toleranceOf(2, samplingError(printed[1]));
  const row = { row: 'Monte Carlo', published: printed[0], decimals: 2, tolerance };
  return [cell({ ...finest, ...row, note: undefined, beside: [converged('lsmc')] })];
}

const table3: Table = {
  id: '3',
  title: 'Convergence, without purchases',
  tolerance:
    "within the rounding and that grid's change in its own column. The limit is set against the finest grid. The paper does not describe its regression, so its Monte Carlo row is set against the limit, within the rounding and three of its standard errors.",
  jobs: Object.entries(published.table3).flatMap(([column, values]) => {
    const finest = limitOf(column, vary(base, provisions[column]), values[3], gridError(values));
    const seconds = published.table3Seconds[column as keyof typeof published.table3];
    const rows = values.map((value, k) => {
      const row = { series: column, published: value, publishedSeconds: seconds[k], full: k > 2 };
      return rowOn(finest, 64 * 2 ** k, 32 * 2 ** k, gridError(values, k), row);
    });
    return [...rows, cell(finest), ...monteCarlo(finest)];
  }),
};

const table5: Table = {
  id: '5',
  title: 'Convergence, with purchases and rising withdrawal rates',
  tolerance:
    "within the rounding and that grid's changes in L and in J, for the same contract. The limit is set against L = 512, J = 128. The paper prints L = 256, J = 128 in both halves of the table, and so do we.",
  jobs: published.table5.flatMap(({ cap, rates, byJ, byL, secondsByJ, secondsByL }) => {
    const column = `B = ${cap}, Withdraw ${rates}`;
    const errorOn = (L: number, J: number): number =>
      gridError(byL, Math.log2(L / 64)) + gridError(byJ, Math.log2(J / 32));
    const finest = limitOf(column, general(cap, rates), byL[3], errorOn(512, USUAL.J));
    const half = (by: 'J' | 'L', values: number[], seconds: number[]): Job[] =>
      values.map((value, k) => {
        const [L, J] = by === 'L' ? [64 * 2 ** k, USUAL.J] : [USUAL.L, 32 * 2 ** k];
        // The work grows with J², and with the number of distinct rates: Withdraw 3 has fifteen.
        const full = L > USUAL.L || J > (rates === 3 ? 64 : USUAL.J);
        const series = `${column}, by ${by}`;
        const row = { series, published: value, publishedSeconds: seconds[k], full };
        return rowOn(finest, L, J, errorOn(L, J), row, by === 'L' && k === 2 ? ', again' : '');
      });
    return [...half('J', byJ, secondsByJ), ...half('L', byL, secondsByL), cell(finest)];
  }),
};

export const tables = [table3, table5];
