/**
 * What a part of a Society of Actuaries file holds. The content type alone does not tell: some
 * factors are filed as mortality. Descriptions are prose ("Contingent Survivor", "Armed Forces"),
 * so only whole phrases count.
 */
import { perIn } from '../../table/index.ts';
import { AN_IMPROVEMENT_SCALE, type Kind } from '../headings.ts';
import type { Entry } from '../series.ts';
import { climbsBy, neverRises } from '../shape.ts';

export interface Cell {
  /** Its place on each of the part's axes. */
  readonly at: readonly number[];
  readonly text: string;
  readonly value: number;
}

/** What both formats are read into. */
export interface Part {
  readonly title: string;
  readonly contentType: string;
  /** The whole document's description, and the part's own. */
  readonly summary: string;
  readonly description: string;
  readonly axes: readonly string[];
  /** The cells are the rates times ten to this power. */
  readonly scaling: string;
  /** The last place on the first axis, as declared. */
  readonly last: number;
  readonly cells: readonly Cell[];
}

const MORTALITY = /mortal|death|life table|group life|\bcso\b|\bcet\b/i;
const IMPROVEMENT = /\bscales?\b|improvement|^(projection|trend)s?$/i;
const OTHER_RATES =
  /lapse|surrender|termination|turnover|persistency|withdrawal|incidence|inception|recover|claim|marriage|divorce|fertility|morbidity|sickness|disablement|disability|retirement rates|rates? of retirement/i;
const ADJUSTMENTS = /factor|ratio\b|ratios\b|multipl|margin|loading/i;
const OTHER_TYPES =
  /\badb\b|ad&d|accidental|expectan|expectation of life|annuity values?|exposures?\b|number of deaths|retirement$/i;

/** Survival is known by its shape: it falls with age. */
function kindOf(values: readonly number[], said: string): Kind {
  const [first, last] = [values[0], values[values.length - 1]];
  const yearly = /\bp_?\(?x\b|(probabilit\w+|rates?) of surviv|survival (probabilit|rate)/i.test(
    said,
  );
  if (first >= 1 && neverRises(values) && !(yearly && first === 1 && last > 0.1))
    return 'survivors';
  if (yearly && last < first && first <= 1) return 'p';
  if (/forces? of mortality|hazard rate/i.test(said)) return 'force';
  return /central (death |mortality )?rates?\b|\bm_?\(?x\b/i.test(said) ? 'central rate' : 'q';
}

/**
 * What it holds, if that is not mortality. Names of true tables mention scales and factors too
 * ("projected with Scale AA"), so those words need the shape's support.
 */
function otherContent(part: Part, entries: Entry[], kind: Kind): string | undefined {
  const { title, contentType, description } = part;
  if (IMPROVEMENT.test(contentType)) return AN_IMPROVEMENT_SCALE;
  if (ADJUSTMENTS.test(contentType)) return `factors ("${contentType}")`;
  const ofType = `rates of "${contentType}"`;
  if (OTHER_RATES.test(contentType) || OTHER_TYPES.test(contentType)) return ofType;
  const climbs = climbsBy(entries, 1.03);
  const fits = climbs || kind === 'survivors';
  for (const said of [description, title]) {
    const quoted = `("${said.slice(0, 80)}")`;
    const other = OTHER_RATES.exec(said)?.[0].toLowerCase();
    // "Disability retirees" are a group of lives, while "disability rates" are a decrement.
    const ofLives = MORTALITY.test(said) || /retiree|annuitant|pensioner|lives/i.test(said);
    if (other && !ofLives) return `${other.replace(/ ?rates?( of )?/, '')} rates ${quoted}`;
    if (/expectan|expectation of life/i.test(said) && !climbs && !/surviv/i.test(said))
      return `life expectancies ${quoted}`;
    if (!fits && ADJUSTMENTS.test(said)) return `factors ${quoted}`;
    if (!fits && IMPROVEMENT.test(said)) return AN_IMPROVEMENT_SCALE;
  }
  return contentType && !MORTALITY.test(contentType) && !fits && entries.length > 10
    ? ofType
    : undefined;
}

/** `power` is the part's scaling factor. */
export function contentOf(part: Part, entries: Entry[], power: number) {
  const { title, contentType, summary, description } = part;
  const said = `${description}; ${title}`;
  const raw = entries.map(({ value }) => value);
  // A description may say "per 1,000" of a printed table whose file holds plain probabilities.
  const stated = raw.some((value) => value > 1) && perIn(`${said}; ${summary}`);
  const per = power ? 10 ** power : stated || 1;
  const values = raw.map((value) => value / per);
  const kind = kindOf(values, said) === 'q' ? kindOf(raw, said) : kindOf(values, said);
  const other = otherContent(part, entries, kind);
  const isMortality = MORTALITY.test(contentType);
  const doubt = `The file's content type is "${contentType}". Check that it holds what you mean.`;
  return {
    meaning: other ? { other } : isMortality ? kind : undefined,
    kind,
    per: kind === 'survivors' && !other ? 1 : per,
    warnings: other || isMortality || !contentType ? [] : [doubt],
  };
}
