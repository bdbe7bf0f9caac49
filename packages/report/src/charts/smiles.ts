import type { CalibrateResult } from '@gmxb/workbench';
import type { Chart } from './chart.ts';

/** A chart for each maturity, with the quoted and the fitted volatilities. */
export function smileCharts({ fund, quotes }: CalibrateResult): Chart[] {
  const maturities = [...new Set(quotes.map(({ maturity }) => maturity))].sort((a, b) => a - b);
  return maturities.map((maturity) => {
    const smile = quotes
      .filter((quote) => quote.maturity === maturity)
      .sort((a, b) => a.strike / a.spot - b.strike / b.spot);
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
        { name: `fitted, ${fund.model}`, points: pointsOf('fitted') },
      ],
    };
  });
}
