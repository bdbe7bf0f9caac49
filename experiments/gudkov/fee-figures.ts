/** Figures 3 to 6, and Tables 5 and 6 as figures: a static holder's fair fee as two parameters vary. */
import type { RunOptions } from '@gmxb/pricer';
import type { Cell, Series } from '@gmxb/report';
import type { Result } from '../framework/calculation.ts';
import type { Table } from '../framework/experiment.ts';
import {
  across,
  each,
  falling,
  heights,
  lines,
  rising,
  seriesOf,
  type Checks,
  type Figure,
} from '../framework/figure.ts';
import { vary } from '../framework/vary.ts';
import { AS_PRINTED, roughFee, withMortality } from './fees.ts';

const FEE = 'Fair fee, basis points';

/** `keys` are those of the scenario that take each of the values. */
const axis = (name: string, values: number[], ...keys: string[]) => ({ name, values, keys });
type Axis = ReturnType<typeof axis>;

const rateVolatility = (values: number[]) =>
  axis('Volatility of the rate', values, 'market.rate.volatility');
const volOfVariance = (values: number[]) =>
  axis('Volatility of the variance', values, 'market.fund.volOfVariance');

const steps = (from: number, step: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) => Number((from + k * step).toFixed(6)));
const set = ({ keys }: Axis, value: number) => Object.fromEntries(keys.map((key) => [key, value]));

/** Each search starts from the fee before it. */
function feeLine(x: Axis, by: Axis, at: number, run: RunOptions): Promise<Series> {
  let near: Result | undefined;
  return seriesOf(`${by.name} ${at}`, x.values, async (value) => {
    const scenario = vary(withMortality, set(by, at), set(x, value));
    near = await roughFee({ scenario, quantity: 'fee', near }, run);
    return 1e4 * near.computed;
  });
}

function feeFigure(
  id: string,
  x: Axis,
  by: Axis,
  checks: (series: Series[]) => Checks,
  observe: (line: Series) => string = endsOf,
): Figure {
  return {
    id,
    title: `The fair fee against the ${x.name.toLowerCase()} and the ${by.name.toLowerCase()}`,
    async draw(run) {
      const series = await each(by.values, (at) => feeLine(x, by, at, run));
      return {
        charts: [lines('Static withdrawals of 7% a year', x.name, FEE, series)],
        checks: checks(series),
        observations: series.map((line) => `${line.name}: ${observe(line)}`),
      };
    },
  };
}

function endsOf({ points }: Series): string {
  const [first, last] = [points[0], points[points.length - 1]];
  return `the fee goes from ${first[1].toFixed(1)} bp at ${first[0]} to ${last[1].toFixed(1)} bp at ${last[0]}.`;
}

function peakOf(line: Series): string {
  const [at, fee] = line.points.reduce((a, b) => (b[1] > a[1] ? b : a));
  return `${endsOf(line)} The highest is ${fee.toFixed(1)} bp, at ${at}.`;
}

const riseOf = (fees: number[]): number => fees[fees.length - 1] - fees[0];
const turns = (fees: number[]): boolean => !rising(fees) && !falling(fees);

export const feeFigures: Figure[] = [
  feeFigure('3', rateVolatility(steps(0, 0.025, 7)), volOfVariance([0, 0.15, 0.2]), (all) => ({
    'The fee rises with the volatility of the rate.': all.map(heights).every(rising),
  })),
  feeFigure(
    '4',
    axis('Correlation of fund and rate', steps(-0.6, 0.3, 5), 'market.rate.fundCorrelation'),
    rateVolatility([0.05, 0.1, 0.15]),
    (all) => ({
      'The fee rises with the correlation of fund and rate.': all.map(heights).every(rising),
      'It rises more when the rate is more volatile.': rising(all.map(heights).map(riseOf)),
    }),
  ),
  feeFigure(
    '5',
    volOfVariance([...steps(0, 0.025, 5), ...steps(0.15, 0.05, 4)]),
    axis('Correlation of fund and variance', [-0.6, 0, 0.6], 'market.fund.correlation'),
    (all) => ({
      "At the paper's correlation of −0.6, the fee is not monotone in the volatility of the variance.":
        turns(heights(all[0])),
    }),
    peakOf,
  ),
  feeFigure(
    '6',
    axis(
      'Long-run variance',
      steps(0.02, 0.01, 6),
      'market.fund.variance',
      'market.fund.meanVariance',
    ),
    axis('Long-run rate', [0.04, 0.05, 0.06], 'market.rate.initial', 'market.rate.mean'),
    (all) => ({
      'The fee rises with the long-run variance.': all.map(heights).every(rising),
      'It falls as the long-run rate rises.': across(all).every(falling),
    }),
  ),
];

/** The paper's fees, those of the matrices that it prints, and those of its model. */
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
      return lines(`Reversion ${row}`, `Volatility of the ${factor}`, FEE, series);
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
