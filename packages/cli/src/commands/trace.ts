import type { Command } from 'commander';
import { readReturns, toCsv } from '@gmxb/files';
import { describeScenario, ledgerRecords, ledgerTable, textTable } from '@gmxb/report';
import { trace } from '@gmxb/workbench';
import {
  optionsFrom,
  scenarioCommand,
  scenarioFrom,
  withMethodFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { withPluginFlags } from '../plugins.ts';
import { warningLines, type Terminal } from '../terminal.ts';

type Flags = ScenarioFlags & { returns: string; sheet?: string; csv?: boolean };

export function addTrace(program: Command, terminal: Terminal): void {
  const description = 'replay one path of the fund, and print the ledger of each date';
  withPluginFlags(withMethodFlags(scenarioCommand(program, 'trace', description)))
    .requiredOption(
      '--returns <file>',
      'a table with the columns time, in years from the valuation date, and fund, an index level',
    )
    .option('--sheet <name>', 'the sheet of a workbook, by name or place')
    .option('--tolerance <error>', "of the solve that gives an optimal holder's actions")
    .option('--csv', 'print CSV')
    .addHelpText('after', '\nExample:\n  gmxb trace glwb-gbm --returns examples/returns.csv')
    .action(async (source: string, flags: Flags) => {
      const scenario = await scenarioFrom(source, flags);
      const { returns, warnings: ofFile } = await readReturns(flags.returns, flags.sheet);
      const result = await trace(scenario, { ...optionsFrom(flags, terminal), returns });
      const warnings = [...ofFile, ...result.warnings];
      terminal.result(flags.json, { ...result, warnings }, () =>
        flags.csv
          ? [toCsv(ledgerRecords(result)).trimEnd()]
          : [
              textTable(undefined, describeScenario(scenario)),
              textTable(...ledgerTable(result)),
              warningLines(warnings),
            ],
      );
      if (flags.csv && !flags.json && warnings.length > 0) terminal.note(warningLines(warnings));
    });
}
