import { either, isRecord, number, section, tagged, word, type Field } from '../input/fields.ts';
import { dahlMollerField, dahlMollerHazard, type DahlMoller } from './dahl-moller.ts';
import { DAV_2004R } from './dav2004r.ts';

export interface Gompertz {
  readonly law: 'gompertz';
  /** The most likely age at death. */
  readonly mode: number;
  /** In years: the force of mortality grows by a factor of e over this many. */
  readonly dispersion: number;
}

export type Mortality = 'dav2004r-male' | 'dav2004r-female' | 'none' | Gompertz | DahlMoller;

const named = word(['dav2004r-male', 'dav2004r-female', 'none']);
const law = tagged('law', {
  'dahl-moller': dahlMollerField,
  gompertz: section({
    law: word(['gompertz']),
    mode: number({ above: 0, max: 150 }),
    dispersion: number({ min: 1, max: 100 }),
  }),
});

export const mortalityField: Field<Mortality> = either<Mortality>((value) =>
  isRecord(value) ? law : named,
);

/** A table or a law, as the contracts use it. */
export interface Lifetime {
  /** Nobody reaches this age. */
  readonly endAge: number;
  /** The probability that someone alive at age `from` is alive at age `to`. */
  survival(from: number, to: number): number;
}

const LAW_END_AGE = 122;

export function lifetimeOf(mortality: Mortality, issueAge = 0): Lifetime {
  if (mortality === 'none') return { endAge: Infinity, survival: () => 1 };
  if (mortality === 'dav2004r-male') return tabulated(DAV_2004R.male);
  if (mortality === 'dav2004r-female') return tabulated(DAV_2004R.female);
  const hazard =
    mortality.law === 'gompertz'
      ? (age: number): number => Math.exp((age - mortality.mode) / mortality.dispersion)
      : dahlMollerHazard(mortality, issueAge);
  return {
    endAge: LAW_END_AGE,
    survival: (from, to) => (to >= LAW_END_AGE ? 0 : Math.exp(hazard(from) - hazard(to))),
  };
}

/** `q` runs from age 0. Within a year of age, deaths are uniformly distributed. */
function tabulated(q: readonly number[]): Lifetime {
  const sinceBirthday = (age: number): number => 1 - (age % 1) * q[Math.floor(age)];
  return {
    endAge: q.length,
    survival(from, to) {
      if (to >= q.length) return 0;
      let survival = sinceBirthday(to) / sinceBirthday(from);
      for (let age = Math.floor(from); age < Math.floor(to); age++) survival *= 1 - q[age];
      return survival;
    },
  };
}
