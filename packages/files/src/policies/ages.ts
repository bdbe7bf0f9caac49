/** The age at issue and the time in force, from dates. */
import type { Row } from '../sheet.ts';
import { dateOf, dayIn, isoDate, type DateOrder } from '../sheets/dates.ts';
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
