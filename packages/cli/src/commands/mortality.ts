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
import type { Chart } from '@gmxb/report';
import { defineCommand, numeric } from '../command.ts';
import { checkDestinations } from '../destinations.ts';
import { facts, JSON_FLAG, PLOT_FLAG, present } from '../output.ts';
import { projected, PROJECTION_FLAGS } from '../projection-flags.ts';

const PENSION_AGE = 65;
const KINDS: Record<Reading['how']['kind'], string> = {
  q: 'death probabilities',
  p: 'one-year survival probabilities',
  survivors: 'survivors',
  force: 'force of mortality',
  'central rate': 'central death rates',
};

function sexFrom(flag: string, text: string): Sex {
  const sex = SEXES.find((each) => [each, each[0]].includes(text.toLowerCase()));
  if (sex) return sex;
  throw new InputError(`${flag}: found "${text}"; expected male or female.`);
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

function mortalityChart(title: string, ages: readonly number[], q: readonly number[]): Chart {
  const points = q.map((rate, i) => [ages[i], rate] as const).filter(([, rate]) => rate > 0);
  const [x, y] = ['Age (years)', 'Probability of death within a year'];
  return { kind: 'lines', title, x, y, logarithmic: 'y', series: [{ name: 'q', points }] };
}

export const mortality = defineCommand({
  name: 'mortality',
  description: 'show the death probabilities that a file gives, and how it was read',
  argument: [
    '<file>',
    `XTbML, a Society of Actuaries CSV, a national life table, or your own CSV, TSV or xlsx; or dav2004r, ${Object.keys(BUILT_IN_TABLES).join(' or ')}`,
  ],
  flags: {
    ...PLOT_FLAG,
    '--sheet <name or number>': 'where a workbook has several',
    '--column <name or number>': 'where the file has several',
    '--year <year>': numeric('where the file has several'),
    '--sex <male or female>': { help: 'where the file has both', parse: sexFrom },
    '--age <age>': numeric('the age at issue: start there, with select rates if there are any'),
    ...PROJECTION_FLAGS,
    ...JSON_FLAG,
  },
  async run(flags, terminal, path: string) {
    const { sheet, column, year, sex, age } = flags;
    const choice = { column, sheet, sex, year };
    await checkDestinations(flags, [path, flags.improvement ?? path]);
    const reading = builtIn(path.toLowerCase(), choice) ?? (await readMortality(path, choice));
    const { table, how: read } = reading;
    const rates = ratesFor(table, age);
    const skip = Math.floor(age ?? rates.firstAge) - rates.firstAge;
    if (skip < 0 || skip >= rates.q.length)
      throw new InputError(
        `--age: found ${age}; the table runs from ${rates.firstAge} to ${rates.firstAge + rates.q.length - 1}.`,
      );
    const projection = await projected(reading, { age, sex }, flags);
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
    const { name } = table;
    const how = { reading: { ...read, sex: reading.sex }, projection: projection?.summary };
    const result = { name, ...how, lifeExpectancy: expectancy, ages, q, warnings };
    const about = Object.entries({
      Sheet: read.sheet,
      Column: read.column,
      Year: read.year?.toString(),
      Sex: reading.sex,
      Kind: KINDS[read.kind],
      Scale: read.kind === 'survivors' ? undefined : `per ${read.scale.toLocaleString('en-US')}`,
      Projection: projection?.summary,
      [`Life expectancy at ${expectancy.age}`]: `${expectancy.years.toFixed(2)} years`,
    }).flatMap(([label, value]) => (value === undefined ? [] : [[label, value]]));
    const rows = q.map((rate, i) => [String(ages[i]), rate.toFixed(6)]);
    await present(result, flags, terminal, {
      text: () => [name, facts(about), [['Age', 'q'], rows]],
      charts: () => [mortalityChart(name ?? path, ages, q)],
    });
  },
});
