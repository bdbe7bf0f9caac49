import {
  either,
  entryOf,
  number,
  section,
  tagged,
  word,
  type ValueOf,
} from '../scenario/fields.ts';
import { dahlMollerField, dahlMollerHazard } from './dahl-moller.ts';
import { DAV_2004R } from './dav2004r.ts';
import { ratesFor, tableField, tabulated, type Lifetime, type MortalityTable } from './table.ts';

export const BUILT_IN_TABLES = {
  'dav2004r-male': { name: 'DAV 2004R, male', firstAge: 0, q: DAV_2004R.male },
  'dav2004r-female': { name: 'DAV 2004R, female', firstAge: 0, q: DAV_2004R.female },
} satisfies Record<string, MortalityTable>;

type BuiltIn = keyof typeof BUILT_IN_TABLES;

export type Mortality = BuiltIn | 'none' | ValueOf<typeof law> | MortalityTable;

export const MORTALITY_NAMES = [...(Object.keys(BUILT_IN_TABLES) as BuiltIn[]), 'none'] as const;

const law = tagged('law', {
  'dahl-moller': dahlMollerField,
  gompertz: section({
    law: word(['gompertz']).describe("Gompertz's law."),
    mode: number({ above: 0, max: 150, unit: 'years of age' }).describe(
      'The most likely age at death.',
    ),
    dispersion: number({ min: 1, max: 100, unit: 'years' }).describe(
      'The years over which the force of mortality grows by a factor of e.',
    ),
  }),
});

export const lawOrTableField = either<Mortality>([law, tableField], (value) =>
  entryOf(value, 'q') === undefined ? law : tableField,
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
