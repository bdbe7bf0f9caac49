/** The account of how a file of policies was read. */
import { linesText } from '../table/index.ts';
import type { Policy } from './cells.ts';
import type { Column } from './columns.ts';
import { isInMonths } from './headings.ts';

export interface PolicyReading {
  /** In a workbook. */
  readonly sheet?: string;
  readonly headerLine: number;
  /** Each heading, with the field or scenario key that it gave, or null if it was not used. */
  readonly columns: readonly { heading: string; readAs: string | null; meaning?: string }[];
  /** Conventions that were applied, and rows that are not policies. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

const MEANINGS: Record<string, string> = {
  age: 'at issue',
  spouseAge: 'at issue',
  time: 'years since issue',
  count: 'weights the totals',
  product: "checked against the scenario's contract",
};

export function headingsRead(
  headings: readonly string[],
  columns: readonly Column[],
): PolicyReading['columns'] {
  return headings.flatMap((heading, index): PolicyReading['columns'] => {
    const used = columns.filter((column) => column.index === index);
    if (used.length === 0) return heading ? [{ heading, readAs: null }] : [];
    return used.map(({ key }) => ({
      heading,
      readAs: key,
      meaning:
        key === 'time' && isInMonths(heading) ? 'months since issue, divided by 12' : MEANINGS[key],
    }));
  });
}

const WHERE_EMPTY: Record<string, string> = {
  spouseAge: 'the policy is on a single life',
  incomeStart: 'no start of income is given, so a holder who may put it off has not begun',
  deathBase: 'the policy has no death base',
  alive: 'every life is alive',
};

export const emptyCellNotes = (empty: ReadonlyMap<Column, number[]>): string[] =>
  [...empty]
    .filter(([, lines]) => lines.length > 0)
    .map(
      ([{ heading, key }, lines]) =>
        `"${heading}" is empty on ${linesText(lines)}, where ${WHERE_EMPTY[key] ?? "the scenario's value holds"}.`,
    );

export function repeatedIds(policies: readonly Policy[]): string[] {
  const seen = new Set<unknown>();
  const repeats = policies.filter(({ id }) => id !== undefined && seen.size === seen.add(id).size);
  if (repeats.length === 0) return [];
  const [{ id, line }, ...others] = repeats;
  const lines = [policies.find((policy) => policy.id === id)?.line, line];
  const more =
    others.length > 0
      ? `, and ${linesText(others.map((policy) => Number(policy.line)))} also repeat${others.length > 1 ? '' : 's'} an id`
      : '';
  return [
    `the id ${String(id)} is on lines ${lines.join(' and ')}${more}. Every row is valued, and counts in the totals.`,
  ];
}
