import { policyChart, textTable, withdrawalChart } from '@gmxb/report';
import { policy } from '@gmxb/workbench';
import { defineCommand, TOLERANCE_FLAG } from '../scenario-command.ts';

const short = (x: number): string => String(Number(x.toPrecision(4)));

export const addPolicy = defineCommand({
  name: 'policy',
  description: "show the holder's best action, and the thresholds between actions",
  example: 'glwb-accumulation --by year --plot start.svg',
  flags: {
    '--time <years>': 'the date, in years from issue (default: the next)',
    '--by <axis>':
      'variance, rate, regime, guarantee, year or age (default: guarantee for a GMWB, else what is random)',
    '--rows <count>': 'how many rows; more draw a finer chart (default: about 20)',
    '--variance <v>': "the variance on the date (default: today's)",
    '--rate <r>': "a random rate's value on the date (default: today's)",
    '--regime <number>': "the regime on the date (default: today's)",
    ...TOLERANCE_FLAG,
  },
  words: ['by'],
  run: policy,
  text(result) {
    const rows = result.rows.map(({ at, regions }) => [
      Number(short(at)),
      regions
        .map(({ from, action }, k) => (k === 0 ? action : `${short(from)} ${action}`))
        .join('  ‹ '),
    ]);
    return [
      `${result.by === 'year' ? 'By year' : `At time ${short(result.time)}`}, by ${result.method}. Each action holds from the ${result.over} before it.`,
      textTable([result.by, `Best action, as the ${result.over} rises`], rows),
    ];
  },
  charts: (result) => [
    policyChart(result),
    ...(result.rows[0].amounts ? [withdrawalChart(result)] : []),
  ],
});
