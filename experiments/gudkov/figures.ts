/**
 * Figures 1 and 2: the law of a square-root process. Figures 3 to 6: a static holder's fair fee as
 * two parameters vary. Figures 7 and 8: the best withdrawal.
 */
import { varianceDensity } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import { percent, withdrawalChart, type Series } from '@gmxb/report';
import type { PolicyOptions, PolicyResult } from '@gmxb/workbench';
import { across, falling, heights, lines, rising, seriesOf, steps } from '../framework/curves.ts';
import {
  each,
  vary,
  type Checks,
  type Drawing,
  type Figure,
  type Figures,
  type Result,
} from '../framework/experiment.ts';
import { areaOf, policies } from '../framework/maps.ts';
import suite from './suite.json' with { type: 'json' };
import { FEE, method, roughFee } from './tables.ts';

const MEAN = 0.04;
type Density = (level: number) => number;

/** The paper gives no horizon; ours is a year, from the mean. */
const densityOf = (reversion: number, volatility: number): Density =>
  varianceDensity({ initial: MEAN, mean: MEAN, reversion, volatility, correlation: 0 }, 1);

/** By the midpoint rule, up to a level that is as good as never passed. */
function chanceAbove(density: Density, level: number): number {
  const step = 2e-4;
  let sum = 0;
  for (let x = level + step / 2; x < 1.5; x += step) sum += step * density(x);
  return sum;
}

const percents = (chances: number[]): string => chances.map((each) => percent(each)).join(', ');

/** `read` is given the densities, and for any multiple of the mean their chances of passing it. */
const densityFigure = (
  title: string,
  cases: Record<string, readonly [reversion: number, volatility: number]>,
  read: (above: (times: number) => number[], densities: Density[]) => Omit<Drawing, 'charts'>,
): Figure => ({
  title,
  draw() {
    const densities = Object.values(cases).map((each) => densityOf(...each));
    const series = Object.keys(cases).map((name, i) => ({
      name,
      points: steps(0.001, 0.0005, 239).map((level) => [level, densities[i](level)] as const),
    }));
    const chart = lines(title, 'Variance or rate after one year', 'Probability density', series);
    const above = (times: number) => densities.map((each) => chanceAbove(each, times * MEAN));
    return { charts: [chart], ...read(above, densities) };
  },
});

/** `keys` are those of the scenario that take each of the values. */
const axis = (name: string, values: number[], ...keys: string[]) => ({ name, values, keys });
type Axis = ReturnType<typeof axis>;
const set = ({ keys }: Axis, value: number) => Object.fromEntries(keys.map((key) => [key, value]));

const rateVolatility = (values: number[]) =>
  axis('Volatility of the rate', values, 'market.rate.volatility');
const volOfVariance = (values: number[]) =>
  axis('Volatility of the variance', values, 'market.fund.volOfVariance');

/** On the scenario of Table 2. */
const feeFigure = (
  x: Axis,
  by: Axis,
  checks: (all: Series[]) => Checks,
  observe = endsOf,
): Figure => ({
  title: `The fair fee against the ${x.name.toLowerCase()} and the ${by.name.toLowerCase()}`,
  async draw(run) {
    const series = await each(by.values, (fixed) => {
      // Each search starts from the fee before it.
      let near: Result | undefined;
      return seriesOf(`${by.name} ${fixed}`, x.values, async (value) => {
        const scenario = vary(suite.scenarios.mortality, set(by, fixed), set(x, value));
        near = await roughFee({ scenario, quantity: 'fee', near }, run);
        return 1e4 * near.computed;
      });
    });
    return {
      charts: [lines('Static withdrawals of 7% a year', x.name, FEE, series)],
      checks: checks(series),
      observations: series.map((line) => `${line.name}: ${observe(line)}`),
    };
  },
});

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

/**
 * The paper plots times up to 9.9, so g is taken as 10%, at the fee that it prints. Our dates are
 * quarterly: 8.75 stands for its 8.72, and 9.75 for its 9.9.
 */
const PER_YEAR = 4;
const RATES = [0.03, 0.07];

/** A policy depends only on what follows, so the solve stops a period before the first view. */
function policiesOf(
  column: string,
  views: readonly (PolicyOptions & { time: number })[],
  run: RunOptions,
): Promise<PolicyResult[]> {
  const { set = {}, published } = suite.cells.findLast((each) => each.column === column) ?? {};
  const scenario = vary(suite.scenarios.dynamic, set, {
    'contract.fee': published,
    'contract.withdrawalsPerYear': PER_YEAR,
    state: { time: views[0].time - 1 / PER_YEAR, account: 100, benefitBase: 100 },
  });
  const fine = views.map((view) => ({ ...view, rows: 40 }));
  return policies(scenario, fine, { ...run, method, tolerance: 1 });
}

/** The paper's triangle, in which nothing is taken in excess. */
const triangle = (result: PolicyResult): number =>
  areaOf(result, 'withdraw') + areaOf(result, 'wait');

const waiting = (results: PolicyResult[]): string =>
  `The paper has the holder take the contractual amount throughout the triangle. Ours takes less in part of it: ${results.map((result) => percent(areaOf(result, 'wait') / triangle(result), 0)).join(', ')} of its area, panel by panel.`;

