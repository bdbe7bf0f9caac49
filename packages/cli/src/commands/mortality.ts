import type { Command } from 'commander';
import { ignored, readMortality, type Choice, type Reading } from '@gmxb/files';
import {
  BUILT_IN_TABLES,
  closureWarnings,
  InputError,
  ratesFor,
  SEXES,
  type MortalityTable,
  type Sex,
} from '@gmxb/model';
import { textTable } from '@gmxb/report';
import { checkDestinations } from '../destinations.ts';
import { JSON_HELP, numberFrom } from '../flags.ts';
import { plotIfAsked, withPlotFlag, type PlotFlags } from '../plot.ts';
import { projected, withProjectionFlags, type ProjectionFlags } from '../projection-flags.ts';
import { warningLines, type Terminal } from '../terminal.ts';

type Flags = PlotFlags &
  ProjectionFlags &
  Partial<Record<'column' | 'sheet' | 'year' | 'age', string>> & { sex?: Sex; json?: boolean };

const PENSION_AGE = 65;
const KINDS: Record<Reading['how']['kind'], string> = {
  q: 'death probabilities',
  p: 'one-year survival probabilities',
  survivors: 'survivors',
  force: 'force of mortality',
  'central rate': 'central death rates',
};

function sexFrom(text: string): Sex {
  const sex = SEXES.find((each) => [each, each[0]].includes(text.toLowerCase()));
  if (sex) return sex;
  throw new InputError(`--sex: found "${text}"; expected male or female.`);
}

function builtIn(name: string, choice: Choice): Reading | undefined {
  const bySex = name === 'dav2004r';
  if (bySex && !choice.sex)
    throw new InputError('dav2004r has rates for each sex, so give --sex male or --sex female.');
  const key = bySex ? `${name}-${choice.sex}` : name;
  const table = new Map<string, MortalityTable>(Object.entries(BUILT_IN_TABLES)).get(key);
  const sex = SEXES.find((each) => key.endsWith(`-${each}`));
  const warnings = (['sheet', 'column', 'year', 'sex'] as const).flatMap((selector) => {
    const value = choice[selector];
    return value === undefined || value === sex ? [] : [ignored(selector, value)];
  });
  return table && { table, how: { kind: 'q', scale: 1 }, warnings, bySex, sex };
}

/** The complete expectation, with deaths spread evenly over each year of age as in a valuation. */
const lifeExpectancy = (q: readonly number[]): number =>
  q.reduceRight((later, rate) => (1 - rate) * (1 + later), 0) + 0.5;

function readingRows({ how: { sheet, column, year, kind, scale }, sex }: Reading): string[][] {
  return Object.entries({
    Sheet: sheet,
    Column: column,
    Year: year?.toString(),
    Sex: sex,
    Kind: KINDS[kind],
    Scale: kind === 'survivors' ? undefined : `per ${scale.toLocaleString('en-US')}`,
  }).flatMap(([label, value]) => (value === undefined ? [] : [[label, value]]));
}

export function addMortality(program: Command, terminal: Terminal): void {
  const command = withPlotFlag(program.command('mortality'))
    .description('show the death probabilities that a file gives, and how it was read')
    .argument(
      '<file>',
      `XTbML, a Society of Actuaries CSV, a national life table, or your own CSV, TSV or xlsx; or dav2004r, ${Object.keys(BUILT_IN_TABLES).join(' or ')}`,
    )
    .option('--sheet <name or number>', 'where a workbook has several')
    .option('--column <name or number>', 'where the file has several')
    .option('--year <year>', 'where the file has several')
    .option('--sex <male or female>', 'where the file has both', sexFrom)
    .option('--age <age>', 'the age at issue: start there, with select rates if there are any');
  withProjectionFlags(command)
    .option('--json', JSON_HELP)
    .action(async (path: string, flags: Flags) => {
      const [year, age] = [numberFrom('--year', flags.year), numberFrom('--age', flags.age)];
      const choice = { column: flags.column, sheet: flags.sheet, sex: flags.sex, year };
      await checkDestinations(flags, [path, flags.improvement ?? path]);
      const reading = builtIn(path.toLowerCase(), choice) ?? (await readMortality(path, choice));
      const { table } = reading;
      const rates = ratesFor(table, age);
      const skip = Math.floor(age ?? rates.firstAge) - rates.firstAge;
      if (skip < 0 || skip >= rates.q.length)
        throw new InputError(
          `--age: found ${age}; the table runs from ${rates.firstAge} to ${rates.firstAge + rates.q.length - 1}.`,
        );
      const projection = await projected(reading, { age, sex: flags.sex }, flags);
      const q = projection?.q ?? rates.q.slice(skip);
      const ages = q.map((_, i) => rates.firstAge + skip + i);
      const from = Math.max(0, ages.indexOf(PENSION_AGE));
      const expectancy = { age: ages[from], years: lifeExpectancy(q.slice(from)) };
      const warnings = [
        ...reading.warnings,
        ...closureWarnings(table, age),
        ...(projection?.warnings ?? []),
        ...(table.select && age === undefined
          ? ['These are the ultimate rates. Give --age for the select ones.']
          : []),
      ];
      const how = { ...reading.how, sex: reading.sex };
      const document = {
        name: table.name,
        reading: how,
        projection: projection?.summary,
        lifeExpectancy: expectancy,
        ages,
        q,
        warnings,
      };
      terminal.result(flags.json, document, () => [
        table.name,
        textTable(undefined, [
          ...readingRows(reading),
          ...(projection ? [['Projection', projection.summary]] : []),
          [`Life expectancy at ${expectancy.age}`, `${expectancy.years.toFixed(2)} years`],
        ]),
        textTable(
          ['Age', 'q'],
          q.map((rate, i) => [String(ages[i]), rate.toFixed(6)]),
        ),
        warningLines(warnings),
      ]);
      const points = q.map((rate, i) => [ages[i], rate] as const).filter(([, rate]) => rate > 0);
      await plotIfAsked(flags, () => [
        {
          kind: 'lines',
          title: table.name ?? path,
          x: 'Age (years)',
          y: 'Probability of death within a year',
          logarithmic: 'y',
          series: [{ name: 'q', points }],
        },
      ]);
    });
}
