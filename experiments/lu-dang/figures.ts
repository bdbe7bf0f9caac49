import type { Scenario } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import { strategyChart } from '@gmxb/report';
import type { PolicyResult } from '@gmxb/workbench';
import { vary, type Figures } from '../framework/experiment.ts';
import { policies, rowAt, widthOf } from '../framework/maps.ts';
import { gbm, heston, method } from './tables.ts';

const fairGbm = vary(gbm, { 'contract.fee': 0.0149 });
const fairHeston = vary(heston, { 'contract.fee': 0.0146 });

/** By year, at each variance. The level is as the captions say. */
function maps(scenario: Scenario, variances: number[], run: RunOptions): Promise<PolicyResult[]> {
  const views = variances.map((variance) => ({ by: 'year', variance }) as const);
  return policies(scenario, views, { ...run, method, level: 2 });
}

const chart = (result: PolicyResult, title: string) =>
  strategyChart({ ...result, rows: result.rows.slice(0, 4) }, title);
const surrender = (result: PolicyResult, year: number): number =>
  widthOf(rowAt(result, year), 'surrender');
const gap = (a: PolicyResult, b: PolicyResult, year: number): number =>
  Math.abs(surrender(a, year) - surrender(b, year));

export const luDangFigures: Figures = {
  '7.1': {
    title: 'The best action in the first four years, under GBM and Heston, on level 2',
    async draw(run) {
      const [constant] = await maps(fairGbm, [0.04], run);
      const [random] = await maps(fairHeston, [0.196 ** 2], run);
      return {
        charts: [chart(constant, 'GBM'), chart(random, 'Heston, at a volatility of 0.196')],
        checks: {
          'At time 1 the holder surrenders less readily under Heston.':
            surrender(random, 1) < surrender(constant, 1),
          'At times 2 and 4 the two models are closer than at time 1.': [2, 4].every(
            (year) => gap(constant, random, year) < gap(constant, random, 1),
          ),
        },
      };
    },
  },
  '7.2': {
    title: 'The same under Heston, at a very low and a very high volatility',
    async draw(run) {
      const [constant] = await maps(fairGbm, [0.04], run);
      const [low, high] = await maps(fairHeston, [0.0013 ** 2, 0.6324 ** 2], run);
      const cautious = (result: PolicyResult): boolean =>
        [1, 2, 4].every((year) => surrender(result, year) <= surrender(constant, year));
      return {
        charts: [chart(low, 'Volatility 0.0013'), chart(high, 'Volatility 0.6324')],
        checks: {
          'At the high volatility the holder surrenders less readily than under GBM.':
            cautious(high),
          'So does the holder at the low volatility.': cautious(low),
        },
      };
    },
  },
};
