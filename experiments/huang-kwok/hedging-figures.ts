/** Figures 6 to 9: Greeks and hedging, with the contract of Table 11. */
import type { RunOptions } from '@gmxb/pricer';
import { hedgeChart, type Chart } from '@gmxb/report';
import { hedge } from '@gmxb/workbench';
import { remembered } from '../framework/calculation.ts';
import { across, each, heights, lines, type Figure } from '../framework/figure.ts';
import { vary } from '../framework/vary.ts';
import { regressionOf, regressionOptions, usualBasis } from './regression.ts';
import { BY_REGRESSION, DRIFT, models } from './scenarios.ts';

const contract = vary(models['3/2'], {
  'contract.fee': 0.0228,
  'contract.bonus': 0.04,
  'contract.ratchetEvery': 1,
});

/** The LSMC estimate just after the first anniversary. Every state is valued on the same random numbers. */
async function valueAt(account: number, variance: number, paths: number, run: RunOptions) {
  const scenario = vary(contract, {
    state: { time: 1, account, benefitBase: 100 },
    'market.fund.variance': variance,
  });
  return (await regressionOf(scenario, { ...usualBasis, paths }, run)).high;
}

/** Centred differences, at the middle of each step of a grid, as in Section 4.4. */
async function slopes(name: string, grid: number[], value: (at: number) => Promise<number>) {
  const values = await each(grid, value);
  const points = grid
    .slice(1)
    .map((at, k) => [(at + grid[k]) / 2, (values[k + 1] - values[k]) / (at - grid[k])] as const);
  return { name, points };
}

/** A step in the variance moves the value far less than one in the account, so its noise must be smaller. */
const PATHS = { delta: 4000, vega: 16_000 };
const ACCOUNTS = [30, 50, 65, 80, 95, 110, 125, 145, 170];
const VARIANCES = [0.02, 0.04, 0.07, 0.1, 0.14, 0.19, 0.25, 0.32];
const HEDGES = { none: 'no hedge', delta: 'delta', 'minimum-variance': 'minimum variance' };

/** The value between anniversaries comes from a regression on each rebalancing date. */
const study = (run: RunOptions) =>
  remembered([contract, 'hedging'], () =>
    hedge(contract, { ...run, ...regressionOptions({ paths: 20_000 }), drift: DRIFT }),
  );

export const hedgingFigures: Figure[] = [
  {
    id: '6',
    title: `Delta against the account, ${BY_REGRESSION}`,
    async draw(run) {
      const series = await each([0.04, 0.1147, 0.3], (variance) =>
        slopes(`Variance ${variance}`, ACCOUNTS, (account) =>
          valueAt(account, variance, PATHS.delta, run),
        ),
      );
      const [before, last] = across(series).slice(-2);
      const [from, to] = series[0].points.slice(-2).map(([account]) => account);
      const change = Math.max(...last.map((delta, i) => Math.abs(delta - before[i])));
      const x = 'Account, on a benefit base of 100';
      return {
        charts: [lines('Delta at time 1', x, 'Delta, per unit of account', series)],
        checks: { 'Delta is positive.': Math.min(...series.flatMap(heights)) > 0 },
        observations: [
          `The paper has delta level off for a large account. Here it moves by at most ${change.toFixed(3)} between accounts of ${from} and ${to}. The paper's text does not give its variances.`,
          'Further out, at accounts of 10 or 200, the paths bunch at an empty account or at the ratchet, and the regression gives deltas that are plainly wrong.',
        ],
      };
    },
  },
  {
    id: '7',
    title: `Vega against the variance, ${BY_REGRESSION}`,
    async draw(run) {
      const series = await each([50, 100, 150], (account) =>
        slopes(
          `Account ${account}`,
          VARIANCES,
          async (variance) => 0.01 * (await valueAt(account, variance, PATHS.vega, run)),
        ),
      );
      const y = 'Change in value for 0.01 of variance';
      return {
        charts: [lines('Vega at time 1', 'Variance, a year', y, series)],
        checks: {
          "Vega is largest where the account is 100. The paper's text does not give its other two accounts.":
            across(series).every(([below, middle, above]) => middle > Math.max(below, above)),
        },
      };
    },
  },
  {
    id: '8',
    shares: 'hedging',
    title: `Profit and loss with monthly hedging on 20,000 paths, ${BY_REGRESSION}`,
    async draw(run) {
      const result = await study(run);
      const [none, delta, least] = result.strategies.map(
        ({ standardDeviation }) => standardDeviation,
      );
      return {
        charts: [hedgeChart(result)],
        checks: { 'Both hedges cut the standard deviation.': Math.max(delta, least) < none },
        observations: [
          `The paper has the two hedges at almost the same level. Here the standard deviation is ${none.toFixed(2)} with no hedge, ${delta.toFixed(2)} with delta and ${least.toFixed(2)} with minimum variance.`,
          'The slopes of a fitted polynomial are noisy, and that adds to what each hedge leaves.',
        ],
      };
    },
  },
  {
    id: '9',
    shares: 'hedging',
    title: `Profit and loss on 200 paths, ${BY_REGRESSION}`,
    async draw(run) {
      const { strategies } = await study(run);
      const chart: Chart = {
        kind: 'lines',
        style: 'dots',
        title: 'Each path under each hedge',
        x: 'Path',
        y: 'Discounted profit, on a premium of 100',
        series: strategies.map(({ strategy, sample }) => ({
          name: HEDGES[strategy],
          points: sample.map((profit, path) => [path + 1, profit] as const),
        })),
      };
      const [none, ...hedged] = strategies.map(
        ({ sample }) => Math.max(...sample) - Math.min(...sample),
      );
      return {
        charts: [chart],
        checks: { 'The hedged results lie in a narrower band.': Math.max(...hedged) < none },
      };
    },
  },
];
