import { readReturns } from '@gmxb/files';
import { describeScenario, ledgerRecords, ledgerTable, textTable } from '@gmxb/report';
import { trace } from '@gmxb/workbench';
import { defineCommand } from '../scenario-command.ts';

export const addTrace = defineCommand({
  name: 'trace',
  description: 'replay one path of the fund, and print the ledger of each date',
  example: 'glwb-gbm --returns examples/returns.csv',
  flags: {
    '--returns <file>':
      'a table with the columns time, in years from the valuation date, and fund, an index level',
    '--sheet <name>': 'the sheet of a workbook, by name or place',
    '--tolerance <error>': "of the solve that gives an optimal holder's actions",
  },
  words: ['returns', 'sheet'],
  required: 'returns',
  async run(scenario, given) {
    const { returns: path, sheet, ...options } = given as { returns: string; sheet?: string };
    const { returns, warnings } = await readReturns(path, sheet);
    const result = await trace(scenario, { ...options, returns });
    return { ...result, warnings: [...warnings, ...result.warnings] };
  },
  text: (result, scenario) => [
    textTable(undefined, describeScenario(scenario)),
    textTable(...ledgerTable(result)),
  ],
  records: ledgerRecords,
});
