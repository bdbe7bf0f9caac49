/** Mortality as a scenario gives it: one table or law, or one for each sex. */
import {
  either,
  entryOf,
  isRecord,
  label,
  number,
  oneOf,
  path,
  section,
  unread,
  word,
  type ValueOf,
} from '../scenario/fields.ts';
import { dahlMollerField, dahlMollerHazard, type DahlMoller } from './dahl-moller.ts';
import { DAV_2004R } from './dav2004r.ts';
import {
  oneOrPair,
  ratesFor,
  tableField,
  tabulated,
  type Lifetime,
  type MortalityTable,
} from './table.ts';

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

const LAW_END_AGE = 122;

export function lifetimeOf(given: Mortality, issueAge = 0): Lifetime {
  if (given === 'none') return { endAge: Infinity, survival: () => 1 };
  const mortality = typeof given === 'string' ? BUILT_IN_TABLES[given] : given;
  if ('q' in mortality) {
    const { firstAge, q } = ratesFor(mortality, issueAge);
    return tabulated(firstAge, q);
  }
  const hazard =
    mortality.law === 'gompertz'
      ? (age: number): number => Math.exp((age - mortality.mode) / mortality.dispersion)
      : dahlMollerHazard(mortality, issueAge);
  return {
    endAge: LAW_END_AGE,
    survival: (from, to) => (to >= LAW_END_AGE ? 0 : Math.exp(hazard(from) - hazard(to))),
  };
}
