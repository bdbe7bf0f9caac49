/**
 * Figures 7 and 8: the best withdrawal. The paper plots times up to 9.9, so g is taken as 10%, at
 * the fee that it prints. Our dates are quarterly: 8.75 stands for its 8.72, and 9.75 for its 9.9.
 */
import type { RunOptions } from '@gmxb/pricer';
import { withdrawalChart } from '@gmxb/report';
import type { PolicyOptions, PolicyResult } from '@gmxb/workbench';
import { areaOf, percent, policies, type Figure } from '../framework/figure.ts';
import { vary } from '../framework/vary.ts';
import { method } from './fees.ts';
import suite from './suite.json' with { type: 'json' };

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

export const policyFigures: Figure[] = [
  {
    id: '7',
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
  {
    id: '8',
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
];
