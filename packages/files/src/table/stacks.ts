import type { Row } from '../sheets/source.ts';

/** Rows, and their cell in each key column that was used. */
type Stack = Readonly<{ keys: string[]; rows: Row[] }>;

/** A key that is written once holds for the rows below it, as in merged cells. */
export function filledDown(rows: readonly Row[], column: number): string[] {
  let last = '';
  return rows.map(({ cells }) => (last = cells[column] || last));
}

/**
 * Splits a long table, in which several runs of ages or tenors stand one below another, by the
 * `declared` columns, whose headings say that they are keys. Each `possible` one is added only if
 * fewer cells of the `axis` then repeat, so a column of remarks splits nothing.
 */
export function stacksOf(
  rows: readonly Row[],
  { axis, declared, possible }: { axis: number; declared: number[]; possible: number[] },
): Stack[] {
  function split(columns: readonly number[]): Stack[] {
    const stacks = new Map<string, Stack>();
    const cells = columns.map((column) => filledDown(rows, column));
    rows.forEach((row, k) => {
      const keys = cells.map((column) => column[k]);
      const stack = stacks.get(keys.join('\n')) ?? { keys, rows: [] };
      stacks.set(keys.join('\n'), stack);
      stack.rows.push(row);
    });
    return [...stacks.values()];
  }
  const distinct = (stacks: readonly Stack[]): number =>
    stacks.reduce((sum, each) => sum + new Set(each.rows.map(({ cells }) => cells[axis])).size, 0);

  let [columns, stacks] = [declared, split(declared)];
  for (const column of possible) {
    if (distinct(stacks) === rows.length) break;
    const finer = split([...columns, column]);
    if (distinct(finer) > distinct(stacks)) [columns, stacks] = [[...columns, column], finer];
  }
  return stacks;
}
