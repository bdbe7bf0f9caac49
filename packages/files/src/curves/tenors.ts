/** Times to maturity as people write them, in years. */
import type { NumberReader } from '../sheets/numbers.ts';

const UNITS = [
  ['y|yrs?|years?|j|jahre?|a|ans?', 1],
  ['m|mos?|mths?|months?|monate?|mois', 12],
  ['w|wks?|weeks?|wochen?|semaines?', 365 / 7],
  ['d|days?|tage?|jours?', 365],
] as const;
const PART = /(\d+(?:[.,]\d+)?)[\s-]*([a-z]+)\.?\s*/g;
const HEADING =
  /^(t|ttm|((time|term|years?|months?) to )?maturit(y|ies|[eé])|tenors?|terms?|time|years?|yrs|months?|weeks?|days?|(rest)?laufzeit|jahre?|monate|[eé]ch[eé]ance|dur[eé]e)(?![\p{L}\d])/iu;
const LONGEST = 200;

const perYear = (unit: string): number | undefined =>
  UNITS.find(([names]) => new RegExp(`^(${names})$`).test(unit))?.[1];

/** 6M, 10 Yr, 1Y6M, Year 5 or O/N. Anything else, a bare number included, gives NaN. */
export function tenorWithUnit(cell = ''): number {
  if (cell.length > 24 || !/[a-z]/i.test(cell)) return NaN;
  const text = cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^(year|y)\s*(\d+)$/, '$2y');
  if (/^(o\/?n|overnight)$/.test(text)) return 1 / 365;
  if (text.replace(PART, '') !== '') return NaN;
  return [...text.matchAll(PART)].reduce(
    (sum, [, count, unit]) => sum + Number(count.replace(',', '.')) / (perYear(unit) ?? NaN),
    0,
  );
}

export const isTenorHeading = (cell = ''): boolean =>
  cell.length < 40 && HEADING.test(cell) && !/rate|yield|date|factor|curve|structure/i.test(cell);

/** Reads tenors under a heading, which may give the unit of bare numbers. */
export function tenorReader(heading: string, numberIn: NumberReader): NumberReader {
  const words = heading.toLowerCase().match(/[a-z]{3,}|(?<=[([])[a-z](?=[)\]])/g) ?? [];
  const unit = words.map(perYear).find(Boolean) ?? 1;
  return (cell = '') => {
    const years = cell.includes('%') ? NaN : numberIn(cell) / unit;
    return years >= 0 && years <= LONGEST ? years : tenorWithUnit(cell);
  };
}
