/** One insured life: the keys that a holder and a spouse share, the lifetime that they give, and their problems and warnings. */
import { number, word, type Problems, type ValuesOf } from '../scenario/fields.ts';
import { InputError } from '../scenario/refusals.ts';
import { DAV_2004R_TREND } from './dav2004r.ts';
import {
  calendarYear,
  improvementField,
  type Improvement,
  type ImprovementScale,
} from './improvement.ts';
import { lifetimeOf, multiplied, scaleFactor, type Factors, type Lifetime } from './lifetime.ts';
import {
  closureWarnings,
  holderMortalityField,
  isPair,
  SEXES,
  type Mortality,
  type Sex,
} from './mortality.ts';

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
type Lives = Life & { readonly spouse?: Life };
/** `key` is where the life stands in a scenario, if it is not the holder. */
type PlacedLife = Life & { readonly key?: string };

/** `make`, called once for each life. A portfolio asks about the same lives once for each policy. */
function onceForLife<Value>(make: (life: Lives) => Value): (life: Lives) => Value {
  const made = new WeakMap<Lives, Value>();
  return (life) => made.get(life) ?? (made.set(life, make(life)).get(life) as Value);
}

const spouseOf = onceForLife(({ spouse, issueYear }) => ({
  ...(spouse as Life),
  key: 'holder.spouse',
  issueYear: spouse?.issueYear ?? issueYear,
}));

/** The holder and any spouse. A spouse's `issueYear` defaults to the holder's. */
export const livesOf = (holder: Lives): PlacedLife[] =>
  holder.spouse ? [holder, spouseOf(holder)] : [holder];

/** Whether the life's sex chooses the table, or the scale. */
const goesBySex = (given: Life['mortality' | 'improvement']): boolean =>
  given === 'dav2004r' || isPair<unknown>(given);

const needsSex = ({ key = 'holder' }: PlacedLife, rates: string): InputError =>
  new InputError(
    `${key}.sex: missing; ${key}.${rates} has rates for each sex, so give male or female.`,
  );

/**
 * The table or law that applies to a life. A scenario is valid without the sex, since a
 * portfolio's rows or a sweep may give it, so its absence is refused only here.
 */
export function mortalityOf(life: PlacedLife): Mortality {
  const { sex, mortality } = life;
  if (mortality !== 'dav2004r' && !isPair(mortality)) return mortality;
  if (!sex) throw needsSex(life, 'mortality');
  const chosen = isPair(mortality) ? mortality[sex] : mortality;
  return chosen === 'dav2004r' ? `dav2004r-${sex}` : chosen;
}

/** The sex that a single table is for, where that is known. */
const sexOfTable = (mortality: Life['mortality']): Sex | undefined =>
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

const isImproved = ({ improvement = 'none' }: Life): boolean => improvement !== 'none';

const sexOf = ({ sex, mortality }: Life): Sex | undefined => sex ?? sexOfTable(mortality);

const lacksSexForScale = (life: Life): boolean =>
  goesBySex(life.improvement) && !sexOf(life) && life.mortality !== 'none';

/** The rate or scale that applies to a life. Where it goes by sex, the table's sex will do. */
export function improvementOf(life: PlacedLife): Exclude<Improvement, string> | undefined {
  if (lacksSexForScale(life)) throw needsSex(life, 'improvement');
  const [{ improvement = 'none' }, sex] = [life, sexOf(life)];
  const chosen = isPair(improvement) ? sex && improvement[sex] : improvement;
  if (chosen === 'dav2004r') return sex && DAV_SCALES[sex];
  return chosen === 'none' ? undefined : chosen;
}

/** Without the sex there is no table to check against. Valuing such a scenario is refused. */
export const hasTable = (life: Life): boolean =>
  !!life.sex || !(goesBySex(life.mortality) || lacksSexForScale(life));

function factorsFor(life: Life): Factors {
  const { mortalityMultiple: multiple = 1, issueYear } = life;
  const improvement = improvementOf(life);
  if (!improvement || issueYear === undefined) return () => multiple;
  const scale =
    'rate' in improvement
      ? { ...improvement, firstAge: 0, rates: [improvement.rate] }
      : improvement;
  return (age, years) => multiple * scaleFactor(scale, age, issueYear + years);
}

const unadjusted = onceForLife((life) => lifetimeOf(mortalityOf(life), life.age));
const adjusted = onceForLife((life) => multiplied(unadjusted(life), life.age, factorsFor(life)));

/** The life's table or law, with its multiple and its improvement. */
export const lifetimeFor = (life: Life): Lifetime =>
  isImproved(life) || (life.mortalityMultiple ?? 1) !== 1 ? adjusted(life) : unadjusted(life);

