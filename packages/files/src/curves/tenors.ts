/** Times to maturity as people and central banks write them, in years. */
import type { NumberReader } from '../sheets/numbers.ts';
import { filled, type Sheet } from '../sheets/rows.ts';
import { words } from '../table/index.ts';

const UNITS = [
  [/^(y|yrs?|years?|j|jahre?n?|a|ans?|annees?|a[nñ]os?|ann[oi]|jaar|年|년)$/i, 1],
  [/^(halfyears?|halbjahre?|semesters?|semestres?)$/i, 2],
  [/^(q|qtrs?|quarters?|quartale?n?|trimestres?)$/i, 4],
  [/^(m|mos?|mths?|months?|monate?n?|mois|mes(es|e|i)?|maand(en)?|[ヶヵか个個]?月|개월)$/i, 12],
  [/^(w|wks?|weeks?|wochen?|semaines?)$/i, 365 / 7],
  [/^(d|days?|tage?n?|jours?|d[ií]as?|giorni|dagen|日|天)$/i, 365],
] as const;
const PART = /(\d+(?:[.,]\d+)?)[\s-]*(\p{L}+)\.?\s*/gu;
const HEADING =
  /^#? ?(t|ttm|mat|year ?frac(tion)?|projection years?|((time|term|years?|months?) to )?maturit(y|ies|e)|tenors?|terms?|time|years?|yrs|months?|weeks?|days?|(rest)?laufzeit|jahre?|monate|echeance|duree)(?![\p{L}\d])/u;
/** In a sentence, such as "All tenors are in months". */
const STATED_UNIT = /\b(?:tenors?|terms?|maturit\w+|laufzeit\w*)(?: \w+){0,2} [ie]n (\w+)\W*$/;
const LONGEST = 200;

/**
 * The series of the Federal Reserve, FRED and the European Central Bank, with what their publishers
 * say of them. A code holds a number of years, or a tenor with its unit.
 */
export const CODES = [
  { form: /^SVENY(\d\d)$/i, says: 'zero rates in percent, continuously compounded' },
  { form: /^SVENPY(\d\d)$/i, says: 'par yields in percent, with semi-annual coupons' },
  { form: /^SVENF(\d\d)$/i, says: 'instantaneous forward rates in percent' },
  { form: /^DGS(\d+(MO)?)$/i, says: 'par yields in percent, with semi-annual coupons' },
  { form: /(?:^|\.)SR_((\d+[YM])+)$/i, says: 'zero rates in percent, continuously compounded' },
  { form: /(?:^|\.)PY_((\d+[YM])+)$/i, says: 'par yields in percent' },
  { form: /(?:^|\.)IF_((\d+[YM])+)$/i, says: 'instantaneous forward rates in percent' },
];

/** The rows that EIOPA puts above its rates. */
export const isEiopaParameter = (text = ''): boolean =>
  /^(coupon.freq|llp|convergence|ufr|alpha|cra|va)$/i.test(text);

export const perYear = (unit = ''): number | undefined =>
  UNITS.find(([names]) => names.test(unit))?.[1];

/** 6M, 10 Yr, P1Y6M, Year 5, O/N or a known code. Anything else, a bare number included, gives NaN. */
export function tenorWithUnit(cell = ''): number {
  if (cell.length > 50 || !/\p{L}/u.test(cell)) return NaN;
  const coded = CODES.find(({ form }) => form.test(cell))?.form.exec(cell)?.[1];
  const text = (coded?.replace(/\d$/, '$&y') ?? cell)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^p(?=\d)/, '')
    .replace(/^(year|y)\s*(\d+)$/, '$2y');
  if (/^(o\/?n|overnight)$/.test(text)) return 1 / 365;
  if (text.replace(PART, '') !== '') return NaN;
  return [...text.matchAll(PART)].reduce(
    (sum, [, count, unit]) => sum + Number(count.replace(',', '.')) / (perYear(unit) ?? NaN),
    0,
  );
}

export const isTenorHeading = (cell = ''): boolean =>
  cell.length < 40 &&
  /^#? ?\p{L}/u.test(cell) &&
  HEADING.test(words(cell)) &&
  !/rate|yield|date|factor|curve|structure/i.test(cell);

export const unitOfHeading = (heading: string): number | undefined =>
  words(heading)
    .normalize('NFC')
    .replace(/half[ -]/, 'half')
    .match(/\p{L}{2,}|(?<=[([ ])[ymwdq]\b|[年月日天년]/gu)
    ?.filter((word) => word !== 'an')
    .map(perYear)
    .find(Boolean);

/** Reads bare numbers in the unit that their heading gives, or else a title or a note. */
export function tenorReader(heading: string, { rows, numberIn }: Sheet): NumberReader {
  const prose = [...rows.slice(0, 10), ...rows.slice(-5)].flatMap(filled);
  const stated = prose.map((text) => perYear(STATED_UNIT.exec(words(text))?.[1])).find(Boolean);
  const unit = unitOfHeading(heading) ?? stated ?? 1;
  return (cell = '') => {
    const years = cell.includes('%') ? NaN : numberIn(cell) / unit;
    return years >= 0 && years <= LONGEST ? years : tenorWithUnit(cell);
  };
}
