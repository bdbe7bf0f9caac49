import { InputError } from '@gmxb/model';
import { dayIn, orderShownBy, type DateOrder } from '../sheets/dates.ts';
import type { Row } from '../sheets/rows.ts';
import { compact } from './headings.ts';

export function valuationDay(date: string, flag = '--date'): number {
  const day = /^\d{4}-\d\d-\d\d$/.test(date) ? dayIn(date) : NaN;
  if (Number.isNaN(day))
    throw new InputError(`${flag}: found "${date}"; expected a date as YYYY-MM-DD.`);
  return day;
}

/** The order that the dates or their headings prove. It is asked for only if some date depends on it. */
export function dateOrderOf(
  rows: readonly Row[],
  columns: readonly { index: number; heading: string }[],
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
