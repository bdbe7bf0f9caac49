/** One insured life, with the keys that a holder and a spouse share. */
import { number, word, type Problems } from '../scenario/fields.ts';
import { goesBySex, holderMortalityField, mortalityOf, sexOfTable, type Life } from './by-sex.ts';
import { calendarYear, improvementField } from './improvement.ts';
import { lifetimeOf } from './mortality.ts';
import { multiplied } from './multiplied.ts';
import { factorsFor, isImproved, lacksSexForScale, projectionProblems } from './projection.ts';
import { SEXES, type Lifetime } from './table.ts';

export type { Life };

export const lifeKeys = {
  age: number({ min: 0, max: 150, unit: 'years of age' }).optional().describe('At issue.'),
  sex: word(SEXES).optional().describe('Chooses the table, where mortality has one for each sex.'),
  mortality: holderMortalityField
    .default('none')
    .describe('A built-in table, a law, a table, a file, or one of these for each sex.'),
  mortalityMultiple: number({ min: 0, max: 10, percent: true })
    .optional()
    .describe('Multiplies each death probability but the last, up to 1.'),
  issueYear: calendarYear
    .optional()
    .describe("The calendar year of the first policy year. A spouse's is by default the holder's."),
  improvement: improvementField
    .optional()
    .describe(
      'How mortality falls by calendar year: dav2004r, a rate, a scale, a file, or one of these for each sex.',
    ),
};

type Lives = Life & { readonly spouse?: Life };

/** A portfolio asks for the same lives and lifetimes once for each policy. */
const spouses = new WeakMap<Lives, Life>();
const tables = new WeakMap<Life, Lifetime>();
const lifetimes = new WeakMap<Life, Lifetime>();

/** The holder and any spouse, each under its key in a scenario. A spouse's `issueYear` defaults to the holder's. */
export function livesOf(holder: Lives): [key: string, life: Life][] {
  if (!holder.spouse) return [['holder', holder]];
  const key = 'holder.spouse';
  const spouse = spouses.get(holder) ?? {
    ...holder.spouse,
    key,
    issueYear: holder.spouse.issueYear ?? holder.issueYear,
  };
  spouses.set(holder, spouse);
  return [
    ['holder', holder],
    [key, spouse],
  ];
}

function unadjusted(life: Life): Lifetime {
  const lifetime = tables.get(life) ?? lifetimeOf(mortalityOf(life), life.age);
  tables.set(life, lifetime);
  return lifetime;
}

/** The life's table or law, with its multiple and its improvement. */
export function lifetimeFor(life: Life): Lifetime {
  if (!isImproved(life) && (life.mortalityMultiple ?? 1) === 1) return unadjusted(life);
  const lifetime = lifetimes.get(life) ?? multiplied(unadjusted(life), life.age, factorsFor(life));
  lifetimes.set(life, lifetime);
  return lifetime;
}

/** Without the sex there is no table to check against. Valuing such a scenario is refused. */
export const hasTable = (life: Life): boolean =>
  !!life.sex || !(goesBySex(life.mortality) || lacksSexForScale(life));

/** `key` is the life's own. */
export function* lifeProblems(key: string, life: Life): Problems {
  if (isImproved(life) && life.issueYear === undefined)
    yield [
      `${key}.issueYear`,
      `missing; ${key}.improvement needs the calendar year of the first policy year.`,
    ];
  if (!hasTable(life)) return;
  const [{ age, sex, mortality }, { firstAge = 0, endAge }] = [life, unadjusted(life)];
  const stated = sexOfTable(mortality);
  // A file's sex is inferred from its title, so there a contradiction is only a warning.
  if (sex && stated && stated !== sex && typeof mortality === 'string') {
    yield [
      `${key}.sex`,
      `found ${sex}, but ${key}.mortality is a table of ${stated} lives. To choose the table by sex, give dav2004r or { male, female } as ${key}.mortality.`,
    ];
  }
  yield* projectionProblems(key, life, endAge);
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
