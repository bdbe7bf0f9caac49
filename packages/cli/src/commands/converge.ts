import { describeScenario, tableTime, textTable, toError } from '@gmxb/report';
import { converge } from '@gmxb/workbench';
import { defineCommand } from '../scenario-command.ts';

export const addConverge = defineCommand({
  name: 'converge',
  description: "show value, change, ratio and time on each of the paper's grids",
  plugins: true,
  flags: { '--max-level <level>': 'the last level to solve' },
  run: converge,
  text(result) {
    const finest = Math.abs(result.rows.at(-1)?.change ?? 0.01) / 10;
    const rows = result.rows.map(({ level, value, change, ratio, seconds }) => [
      String(level),
      toError(value, finest),
      change === undefined ? '' : toError(change, finest),
      ratio?.toFixed(2) ?? '',
      tableTime(seconds),
    ]);
    return [
      textTable(undefined, [...describeScenario(result.scenario), ['Method', result.method]]),
      textTable(['Level', 'Value', 'Change', 'Ratio', 'Time'], rows),
    ];
  },
});
