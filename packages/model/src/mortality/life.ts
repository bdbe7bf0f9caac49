/** One insured life, with the keys that a holder and a spouse share. */
import { number, word, type Problems } from '../scenario/fields.ts';
import {
  goesBySex,
  holderMortalityField,
  mortalityOf,
  sexOfTable,
  type HolderMortality,
} from './by-sex.ts';
import { lifetimeOf } from './mortality.ts';
import { SEXES, type Lifetime, type Sex } from './table.ts';

export interface Life {
  /** At issue. */
  readonly age?: number;
  readonly sex?: Sex;
  readonly mortality: HolderMortality;
}

export const lifeKeys = {
  age: number({ min: 0, max: 150 }).optional().describe('At issue.'),
  sex: word(SEXES).optional().describe('Chooses the table, where mortality has one for each sex.'),
  mortality: holderMortalityField
    .default('none')
    .describe('A built-in table, a law, a table, a file, or one of these for each sex.'),
};

/** The holder and any spouse, each under its key in a scenario. */
export const livesOf = (holder: Life & { readonly spouse?: Life }): [key: string, life: Life][] =>
  holder.spouse
    ? [
        ['holder', holder],
        ['holder.spouse', holder.spouse],
      ]
    : [['holder', holder]];

export const lifetimeFor = (life: Life): Lifetime => lifetimeOf(mortalityOf(life), life.age);

/** Without the sex there is no table to check against. Valuing such a scenario is refused. */
export const hasTable = (life: Life): boolean => !!life.sex || !goesBySex(life.mortality);

/** `key` is the life's own. */
export function* lifeProblems(key: string, life: Life): Problems {
  if (!hasTable(life)) return;
  const [{ age, sex, mortality }, { firstAge = 0, endAge }] = [life, lifetimeFor(life)];
  const stated = sexOfTable(mortality);
  // A file's sex is inferred from its title, so there a contradiction is only a warning.
  if (sex && stated && stated !== sex && typeof mortality === 'string') {
    yield [
      `${key}.sex`,
      `found ${sex}, but ${key}.mortality is a table of ${stated} lives. To choose the table by sex, give dav2004r or { male, female } as ${key}.mortality.`,
    ];
  }
  if (endAge === Infinity) return;
  if (age === undefined) {
    yield [`${key}.age`, 'missing; with mortality, give the age at issue.'];
  } else if (age >= endAge || age < firstAge) {
    yield [
      `${key}.age`,
      `found ${age}, outside the mortality table; expected from ${firstAge} to under ${endAge}.`,
    ];
  }
}