/** The mean width of the region of excess withdrawals that starts at an empty account. */
const leftRegion = ({ rows }: PolicyResult): number =>
  rows.reduce((sum, { regions: [first] }) => sum + (first.action === 'excess' ? first.to : 0), 0) /
  rows.length;

const widths = (results: PolicyResult[]): string =>
  results.map((result) => triangle(result).toFixed(1)).join(', ');

export const gudkovFigures: Figures = {
  1: densityFigure(
    'The square-root density, by volatility',
    { 'Volatility 0.05': [1, 0.05], 'Volatility 0.25': [1, 0.25], 'Volatility 0.5': [1, 0.5] },
    (above) => ({
      checks: {
        'More of the mass lies below the mean as the volatility rises.': falling(above(1)),
        'The right tail is thicker at a volatility of 0.25 than at 0.05.':
          above(2)[1] > above(2)[0] && above(4)[1] > above(4)[0],
      },
      observations: [
        `The paper finds the right tail lighter again at 0.5, without saying where it starts. In order of volatility, the chances of passing twice the mean are ${percents(above(2))}, and of passing four times the mean ${percents(above(4))}.`,
      ],
    }),
  ),
  2: densityFigure(
    'The square-root density, by speed of reversion',
    { 'Reversion 0.1': [0.1, 0.1], 'Reversion 1': [1, 0.1], 'Reversion 5': [5, 0.1] },
    (above, densities) => ({
      checks: {
        'Slower reversion puts more of the mass below the mean.': rising(above(1)),
        'Faster reversion raises the density at the mean.': rising(densities.map((at) => at(MEAN))),
      },
      observations: [
        `In order of reversion, the chances of ending between 0.03 and 0.05 are ${percents(above(0.75).map((chance, i) => chance - above(1.25)[i]))}.`,
      ],
    }),
  ),
  3: feeFigure(rateVolatility(steps(0, 0.025, 7)), volOfVariance([0, 0.15, 0.2]), (all) => ({
    'The fee rises with the volatility of the rate.': all.map(heights).every(rising),
  })),
  4: feeFigure(
    axis('Correlation of fund and rate', steps(-0.6, 0.3, 5), 'market.rate.fundCorrelation'),
    rateVolatility([0.05, 0.1, 0.15]),
    (all) => ({
      'The fee rises with the correlation of fund and rate.': all.map(heights).every(rising),
      'It rises more when the rate is more volatile.': rising(all.map(heights).map(riseOf)),
    }),
  ),
  5: feeFigure(
    volOfVariance([...steps(0, 0.025, 5), ...steps(0.15, 0.05, 4)]),
    axis('Correlation of fund and variance', [-0.6, 0, 0.6], 'market.fund.correlation'),
    (all) => ({
      "At the paper's correlation of −0.6, the fee is not monotone in the volatility of the variance.":
        turns(heights(all[0])),
    }),
    peakOf,
  ),
  6: feeFigure(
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
  7: {
    title:
      'The best withdrawal at time 8.75, by variance and rate, with quarterly dates and g = 10%',
    async draw(run) {
      const views = [0.02, 0.08].flatMap((variance) =>
        RATES.map((rate) => ({ time: 8.75, variance, rate })),
      );
      const results = await policiesOf('SVSI DW', views, run);
      const [areas, left] = [results.map(triangle), results.map(leftRegion)];
      return {
        charts: results.map((result, i) =>
          withdrawalChart(
            result,
            `Variance ${views[i].variance}, rate ${percent(views[i].rate, 0)}`,
          ),
        ),
        checks: {
          ...Object.fromEntries(
            RATES.map((rate, i) => [
              `At a rate of ${percent(rate, 0)}, the holder takes more than the contractual amount where the account is small against the guarantee.`,
              left[i] > 0 && left[i + 2] > 0,
            ]),
          ),
          'Throughout the triangle the holder takes the contractual amount.': results.every(
            (result) => areaOf(result, 'wait') === 0,
          ),
          'At each rate, the triangle without excess withdrawal widens with the variance.':
            areas[2] > areas[0] && areas[3] > areas[1],
          'Where there is a region to its left, that shrinks as the variance rises.':
            left.some((width) => width > 0) &&
            [0, 1].every((i) => left[i + 2] < left[i] || left[i] + left[i + 2] === 0),
        },
        observations: [
          `The paper finds little effect of the rate. Panel by panel, the triangle has a mean width of ${widths(results)}, for a premium of 100. The charge of 1% ends before the next date, so at rates below about 4% a holder with a small account does better to wait for it. The paper's text does not give its rates.`,
          waiting(results),
        ],
      };
    },
  },
  8: {
    title: 'The best withdrawal over time, at a constant rate, with quarterly dates and g = 10%',
    async draw(run) {
      const views = [5, 7, 8.75, 9.75].map((time) => ({ time }));
      const results = await policiesOf('SV DW', views, run);
      const areas = results.map(triangle);
      return {
        charts: results.map((result) => withdrawalChart(result, `Time ${result.time} years`)),
        checks: {
          'The triangle without excess withdrawal is narrowest on the last date before maturity.':
            areas.slice(0, -1).every((area) => area > areas[areas.length - 1]),
        },
        observations: [
          `The paper finds only a line left at time 9.9. Panel by panel, the triangle has a mean width of ${widths(results)}, for a premium of 100. It does not shrink steadily: 8.75 is the last date before the charge falls to zero, which rewards waiting.`,
          waiting(results),
        ],
      };
    },
  },
};
