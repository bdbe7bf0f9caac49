import {
  describeScenario,
  greeksCharts,
  textTable,
  greekCurveTable,
  greekRows,
  withError,
} from '@gmxb/report';
import { greeks, type GreeksResult } from '@gmxb/workbench';
import { defineCommand, TOLERANCE_FLAG } from '../scenario-command.ts';

/** The points beyond the contract's horizon share one row. */
function pointRows(points: NonNullable<GreeksResult['rhoByPoint']>): string[][] {
  const used = 1 + points.findLastIndex(({ rho, error }) => rho !== 0 || error !== 0);
  const years = points.map(({ time }) => String(Number(time.toPrecision(4))));
  const rows = points.slice(0, used).map(({ rho, error }, k) => [years[k], withError(rho, error)]);
  return used < points.length ? [...rows, [`${years[used]} and later`, '0']] : rows;
}

export const addGreeks = defineCommand({
  name: 'greeks',
  description: 'show delta, gamma, vega and rho, each with an error',
  flags: {
    '--against <account|variance>':
      'add curves against the account or the variance (--plot implies account)',
    '--no-rho-by-point': 'skip rho for each point of a yield curve, which costs two solves a point',
    ...TOLERANCE_FLAG,
  },
  words: ['against'],
  run: (scenario, options, { plot }) =>
    greeks(scenario, { against: plot ? 'account' : undefined, ...options }),
  text: (result, scenario) => [
    textTable(undefined, [
      ...describeScenario(scenario),
      [],
      ...greekRows(result),
      ['Method', result.method],
    ]),
    result.rhoByPoint && textTable(['Zero rate to year', 'Rho'], pointRows(result.rhoByPoint)),
    result.curve && textTable(...greekCurveTable(result.curve, result)),
  ],
  charts: ({ curve }) => (curve ? greeksCharts(curve) : []),
});
