import {
  benchmarkChart,
  benchmarkTable,
  describeScenario,
  textTable,
  withError,
} from '@gmxb/report';
import { machine } from '@gmxb/runner';
import { benchmark } from '@gmxb/workbench';
import { defineCommand } from '../scenario-command.ts';
import { skippedLines } from '../terminal.ts';

export const addBenchmark = defineCommand({
  name: 'benchmark',
  description: 'time every method against its true error, as the tolerance tightens',
  example: 'glwb-gbm --budget 10 --plot work.svg',
  words: ['method'],
  flags: {
    '--method <name>': 'time only this method',
    '--budget <seconds>': 'for the whole run (default: 60)',
  },
  everyMethod: true,
  run: async (scenario, options) => ({
    ...(await benchmark(scenario, options)),
    machine: machine(),
  }),
  text: ({ reference, rows, skipped, machine: where }, scenario) => [
    textTable(undefined, [
      ...describeScenario(scenario),
      ['Reference', `${withError(reference.value, reference.error)}, by ${reference.method}`],
      ['Machine', `${where}; timed on one thread`],
    ]),
    textTable(...benchmarkTable({ reference, rows })),
    rows.some(({ judged }) => !judged) &&
      'A true error marked < is too small for the reference to measure.',
    skippedLines(skipped),
  ],
  charts: (result) => [benchmarkChart(result, 'True error against time')],
  failed: ({ skipped }) => skipped.some(({ failed }) => failed),
});
