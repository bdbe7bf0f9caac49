import { capitalised, policyChart, textTable, withdrawalChart } from '@gmxb/report';
import { policy } from '@gmxb/workbench';
import { defineCommand, TOLERANCE_FLAG } from '../scenario-command.ts';

const short = (x: number): string => String(Number(x.toPrecision(4)));

/** Such as "withdraw below 0.69; wait up to 1.17; surrender above that". */
function inWords(regions: readonly { from: number; action: string }[]): string {
  if (regions.length === 1) return `${regions[0].action} throughout`;
  return regions
    .map(({ action }, k) =>
      k + 1 < regions.length
        ? `${action} ${k === 0 ? 'below' : 'up to'} ${short(regions[k + 1].from)}`
        : `${action} above that`,
    )
    .join('; ');
}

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
    const rows = result.rows.map(({ at, regions }) => [Number(short(at)), inWords(regions)]);
    return [
      `${result.by === 'year' ? 'By year' : `At time ${short(result.time)}`}, by ${result.method}.`,
      textTable([capitalised(result.by), `Best action, by the ${result.over}`], rows),
    ];
  },
  charts: (result) => [
    policyChart(result),
    ...(result.rows[0].amounts ? [withdrawalChart(result)] : []),
  ],
});
