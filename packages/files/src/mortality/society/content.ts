/**
 * Tells mortality from the other rates that the Society of Actuaries publishes. The content type
 * alone does not: some factors are filed as mortality.
 */
import { AN_IMPROVEMENT_SCALE } from '../rates.ts';
import type { AgeGrid, SocietyDocument } from './document.ts';

const MORTALITY = /mortal|death|life table|group life|\bcso\b|\bcet\b/i;
const IMPROVEMENT = /\bscales?\b|improvement/i;
const OTHER_RATES =
  /lapse|surrender|termination|turnover|persistency|withdrawal|incidence|inception|recover|claim|marriage|divorce|fertility|morbidity|sickness|disablement|disability|retirement rates|rates? of retirement/i;
const ADJUSTMENTS = /factor|ratio\b|ratios\b|multipl|margin|loading/i;
const ACCIDENTS = /\badb\b|ad&d|accidental/i;
const NOT_RATES = /expectan|expectation of life|annuity values?|exposures?\b|number of deaths/i;

/** What a whole file holds, if its content type says that it is not mortality. */
export function otherContent({ contentType }: SocietyDocument): string | undefined {
  if (IMPROVEMENT.test(contentType)) return AN_IMPROVEMENT_SCALE;
  if (ADJUSTMENTS.test(contentType)) return `factors ("${contentType}")`;
  return [OTHER_RATES, ACCIDENTS, NOT_RATES, /retirement$/i].some((words) =>
    words.test(contentType),
  )
    ? `rates of "${contentType}"`
    : undefined;
}

/** What a whole file holds, if its words say that it is not an improvement scale. */
export function otherThanScale(document: SocietyDocument): string | undefined {
  const { contentType, title } = document;
  if (IMPROVEMENT.test(contentType)) return undefined;
  const other = otherContent(document);
  if (other) return other;
  if (ADJUSTMENTS.test(title)) return `factors ("${title.slice(0, 80)}")`;
  return MORTALITY.test(contentType) && !IMPROVEMENT.test(title)
    ? 'death probabilities'
    : undefined;
}

/** Whether rates climb through adult life as deaths do: by 3% a year or more, taken over all ages from 40. */
function climbsWithAge({ rows }: AgeGrid): boolean {
  const adult = [...rows]
    .filter(([age]) => age >= 40)
    .map(([age, row]) => ({ age, rate: [...row.values()][0] }));
  if (adult.length < 2) return false;
  const [young, old] = [adult[0], adult[adult.length - 1]];
  return young.rate >= 0 && old.rate > young.rate * 1.03 ** (old.age - young.age);
}

/**
 * What one part holds, if its words and shape say that it is not mortality. Names of true tables
 * mention scales and factors too ("projected with Scale AA"), so those words need the shape's support.
 */
export function otherPart(
  { title, contentType }: SocietyDocument,
  grid: AgeGrid,
  isSurvivors: boolean,
): string | undefined {
  const climbs = climbsWithAge(grid);
  for (const words of [grid.description, title]) {
    const quoted = `("${words.slice(0, 80)}")`;
    const other = OTHER_RATES.exec(words)?.[0].toLowerCase();
    // "Disability retirees" are a group of lives, while "disability rates" are a decrement.
    const ofLives = MORTALITY.test(words) || /retiree|annuitant|pensioner|lives/i.test(words);
    if (other && !ofLives) return `${other.replace(/ ?rates?( of )?/, '')} rates ${quoted}`;
    if (/expectan|expectation of life/i.test(words) && !climbs && !/surviv/i.test(words))
      return `life expectancies ${quoted}`;
    if (climbs || isSurvivors) continue;
    if (ADJUSTMENTS.test(words)) return `factors ${quoted}`;
    if (IMPROVEMENT.test(words)) return `${AN_IMPROVEMENT_SCALE} ${quoted}`;
  }
  return isUnknown(contentType) && !climbs && !isSurvivors && grid.rows.size > 10
    ? `rates of "${contentType}"`
    : undefined;
}

export const isUnknown = (contentType: string): boolean =>
  contentType !== '' && !MORTALITY.test(contentType);
