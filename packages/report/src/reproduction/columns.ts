/** The columns in which a paper's numbers stand beside ours. */
import { decimalsFor, fixed, showError, withError } from '../numbers.ts';
import type { Rows } from '../tables.ts';
import { distinct, joined } from '../text.ts';
import type { Calculated, Cell } from './model.ts';

/** A row with a single entry is the title of the rows below it. */
export type Listing = [header: string[], rows: Rows];

/** By heading. A column in which every entry is empty is left out. */
export type Columns = Record<string, (cell: Cell) => string>;

const isFee = (cell: Cell): boolean => cell.quantity === 'fee';
const scaleOf = (cell: Cell): number => (isFee(cell) ? 1e4 : 1);
const decimalsOf = (cell: Cell): number => Math.max(cell.decimals - (isFee(cell) ? 4 : 0), 0);

/** JSON has no NaN, so a number that could not be computed may come back as null. */
const ifFinite = (x: number, show: () => string): string => (Number.isFinite(x) ? show() : 'none');

const asPrinted = (cell: Cell, x: number): string =>
  ifFinite(x, () => fixed(x * scaleOf(cell), decimalsOf(cell)));

/** The paper's digits, or more where those could not show whether a distance is within the tolerance. */
function asDistance(cell: Cell, x: number): string {
  const bound = cell.tolerance * scaleOf(cell);
  return fixed(x * scaleOf(cell), Math.max(decimalsOf(cell), bound > 0 ? decimalsFor(bound) : 0));
}

function difference(cell: Cell): string {
  const text = asDistance(cell, cell.computed - cell.published);
  return Number(text) > 0 ? `+${text}` : text;
}

/** A number on a fixed grid is exact for that grid. Any other has the digits that its error allows. */
export function showCalculated(cell: Cell, number?: Calculated): string {
  if (!number) return '';
  const { computed, error, fixedGrid } = number;
  return fixedGrid || !(error > 0)
    ? asPrinted(cell, computed)
    : ifFinite(computed, () => withError(computed * scaleOf(cell), error * scaleOf(cell)));
}

/** The change before this refinement over the change that it makes. */
export function ratioOf(
  cell: Cell,
  cells: readonly Cell[],
  side: 'published' | 'computed',
): number | undefined {
  const series = cells.filter((each) =>
    (['paper', 'table', 'series', 'quantity'] as const).every((key) => each[key] === cell[key]),
  );
  const k = series.indexOf(cell);
  if (cell.series === undefined || k < 2) return undefined;
  const [coarse, middle, fine] = series.slice(k - 2, k + 1).map((each) => each[side]);
  const ratio = (middle - coarse) / (fine - middle);
  return Number.isFinite(ratio) ? ratio : undefined;
}

const optional = (x: number | undefined, show: (x: number) => string): string =>
  x === undefined ? '' : show(x);

export const showPublished = (cell: Cell): string => asPrinted(cell, cell.published);
export const showOurs = (cell: Cell): string =>
  ifFinite(cell.computed, () => asDistance(cell, cell.computed));

export const COMPARISON: Columns = {
  Paper: showPublished,
  Ours: showOurs,
  'Our error': (cell) =>
    cell.fixedGrid || !(cell.error > 0) ? '' : `±${showError(cell.error * scaleOf(cell))}`,
  'Ours − paper': (cell) => ifFinite(cell.computed, () => difference(cell)),
  Tolerance: (cell) => asDistance(cell, cell.tolerance),
  Verdict: (cell) => `${cell.verdict}${cell.unconfirmed ? '*' : ''}`,
};
export const LIMIT: Columns = { Limit: (cell) => showCalculated(cell, cell.limit) };
export const SECOND: Columns = {
  'Second method': (cell) => (cell.verdict === 'match' ? '' : showCalculated(cell, cell.second)),
};

export const convergenceColumns = (cells: readonly Cell[]): Columns => ({
  "Paper's ratio": (cell) => optional(ratioOf(cell, cells, 'published'), (x) => fixed(x, 2)),
  'Our ratio': (cell) => optional(ratioOf(cell, cells, 'computed'), (x) => fixed(x, 2)),
  "Paper's time, s": (cell) => optional(cell.publishedSeconds, String),
  'Our time, s': ({ series, seconds, publishedSeconds }) =>
    series === undefined && publishedSeconds === undefined
      ? ''
      : optional(seconds, (x) => fixed(x, Math.min(decimalsFor(x), 3))),
});

/** One row for each cell, under the titles that `groupOf` gives. By default, the paper's columns. */
export function listingOf(
  cells: readonly Cell[],
  all: Columns,
  groupOf?: (cell: Cell) => string,
): Listing {
  const columns = Object.entries(all).filter(([, entry]) => cells.some(entry));
  // Rows that begin with the name of a series say it once, in their title.
  const series = distinct(cells.flatMap((cell) => cell.series ?? []));
  const startOf = ({ row }: Cell): string =>
    series.find((name) => row.startsWith(`${name}, `)) ?? '';
  const titleOf = groupOf ?? ((cell: Cell) => joined(': ', cell.column, startOf(cell)));
  const restOf = (cell: Cell): string =>
    startOf(cell) ? cell.row.slice(startOf(cell).length + 2) : cell.row;
  const rows = distinct(cells.map(titleOf)).flatMap((title) => {
    const group = cells.filter((cell) => titleOf(cell) === title);
    const fees = group.every(isFee);
    const nameOf = (cell: Cell): string =>
      `${groupOf ? cell.label : restOf(cell)}${isFee(cell) && !fees ? ' (bp)' : ''}`;
    return [
      [fees ? `${title} (bp)` : title],
      ...group.map((cell) => [nameOf(cell), ...columns.map(([, entry]) => entry(cell))]),
    ];
  });
  return [['Case', ...columns.map(([name]) => name)], rows];
}
