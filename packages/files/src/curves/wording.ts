/** What a file says its rates are, against what they are read as. */
import { InputError } from '@gmxb/model';
import type { Entry } from './layout.ts';
import { EIOPA_PARAMETER } from './points.ts';
import type { Wording } from './units.ts';

const OTHER_RATES = [
  ['forward rates', /\b(forwards?|fwds?|terminzins\w*)\b/i],
  ['par yields', /\b(par|ytm|cmt|constant maturity|yields? to maturity)\b/i],
  ['swap rates', /\b(swaps?|swap(rate|satz)\w*|irs)\b/i],
] as const;
const ZERO = /\b(zeros?|spot|zc|nullkupon\w*|discount factors?|df)\b/i;

const words = (text: string): string => text.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ');

/** A zero curve may be made from swaps, and say so. */
function otherRatesIn(text: string): string | undefined {
  const kind = OTHER_RATES.find(([, sign]) => sign.test(words(text)))?.[0];
  return kind !== 'forward rates' && ZERO.test(words(text)) ? undefined : kind;
}

/** Refuses a curve whose own heading names other rates, and warns where only its surroundings do. */
export function kindWarnings(
  { heading, title }: Wording,
  entries: readonly Entry[],
  path: string,
): string[] {
  const own = otherRatesIn(heading);
  if (own)
    throw new InputError(
      `${path}: "${heading}" says ${own}, and a curve needs zero rates or discount factors. Convert them first, or correct the heading.`,
    );
  if (ZERO.test(words(heading))) return [];
  const advice = 'They are read as zero rates, which differ unless the curve is flat.';
  const kind = otherRatesIn(title);
  if (kind) return [`its title or name says ${kind}. ${advice}`];
  const has = (form: RegExp): boolean => entries.some(({ tenor }) => form.test(tenor));
  return has(/^\d+ Mo$/) && has(/^\d+ Yr$/) && /\d/.test(heading) && !ZERO.test(words(title))
    ? [`it is laid out like the US Treasury's file, which holds par yields. ${advice}`]
    : [];
}

function compoundingIn(text: string): string | undefined {
  if (/semi-?\s?annual|bond.equivalent/i.test(text)) return 'semi-annual';
  if (/continuous|stetig/i.test(text)) return 'continuous';
  return /\bannual(ly)?\b/i.test(words(text)) ? 'annual' : undefined;
}

export function compoundingWarnings(
  { heading, title }: Wording,
  entries: readonly Entry[],
  compounding = 'continuous',
): string[] {
  const isEiopa = /eiopa/i.test(title) || entries.some(({ tenor }) => EIOPA_PARAMETER.test(tenor));
  const ofTitle = /compound|verzins/i.test(title) ? compoundingIn(title) : undefined;
  const said = compoundingIn(heading) ?? ofTitle ?? (isEiopa ? 'annual' : compounding);
  if (said === compounding) return [];
  const advice =
    said === 'semi-annual' ? 'Convert them first' : `Set market.rate.compounding to ${said}`;
  return [
    `its rates appear to have ${said} compounding, and are read as ${compounding}. ${advice}.`,
  ];
}
