/** Finds the tenors in a sheet, down a column or along a row, and the curves beside them. */
import type { Row, Sheet } from '../sheet.ts';
import { isTenorHeading, tenorReader, tenorWithUnit } from './tenors.ts';

export interface Entry {
  readonly line: number;
  readonly tenor: string;
  /** NaN if the tenor cannot be read. */
  readonly time: number;
  readonly cell: string;
}

/** One column or row of numbers. */
export interface Series {
  /** From 1: a column's place in the sheet, or a row's place among the curves. */
  readonly number: number;
  readonly labels: readonly string[];
  entries(): Entry[];
}

export interface Layout {
  readonly sheet: Sheet;
  readonly along: boolean;
  /** The text above the table. */
  readonly titles: readonly string[];
  readonly series: readonly Series[];
}

/** The tenors start within this many rows. */
const TOP = 60;

const isNumber = (x: number): boolean => !Number.isNaN(x);
const hasUnit = (cell?: string): boolean => isNumber(tenorWithUnit(cell));
const rises = (times: readonly number[]): boolean =>
  times.every((time, k) => time > (times[k - 1] ?? -1));
const filled = ({ cells }: Row): string[] => cells.filter(Boolean);

function down(sheet: Sheet, column: number): Layout {
  const { rows, numberIn } = sheet;
  const headed = rows
    .slice(0, TOP)
    .findLastIndex(
      ({ cells }, k) =>
        isTenorHeading(cells[column]) &&
        !rows
          .slice(0, k)
          .some((row) => hasUnit(row.cells[column]) || isTenorRow(sheet, row, column)),
    );
  const timeIn = tenorReader(rows[headed]?.cells[column] ?? '', numberIn);
  const first = rows.findIndex(({ cells }, k) => k > headed && isNumber(timeIn(cells[column])));
  const above = rows.slice(0, Math.max(first, 0));
  const isTitle = (row: Row): boolean =>
    filled(row).length === 1 && row.cells.findIndex(Boolean) <= column;
  const width = first < 0 ? 0 : Math.max(...rows.slice(0, 1000).map(({ cells }) => cells.length));

  const series = Array.from({ length: width }, (_, index): Series[] => {
    const holdsNumber = ({ cells }: Row): boolean => isNumber(numberIn(cells[index]));
    const heads = above.filter(
      (row, k) => !isTitle(row) && row.cells[index] && (k === headed || !holdsNumber(row)),
    );
    const labels = heads.map(({ cells }) => cells[index]);
    const hasTenor = ({ cells }: Row, k: number): boolean =>
      k >= first && isNumber(timeIn(cells[column]));
    const hasValues = rows.some((row, k) => hasTenor(row, k) && holdsNumber(row));
    if (index === column || !hasValues || isTenorHeading(labels.at(-1))) return [];
    const entries = (): Entry[] =>
      rows
        .filter((row, k) => hasTenor(row, k) || (k > headed && holdsNumber(row)))
        .map(({ line, cells }) => ({
          line,
          tenor: cells[column] ?? '',
          time: timeIn(cells[column]),
          cell: cells[index] ?? '',
        }));
    return [{ number: index + 1, labels, entries }];
  }).flat();
  return { sheet, along: false, titles: above.filter(isTitle).flatMap(filled), series };
}

const isTenorRow = ({ numberIn }: Sheet, row: Row, column: number): boolean =>
  isNumber(numberIn(row.cells[column])) && filled(row).length > 1;

function along(sheet: Sheet, header: number): Layout {
  const { rows, numberIn } = sheet;
  const tenors = rows[header].cells;
  const timeIn = tenorReader(tenors.find(isTenorHeading) ?? '', numberIn);
  const times = tenors.map((cell) => timeIn(cell));
  const first = times.findIndex(isNumber);
  const series = rows
    .slice(header + 1)
    .filter(({ cells }) => cells.some((cell, k) => isNumber(times[k]) && isNumber(numberIn(cell))))
    .map(({ line, cells }, place) => ({
      number: place + 1,
      labels: cells.filter(
        (cell, k) =>
          cell && (k < first || (!isNumber(times[k] ?? NaN) && !isNumber(numberIn(cell)))),
      ),
      entries: () =>
        Array.from({ length: Math.max(cells.length, times.length) }, (_, k) => ({
          line,
          tenor: tenors[k] ?? '',
          time: times[k] ?? NaN,
          cell: cells[k] ?? '',
        })).filter(
          ({ time, cell }, k) => k >= first && (isNumber(time) || isNumber(numberIn(cell))),
        ),
    }));
  const titles = [...rows.slice(0, header).flatMap(filled), ...tenors.slice(0, first)];
  return { sheet, along: true, titles, series };
}

/** The surest sign comes first: units, then a heading, then numbers that rise. */
export function layoutOf(sheet: Sheet): Layout | undefined {
  const top = sheet.rows.slice(0, TOP);
  const timeIn = tenorReader('', sheet.numberIn);
  const width = Math.min(Math.max(0, ...top.map(({ cells }) => cells.length)), 30);
  const columnWhere = (test: (cells: string[], column: number) => boolean): Layout | undefined => {
    for (let column = 0; column < width; column++) {
      const cells = top.map((row) => row.cells[column] ?? '');
      if (test(cells, column)) return down(sheet, column);
    }
    return undefined;
  };
  const rowWhere = (test: (cells: string[]) => boolean): Layout | undefined => {
    const header = top.findIndex((row) => test(filled(row)));
    return header < 0 ? undefined : along(sheet, header);
  };
  const haveUnits = (cells: string[]): boolean => cells.filter(hasUnit).length > 1;
  const isHeaded = (cells: string[]): boolean =>
    cells
      .filter(Boolean)
      .some(
        (cell, k, all) =>
          isTenorHeading(cell) && (isNumber(sheet.numberIn(all[k + 1])) || hasUnit(all[k + 1])),
      );
  /** The tenors with which rows begin in a column. */
  const leading = (column: number): number[] =>
    top
      .filter((row) => row.cells.findIndex(Boolean) === column && filled(row).length > 1)
      .map(({ cells }) => timeIn(cells[column]))
      .filter(isNumber);
  const risingRow = (cells: string[]): boolean => {
    const numbers = cells.slice(cells.findIndex((cell) => isNumber(timeIn(cell))));
    return numbers.length > 2 && rises(numbers.map((cell) => sheet.numberIn(cell)));
  };

  const attempts = [
    () => columnWhere(haveUnits),
    () => rowWhere(haveUnits),
    () => columnWhere(isHeaded),
    () => columnWhere((_, column) => leading(column).length > 2),
    () => rowWhere(isHeaded),
    () => rowWhere(risingRow),
    () => columnWhere((_, column) => leading(column).length > 0),
  ];
  for (const attempt of attempts) {
    const layout = attempt();
    if (layout?.series.length) return layout;
  }
  return undefined;
}
