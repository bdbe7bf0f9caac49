/** The usable entries of a curve, in the order of time. Whatever is left out is reported. */
import { fields, InputError } from '@gmxb/model';
import { isErrorCell } from '../sheet.ts';
import type { NumberReader } from '../sheets/numbers.ts';
import { listed } from './choose.ts';
import type { Entry } from './layout.ts';

export interface Point extends Entry {
  readonly value: number;
}

const MISSING = /^(n\.?\/?[ad]\.?|nan|null|none|[.–—-]*)$/i;
/** The rows that EIOPA puts above its rates. */
export const EIOPA_PARAMETER = /^(coupon.freq|llp|convergence|ufr|alpha|cra|va)$/i;

const named = (entries: readonly Entry[]): string =>
  listed(
    entries.map(({ tenor, line }) => `"${tenor}" (line ${line})`),
    8,
  );

export function pointsOf(
  entries: readonly Entry[],
  numberIn: NumberReader,
  path: string,
): { points: Point[]; warnings: string[] } {
  const hasTime = ({ time }: Entry): boolean => !Number.isNaN(time);
  const [first, last] = [entries.findIndex(hasTime), entries.findLastIndex(hasTime)];
  const [points, gaps, outside]: [Point[], Entry[], Entry[]] = [[], [], []];
  for (const [k, entry] of entries.entries()) {
    const { line, tenor, cell } = entry;
    const value = numberIn(cell.replace(/\s*bps?$/i, ''));
    if (!hasTime(entry)) {
      if (k > first && k < last)
        throw new InputError(
          `${path}, line ${line}: found the tenor ${fields.show(tenor)}; expected years up to 200, or a form such as 6M or 10Y.`,
        );
      if (!EIOPA_PARAMETER.test(tenor)) outside.push(entry);
    } else if (!Number.isNaN(value)) points.push({ ...entry, value });
    else if (MISSING.test(cell) || isErrorCell(cell)) gaps.push(entry);
    else
      throw new InputError(
        `${path}, line ${line}: found ${fields.show(cell)} for the tenor ${tenor}; expected a number.`,
      );
  }

  points.sort((a, b) => a.time - b.time);
  const distinct = points.filter((point, k) => {
    const before = k > 0 ? points[k - 1] : undefined;
    if (!before || point.time - before.time > 1e-9) return true;
    if (point.value === before.value) return false;
    throw new InputError(
      `${path}: the tenor ${point.tenor} is given twice, as ${before.cell} on line ${before.line} and as ${point.cell} on line ${point.line}. Keep one.`,
    );
  });
  const warnings = [];
  if (gaps.length > 0)
    warnings.push(`there is no value for ${named(gaps)}, so the other points set the rate there.`);
  if (outside.length > 0)
    warnings.push(`the number for ${named(outside)} is left out, since that is not a tenor.`);
  return { points: distinct, warnings };
}
