/** What a file says its numbers are: their unit, their kind, their coupons and their compounding. */
import { InputError, TIMES_A_YEAR, type CurveUnit, type RateKind } from '@gmxb/model';
import { perIn, perOfCell, twoReadings, words } from '../table/index.ts';
import type { Curve } from './points.ts';

export const PER = { decimal: 1, percent: 100, 'basis-points': 1e4 };
const UNITS = Object.keys(PER) as (keyof typeof PER)[];
const UNIT_NAMES = {
  decimal: 'decimals',
  percent: 'percentages',
  'basis-points': 'basis points',
  'discount-factor': 'discount factors',
};
const UNIT_KEY = 'market.rate.unit';

/** Rates up to this size are decimals. Beyond the range that a rate may have, they are percentages. */
const USUAL_DECIMAL = 0.15;
const POSSIBLE_DECIMAL = { min: -0.2, max: 0.5 };
const FACTORS =
  /disc(ount|\.)?[\s-]*fa[ck]tor|^discounts?$|\bdfs?\b|\bprices?\b|(abzinsungs|diskont)faktor|facteur|\bp\(0, ?t\)/;
const NOT_RATES = /accumulat|aufzins|volatilit|spread|inflation/i;

export const KINDS: Record<RateKind, string> = {
  zero: 'zero rates',
  par: 'par yields',
  forward: 'instantaneous forward rates',
  'period-forward': 'forward rates from each tenor to the next',
};
const ZERO = /\b(zeros?|spot(?![ -]start)|zc|nullkupon\w*|discount factors?|df)\b/;
const FORWARD =
  /\b(forwards?(?!.looking)|fwds?|termin(zins|satz|rate)\w*|taux a terme)\b|\bf ?\((0, ?)?t\)/;
/** In French, "par" is a preposition. */
const PAR =
  /\bpar(rendite|zins)|\bau pair\b|\bpar\b(?! (?!yield|rate|swap|curve|coupon|bond)\p{L})/u;
/** A zero curve may be made from these, and say so. */
const LIKELY_PAR =
  /\b(ytm|cmt|constant maturit\w+|yields? to maturity|swaps?|swap(rate|satz)\w*|irs|ois|coupons?(?! freq))\b/;
const FREQUENCIES = [
  ['semi-? ?annual(ly)?|half-? ?yearly|bond.equivalent', 2],
  ['quarterly', 4],
  ['monthly', 12],
  ['annual(ly)?|yearly', 1],
  ['continuous(ly)?|stetige?', Infinity],
] as const;

export const saysRate = (text: string): boolean =>
  /rate|yield|zero(?![\s-]*(coupon )?bond)|spot|zins|rendite|taux/i.test(text);

/** A number in a title, such as a notional of 10,000, is no unit. */
export function unitIn(text: string): CurveUnit | undefined {
  if (FACTORS.test(words(text))) return 'discount-factor';
  const per = perIn(text.replace(/\d[\d,.]*/g, '0'));
  return UNITS.find((unit) => PER[unit] === per);
}

function couldBeFactor({ time, value }: Curve['points'][number]): boolean {
  const rate = -Math.log(value) / time;
  return time === 0 ? value === 1 : rate > -0.02 && rate < USUAL_DECIMAL;
}

