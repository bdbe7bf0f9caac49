import { describeScenario, tableTime, textTable, toError } from '@gmxb/report';
import { converge } from '@gmxb/workbench';
import type { Command } from 'commander';
import {
  numberFrom,
  optionsFrom,
  scenarioCommand,
  scenarioFrom,
  withMethodFlags,
  type ScenarioFlags,
} from '../flags.ts';
import type { Terminal } from '../terminal.ts';

export function addConverge(program: Command, terminal: Terminal): void {
  withMethodFlags(
    scenarioCommand(
      program,
      'converge',
      "show value, change, ratio and time on each of the paper's grids",
    ),
  )
    .option('--max-level <level>', 'the last level to solve')
    .action(async (source: string, flags: ScenarioFlags & { maxLevel?: string }) => {
      const maxLevel = numberFrom('--max-level', flags.maxLevel);
      const result = await converge(await scenarioFrom(source, flags), {
        ...optionsFrom(flags, terminal),
        maxLevel,
      });
      const finest = Math.abs(result.rows.at(-1)?.change ?? 0.01) / 10;
      const rows = result.rows.map(({ level, value, change, ratio, seconds }) => [
        String(level),
        toError(value, finest),
        change === undefined ? '' : toError(change, finest),
        ratio?.toFixed(2) ?? '',
        tableTime(seconds),
      ]);
      terminal.result(flags.json, result, () => [
        textTable(undefined, [...describeScenario(result.scenario), ['Method', result.method]]),
        textTable(['Level', 'Value', 'Change', 'Ratio', 'Time'], rows),
      ]);
    });
}
