import { describeScenario, greeksCharts, textTable, toError, withError } from '@gmxb/report';
import { greeks } from '@gmxb/workbench';
import { defineCommand, TOLERANCE_FLAG } from '../scenario-command.ts';

const NAMES = ['value', 'delta', 'gamma', 'vega', 'rho'] as const;
const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

export const addGreeks = defineCommand({
  name: 'greeks',
  description: 'show delta, gamma, vega and rho, each with an error',
  flags: {
    '--against <account|variance>':
      'add curves against the account or the variance (--plot implies account)',
    ...TOLERANCE_FLAG,
  },
  words: ['against'],
  run: (scenario, options, { plot }) =>
    greeks(scenario, { against: plot ? 'account' : undefined, ...options }),
  text: ({ curve, ...result }, scenario) => [
    textTable(undefined, [
      ...describeScenario(scenario),
      [],
      ...NAMES.map((name) => [capitalised(name), withError(result[name], result.errors[name])]),
      ['Method', result.method],
    ]),
    curve &&
      textTable(
        [curve.key, ...NAMES.map(capitalised)],
        curve.rows.map((row) => [
          row.at,
          ...NAMES.map((name) => toError(row[name], result.errors[name])),
        ]),
      ),
  ],
  charts: ({ curve }) => (curve ? greeksCharts(curve) : []),
});
