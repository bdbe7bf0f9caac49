import { varianceDensity, type Scenario } from '@gmxb/core';
import { policyChart, type Series } from '@gmxb/report';
import type { PolicyResult } from '@gmxb/workbench';
import { vary, type Changes } from '../framework/vary.ts';
import type { Figure } from '../framework/experiment.ts';
import {
  across,
  areaOf,
  check,
  curve,
  each,
  falling,
  heights,
  lines,
  policies,
  rising,
} from '../framework/figure.ts';
import { dynamic, method, svsi, withMortality } from './scenarios.ts';

/** The paper gives no horizon; this is after one year, from the mean. */
function density(name: string, changes: object): Series {
  const model = {
    kind: 'square-root',
    variance: 0.04,
    meanVariance: 0.04,
    reversion: 1,
    volOfVariance: 0.1,
    correlation: 0,
    ...changes,
  } as const;
  const at = varianceDensity(model, 1);
  return { name, points: Array.from({ length: 60 }, (_, k) => [(k + 1) / 500, at((k + 1) / 500)]) };
}

const modeOf = ({ points }: Series): number => points.reduce((a, b) => (b[1] > a[1] ? b : a))[0];

function densityFigure(
  id: string,
  title: string,
  series: () => Series[],
  claim: string,
  holds: (modes: number[]) => boolean,
): Figure {
  return {
    id,
    title,
    draw: () =>
      Promise.resolve({
        charts: [lines(title, 'Level after one year', 'Density', series())],
        checks: [check(claim, holds(series().map(modeOf)))],
      }),
  };
}

type Axis = readonly [label: string, changes: (x: number) => Changes, values: number[]];

const key = (label: string, path: string, values: number[]): Axis => [
  label,
  (x) => ({ [path]: x }),
  values,
];

/** Fair fees along `x`, with a line for each value of `by`. */
function feeFigure(
  id: string,
  x: Axis,
  by: Axis,
  checks: (series: Series[]) => Record<string, boolean>,
): Figure {
  const title = `Fair fee against ${x[0]} and ${by[0]}`;
  const scenarioAt =
    (line: number) =>
    (point: number): Scenario =>
      vary(withMortality, by[1](line), x[1](point));
  return {
    id,
    title,
    async draw(run) {
      const series = await each(by[2], (line) =>
        curve(`${by[0]} = ${line}`, x[2], scenarioAt(line), 'fee', {
          ...run,
          method,
          tolerance: 2e-4,
        }),
      );
      return {
        charts: [lines(title, x[0], 'Fair fee, basis points', series)],
        checks: Object.entries(checks(series)).map(([claim, holds]) => check(claim, holds)),
      };
    },
  };
}

const varianceVolatility = key('σ_v', 'market.fund.volOfVariance', [0, 0.05, 0.15, 0.3]);
const rateVolatility = key('σ_r', 'market.rate.volatility', [0, 0.05, 0.15]);
const optimal = dynamic(svsi, 0.1);

const triangle = (result: PolicyResult): number =>
  areaOf(result, 'withdraw') + areaOf(result, 'wait');

export const figures: Figure[] = [
  densityFigure(
    '1',
    'The square-root density, by volatility',
    () => [0.05, 0.25, 0.5].map((sigma) => density(`σ = ${sigma}`, { volOfVariance: sigma })),
    'The mass moves towards zero as σ rises.',
    (modes) => modes[0] > modes[1] && modes[1] >= modes[2],
  ),
  densityFigure(
    '2',
    'The square-root density, by reversion',
    () => [0.1, 1, 5].map((kappa) => density(`κ = ${kappa}`, { reversion: kappa })),
    'The density centres on the mean as κ rises.',
    (modes) => modes[0] <= modes[1] && modes[1] < modes[2],
  ),
  feeFigure('3', rateVolatility, key('σ_v', 'market.fund.volOfVariance', [0, 0.2]), (series) => ({
    'The fee rises with σ_r.': series.map(heights).every(rising),
  })),
  feeFigure(
    '4',
    key('ρ_sr', 'market.rate.fundCorrelation', [-0.3, 0, 0.3]),
    key('σ_r', 'market.rate.volatility', [0.05, 0.15]),
    (series) => ({
      'The fee rises with ρ_sr.': series.map(heights).every(rising),
      'It does so faster at a higher σ_r.': rising(
        series.map(heights).map((fees) => fees[2] - fees[0]),
      ),
    }),
  ),
  feeFigure(
    '5',
    varianceVolatility,
    key('ρ_sv', 'market.fund.correlation', [-0.6, 0]),
    (series) => ({
      'The fee is not monotone in σ_v, for at least one ρ_sv.': series
        .map(heights)
        .some((fees) => !rising(fees) && !falling(fees)),
    }),
  ),
  feeFigure(
    '6',
    [
      'η_v',
      (x) => ({ 'market.fund.variance': x, 'market.fund.meanVariance': x }),
      [0.02, 0.04, 0.06],
    ],
    ['η_r', (x) => ({ 'market.rate.initial': x, 'market.rate.mean': x }), [0.04, 0.06]],
    (series) => ({
      'The fee rises with η_v.': series.map(heights).every(rising),
      'It falls as η_r rises.': across(series).every(falling),
    }),
  ),
  {
    id: '7',
    title:
      'The best withdrawal at time 8, by variance and rate. Our dates are yearly, and g is 10%',
    async draw(run) {
      const views = [0.02, 0.08].flatMap((variance) =>
        [0.03, 0.07].map((rate) => ({ time: 8, variance, rate })),
      );
      const results = await policies(vary(optimal, { 'contract.fee': 0.0244 }), views, {
        ...run,
        method,
        tolerance: 1,
      });
      const areas = results.map(triangle);
      return {
        charts: results.map((result, i) =>
          policyChart(result, `Variance ${views[i].variance}, rate ${views[i].rate}`),
        ),
        checks: [
          check(
            'The triangle without excess withdrawal widens with the variance.',
            areas[2] > areas[0] && areas[3] > areas[1],
          ),
          check(
            'In that triangle the holder takes the contractual amount.',
            results.every((result) => areaOf(result, 'wait') < 0.1 * triangle(result)),
          ),
          check(
            'The rate matters less than the variance.',
            Math.abs(areas[1] - areas[0]) < Math.abs(areas[2] - areas[0]),
          ),
        ],
      };
    },
  },
  {
    id: '8',
    title: 'The best withdrawal over time',
    async draw(run) {
      const results = await policies(
        vary(optimal, { 'contract.fee': 0.0244 }),
        [1, 4, 7, 9].map((time) => ({ time })),
        { ...run, method, tolerance: 1 },
      );
      return {
        charts: results.map((result) => policyChart(result)),
        checks: [check('The triangle shrinks towards maturity.', falling(results.map(triangle)))],
      };
    },
  },
];
