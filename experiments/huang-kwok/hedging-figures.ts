/** Figures 6 to 9: Greeks and hedging, with the contract of Table 11. */
import type { RunOptions } from '@gmxb/core';
import { hedgeChart, type Chart } from '@gmxb/report';
import { greeks, hedge } from '@gmxb/workbench';
import { vary } from '../framework/vary.ts';
import type { Figure } from '../framework/experiment.ts';
import { across, check, each, heights, lines } from '../framework/figure.ts';
import { DRIFT, models } from './scenarios.ts';

const contract = vary(models['3/2'], {
  'contract.fee': 0.0228,
  'contract.bonus': 0.04,
  'contract.ratchetEvery': 1,
});

/** Greeks against the account, just after the first anniversary, at each variance. */
const curves = (variances: number[], run: RunOptions) =>
  each(variances, async (variance) => {
    const scenario = vary(contract, {
      state: { time: 1, account: 100, benefitBase: 100 },
      'market.fund.variance': variance,
    });
    return (
      (await greeks(scenario, { ...run, against: 'account', tolerance: 0.1 })).curve?.rows ?? []
    );
  });

const study = (paths: number, run: RunOptions) => hedge(contract, { ...run, drift: DRIFT, paths });

export const hedgingFigures: Figure[] = [
  {
    id: '6',
    title: 'Delta against the account',
    async draw(run) {
      const variances = [0.04, 0.1147, 0.3];
      const series = (await curves(variances, run)).map((rows, i) => ({
        name: `v = ${variances[i]}`,
        points: rows.map(({ at, delta }) => [at, delta] as const),
      }));
      const levelsOff = series
        .map(heights)
        .every((deltas) => Math.min(...deltas) > 0 && Math.abs(deltas[19] - deltas[18]) < 0.01);
      return {
        charts: [
          lines(
            'Delta at time 1',
            'Account, on a benefit base of 100',
            'Delta, per unit of account',
            series,
          ),
        ],
        checks: [check('Delta is positive, and levels off for a large account.', levelsOff)],
      };
    },
  },
  {
    id: '7',
    title: 'Vega against the variance',
    async draw(run) {
      const variances = [0.04, 0.08, 0.15, 0.3];
      const byVariance = await curves(variances, run);
      const series = [100, 50, 150].map((account) => ({
        name: `Account ${account}`,
        points: byVariance.map(
          (rows, i) =>
            [variances[i], 0.01 * (rows.find(({ at }) => at === account)?.vega ?? NaN)] as const,
        ),
      }));
      return {
        charts: [
          lines(
            'Vega at time 1',
            'Variance, a year',
            'Change in value for 0.01 of variance',
            series,
          ),
        ],
        checks: [
          check(
            'Vega is largest where the account is 100. The paper does not give its other two accounts.',
            across(series).every(([own, ...others]) => own > Math.max(...others)),
          ),
        ],
      };
    },
  },
  {
    id: '8',
    title: 'Profit and loss with monthly hedging, on 50,000 paths',
    async draw(run) {
      const result = await study(50_000, run);
      const [none, delta, least] = result.strategies.map(
        ({ standardDeviation }) => standardDeviation,
      );
      return {
        charts: [hedgeChart(result)],
        checks: [
          check(
            `Both hedges cut the standard deviation by far (${none.toFixed(1)} to ${delta.toFixed(2)} and ${least.toFixed(2)}).`,
            Math.max(delta, least) < none / 3,
          ),
          check(
            'The two hedges leave almost the same standard deviation (within 10%).',
            Math.abs(least / delta - 1) < 0.1,
          ),
        ],
      };
    },
  },
  {
    id: '9',
    title: 'Profit and loss on 200 paths',
    async draw(run) {
      const { strategies } = await study(200, run);
      const series = strategies.map(({ strategy, sample }) => ({
        name: strategy,
        points: sample.map((profit, path) => [path + 1, profit] as const),
      }));
      const chart: Chart = {
        kind: 'lines',
        style: 'dots',
        title: 'Each path under each hedge',
        x: 'Path',
        y: 'Discounted profit, on a premium of 100',
        series,
      };
      const [none, ...hedged] = strategies.map(({ standardDeviation }) => standardDeviation);
      return {
        charts: [chart],
        checks: [
          check('The hedged results lie in a far narrower band.', Math.max(...hedged) < none / 3),
        ],
      };
    },
  },
];
