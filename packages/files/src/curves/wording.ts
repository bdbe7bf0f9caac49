/** What a file says its rates are: their kind, their coupons and their compounding. */
import { InputError, TIMES_A_YEAR, type RateKind } from '@gmxb/model';
import { twoReadings, words } from '../table/index.ts';
import type { Curve } from './points.ts';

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
