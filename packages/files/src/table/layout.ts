/** Divides rows into titles, headings, a body and notes, and a long body into stacks. */
import { filled, filledDown, isErrorCell, widthOf, type Row } from '../sheets/rows.ts';

export interface Table {
  /** The rows above the headings, from the top down. They may hold facts, such as a date. */
  readonly titles: readonly Row[];
  /** The lowest row of headings, if there is one. */
  readonly header?: Row;
  /** For each column, its headings from the top down. An upper one runs right, up to the next. */
  readonly headings: readonly (readonly string[])[];
  readonly body: readonly Row[];
  /** The other rows below the headings, except repeats of those. A reader reports them. */
  readonly notes: readonly Row[];
}

/** Rows, and their cell in each key column that was used. */
type Stack = Readonly<{ keys: string[]; rows: Row[] }>;

/** Headings are sought among this many rows. */
const TOP = 200;

/** A comment, or words alone on their row. */
const isNote = ({ cells }: Row): boolean =>
  (cells[0].startsWith('#') && !isErrorCell(cells[0])) ||
  (cells.filter(Boolean).length === 1 && /^\P{N}*(\p{L}|$)/u.test(cells.join('')));

/** Rows are equally many cells wide in a workbook, so a title is told by what it fills. */
const isTitle = (row: Row, firstColumn: number): boolean =>
  filled(row).length === 1 && row.cells.findIndex(Boolean) <= firstColumn;

/**
 * For each column, its headings from the top down. An upper one runs right, up to the next or to
 * one of the `axes`, where another table starts. But where columns repeat in groups that each have
 * one upper heading, that spans its group, wherever it is centred.
 */
export function headingsOf(headers: readonly Row[], width: number, axes: readonly number[] = []) {
  const names = Array.from({ length: width }, (_, i) => headers.at(-1)?.cells[i] ?? '');
  const first = names.find((name, i) => name && i > axes[0]);
  const starts = axes.length > 1 ? axes : names.flatMap((name, i) => (name === first ? [i] : []));
  const spans = headers.slice(0, -1).map(({ cells }) => {
    const groups = starts.map((start, n) => cells.slice(start, starts[n + 1]).filter(Boolean));
    if (groups.length > 1 && groups.every((group) => group.length === 1))
      return names.map((_, i) => groups[starts.findLastIndex((start) => start <= i)]?.[0] ?? '');
    let running = '';
    return names.map((_, i) => (running = cells[i] || (axes.includes(i) ? '' : running)));
  });
  return names.map((name, i) => [...spans.map((row) => row[i]), name].filter(Boolean));
}

function tableOf(above: readonly Row[], headers: readonly Row[], below: readonly Row[]): Table {
  const repeats = new Set(headers.map(({ cells }) => cells.join('\n')));
  const rows = below.filter(({ cells }) => !repeats.has(cells.join('\n')));
  return {
    titles: above.filter((row) => !headers.includes(row)),
    header: headers.at(-1),
    headings: headingsOf(headers, widthOf([...headers, ...below])),
    body: rows.filter((row) => !isNote(row)),
    notes: rows.filter(isNote),
  };
}

/** The table under the first row with the highest positive `score`, such as the number of headings that the reader knows. */
export function tableUnder(rows: readonly Row[], score: (row: Row) => number) {
  const scores = rows.slice(0, TOP).map(score);
  const best = Math.max(0, ...scores);
  if (best === 0) return undefined;
  const at = scores.indexOf(best);
  return { ...tableOf(rows.slice(0, at), [rows[at]], rows.slice(at + 1)), header: rows[at] };
}

/**
 * The table whose body starts at the first row that `isBody`. The rows above that are headings,
 * except for titles: text alone on its row, no further right than the body begins.
 */
export function tableAround(rows: readonly Row[], isBody: (row: Row) => boolean) {
  const start = rows.slice(0, TOP).findIndex(isBody);
  if (start < 0) return undefined;
  const above = rows.slice(0, start);
  const firstColumn = rows[start].cells.findIndex(Boolean);
  const headers = above.filter((row) => !isTitle(row, firstColumn));
  return tableOf(above, headers, rows.slice(start));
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
