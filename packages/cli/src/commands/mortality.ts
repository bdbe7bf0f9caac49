import {
  BUILT_IN_TABLES,
  closureWarnings,
  InputError,
  ratesFor,
  type MortalityTable,
} from '@gmxb/core';
import { readMortality } from '@gmxb/files';
import { textTable } from '@gmxb/report';
import type { Command } from 'commander';
import { JSON_HELP, numbersFrom } from '../flags.ts';
import { warningLines, type Terminal } from '../terminal.ts';

export function addMortality(program: Command, terminal: Terminal): void {
  program
    .command('mortality')
    .description('show the death probabilities that a file gives')
    .argument(
      '<file>',
      `XTbML, a Society of Actuaries CSV, a Human Mortality Database life table, or your own CSV, TSV or xlsx; or ${Object.keys(BUILT_IN_TABLES).join(' or ')}`,
    )
    .option('--column <name or number>', 'where the file has several')
    .option('--year <year>', 'where the file has several')
    .option('--age <age>', 'the age at issue: start there, with select rates if there are any')
    .option('--json', JSON_HELP)
    .action(async (path: string, flags: { column?: string; json?: boolean }) => {
      const { year, age } = numbersFrom(flags, ['year', 'age']);
      const builtIn = new Map<string, MortalityTable>(Object.entries(BUILT_IN_TABLES));
      const table =
        builtIn.get(path.toLowerCase()) ??
        (await readMortality(path, { column: flags.column, year })).table;
      const rates = ratesFor(table, age);
      const skip = Math.floor(age ?? rates.firstAge) - rates.firstAge;
      if (skip < 0 || skip >= rates.q.length)
        throw new InputError(
          `--age: found ${age}; the table runs from ${rates.firstAge} to ${rates.firstAge + rates.q.length - 1}.`,
        );
      const q = rates.q.slice(skip);
      const ages = q.map((_, i) => rates.firstAge + skip + i);
      const warnings = [
        ...closureWarnings(table, age),
        ...(table.select && age === undefined
          ? ['These are the ultimate rates. Give --age for the select ones.']
          : []),
      ];
      terminal.result(flags.json, { name: table.name, ages, q, warnings }, () => [
        table.name,
        textTable(
          ['Age', 'q'],
          q.map((rate, i) => [String(ages[i]), rate.toFixed(6)]),
        ),
        warningLines(warnings),
      ]);
    });
}
