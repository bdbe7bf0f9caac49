/** The age at issue and the time in force, from dates. */
import { dateOf, dayIn, isoDate } from '../sheets/dates.ts';
import type { Row } from '../sheets/rows.ts';
import { dateOrderOf, thatApply } from '../table/index.ts';
import type { Column, Extract } from './columns.ts';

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

/** Nothing, unless a date of issue is read. A date of birth is among the columns only if it gives the age. */
export function datingOf(rows: readonly Row[], extract: Extract, valuation?: number) {
  const { name, columns, yearFromDates, dateOrder, source } = extract;
  const [issue, birth, time] = ['issueDate', 'birthDate', 'time'].map((field) =>
    columns.find((each) => each.field === field),
  );
  if (!issue) return undefined;
  const order = dateOrder ?? dateOrderOf(rows, birth ? [issue, birth] : [issue], name);

  function dayUnder({ cells }: Row, column: Column, latest: number | undefined, limit: string) {
    const [cell, { heading }] = [cells[column.index] ?? '', column];
    const day = dayIn(cell, { order, from1904: source.from1904, latest });
    if (Number.isNaN(day))
      return `${heading}: found "${cell}"; expected a date, such as 2020-03-15.`;
    return latest !== undefined && day > latest
      ? `${heading}: ${isoDate(day)} is after the ${limit}, ${isoDate(latest)}.`
      : day;
  }
  return {
    notes: thatApply(
      birth && 'The age is the age last birthday on the date of issue.',
      !time &&
        valuation !== undefined &&
        `The time runs from the date of issue to ${isoDate(valuation)}.`,
      yearFromDates && 'The issue year is that of the date of issue.',
      order &&
        `Dates have the ${order === 'dmy' ? 'day before the month' : 'month before the day'}.`,
    ),
    fieldsOf(row: Row): object {
      const issued = dayUnder(row, issue, valuation, 'valuation date');
      if (typeof issued === 'string') return { problem: issued };
      const born = birth && dayUnder(row, birth, issued, 'date of issue');
      if (typeof born === 'string') return { problem: born };
      return {
        age: born === undefined ? undefined : Math.floor(yearsBetween(born, issued)),
        time: valuation === undefined ? undefined : yearsBetween(issued, valuation),
        ...(yearFromDates && { issueYear: dateOf(issued).getUTCFullYear() }),
      };
    },
  };
}
