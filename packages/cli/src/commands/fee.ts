import { basisPoints, describeScenario, duration, textTable, withError } from '@gmxb/report';
import { fairFee } from '@gmxb/workbench';
import type { Command } from 'commander';
import {
  optionsFrom,
  scenarioCommand,
  scenarioFrom,
  withMethodFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { warningLines, type Terminal } from '../terminal.ts';

export function addFee(program: Command, terminal: Terminal): void {
  withMethodFlags(
    scenarioCommand(program, 'fee', 'find the fee at which the value equals the premium'),
  )
    .option('--tolerance <error>', 'the error of the fee to aim for (default: 0.1bp)')
    .addHelpText('after', '\nExample:\n  gmxb fee glwb-heston --set holder.behaviour=static')
    .action(async (source: string, flags: ScenarioFlags) => {
      const scenario = await scenarioFrom(source, flags);
      const result = await fairFee(scenario, optionsFrom(flags, terminal));
      terminal.result(flags.json, result, () => [
        textTable(undefined, [
          ...describeScenario(scenario, false),
          [],
          [
            'Fair fee',
            `${withError(result.fee, result.error)} (${basisPoints(result.fee, result.error)})`,
          ],
          ['Method', `${result.method}, ${duration(result.seconds)}`],
        ]),
        warningLines(result.warnings),
      ]);
    });
}
