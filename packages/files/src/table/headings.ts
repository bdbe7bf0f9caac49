/** The words of a heading, and its unit. That is what a number is per: 100 for percent, 10,000 for basis points, 1 for "decimal". */
import type { NumberReader } from '../sheets/numbers.ts';

/** In lower case, without accents, and with spaces for underscores: "zeroRate_%" is "zero rate %". */
export const words = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .replace(/[_\s]+/g, ' ')
    .trim()
    .toLowerCase();

/** Only letters, digits and %, so that "Benefit base", "benefit_base" and "benefitBase" are one name. */
export const compact = (text: string): string => words(text).replace(/[^\p{L}\d%]/gu, '');

/** A sign after a number, as in "1% long-term rate" or "shocked by 50 bp", declares nothing. */
const UNITS = [
  [1e5, /100 ?k\b|hundred thousand|cent mille|hunderttausend/],
  [1e4, /10 ?k\b|ten thousand|dix mille|zehntausend|(?<!\d ?)(‱|\bbasis points|\bbps?\b)/],
  [1000, /thousand|\b(per|pour|pro) ?mille\b|per ?mil\b|tausend|(?<!\d ?)‰|\b1k\b/],
  [100, /(?<!\d ?)%|per ?cent(?!ile)(age)?|prozent|pour ?cent(age)?|hundred|\bpct\b/],
  [1, /de[cz]imals?/],
] as const;
const SIGN = /\s*(?:([%％])|(‰)|‱|bps?)$/i;

/** What a heading or a title declares. */
export function perIn(text: string): number | undefined {
  const said = words(text).replace(/(?<=\d)[,.' ](?=000)/g, '');
  const power = /10 ?\^ ?([2-6])/.exec(said)?.[1];
  if (power) return 10 ** Number(power);
  const stated =
    /(?<![\d.,])10{3,6}(?!\d)|(?<=(per|pour|je|pro|[x*/]) ?)100(?!\d)|^100(?= ?\*? ?q)/.exec(said);
  return stated ? Number(stated[0]) : UNITS.find(([, sign]) => sign.test(said))?.[0];
}

/** The `words` of a heading without the name of its unit: "Rate (in %)" is "rate". */
export const withoutUnit = (heading: string): string =>
  UNITS.reduce((text, [, sign]) => text.replace(sign, '\n'), words(heading))
    .replace(/[([]? ?(\b(in|en|per) )?\n ?[)\]]?/g, '')
    .trim();

/** What a cell's own sign declares, or its percent format. */
export function perOfCell(cell: string): number | undefined {
  const sign = SIGN.exec(cell);
  return sign ? (sign[1] ? 100 : sign[2] ? 1000 : 1e4) : undefined;
}

/** A cell as a plain number, or NaN. It is divided once: by its own sign, or else by `per`. */
export function valueIn(cell: string | undefined, numberIn: NumberReader, per = 1): number {
  const divisor = perOfCell(cell ?? '') ?? per;
  const value = numberIn(cell?.replace(SIGN, ''));
  return divisor === 1 ? value : Number((value / divisor).toPrecision(15));
}
