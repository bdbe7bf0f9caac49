/** Figures 1 to 5: what the holder does. Figures 6 to 9: Greeks and hedging. */
import type { RunOptions } from '@gmxb/pricer';
import { actionsChart, hedgeChart, percent, strategyChart, yearlyChart } from '@gmxb/report';
import { hedge, policy, simulate, type PolicyResult, type SimulateResult } from '@gmxb/workbench';
import { remembered } from '../framework/calculation.ts';
import { across, heights, lines } from '../framework/curves.ts';
import { each, vary, type Figure, type Figures } from '../framework/experiment.ts';
import { widthOf, type Row } from '../framework/maps.ts';
import published from './published.json' with { type: 'json' };
import { gbm, models, regressionOf, regressionOptions } from './tables.ts';

/** "Penalty 1" of Table 4, and "Penalty 2" of Table 9. */
const penalties = [6, 10].map((first) =>
  [1, 2, 3, 4, 5, 25].map((until, i) => ({ until, rate: (first - i) / 100 })),
);

/** The real-world drift of the fund. */
const DRIFT = 0.07;

/** For a figure's title. */
const BY_REGRESSION = "by our variant of the paper's regression, with control variates";

const CASES = [0.04, 0.07].flatMap((bonus) => [2, 5].map((cycle) => ({ bonus, cycle })));
const titleOf = (i: number): string =>
  `Bonus ${percent(CASES[i].bonus, 0)}, ratchet every ${CASES[i].cycle} years`;

const simulations = (penalty: number, run: RunOptions): Promise<SimulateResult[]> =>
  each(CASES, ({ bonus, cycle }) => {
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
  penalty: number,
  claim: string,
  holds: (early: number[], run: RunOptions) => boolean | Promise<boolean>,
): Figure => ({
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

/** Table 11. */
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
  return (await regressionOf(scenario, { paths }, run)).high;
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

export const huangKwokFigures: Figures = {
  1: {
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
  2: {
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
  3: {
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
  4: surrenderTimes(0, 'Some surrender before year 6.', (early) => Math.max(...early) > 0),
  5: surrenderTimes(
    1,
    'In every case, fewer surrender before year 6 than under Penalty 1.',
    async (early, run) =>
      (await simulations(0, run)).every((result, i) => early[i] < earlySurrender(result)),
  ),
  6: {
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
  7: {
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
  8: {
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
  9: {
    shares: 'hedging',
    title: `Profit and loss on 200 paths, ${BY_REGRESSION}`,
    async draw(run) {
      const { strategies } = await study(run);
      const series = strategies.map(({ strategy, sample }) => ({
        name: HEDGES[strategy],
        points: sample.map((profit, path) => [path + 1, profit] as const),
      }));
      const y = 'Discounted profit, on a premium of 100';
      const [none, ...hedged] = strategies.map(
        ({ sample }) => Math.max(...sample) - Math.min(...sample),
      );
      return {
        charts: [{ ...lines('Each path under each hedge', 'Path', y, series), style: 'dots' }],
        checks: { 'The hedged results lie in a narrower band.': Math.max(...hedged) < none },
      };
    },
  },
};
