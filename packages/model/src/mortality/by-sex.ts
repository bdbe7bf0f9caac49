/** Mortality as a scenario gives it: one table or law, or one for each sex. */
import {
  either,
  entryOf,
  isRecord,
  label,
  number,
  path,
  section,
  unread,
  word,
} from '../scenario/fields.ts';
import { InputError } from '../scenario/input-error.ts';
import type { LifeImprovement } from './improvement.ts';
import { lawOrTableField, MORTALITY_NAMES, type Mortality } from './mortality.ts';
import { isPair, oneOrPair, SEXES, type BySex, type Sex } from './table.ts';

type Entry = Mortality | 'dav2004r';
export type HolderMortality = Entry | BySex<Entry>;

export interface Life {
  /** At issue. */
  readonly age?: number;
  readonly sex?: Sex;
  readonly mortality: HolderMortality;
  readonly mortalityMultiple?: number;
  /** The calendar year of the first policy year. */
  readonly issueYear?: number;
  readonly improvement?: LifeImprovement;
}

/** `key` is where the life stands in a scenario, if it is not the holder. */
export type PlacedLife = Life & { readonly key?: string };

const named = word([...MORTALITY_NAMES, 'dav2004r']);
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
  either<Entry>([named, lawOrTableField, mortalityFileField], (value) =>
    !isRecord(value) ? named : entryOf(value, 'file') === undefined ? lawOrTableField : file,
  ),
);

/** Whether the life's sex chooses the table. */
export const goesBySex = (mortality: HolderMortality): boolean =>
  mortality === 'dav2004r' || isPair(mortality);

/**
 * The table or law that applies to a life. A scenario is valid without the sex, since a
 * portfolio's rows or a sweep may give it, so its absence is refused only here.
 */
export function mortalityOf({ key = 'holder', sex, mortality }: PlacedLife): Mortality {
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
