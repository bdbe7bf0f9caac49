/** Mortality as a scenario gives it: one table or law, or one for each sex. */
import {
  either,
  entryOf,
  fileWarnings,
  isRecord,
  label,
  list,
  number,
  oneOf,
  path,
  section,
  unread,
  word,
  type Field,
  type ValueOf,
} from '../scenario/fields.ts';
import { dahlMollerField, type DahlMoller } from './dahl-moller.ts';
import { DAV_2004R } from './dav2004r.ts';

export const SEXES = ['male', 'female'] as const;
export type Sex = (typeof SEXES)[number];

type BySex<Entry> = Readonly<Record<Sex, Entry>>;

export const isPair = <Entry>(given: Entry | BySex<Entry>): given is BySex<Entry> =>
  typeof given === 'object' && 'male' in (given as object);

/** One `entry`, or one for each sex. */
export function oneOrPair<Entry>(entry: Field<Entry>): Field<Entry | BySex<Entry>> {
  const pair = section({
    male: entry.describe('For a male life.'),
    female: entry.describe('For a female life.'),
  });
  return either<Entry | BySex<Entry>>([entry, pair], (value) =>
    SEXES.some((sex) => entryOf(value, sex) !== undefined) ? pair : entry,
  );
}

const age = number({ min: 0, max: 150, whole: true, unit: 'years of age' });
const probability = number({ min: 0, max: 1 });

const tableField = section({
  name: label.optional().describe('Shown at the head of a result.'),
  firstAge: age.describe('The age of the first rate.'),
  q: list(probability, 1).describe('The probability of dying within a year, by age.'),
  select: section({
    firstAge: age.describe('The first age at issue.'),
    q: list(list(probability), 1).describe(
      'For each age at issue, the rates of the first policy years.',
    ),
  })
    .optional()
    .describe('Select rates, after which q holds.'),
  sex: word(SEXES).optional().describe('Whose lives these are.'),
  warnings: fileWarnings,
});

/** Yearly death probabilities. A mortality file is read into this form. */
export type MortalityTable = ValueOf<typeof tableField>;

/** The rates that apply to one age at issue. The table ends at its first rate of 1, or else is closed at its last age. */
export function ratesFor({ firstAge, q, select }: MortalityTable, issueAge?: number) {
  const start = Math.floor(issueAge ?? NaN);
  const early = select?.q[start - select.firstAge] ?? [];
  const later = start + early.length - firstAge;
  const rates =
    early.length > 0 && later >= 0
      ? { firstAge: start, q: [...early, ...q.slice(later)] }
      : { firstAge, q: [...q] };
  const end = rates.q.indexOf(1);
  return {
    firstAge: rates.firstAge,
    q: end < 0 ? [...rates.q.slice(0, -1), 1] : rates.q.slice(0, end + 1),
    closed: end < 0,
  };
}

export function closureWarnings(table: MortalityTable, issueAge?: number): string[] {
  const { firstAge, q, closed } = ratesFor(table, issueAge);
  const last = firstAge + q.length - 1;
  if (!closed) return [];
  return [`The mortality table ends with a rate below 1, so it is closed at age ${last}.`];
}

export const BUILT_IN_TABLES = {
  'dav2004r-male': { name: 'DAV 2004R, male', firstAge: 0, q: DAV_2004R.male },
  'dav2004r-female': { name: 'DAV 2004R, female', firstAge: 0, q: DAV_2004R.female },
} satisfies Record<string, MortalityTable>;

type BuiltIn = keyof typeof BUILT_IN_TABLES;

export type Mortality = BuiltIn | 'none' | ValueOf<typeof law> | MortalityTable;

const gompertz = section({
  law: word(['gompertz']).describe("Gompertz's law."),
  mode: number({ above: 0, max: 150, unit: 'years of age' }).describe(
    'The most likely age at death.',
  ),
  dispersion: number({ min: 1, max: 100, unit: 'years' }).describe(
    'The years over which the force of mortality grows by a factor of e.',
  ),
});

const law = oneOf<DahlMoller | ValueOf<typeof gompertz>>('law', {
  'dahl-moller': { field: dahlMollerField },
  gompertz: { field: gompertz },
});

const lawOrTableField = either<Mortality>([law, tableField], (value) =>
  entryOf(value, 'q') === undefined ? law : tableField,
);

const named = word([...(Object.keys(BUILT_IN_TABLES) as BuiltIn[]), 'none', 'dav2004r']);
export const mortalityFileField = section({
  file: path.describe('A CSV, xlsx or XTbML file, relative to the scenario file.'),
  column: label.optional().describe('A heading, or a number from 1.'),
  year: number({ min: 0, max: 9999, whole: true })
    .optional()
    .describe('A calendar year, where the file has several.'),
  sheet: label.optional().describe('A sheet of a workbook, by name or by number from 1.'),
});
const file = unread(mortalityFileField, ', or put the table from readMortality in its place');

export const holderMortalityField = oneOrPair(
  either<Mortality | 'dav2004r'>([named, lawOrTableField, mortalityFileField], (value) =>
    !isRecord(value) ? named : entryOf(value, 'file') === undefined ? lawOrTableField : file,
  ),
);
