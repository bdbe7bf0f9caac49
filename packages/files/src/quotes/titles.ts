/** What the lines around a table of options say. */
import { filled, type Row } from '../sheets/rows.ts';
import { meaningOf, sideIn, type Field } from './headings.ts';

export type Facts = Partial<Record<Field, string>>;

const MONTH = '(?:jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\\.?';
const DATE = new RegExp(
  [
    '\\b\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?(?!\\d)',
    '\\b\\d\\d?[-/.]\\d\\d?[-/.](\\d\\d){1,2}\\b',
    `\\b\\d\\d?\\.?[- ]?${MONTH}[-, ]*(\\d\\d){1,2}\\b`,
    `\\b${MONTH} ?\\d\\d?(st|nd|rd|th)?[,' ]+(\\d\\d){1,2}\\b`,
  ].join('|'),
  'gi',
);
const LABELLED = /([\p{L}][\p{L} ._-]{0,30})(?:[:=]\s*|\t)\p{Sc}?(-?\d[\d.,']*(?<=\d)(?: ?%)?)/gu;
const SPOT = /^(last( trade| price)?|close|index|underlying .*)$/i;

/** A date is an expiry if it is called one, or if it opens a line that may head a section. */
export function factsIn(row: Row, headsSection: boolean): Facts {
  const text = filled(row).join('\t').slice(0, 500);
  const facts: Facts = {};
  let from = 0;
  for (const { 0: date, index } of text.matchAll(DATE)) {
    const label = text.slice(from, index);
    const opens = /^\W*((calls?|puts?)( for)?|(mon|tue|wed|thu|fri|sat|sun)\w*)?\W*$/i.test(label);
    // Some brokers give the days left after it.
    const counted = /^\s+\(\d+\)/.test(text.slice((from = index + date.length)));
    const isExpiry = /\bexp|matur|verfall/i.test(label) || (opens && (headsSection || counted));
    facts[isExpiry ? 'expiry' : 'date'] ??= date;
  }
  // In a row of values, a word beside a number is no label for it.
  const labelled = /^[\d.,%]+\t/.test(text) ? '' : text.replace(DATE, '');
  for (const [, label, value] of labelled.matchAll(LABELLED)) {
    const field = SPOT.test(label.trim()) ? 'spot' : meaningOf(label)?.field;
    if (field && ['spot', 'rate', 'dividend', 'forward'].includes(field)) facts[field] ??= value;
  }
  const sides = new Set(text.match(/\b(call|put)s?\b/gi)?.map(sideIn));
  return sides.size === 1 ? { ...facts, type: [...sides][0] } : facts;
}

/** Cboe's "ZZZ (NAME),200.00,+0.40", or a small table whose first heading is "Last". */
export function unlabelledSpot(titles: readonly Row[]): string | undefined {
  const named = titles.find(({ cells }) => /^\S+ \(.+\)$/.test(cells[0]) && /^\d/.test(cells[1]));
  const above = titles.findIndex(({ cells }) => /^last$/i.test(cells[0]) && !/^\d/.test(cells[1]));
  return named?.cells[1] ?? (above < 0 ? undefined : titles.at(above + 1)?.cells[0]);
}
