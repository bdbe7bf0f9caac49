/** Figures 1 to 5: what the holder does. */
import type { RunOptions } from '@gmxb/pricer';
import { actionsChart, strategyChart, yearlyChart } from '@gmxb/report';
import { policy, simulate, type PolicyResult, type SimulateResult } from '@gmxb/workbench';
import { remembered } from '../framework/calculation.ts';
import { each, percent, widthOf, type Figure, type Row } from '../framework/figure.ts';
import { vary } from '../framework/vary.ts';
import published from './published.json' with { type: 'json' };
import { regressionOptions } from './regression.ts';
import { BY_REGRESSION, DRIFT, gbm, models, penalties } from './scenarios.ts';

const CASES = [
  [0.04, 2],
  [0.04, 5],
  [0.07, 2],
  [0.07, 5],
];
const titleOf = (i: number): string =>
  `Bonus ${percent(CASES[i][0], 0)}, ratchet every ${CASES[i][1]} years`;

const simulations = (penalty: number, run: RunOptions): Promise<SimulateResult[]> =>
  each(CASES, ([bonus, cycle]) => {
    const scenario = vary(models['3/2'], {
      'contract.bonus': bonus,
      'contract.ratchetEvery': cycle,
      'contract.surrenderCharge': penalties[penalty],
    });
    return remembered([scenario, 'simulation'], async () => {
      const options = { ...run, ...regressionOptions({ paths: 10_000 }), drift: DRIFT };
      const result = await simulate(scenario, options);
      return { ...result, years: result.years.slice(0, 30) };
    });
  });

const earlySurrender = ({ years }: SimulateResult): number =>
  years.slice(0, 5).reduce((sum, { surrendered }) => sum + surrendered, 0);

const surrenderTimes = (
  id: string,
  penalty: number,
  claim: string,
  holds: (early: number[], run: RunOptions) => boolean | Promise<boolean>,
): Figure => ({
  id,
  shares: 'simulations',
  title: `When holders surrender under Penalty ${penalty + 1}, ${BY_REGRESSION}`,
  async draw(run) {
    const results = await simulations(penalty, run);
    const early = results.map(earlySurrender);
    const postponed = [results[1], results[3]].every(
      ({ years }) => years[4].surrendered < years[5].surrendered,
    );
    return {
      charts: results.map((result, i) =>
        yearlyChart(result, titleOf(i), 'Probability of surrender, %', {
          surrender: (year) => 100 * year.surrendered,
        }),
      ),
      checks: {
        'With a ratchet in year 5, fewer surrender then than in year 6.': postponed,
        [claim]: await holds(early, run),
      },
      observations: [
        `The shares that surrender before year 6 are, panel by panel, ${early.map((share) => percent(share)).join(', ')}.`,
      ],
    };
  },
});

const actionsIn = ({ regions }: Row): string => regions.map(({ action }) => action).join(', ');
const thresholdsIn = ({ regions }: Row): string =>
  regions
    .slice(1)
    .map(({ from }) => from.toFixed(3))
    .join(', ');

/** The maps start at this account ratio. Next to no path falls below it in a year, so the fit has no data there. */
const LOWEST = 0.25;
const WHY_LOWEST = `The maps start at ${LOWEST}: below that the regression has no paths, and finds regions that are not there.`;

/** One map out of several, each of which is read from its own ratio up to that of the next. */
function spliced(...parts: (readonly [number, PolicyResult])[]): PolicyResult {
  const [[, first]] = parts;
  const rows = first.rows.map(({ at }, k) => {
    const regions: Row['regions'][number][] = [];
    parts.forEach(([lowest, result], p) => {
      for (const region of result.rows[k].regions) {
        const from = Math.max(region.from, lowest);
        const to = Math.min(region.to, parts[p + 1]?.[0] ?? Infinity);
        if (to <= from) continue;
        const before = regions.at(-1)?.action === region.action ? regions.pop() : undefined;
        regions.push({ ...region, from: before?.from ?? from, to });
      }
    });
    return { at, regions };
  });
  return { ...first, rows };
}

