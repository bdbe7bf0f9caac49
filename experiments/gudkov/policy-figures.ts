/**
 * Figures 7 and 8: the best withdrawal. The paper plots times up to 9.9, so g is taken as 10%, at
 * the fee that it prints. Our dates are quarterly: 8.75 stands for its 8.72, and 9.75 for its 9.9.
 */
import type { RunOptions, Scenario } from '@gmxb/core';
import { withdrawalChart } from '@gmxb/report';
import type { PolicyOptions, PolicyResult } from '@gmxb/workbench';
import type { Figure } from '../framework/experiment.ts';
import { areaOf, check, falling, policies } from '../framework/figure.ts';
import { vary } from '../framework/vary.ts';
import published from './published.json' with { type: 'json' };
import { dynamic, method, sv, svsi } from './scenarios.ts';

const PER_YEAR = 4;

/** A policy depends only on what follows, so the solve stops a period before the first view. */
function policiesOf(
  base: Scenario,
  fees: number[],
  views: readonly (PolicyOptions & { time: number })[],
  run: RunOptions,
): Promise<PolicyResult[]> {
  const scenario = vary(dynamic(base, 0.1), {
    'contract.fee': fees[fees.length - 1] / 1e4,
    'contract.withdrawalsPerYear': PER_YEAR,
    state: { time: views[0].time - 1 / PER_YEAR, account: 100, benefitBase: 100 },
  });
  return policies(scenario, views, { ...run, method, tolerance: 1, rows: 60 });
}

const triangle = (result: PolicyResult): number => areaOf(result, 'withdraw');

/** The mean width of the region of excess withdrawals that starts at an empty account. */
const leftRegion = ({ rows }: PolicyResult): number =>
  rows.reduce((sum, { regions: [first] }) => sum + (first.action === 'excess' ? first.to : 0), 0) /
  rows.length;

const widths = (results: PolicyResult[]): string =>
  results.map((result) => triangle(result).toFixed(1)).join(', ');

export const policyFigures: Figure[] = [
  {
    id: '7',
    title:
      'The best withdrawal at time 8.75, by variance and rate, with quarterly dates and g = 10%',
    async draw(run) {
      const views = [0.02, 0.08].flatMap((variance) =>
        [0.03, 0.07].map((rate) => ({ time: 8.75, variance, rate })),
      );
      const results = await policiesOf(svsi, published.table8['SVSI DW'], views, run);
      const [areas, left] = [results.map(triangle), results.map(leftRegion)];
      return {
        charts: results.map((result, i) =>
          withdrawalChart(
            result,
            `Variance ${views[i].variance}, rate ${Math.round(100 * views[i].rate)}%`,
          ),
        ),
        checks: [
          check(
            'Where the account is small against the guarantee, the holder takes more than the contractual amount.',
            left.every((width) => width > 0),
          ),
          check(
            'At each rate, the region of the contractual amount widens with the variance.',
            areas[2] > areas[0] && areas[3] > areas[1],
          ),
          check(
            'At each rate, the region to its left shrinks as the variance rises.',
            left[2] < left[0] && left[3] < left[1],
          ),
        ],
        observations: [
          `The paper finds little effect of the rate. Panel by panel, the region of the contractual amount has a mean width of ${widths(results)}, for a premium of 100.`,
        ],
      };
    },
  },
  {
    id: '8',
    title: 'The best withdrawal over time, at a constant rate, with quarterly dates and g = 10%',
    async draw(run) {
      const views = [5, 7, 8.75, 9.75].map((time) => ({ time }));
      const results = await policiesOf(sv, published.table8['SV DW'], views, run);
      return {
        charts: results.map((result) => withdrawalChart(result, `Time ${result.time} years`)),
        checks: [
          check(
            'The region of the contractual amount shrinks towards maturity.',
            falling(results.map(triangle)),
          ),
        ],
        observations: [
          `The paper finds only a line left at time 9.9. Panel by panel, the region has a mean width of ${widths(results)}, for a premium of 100.`,
        ],
      };
    },
  },
];