function* scaleProblems(life: PlacedLife, scale: ImprovementScale, endAge: number): Problems {
  const { baseYear, firstAge, firstYear, rates } = scale;
  const { key = 'holder', age = firstAge, issueYear = baseYear } = life;
  const [sex, lastAge] = [sexOf(life), firstAge + rates.length - 1];
  if (sex && scale.sex && sex !== scale.sex)
    yield `${key}.improvement: the scale is for ${scale.sex} lives, but ${life.sex ? `${key}.sex is ${sex}` : `the table is of ${sex} lives`}. Give the ${sex} scale, or { male, female } with one each.`;
  if (age < firstAge)
    yield `${key}.improvement: the scale starts at age ${firstAge}, after the age at issue, ${age}.`;
  // The table's last rate is never changed, so it needs no improvement.
  if (lastAge < endAge - 2 && [rates[rates.length - 1]].flat().some((rate) => rate !== 0))
    yield `${key}.improvement: the scale ends at age ${lastAge}, but the mortality needs it to age ${endAge - 2}. Add those ages, or end it with a rate of 0, which then holds for all later ages.`;
  const needed = Math.min(baseYear, issueYear) + 1;
  if (firstYear !== undefined && firstYear > needed)
    yield `${key}.improvement: the scale starts in ${firstYear}, but ${baseYear <= issueYear ? 'a base year' : 'an issue year'} of ${needed - 1} needs its rates from ${needed}.`;
}

export function* lifeProblems(life: PlacedLife): Problems {
  const { key = 'holder', age, sex, mortality } = life;
  if (isImproved(life) && life.issueYear === undefined)
    yield `${key}.issueYear: missing; ${key}.improvement needs the calendar year of the first policy year.`;
  if (!hasTable(life)) return;
  const [{ firstAge = 0, endAge }, stated] = [unadjusted(life), sexOfTable(mortality)];
  // A file's sex is inferred from its title, so there a contradiction is only a warning.
  if (sex && stated && stated !== sex && typeof mortality === 'string')
    yield `${key}.sex: found ${sex}, but ${key}.mortality is a table of ${stated} lives. To choose the table by sex, give dav2004r or { male, female } as ${key}.mortality.`;
  if (endAge === Infinity) {
    const problem = `there are no deaths to change, since ${key}.mortality is none. Give a table or a law, such as dav2004r.`;
    if (isImproved(life)) yield `${key}.improvement: ${problem}`;
    if (life.mortalityMultiple !== undefined) yield `${key}.mortalityMultiple: ${problem}`;
    return;
  }
  const improvement = improvementOf(life);
  if (improvement && 'rates' in improvement) yield* scaleProblems(life, improvement, endAge);
  if (age === undefined) yield `${key}.age: missing; with mortality, give the age at issue.`;
  else if (age >= endAge || age < firstAge)
    yield `${key}.age: found ${age}, outside the mortality table; expected from ${firstAge} to under ${endAge}.`;
}

function* lifeWarnings(life: PlacedLife): Generator<string> {
  const { key = 'holder', sex } = life;
  const mortality = mortalityOf(life);
  const named = (warning: string): string =>
    key === 'holder' || warning.includes(key) ? warning : `${key}: ${warning}`;
  if (typeof mortality === 'object' && 'q' in mortality)
    yield* [...(mortality.warnings ?? []), ...closureWarnings(mortality, life.age)].map(named);

  const stated = sexOfTable(mortality);
  if (sex && stated && stated !== sex)
    yield `A ${sex} ${key.split('.').at(-1)} is valued on a table of ${stated} lives.`;
  if (sex && !stated && !goesBySex(life.mortality) && !goesBySex(life.improvement))
    yield `The sex changes nothing, since ${key}.mortality is the same for both sexes. For a table each, give ${key}.mortality: { male, female }.`;

  const improvement = improvementOf(life);
  if (improvement && 'rates' in improvement) yield* (improvement.warnings ?? []).map(named);
  if (!improvement || typeof mortality === 'string') return;
  if ('gamma' in mortality && mortality.gamma !== 0)
    yield `${key}.improvement comes on top of the law's own improvement, gamma.`;
  if (life.improvement === 'dav2004r')
    yield named(
      `The trend of DAV 2004R is applied to other mortality, which is taken to be that of ${improvement.baseYear}.`,
    );
}

function* allWarnings(holder: Lives): Generator<string> {
  const { spouse } = holder;
  for (const life of livesOf(holder)) yield* lifeWarnings(life);
  const hasIdleYear = (life?: Life): boolean =>
    life?.issueYear !== undefined && life.improvement === undefined;
  const spouseUsesYear = spouse && isImproved(spouse) && spouse.issueYear === undefined;
  if (hasIdleYear(holder) && !spouseUsesYear)
    yield 'holder.issueYear changes nothing without holder.improvement.';
  if (hasIdleYear(spouse))
    yield 'holder.spouse.issueYear changes nothing without holder.spouse.improvement.';
  if (isImproved(holder) && spouse && spouse.improvement === undefined)
    yield "Only the holder's mortality improves. Give holder.spouse.improvement too, or set it to none.";
}

export const mortalityWarnings = (holder: Lives): string[] => [...new Set(allWarnings(holder))];