export const behaviourFigures: Figure[] = [
  {
    id: '1',
    title: `The best action at time 1 under GBM, by finite differences and ${BY_REGRESSION}`,
    async draw(run) {
      const scenario = vary(gbm, { 'contract.fee': published.table2[0].fee });
      const [grid, fitted] = await each(
        [{ method: 'splitting-pde' }, regressionOptions({ paths: 100_000 })],
        async (options) => spliced([LOWEST, await policy(scenario, { ...run, ...options })]),
      );
      const [gridRow, fittedRow] = [grid.rows[0], fitted.rows[0]];
      return {
        charts: [strategyChart(grid, 'Finite differences'), strategyChart(fitted, 'Regression')],
        checks: {
          'Both methods find the same actions in the same order.':
            actionsIn(gridRow) === actionsIn(fittedRow),
        },
        observations: [
          `The thresholds are ${thresholdsIn(gridRow)} by finite differences, and ${thresholdsIn(fittedRow)} by regression.`,
          WHY_LOWEST,
        ],
      };
    },
  },
  {
    id: '2',
    title: `The best action at time 1 under the 3/2 model, ${BY_REGRESSION} and by finite differences`,
    async draw(run) {
      const view = { ...run, rows: 48 };
      const [low, high] = await each([50, 150], (account) =>
        policy(vary(models['3/2'], { state: { time: 0, account, benefitBase: 100 } }), {
          ...view,
          ...regressionOptions({ paths: 30_000 }),
        }),
      );
      const fitted = spliced([LOWEST, low], [0.75, high]);
      const grid = spliced([
        LOWEST,
        await policy(models['3/2'], { ...view, method: 'splitting-pde' }),
      ]);
      const widths = fitted.rows.map((row) => widthOf(row, 'surrender'));
      return {
        charts: [strategyChart(fitted, 'Regression'), strategyChart(grid, 'Finite differences')],
        checks: {
          'The region of surrender is narrower at the highest variance than at the lowest.':
            widths[widths.length - 1] < widths[0],
        },
        observations: [
          'Paths from an account of 100 do not cover the map within a year. The regression starts its paths from 50 for ratios below 0.75, and from 150 for the rest.',
          WHY_LOWEST,
        ],
      };
    },
  },
  {
    id: '3',
    shares: 'simulations',
    title: `The share of each action over the life of the policy, ${BY_REGRESSION}`,
    async draw(run) {
      const results = await simulations(0, run);
      const waiting = results.map(({ years }) => years.map(({ actions }) => actions.wait ?? 0));
      const [low, high] = [waiting.slice(0, 2), waiting.slice(2)];
      const late = high.map((shares) => Math.max(...shares.slice(13)));
      return {
        charts: results.map((result, i) => actionsChart(result, titleOf(i))),
        checks: {
          'With a bonus of 7%, waiting is the most common action at first.': results
            .slice(2)
            .every(
              ({ years: [{ actions }] }) => actions.wait === Math.max(...Object.values(actions)),
            ),
          'With 7%, fewer wait in every year after the thirteenth than in the first.': high.every(
            (shares, i) => late[i] < shares[0],
          ),
        },
        observations: [
          `The paper finds waiting almost surely suboptimal with a bonus of 4%. Here at most ${percent(Math.max(...low.flat()))} wait in any year.`,
          `With 7% it has almost all wait at first, and almost none after 13 years. Here at least ${percent(Math.min(...high.map(([first]) => first)))} wait in year 1, and at most ${percent(Math.max(...late))} after year 13.`,
        ],
      };
    },
  },
  surrenderTimes('4', 0, 'Some surrender before year 6.', (early) => Math.max(...early) > 0),
  surrenderTimes(
    '5',
    1,
    'In every case, fewer surrender before year 6 than under Penalty 1.',
    async (early, run) =>
      (await simulations(0, run)).every((result, i) => early[i] < earlySurrender(result)),
  ),
];
