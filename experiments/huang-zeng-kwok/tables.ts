/** The paper's scenarios, and Tables 3 and 5: values on finer and finer grids. */
import { converged, onGrid } from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import { vary, type Changes, type Claim, type Table } from '../framework/experiment.ts';
import { bundledPaper } from '../framework/suite.ts';
import { gridError, printedOnLevel, printedTo, samplingError } from '../framework/tolerance.ts';
import published from './published.json' with { type: 'json' };
import suite from './suite.json' with { type: 'json' };

export const method = 'fourier-transform';

export const charges = suite.scenarios.purchases.contract.surrenderCharge;

/** Tables 1 and 2. */
export const base = vary(suite.scenarios.purchases, { 'contract.accumulation': {} });

const PROVISIONS: Record<string, Changes> = {
  Base: {},
  'No bonus': { 'contract.bonus': 0 },
  'No surrender': { 'holder.behaviour': 'no-surrender' },
  'No ratchet': { 'contract.ratchetEvery': 0 },
};

/** Table 4: "Withdraw 1" to "Withdraw 3". */
const RATES = [
  0.05,
  [...Array<number>(5).fill(0.05), ...Array<number>(5).fill(0.055), 0.06],
  Array.from({ length: 15 }, (_, year) => (51 + year) / 1000),
];

/** Section 5.2: income starts within 21 years. */
export const general = (purchaseCap: number, rates: number) =>
  vary(base, {
    'contract.accumulation': { years: 20, purchaseCap },
    'contract.withdrawalRate': RATES[rates - 1],
  });

const DECIMALS = 5;
/** The grid of Section 5.2, where Table 5 does not vary it. */
const USUAL = { L: 256, J: 128 };

const LIMIT = {
  row: 'Limit',
  quantity: 'value',
  limit: converged(method),
  oneSharpFamily: true,
  note: "The paper's values do not settle monotonically, so its last change understates its error. It claims only five significant figures, and those hold.",
} as const;

const rowOn = (L: number, J: number, again = '') => ({
  row: `L = ${L}, J = ${J}${again}`,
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

function monteCarlo(finest: Claim): Claim[] {
  const printed = (published.monteCarlo as Record<string, number[] | undefined>)[finest.column];
  if (!printed) return [];
  const row = { row: 'Monte Carlo', ...printedTo(2, printed[0], samplingError(printed[1])) };
  return [{ ...finest, ...row, note: undefined, beside: [converged('lsmc')] }];
}

const table3: Table = {
  id: '3',
  title: 'Convergence, without purchases',
  tolerance:
    "within the rounding and that grid's change in its own column. The limit is set against the finest grid. The paper does not describe its regression, so its Monte Carlo row is set against the limit, within the rounding and three of its standard errors.",
  jobs: Object.entries(published.table3).flatMap(([column, values]) => {
    const scenario = vary(base, PROVISIONS[column]);
    const finest = { ...LIMIT, column, scenario, ...printedOnLevel(DECIMALS, values) };
    const seconds = published.table3Seconds[column as keyof typeof published.table3];
    const rows = values.map((_, k) => {
      const row = { ...rowOn(64 * 2 ** k, 32 * 2 ** k), ...printedOnLevel(DECIMALS, values, k) };
      return { ...finest, ...row, series: column, publishedSeconds: seconds[k], full: k > 2 };
    });
    return [...rows, finest, ...monteCarlo(finest)].map(cell);
  }),
};

const table5: Table = {
  id: '5',
  title: 'Convergence, with purchases and rising withdrawal rates',
  tolerance:
    "within the rounding and that grid's changes in L and in J, for the same contract. The limit is set against L = 512, J = 128. The paper prints L = 256, J = 128 in both halves of the table, and so do we.",
  jobs: published.table5.flatMap(({ cap, rates, byJ, byL, secondsByJ, secondsByL }) => {
    const column = `B = ${cap}, Withdraw ${rates}`;
    const printedOn = (L: number, J: number, value: number) => {
      const error = gridError(byL, Math.log2(L / 64)) + gridError(byJ, Math.log2(J / 32));
      return printedTo(DECIMALS, value, error);
    };
    const scenario = general(cap, rates);
    const finest = { ...LIMIT, column, scenario, ...printedOn(512, USUAL.J, byL[3]) };
    const half = (by: 'J' | 'L', values: number[], seconds: number[]): Claim[] =>
      values.map((value, k) => {
        const [L, J] = by === 'L' ? [64 * 2 ** k, USUAL.J] : [USUAL.L, 32 * 2 ** k];
        // The work grows with J², and with the number of distinct rates: Withdraw 3 has fifteen.
        const full = L > USUAL.L || J > (rates === 3 ? 64 : USUAL.J);
        const row = {
          ...rowOn(L, J, by === 'L' && k === 2 ? ', again' : ''),
          ...printedOn(L, J, value),
        };
        const series = `${column}, by ${by}`;
        return { ...finest, ...row, series, publishedSeconds: seconds[k], full };
      });
    return [...half('J', byJ, secondsByJ), ...half('L', byL, secondsByL), finest].map(cell);
  }),
};

export const huangZengKwok = bundledPaper('huang-zeng-kwok', suite, { tables: [table3, table5] });
