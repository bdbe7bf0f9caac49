/** Figures 1 to 5: what the holder does. */
import type { RunOptions } from '@gmxb/core';
import { actionsChart, policyChart, yearlyChart } from '@gmxb/report';
import { policy, simulate, type SimulateResult } from '@gmxb/workbench';
import { vary } from '../framework/vary.ts';
import type { Figure } from '../framework/experiment.ts';
import { check, each, widthOf } from '../framework/figure.ts';
import { DRIFT, gbm, models, penalties } from './scenarios.ts';

const CASES = [
  [0.04, 2],
  [0.04, 5],
  [0.07, 2],
  [0.07, 5],
];
const titleOf = (i: number): string =>
  `Bonus ${Math.round(100 * CASES[i][0])}%, ratchet every ${CASES[i][1]} years`;

async function simulations(penalty: number, run: RunOptions): Promise<SimulateResult[]> {
  const results = await each(CASES, ([bonus, cycle]) =>
    simulate(
      vary(models['3/2'], {
        'contract.bonus': bonus,
        'contract.ratchetEvery': cycle,
        'contract.surrenderCharge': penalties[penalty],
      }),
      { ...run, drift: DRIFT, paths: 5000 },
    ),
  );
  return results.map((result) => ({ ...result, years: result.years.slice(0, 30) }));
}

const surrenderBy = ({ years }: SimulateResult, year: number): number =>
  years.slice(0, year).reduce((sum, { surrendered }) => sum + surrendered, 0);

const surrenderTimes = (
  id: string,
  penalty: number,
  claim: string,
  holds: (results: SimulateResult[]) => boolean,
): Figure => ({
  id,
  title: `When holders surrender, under Penalty ${penalty + 1}`,
  async draw(run) {
    const results = await simulations(penalty, run);
    const postponed = [results[1], results[3]].every(
      ({ years }) => years[4].surrendered < years[5].surrendered,
    );
    return {
      charts: results.map((result, i) =>
        yearlyChart(result, titleOf(i), 'Probability, %', {
          surrender: (year) => 100 * year.surrendered,
        }),
      ),
      checks: [
        check('With a ratchet in year 5, surrender is put off to year 6.', postponed),
        check(claim, holds(results)),
      ],
    };
  },
});

export const behaviourFigures: Figure[] = [
  {
    id: '1',
    title: 'The best action at time 1 under GBM, by two methods',
    async draw(run) {
      const results = await each(['splitting-pde', 'lsmc'], (method) =>
        policy(vary(gbm, { 'contract.fee': 0.0148867 }), { ...run, method }),
      );
      const [pde, monteCarlo] = results.map(({ rows }) => rows[0].regions);
      const agree =
        pde.length === monteCarlo.length &&
        pde.every(({ to }, k) => Math.abs(to / monteCarlo[k].to - 1) < 0.05);
      return {
        charts: results.map((result) => policyChart(result, result.method)),
        checks: [
          check(
            'Finite differences and Monte Carlo find the same thresholds (here, within 5%).',
            agree,
          ),
        ],
      };
    },
  },
  {
    id: '2',
    title: 'The best action at time 1 under the 3/2 model',
    async draw(run) {
      const result = await policy(models['3/2'], run);
      const [low, high] = [result.rows[0], result.rows[result.rows.length - 1]];
      return {
        charts: [policyChart(result)],
        checks: [
          check(
            'The region of surrender shrinks as the variance rises.',
            widthOf(high, 'surrender') < widthOf(low, 'surrender'),
          ),
        ],
      };
    },
  },
  {
    id: '3',
    title: 'The share of each action over the life of the policy',
    async draw(run) {
      const results = await simulations(0, run);
      const waiting = results.map(({ years }) => years.map(({ actions }) => actions.wait ?? 0));
      return {
        charts: results.map((result, i) => actionsChart(result, titleOf(i))),
        checks: [
          check(
            'With a bonus of 4%, holders all but never wait (under 1%).',
            Math.max(...waiting[0], ...waiting[1]) < 0.01,
          ),
          check(
            'With 7%, nearly all wait at first (over 90%).',
            Math.min(waiting[2][0], waiting[3][0]) > 0.9,
          ),
          check(
            'After 13 years almost none waits (under 2%).',
            Math.max(...waiting[2].slice(13), ...waiting[3].slice(13)) < 0.02,
          ),
        ],
      };
    },
  },
  surrenderTimes('4', 0, 'Some surrender before year 6.', (results) =>
    results.some((result) => surrenderBy(result, 5) > 0.01),
  ),
  surrenderTimes('5', 1, 'Almost none surrenders before year 6 (under 2%).', (results) =>
    results.every((result) => surrenderBy(result, 5) < 0.02),
  ),
];
