/** One insured life: the keys that a holder and a spouse share, and the table and scale that they choose. */
import { number, word, type ValuesOf } from '../scenario/fields.ts';
import { InputError } from '../scenario/input-error.ts';
import { DAV_2004R_TREND } from './dav2004r.ts';
import {
  calendarYear,
  improvementField,
  type Improvement,
  type ImprovementScale,
} from './improvement.ts';
import { holderMortalityField, type Mortality } from './mortality.ts';
import { isPair, SEXES, type Sex } from './table.ts';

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

export type Life = ValuesOf<typeof lifeKeys>;
export type Lives = Life & { readonly spouse?: Life };
/** `key` is where the life stands in a scenario, if it is not the holder. */
export type PlacedLife = Life & { readonly key?: string };

/** A portfolio asks for the same lives once for each policy. */
const spouses = new WeakMap<Lives, PlacedLife>();

/** The holder and any spouse. A spouse's `issueYear` defaults to the holder's. */
export function livesOf(holder: Lives): PlacedLife[] {
  if (!holder.spouse) return [holder];
  const issueYear = holder.spouse.issueYear ?? holder.issueYear;
  const spouse = spouses.get(holder) ?? { ...holder.spouse, key: 'holder.spouse', issueYear };
  spouses.set(holder, spouse);
  return [holder, spouse];
}

/** Whether the life's sex chooses the table. */
export const goesBySex = (mortality: Life['mortality']): boolean =>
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
export const sexOfTable = (mortality: Life['mortality']): Sex | undefined =>
  typeof mortality === 'object' && 'q' in mortality
    ? mortality.sex
    : SEXES.find((sex) => mortality === `dav2004r-${sex}`);

const davScale = (sex: Sex): ImprovementScale => ({
  name: 'the trend of DAV 2004R',
  baseYear: DAV_2004R_TREND.baseYear,
  firstAge: 0,
  rates: DAV_2004R_TREND[sex].map((trend) => -Math.expm1(-trend)),
});
const DAV_SCALES = { male: davScale('male'), female: davScale('female') };

export const isImproved = ({ improvement = 'none' }: Life): boolean => improvement !== 'none';

export const improvesBySex = ({ improvement }: Life): boolean =>
  improvement === 'dav2004r' || isPair(improvement);

export const sexOf = ({ sex, mortality }: Life): Sex | undefined => sex ?? sexOfTable(mortality);

const lacksSexForScale = (life: Life): boolean =>
  improvesBySex(life) && !sexOf(life) && life.mortality !== 'none';

/** The rate or scale that applies to a life. Where it goes by sex, the table's sex will do. */
export function improvementOf(life: PlacedLife): Exclude<Improvement, string> | undefined {
  const { key = 'holder', improvement = 'none' } = life;
  if (lacksSexForScale(life))
    throw new InputError(
      `${key}.sex: missing; ${key}.improvement has rates for each sex, so give male or female.`,
    );
  const sex = sexOf(life);
  const chosen = isPair(improvement) ? sex && improvement[sex] : improvement;
  if (chosen === 'dav2004r') return sex && DAV_SCALES[sex];
  return chosen === 'none' ? undefined : chosen;
}

/** Without the sex there is no table to check against. Valuing such a scenario is refused. */
export const hasTable = (life: Life): boolean =>
  !!life.sex || !(goesBySex(life.mortality) || lacksSexForScale(life));
