/** What is wrong with a life, and what a result must say about it, the warnings from reading its files included. */
import type { Problems } from '../scenario/fields.ts';
import type { ImprovementScale } from './improvement.ts';
import {
  goesBySex,
  hasTable,
  improvementOf,
  improvesBySex,
  isImproved,
  livesOf,
  mortalityOf,
  sexOf,
  sexOfTable,
  type Life,
  type Lives,
  type PlacedLife,
} from './life.ts';
import { unadjusted } from './projection.ts';
import { closureWarnings } from './table.ts';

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
  if (sex && !stated && !goesBySex(life.mortality) && !improvesBySex(life))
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
