import { describeScenario, duration, textTable, toError, withError } from '@gmxb/report';
import { price } from '@gmxb/workbench';
import type { Command } from 'commander';
import {
  optionsFrom,
  scenarioCommand,
  scenarioFrom,
  TOLERANCE_HELP,
  withMethodFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { warningLines, type Terminal } from '../terminal.ts';

export function addPrice(program: Command, terminal: Terminal): void {
  withMethodFlags(scenarioCommand(program, 'price', 'value a contract, with a bound on the error'))
    .option('--tolerance <error>', TOLERANCE_HELP)
    .addHelpText(
      'after',
      '\nExample:\n  gmxb price glwb-heston --set holder.age=70 --tolerance 0.001',
    )
    .action(async (source: string, flags: ScenarioFlags) => {
      const result = await price(await scenarioFrom(source, flags), optionsFrom(flags, terminal));
      terminal.result(flags.json, result, () => [
        textTable(undefined, [
          ...describeScenario(result.scenario),
          [],
          ['Value', withError(result.value, result.error)],
          [
            'Guarantee',
            `${toError(result.guaranteeValue, result.error)} (the value less the account)`,
          ],
          ['Method', `${result.method}, ${duration(result.seconds)}`],
        ]),
        warningLines(result.warnings),
      ]);
    });
}
