/** A fitted model beside its quotes, maturity by maturity. */
import type { CalibrateResult } from '@gmxb/workbench';
import type { Chart } from '../charts/chart.ts';
import { percent } from '../numbers.ts';
import type { Table } from '../tables.ts';
import { distinct } from '../text.ts';

const smilesOf = ({ quotes }: CalibrateResult) =>
  distinct(quotes.map(({ maturity }) => maturity))
    .sort((a, b) => a - b)
    .map((maturity) => ({ maturity, smile: quotes.filter((at) => at.maturity === maturity) }));

export const fitTable = (result: CalibrateResult): Table => [
  ['Maturity', 'Quotes', 'RMSE', 'Largest error', 'At strike'],
  smilesOf(result).map(({ maturity, smile }) => {
    const misses = smile
      .map(({ strike, fitted, volatility }) => ({ strike, error: fitted - volatility }))
      .sort((a, b) => Math.abs(b.error) - Math.abs(a.error));
    const rmse = Math.sqrt(misses.reduce((sum, { error }) => sum + error ** 2, 0) / misses.length);
    const [{ error, strike }] = misses;
    return [maturity.toFixed(3), misses.length, percent(rmse, 2), percent(error, 2), `${strike}`];
  }),
];

export const smileCharts = (result: CalibrateResult): Chart[] =>
  smilesOf(result).map(({ maturity, smile }) => {
    smile.sort((a, b) => a.strike / a.spot - b.strike / b.spot);
    const pointsOf = (key: 'volatility' | 'fitted') =>
      smile.map((quote) => [(100 * quote.strike) / quote.spot, 100 * quote[key]] as const);
    return {
      kind: 'lines',
      style: 'marked',
      title: `Maturity ${Number(maturity.toPrecision(3))} ${maturity === 1 ? 'year' : 'years'}`,
      x: 'Strike, % of spot',
      y: 'Implied volatility, %',
      series: [
        { name: 'quoted', points: pointsOf('volatility') },
        { name: `fitted, ${result.fund.model}`, points: pointsOf('fitted') },
      ],
    };
  });
