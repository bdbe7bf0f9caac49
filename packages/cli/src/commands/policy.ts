import { strategyCharts, strategyHeading, strategyTable, textTable } from '@gmxb/report';
import { policy } from '@gmxb/workbench';
import { defineCommand, TOLERANCE_FLAG } from '../scenario-command.ts';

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
  text: (result) => [strategyHeading(result), textTable(...strategyTable(result))],
  charts: (result) => strategyCharts(result),
});
