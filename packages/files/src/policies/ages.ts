/** The age at issue and the time in force, from dates. */
import { InputError } from '@gmxb/model';
import type { Row } from '../sheet.ts';
import { dateOf, dayIn, isoDate, orderShownBy, type DateOrder } from '../sheets/dates.ts';
import { compact } from '../table/index.ts';
import type { Column } from './columns.ts';

/** Whole years by anniversary, and then the share of the current year's days. 29 February recurs on 1 March. */
function yearsBetween(from: number, to: number): number {
  const [start, end] = [dateOf(from), dateOf(to)];
  const anniversary = (years: number): number =>
    Date.UTC(start.getUTCFullYear() + years, start.getUTCMonth(), start.getUTCDate());
  let years = end.getUTCFullYear() - start.getUTCFullYear();
  if (anniversary(years) > end.getTime()) years--;
  const last = anniversary(years);
  return years + (end.getTime() - last) / (anniversary(years + 1) - last);
}

export function valuationDay(date: string, flag = '--date'): number {
  const day = /^\d{4}-\d\d-\d\d$/.test(date) ? dayIn(date) : NaN;
  if (Number.isNaN(day))
    throw new InputError(`${flag}: found "${date}"; expected a date as YYYY-MM-DD.`);
  return day;
}

/** The order that the dates or their headings prove. It is asked for only if some date depends on it. */
export function dateOrderOf(
  rows: readonly Row[],
  columns: readonly Pick<Column, 'index' | 'heading'>[],
  name: string,
): DateOrder | undefined {
  const first: Partial<Record<DateOrder | 'either', string>> = {};
  for (const { index, heading } of columns) {
    const stated = /(ddmm|mmdd)yyyy$/.exec(compact(heading))?.[1];
    if (stated) first[stated === 'ddmm' ? 'dmy' : 'mdy'] ??= `"${heading}"`;
    for (const { line, cells } of rows) {
      const order = orderShownBy(cells[index] ?? '');
      if (order) first[order] ??= `"${cells[index]}" on line ${line}`;
    }
  }
  const wayOut = 'Add --date-order dmy or --date-order mdy, or write the dates as YYYY-MM-DD.';
  if (first.dmy && first.mdy)
    throw new InputError(
      `${name} has the day first in ${first.dmy}, and the month first in ${first.mdy}. ${wayOut}`,
    );
  if (first.either && !first.dmy && !first.mdy)
    throw new InputError(
      `${name}: ${first.either} is ambiguous, and no other date shows whether the day or the month comes first. ${wayOut}`,
    );
  return first.dmy ? 'dmy' : (first.mdy && 'mdy') || undefined;
}

export interface Dating {
  readonly issue: Column;
  /** If the age comes from the dates. */
  readonly birth?: Column;
  readonly valuation?: number;
  /** Whether the date of issue gives `issueYear`. */
  readonly givesYear?: boolean;
  readonly order?: DateOrder;
  readonly from1904?: boolean;
}

export function ageAndTime(
  { cells }: Row,
  { issue, birth, valuation, givesYear, order, from1904 }: Dating,
): { age?: number; time?: number; issueYear?: number } | { problem: string } {
  function dayUnder(
    { index, heading }: Column,
    latest: number | undefined,
    limit: string,
  ): number | string {
    const cell = cells[index] ?? '';
    const day = dayIn(cell, { order, from1904, latest });
    if (Number.isNaN(day))
      return `${heading}: found "${cell}"; expected a date, such as 2020-03-15.`;
    return latest !== undefined && day > latest
      ? `${heading}: ${isoDate(day)} is after the ${limit}, ${isoDate(latest)}.`
      : day;
  }
  const issued = dayUnder(issue, valuation, 'valuation date');
  if (typeof issued === 'string') return { problem: issued };
  const born = birth && dayUnder(birth, issued, 'date of issue');
  if (typeof born === 'string') return { problem: born };
  return {
    age: born === undefined ? undefined : Math.floor(yearsBetween(born, issued)),
    time: valuation === undefined ? undefined : yearsBetween(issued, valuation),
    ...(givesYear && { issueYear: dateOf(issued).getUTCFullYear() }),
  };
}
