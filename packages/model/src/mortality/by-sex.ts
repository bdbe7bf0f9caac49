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
import { closureWarnings, SEXES, type Sex } from './table.ts';

type Entry = Mortality | 'dav2004r';
type Pair = Readonly<Record<Sex, Entry>>;
export type HolderMortality = Entry | Pair;

interface Life {
  readonly age?: number;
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
  male: entry.describe('For a male holder.'),
  female: entry.describe('For a female holder.'),
});

export const holderMortalityField: Field<HolderMortality> = either<HolderMortality>(
  [entry, pair],
  (value) => (SEXES.some((sex) => entryOf(value, sex) !== undefined) ? pair : entry),
);

const isPair = (mortality: HolderMortality): mortality is Pair =>
  typeof mortality === 'object' && 'male' in mortality;

/** Whether `holder.sex` chooses the table. */
export const goesBySex = (mortality: HolderMortality): boolean =>
  mortality === 'dav2004r' || isPair(mortality);

/**
 * The table or law that applies to the holder. A scenario is valid without the sex, since a
 * portfolio's rows or a sweep may give it, so its absence is refused only here.
 */
export function mortalityOf({ sex, mortality }: Life): Mortality {
  if (mortality !== 'dav2004r' && !isPair(mortality)) return mortality;
  if (!sex) {
    throw new InputError(
      'holder.sex: missing; holder.mortality has rates for each sex, so give male or female.',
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

function sexWarnings(life: Life): string[] {
  const { sex, mortality } = life;
  const stated = sexOfTable(mortalityOf(life));
  if (!sex || stated === sex) return [];
  if (stated) return [`A ${sex} holder is valued on a table of ${stated} lives.`];
  return goesBySex(mortality)
    ? []
    : [
        'The sex changes nothing, since holder.mortality is the same for both sexes. For a table each, give holder.mortality: { male, female }.',
      ];
}

/** What a result must say about the holder's mortality, the warnings from reading its file included. */
export function mortalityWarnings(life: Life): string[] {
  const mortality = mortalityOf(life);
  const ofTable =
    typeof mortality === 'object' && 'q' in mortality
      ? [...(mortality.warnings ?? []), ...closureWarnings(mortality, life.age)]
      : [];
  return [...new Set([...ofTable, ...sexWarnings(life)])];
}
