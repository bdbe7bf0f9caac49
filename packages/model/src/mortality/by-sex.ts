/** Mortality as a scenario gives it: one table or law, or one for each sex. */
import {
  either,
  entryOf,
  isRecord,
  label,
  number,
  path,
  refuse,
  section,
  word,
  type Field,
} from '../scenario/fields.ts';
import { InputError } from '../scenario/input-error.ts';
import { lawOrTableField, MORTALITY_NAMES, type Mortality } from './mortality.ts';
import { SEXES, type Sex } from './table.ts';

type Entry = Mortality | 'dav2004r';
type Pair = Readonly<Record<Sex, Entry>>;
export type HolderMortality = Entry | Pair;

interface Life {
  /** Where the life stands in a scenario, if it is not the holder. */
  readonly key?: string;
  readonly sex?: Sex;
  readonly mortality: HolderMortality;
}

const named = word([...MORTALITY_NAMES, 'dav2004r']);
/** The command and the library's functions replace this form by its table, before they validate. */
export const mortalityFileField = section({
  file: path.describe('A CSV, xlsx or XTbML file, relative to the scenario file.'),
  column: label.optional().describe('A heading, or a number from 1.'),
  year: number({ min: 0, max: 9999, whole: true })
    .optional()
    .describe('A calendar year, where the file has several.'),
  sheet: label.optional().describe('A sheet of a workbook, by name or by number from 1.'),
});
const unread = mortalityFileField.transform((_, context) =>
  refuse(
    context,
    'a file is not read here. Pass the scenario straight to price or another function, or put the table from readMortality in its place.',
    ['file'],
  ),
);
const entry = either<Entry>([named, lawOrTableField, mortalityFileField], (value) =>
  !isRecord(value) ? named : entryOf(value, 'file') === undefined ? lawOrTableField : unread,
);
const pair = section({
  male: entry.describe('For a male life.'),
  female: entry.describe('For a female life.'),
});

export const holderMortalityField: Field<HolderMortality> = either<HolderMortality>(
  [entry, pair],
  (value) => (SEXES.some((sex) => entryOf(value, sex) !== undefined) ? pair : entry),
);

const isPair = (mortality: HolderMortality): mortality is Pair =>
  typeof mortality === 'object' && 'male' in mortality;

/** Whether the life's sex chooses the table. */
export const goesBySex = (mortality: HolderMortality): boolean =>
  mortality === 'dav2004r' || isPair(mortality);

/**
 * The table or law that applies to a life. A scenario is valid without the sex, since a
 * portfolio's rows or a sweep may give it, so its absence is refused only here.
 */
export function mortalityOf({ key = 'holder', sex, mortality }: Life): Mortality {
  if (mortality !== 'dav2004r' && !isPair(mortality)) return mortality;
  if (!sex) {
    throw new InputError(
      `${key}.sex: missing; ${key}.mortality has rates for each sex, so give male or female.`,
    );
  }
  const chosen = isPair(mortality) ? mortality[sex] : mortality;
  return chosen === 'dav2004r' ? `dav2004r-${sex}` : chosen;
}

/** The sex that a single table is for, where that is known. */
export const sexOfTable = (mortality: HolderMortality): Sex | undefined =>
  typeof mortality === 'object' && 'q' in mortality
    ? mortality.sex
    : SEXES.find((sex) => mortality === `dav2004r-${sex}`);
