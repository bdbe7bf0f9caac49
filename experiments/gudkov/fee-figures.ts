/** Figures 3 to 6: a static holder's fair fee, with mortality, as two parameters vary. */
import type { RunOptions } from '@gmxb/pricer';
import type { Series } from '@gmxb/report';
import type { Result } from '../framework/calculation.ts';
import type { Checks, Figure } from '../framework/experiment.ts';
import { across, each, falling, heights, lines, rising } from '../framework/figure.ts';
import { vary } from '../framework/vary.ts';
import { roughFee } from './fees.ts';
import { withMortality } from './scenarios.ts';

interface Parameter {
  readonly name: string;
  /** The keys of the scenario that take its value. */
  readonly keys: readonly string[];
}

const RATE_VOLATILITY = { name: 'Volatility of the rate', keys: ['market.rate.volatility'] };
const VOL_OF_VARIANCE = { name: 'Volatility of the variance', keys: ['market.fund.volOfVariance'] };

type Axis = readonly [Parameter, values: readonly number[]];

const steps = (from: number, step: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) => Number((from + k * step).toFixed(6)));
const set = ({ keys }: Parameter, value: number) =>
  Object.fromEntries(keys.map((key) => [key, value]));

/** Each search starts from the fee before it. */
async function feeLine([x, values]: Axis, by: Parameter, at: number, run: RunOptions) {
  let near: Result | undefined;
  const points = await each(values, async (value) => {
    const scenario = vary(withMortality, set(by, at), set(x, value));
    near = await roughFee({ scenario, quantity: 'fee', near }, run);
    return [value, 1e4 * near.computed] as const;
  });
  return { name: `${by.name} ${at}`, points };
}

function feeFigure(
  id: string,
  x: Axis,
  [by, values]: Axis,
  checks: (series: Series[]) => Checks,
  observe: (line: Series) => string = endsOf,
): Figure {
  const { name } = x[0];
  return {
    id,
    title: `The fair fee against the ${name.toLowerCase()} and the ${by.name.toLowerCase()}`,
    async draw(run) {
      const series = await each(values, (at) => feeLine(x, by, at, run));
      return {
        charts: [lines('Static withdrawals of 7% a year', name, 'Fair fee, basis points', series)],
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
  feeFigure(
    '3',
    [RATE_VOLATILITY, steps(0, 0.025, 7)],
    [VOL_OF_VARIANCE, [0, 0.15, 0.2]],
    (all) => ({
      'The fee rises with the volatility of the rate.': all.map(heights).every(rising),
    }),
  ),
  feeFigure(
    '4',
    [
      { name: 'Correlation of fund and rate', keys: ['market.rate.fundCorrelation'] },
      steps(-0.6, 0.3, 5),
    ],
    [RATE_VOLATILITY, [0.05, 0.1, 0.15]],
    (all) => ({
      'The fee rises with the correlation of fund and rate.': all.map(heights).every(rising),
      'It rises more when the rate is more volatile.': rising(all.map(heights).map(riseOf)),
    }),
  ),
  feeFigure(
    '5',
    [VOL_OF_VARIANCE, [...steps(0, 0.025, 5), ...steps(0.15, 0.05, 4)]],
    [
      { name: 'Correlation of fund and variance', keys: ['market.fund.correlation'] },
      [-0.6, 0, 0.6],
    ],
    (all) => ({
      "At the paper's correlation of −0.6, the fee is not monotone in the volatility of the variance.":
        turns(heights(all[0])),
    }),
    peakOf,
  ),
  feeFigure(
    '6',
    [
      { name: 'Long-run variance', keys: ['market.fund.variance', 'market.fund.meanVariance'] },
      steps(0.02, 0.01, 6),
    ],
    [
      { name: 'Long-run rate', keys: ['market.rate.initial', 'market.rate.mean'] },
      [0.04, 0.05, 0.06],
    ],
    (all) => ({
      'The fee rises with the long-run variance.': all.map(heights).every(rising),
      'It falls as the long-run rate rises.': across(all).every(falling),
    }),
  ),
];
