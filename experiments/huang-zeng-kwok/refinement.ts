/** Tables 3 and 5: values on finer and finer grids. */
import { converged, type Calculation } from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import type { Claim } from '../framework/claim.ts';
import { convergenceRow } from '../framework/convergence.ts';
import type { Job, Table } from '../framework/experiment.ts';
import { vary } from '../framework/vary.ts';
import { roundingOf } from '../framework/verdict.ts';
import published from './published.json' with { type: 'json' };
import { base, general, method, provisions } from './scenarios.ts';
import { onPaperGrid, USUAL } from './scheme.ts';

const DECIMALS = 5;

/**
 * The paper's error on its finest grid. Its values do not settle monotonically, so one column's last
 * change can be small by chance. The largest is taken, and doubled as in the rule for rows.
 */
const finestError = (columns: readonly number[][]): number =>
  2 * Math.max(...columns.map((values) => Math.abs(values[3] - values[2])));

const TABLE_3_ERROR = finestError(Object.values(published.table3));
const ERROR_IN_L = finestError(published.table5.map(({ byL }) => byL));
const ERROR_IN_J = finestError(published.table5.map(({ byJ }) => byJ));

/** With one withdrawal rate, a limit that is sharp enough for nearly every row costs little, so they share it. */
const SHARP: Calculation = async (subject, run) => {
  const shared = await converged(method, { tolerance: 1e-4 })(subject, run);
  return shared.error <= (run.tolerance ?? Infinity) ? shared : converged(method)(subject, run);
};

const limitClaim = (
  subject: Pick<Claim, 'column' | 'scenario' | 'limit'>,
  finest: number,
  gridError: number,
): Claim => ({
  ...subject,
  row: 'Limit',
  quantity: 'value',
  published: finest,
  decimals: DECIMALS,
  tolerance: gridError + roundingOf(DECIMALS),
});

interface Refinement {
  readonly series: string;
  readonly values: readonly number[];
  readonly seconds: readonly number[];
  readonly gridAt: (step: number) => { L: number; J: number; full: boolean; again?: boolean };
}

const rowsOf = (onLimit: Claim, { series, values, seconds, gridAt }: Refinement): Job[] =>
  values.map((value, step) => {
    const { L, J, full, again } = gridAt(step);
    return convergenceRow(onLimit, {
      row: `L = ${L}, J = ${J}${again ? ', again' : ''}`,
      column: onLimit.column,
      series,
      published: value,
      before: values[step - 1],
      publishedSeconds: seconds[step],
      own: onPaperGrid(L, J),
      full,
    });
  });

function monteCarlo(onLimit: Claim): Job[] {
  const printed = (published.monteCarlo as Record<string, number[] | undefined>)[onLimit.column];
  if (!printed) return [];
  const [value, standardError] = printed;
  return [
    cell({
      ...onLimit,
      row: 'Monte Carlo',
      published: value,
      decimals: 2,
      tolerance: 2 * standardError + roundingOf(2),
      beside: [converged('lsmc', { tolerance: 0.1 })],
    }),
  ];
}

const ROWS =
  "The paper gives neither its domain nor its damping, so a row matches if our distance from the limit is at most twice the larger of the paper's on that row and the row before, plus rounding.";

export const table3: Table = {
  id: '3',
  title: 'Convergence, without purchases',
  tolerance: `${ROWS} The limit is set against the finest grid, within rounding and ${TABLE_3_ERROR.toFixed(DECIMALS)}, twice the largest last change in the table. The paper does not describe its regression, so its Monte Carlo row is set against the limit, within rounding and twice its printed standard error, with our own regression beside it.`,
  jobs: Object.entries(published.table3).flatMap(([column, values]) => {
    const scenario = vary(base, provisions[column]);
    const onLimit = limitClaim({ column, scenario, limit: SHARP }, values[3], TABLE_3_ERROR);
    return [
      ...rowsOf(onLimit, {
        series: column,
        values,
        seconds: published.table3Seconds[column as keyof typeof published.table3],
        gridAt: (level) => ({ L: 64 * 2 ** level, J: 32 * 2 ** level, full: level > 2 }),
      }),
      cell(onLimit),
      ...monteCarlo(onLimit),
    ];
  }),
};

export const table5: Table = {
  id: '5',
  title: 'Convergence, with purchases and rising withdrawal rates',
  tolerance: `${ROWS} The limit is set against L = 512, J = 128, within rounding, ${ERROR_IN_L.toFixed(DECIMALS)} and ${ERROR_IN_J.toFixed(DECIMALS)}, which are twice the largest last changes in L and in J. The paper prints L = 256, J = 128 in both halves of the table, and so do we.`,
  jobs: published.table5.flatMap(({ cap, rates, byJ, byL, secondsByJ, secondsByL }) => {
    const column = `B = ${cap}, Withdraw ${rates}`;
    const scenario = general(cap, rates);
    const limit = rates === 1 ? SHARP : converged(method);
    const onLimit = limitClaim({ column, scenario, limit }, byL[3], ERROR_IN_L + ERROR_IN_J);
    // The work grows with J², and with the number of distinct rates: Withdraw 3 has fifteen.
    const grid = (L: number, J: number) => ({
      L,
      J,
      full: L > USUAL.L || J > (rates === 3 ? 64 : USUAL.J),
    });
    return [
      ...rowsOf(onLimit, {
        series: `${column}, by J`,
        values: byJ,
        seconds: secondsByJ,
        gridAt: (step) => grid(USUAL.L, 32 * 2 ** step),
      }),
      ...rowsOf(onLimit, {
        series: `${column}, by L`,
        values: byL,
        seconds: secondsByL,
        gridAt: (step) => ({ ...grid(64 * 2 ** step, USUAL.J), again: step === 2 }),
      }),
      cell(onLimit),
    ];
  }),
};
