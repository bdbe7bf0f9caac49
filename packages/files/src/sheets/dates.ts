/** Dates as people and spreadsheets write them. A day is counted from 1 January 1970. */
export type DateOrder = 'dmy' | 'mdy';

const MILLISECONDS = 86_400_000;
/** Where nothing else bounds a date, a year of two digits is one up to this day's. */
export const LATEST_DAY = Date.UTC(2079, 0) / MILLISECONDS;
/** English, German and French. */
const MONTHS = [
  'jan|january|januar|janv|janvier',
  'feb|february|februar|fevr?|fevrier',
  'mar|march|marz|maerz|mrz|mars',
  'apr|april|avr|avril',
  'may|mai',
  'jun|june|juni|juin',
  'jul|july|juli|juil|juillet',
  'aug|august|aout',
  'sept?|september|septembre',
  'oct|october|okt|oktober|octobre',
  'nov|november|novembre',
  'dec|december|dez|dezember|decembre',
].map((names) => new RegExp(`^(${names})$`));
const TIME_OF_DAY = /[T\s:,]+\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([ap]m)?\s*(Z|UTC|[+-]\d\d:?\d\d)?$/i;
const YEAR_LAST = /^(\d\d?)[-/. ]+(\d\d?)[-/. ]+(\d\d|\d{4})$/;

export const dateOf = (day: number): Date => new Date(day * MILLISECONDS);
export const isoDate = (day: number): string => dateOf(day).toISOString().slice(0, 10);
export const dayOfSerial = (serial: number, from1904 = false): number =>
  Math.floor(serial) - (from1904 ? 24_107 : 25_569);

function dayFrom(year: number, month: number, date: number): number {
  const day = Date.UTC(year, month - 1, date) / MILLISECONDS;
  return year >= 1850 && month >= 1 && month <= 12 && dateOf(day).getUTCDate() === date ? day : NaN;
}

const withoutTime = (cell: string): string =>
  cell.includes(':') ? cell.replace(TIME_OF_DAY, '') : cell;

/** The order that a date proves, or `either` if the two orders give different days. */
export function orderShownBy(cell: string): DateOrder | 'either' | undefined {
  const [first, second] = YEAR_LAST.exec(withoutTime(cell))?.slice(1).map(Number) ?? [];
  if (first === second || Math.min(first, second) > 12 || Math.max(first, second) > 31)
    return undefined;
  return first > 12 ? 'dmy' : second > 12 ? 'mdy' : 'either';
}

/** The day in a cell, or NaN. A year of two digits is the last such year that is not after `latest`. */
export function dayIn(
  cell: string,
  { order, from1904, latest }: { order?: DateOrder; from1904?: boolean; latest?: number } = {},
): number {
  function from(year: string, month: number, date: string): number {
    if (year.length === 4) return dayFrom(Number(year), month, Number(date));
    if (latest === undefined) return NaN;
    const last = dateOf(latest).getUTCFullYear();
    return dayFrom(last - ((last - Number(year)) % 100), month, Number(date));
  }
  const text = withoutTime(cell);
  const iso = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (iso) return from(iso[1], Number(iso[2]), iso[3]);
  // A number that could be a year alone is not taken for a serial.
  if (/^\d{4,5}([.,]\d+)?$/.test(text) && !/^(18|19|20)\d\d\b/.test(text))
    return dayOfSerial(parseInt(text), from1904);
  const digits = YEAR_LAST.exec(text);
  if (digits) {
    const [date, month] = order === 'mdy' ? [digits[2], digits[1]] : [digits[1], digits[2]];
    return from(digits[3], Number(month), date);
  }

  const words: string[] =
    text
      .normalize('NFD')
      .toLowerCase()
      .replace(/\p{M}|(?<=\d)(st|nd|rd|th|er)\b|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*/gu, '')
      .match(/\d+|[a-z]+/g) ?? [];
  const numbers = words.filter((word) => /^\d/.test(word));
  if (words.length !== 3 || numbers.length !== 2) return NaN;
  const month = 1 + MONTHS.findIndex((names) => words.some((word) => names.test(word)));
  const [date, year] = numbers[0].length === 4 ? numbers.reverse() : numbers;
  return /^(\d\d){1,2}$/.test(year) ? from(year, month, date) : NaN;
}
