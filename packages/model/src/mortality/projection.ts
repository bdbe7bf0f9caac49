/** What a life's multiple and improvement do to each death probability. */
import type { Problems } from '../scenario/fields.ts';
import { InputError } from '../scenario/input-error.ts';
import { sexOfTable, type PlacedLife as Life } from './by-sex.ts';
import { DAV_2004R_TREND } from './dav2004r-trend.ts';
import type { Improvement, ImprovementScale } from './improvement.ts';
import type { Factors } from './multiplied.ts';
import { isPair, type Sex } from './table.ts';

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

const sexOf = ({ sex, mortality }: Life): Sex | undefined => sex ?? sexOfTable(mortality);

export const lacksSexForScale = (life: Life): boolean =>
  improvesBySex(life) && !sexOf(life) && life.mortality !== 'none';

/** The rate or scale that applies to a life. Where it goes by sex, the table's sex will do. */
export function improvementOf(life: Life): Exclude<Improvement, string> | undefined {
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

/** q in `year` over q in the base year. Past its last age a scale stays as it ends. */
function scaleFactor(scale: ImprovementScale, age: number, year: number): number {
  const { baseYear, firstAge, firstYear = 0, rates } = scale;
  const entry = <Entry>(all: readonly Entry[], index: number): Entry =>
    all[Math.max(0, Math.min(index, all.length - 1))];
  const ofAge = entry(rates, age - firstAge);
  if (typeof ofAge === 'number') return (1 - ofAge) ** (year - baseYear);
  let product = 1;
  for (let y = Math.min(baseYear, year) + 1; y <= Math.max(baseYear, year); y++)
    product *= 1 - entry(ofAge, y - firstYear);
  return year < baseYear ? 1 / product : product;
}

export function factorsFor(life: Life): Factors {
  const { mortalityMultiple: multiple = 1, issueYear } = life;
  const improvement = improvementOf(life);
  if (!improvement || issueYear === undefined) return () => multiple;
  const scale =
    'rate' in improvement
      ? { ...improvement, firstAge: 0, rates: [improvement.rate] }
      : improvement;
  return (age, years) => multiple * scaleFactor(scale, age, issueYear + years);
}

function* scaleProblems(
  key: string,
  life: Life,
  scale: ImprovementScale,
  endAge: number,
): Problems {
  const { baseYear, firstAge, firstYear, rates } = scale;
  const { age = firstAge, issueYear = baseYear } = life;
  const [sex, lastAge] = [sexOf(life), firstAge + rates.length - 1];
  const problem = (text: string): [string, string] => [`${key}.improvement`, text];
  if (sex && scale.sex && sex !== scale.sex)
    yield problem(
      `the scale is for ${scale.sex} lives, but ${life.sex ? `${key}.sex is ${sex}` : `the table is of ${sex} lives`}. Give the ${sex} scale, or { male, female } with one each.`,
    );
  if (age < firstAge)
    yield problem(`the scale starts at age ${firstAge}, after the age at issue, ${age}.`);
  // The table's last rate is never changed, so it needs no improvement.
  if (lastAge < endAge - 2 && [rates[rates.length - 1]].flat().some((rate) => rate !== 0))
    yield problem(
      `the scale ends at age ${lastAge}, but the mortality needs it to age ${endAge - 2}. Add those ages, or end it with a rate of 0, which then holds for all later ages.`,
    );
  const needed = Math.min(baseYear, issueYear) + 1;
  if (firstYear !== undefined && firstYear > needed)
    yield problem(
      `the scale starts in ${firstYear}, but ${baseYear <= issueYear ? 'a base year' : 'an issue year'} of ${needed - 1} needs its rates from ${needed}.`,
    );
}

/** `endAge` is that of the life's table or law as it stands. */
export function* projectionProblems(key: string, life: Life, endAge: number): Problems {
  if (endAge === Infinity) {
    const problem = `there are no deaths to change, since ${key}.mortality is none. Give a table or a law, such as dav2004r.`;
    if (isImproved(life)) yield [`${key}.improvement`, problem];
    if (life.mortalityMultiple !== undefined) yield [`${key}.mortalityMultiple`, problem];
    return;
  }
  const improvement = improvementOf(life);
  if (improvement && 'rates' in improvement) yield* scaleProblems(key, life, improvement, endAge);
}