export function unitOf({ points, heading, title, aside, name, warnings }: Curve): CurveUnit {
  const values = points.map(({ value }) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const size = Math.max(most, -least);
  const examples = points.slice(0, 3).map(({ cell }) => cell);
  const numbers = `${name}: the numbers (${examples.join(', ')})`;
  const either = (...units: CurveUnit[]): InputError =>
    twoReadings(
      numbers,
      UNIT_KEY,
      Object.fromEntries(units.map((unit) => [unit, UNIT_NAMES[unit]])),
    );

  if (NOT_RATES.test(heading) && !saysRate(heading))
    throw new InputError(
      `${numbers} are headed "${heading}". If they are interest rates, set ${UNIT_KEY}.`,
    );
  const mayBeFactors = !saysRate(heading) && points.every(couldBeFactor);
  const ofTitle = unitIn(title);
  const said =
    unitIn(heading) ?? (ofTitle !== 'discount-factor' || mayBeFactors ? ofTitle : undefined);
  if (said === 'discount-factor') return said;

  const signed = points.find(({ cell }) => perOfCell(cell));
  if (signed) {
    const bare = points.find(({ cell, value }) => !perOfCell(cell) && value !== 0);
    if (!bare) return 'decimal';
    throw new InputError(
      `${name}: ${signed.cell} on line ${signed.line} has a unit, and ${bare.cell} on line ${bare.line} has none. Write them alike, or set ${UNIT_KEY} for those without.`,
    );
  }
  if (said === 'percent' && size > 0 && size < USUAL_DECIMAL)
    warnings.push(
      `the file says percent, so no rate is above ${size}%. If they are decimals, set ${UNIT_KEY} to decimal.`,
    );
  if (said) return said;

  if (mayBeFactors && most > USUAL_DECIMAL) {
    if (values.length < 2 || values.some((value, k) => value > values[k - 1]))
      throw either('percent', 'discount-factor');
    warnings.push(
      `the numbers are taken as discount factors, since they fall from about 1. Set ${UNIT_KEY} to discount-factor, or to percent if they are rates.`,
    );
    return 'discount-factor';
  }
  const isPercent = least < POSSIBLE_DECIMAL.min || most > POSSIBLE_DECIMAL.max;
  const likely: CurveUnit[] =
    size <= USUAL_DECIMAL ? ['decimal'] : isPercent ? ['percent'] : ['percent', 'decimal'];
  const noted = UNITS.filter((unit) => unit === unitIn(aside));
  const units = [...new Set([...likely, ...noted])];
  if (units.length === 1) return units[0];
  throw either(...units);
}

/** What a text could mean, leaving out what the rates were made from. */
function kindsIn(text: string): RateKind[] {
  const said = words(text).replace(/(?<=\w )(from|based on|implied by) [^|]*/g, '');
  const kinds = new Set<RateKind>(ZERO.test(said) ? ['zero'] : []);
  if (FORWARD.test(said)) kinds.add('forward');
  if (FORWARD.test(said) && !/instant/.test(said)) kinds.add('period-forward');
  if (PAR.test(said) || (kinds.size === 0 && LIKELY_PAR.test(said))) kinds.add('par');
  return [...kinds];
}

/** Zero rates, unless the file says otherwise. */
export function kindOf({ heading, title, aside, name }: Curve): RateKind {
  const said = [heading, title].map(kindsIn).find((kinds) => kinds.length > 0);
  const instant = /instant/i.test(title) ? said?.filter((kind) => kind !== 'period-forward') : said;
  const kinds = [...new Set<RateKind>(instant ?? ['zero', ...kindsIn(aside)])];
  if (kinds.length === 1) return kinds[0];
  const readings = Object.fromEntries(kinds.map((kind) => [kind, KINDS[kind]]));
  const subject = `${name}: by its ${said ? 'headings' : 'name or notes'}, the rates`;
  throw twoReadings(subject, 'market.rate.kind', readings);
}

/** How often a year something falls, where `phrase` puts that word in its place. */
function frequencyIn(texts: string[], phrase: (word: string) => string): number | undefined {
  const found = (text: string): number | undefined =>
    FREQUENCIES.find(([word]) =>
      new RegExp(phrase(`(?<!semi-? ?|half-? ?)\\b(${word})`)).test(words(text)),
    )?.[1];
  return texts.map(found).find(Boolean);
}

/** "Monthly" alone may be how often a file is published, and a floating leg has its own dates. */
export function couponsOf({ heading, title, name, warnings }: Curve): number {
  const said = words(`${heading} ${title}`);
  const beside = (word: string): string =>
    `${word} (fixed|coupon|pay|bond)|(fixed( leg)?|coupons?)( paid| payable)?:? ${word}`;
  const isHalfYearly = /semi-? ?annual|bond.equivalent|\bcmt\b|treasury/.test(said);
  const usual = isHalfYearly && !/float/.test(said) ? 2 : undefined;
  const coupons = [frequencyIn([heading, title], beside), usual].find(Number.isFinite);
  if (!coupons)
    throw new InputError(
      `${name} has par yields or swap rates, and does not say how often their coupons fall. Set market.rate.couponsPerYear, or set market.rate.kind to zero if they are zero rates.`,
    );
  warnings.push(
    `its par yields are bootstrapped with ${coupons} coupon${coupons > 1 ? 's' : ''} a year. Set market.rate.couponsPerYear to confirm or change that.`,
  );
  return coupons;
}

/** Times a year. "Annual" alone may only mean that a rate is for a year. */
function compoundingIn({ heading, title, aside }: Curve): number | undefined {
  if (/continuous/i.test(heading)) return Infinity;
  if (/semi-?\s?annual|bond.equivalent/i.test(heading)) return 2;
  const beside = (word: string): string =>
    `${word}[ -](comp|verz|effective)|(compound(ed|ing)|effective)[ :|]+${word}`;
  const stated = frequencyIn([heading, title, aside], beside);
  return stated ?? (/eiopa/i.test(title + aside) ? 1 : undefined);
}

/** The choice comes before the file's own words. */
export function compoundingOf(curve: Curve): number {
  const { heading, aside, choice, warnings } = curve;
  const said = compoundingIn(curve);
  const times = choice.compounding ? TIMES_A_YEAR[choice.compounding] : (said ?? Infinity);
  if (said && said !== times)
    warnings.push(
      `its rates are read with ${choice.compounding} compounding, against what it says. Leave out market.rate.compounding to follow the file.`,
    );
  const hints = /\b(annual(ly)?|simple)\b/.test(words(`${heading} ${aside}`));
  if (hints && !said && !choice.compounding)
    warnings.push(
      'its rates are read as continuously compounded. If they are not, set market.rate.compounding to annual.',
    );
  return times;
}
