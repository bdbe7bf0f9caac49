/** Finds the tenors in a sheet: those with units, those under a heading, or else round numbers. */
import { InputError } from '@gmxb/model';
import { isNumber } from '../sheets/numbers.ts';
import { filled, widthOf, type Row, type Sheet } from '../sheets/rows.ts';
import { choiceError, matching, offered, thatApply, words, type Asking } from '../table/index.ts';
import { holdsValue, isCurrency, seriesAlong, seriesDown, type Series } from './series.ts';
import { isEiopaParameter, isTenorHeading, tenorReader, tenorWithUnit } from './tenors.ts';
import { saysRate, unitIn } from './wording.ts';

/** The tenors start within this many rows and columns. */
export const TOP = { rows: 60, columns: 30 };
const ROW_NUMBERS = /^(#|n[or]\.?|id|index|row|line|unnamed: 0)$/;
const MATURITIES = /^(matur|tenor|pillar|expir|end.?date|f[aä]llig)/i;

const namesValues = (heading: string): boolean => saysRate(heading) || !!unitIn(heading);
const haveUnits = (cells: readonly string[]): boolean =>
  cells.filter((cell) => isNumber(tenorWithUnit(cell))).length > 1;

/** Whether bare numbers are as round as tenors are, and as rates seldom are. */
function areRound(times: readonly number[]): boolean {
  const isNear = (time: number, perYear: number, slack: number): boolean =>
    Math.abs(time - Math.round(time * perYear) / perYear) < slack;
  // A tenor that is counted in days misses its quarter by up to ten of them.
  const isRound = (time: number): boolean => isNear(time, 4, 0.03) || isNear(time, 12, 0.005);
  const most = Math.max(...times);
  return most >= 0.25 && times.every((time) => (time < 1 && most >= 1) || isRound(time));
}

const rise = (times: readonly number[]): boolean =>
  times.every((time, k) => k === 0 || time > times[k - 1]);

/** Whether they rise, and further than the rates of one curve do. */
const areSpread = (times: readonly number[]): boolean =>
  rise(times) && Math.max(...times) >= Math.max(5, 4 * Math.min(...times));

type Column = ReturnType<typeof columnsOf>[number];

/** Each column as if it held the tenors. */
function columnsOf(sheet: Sheet) {
  const { rows, numberIn } = sheet;
  const top = rows.slice(0, TOP.rows);
  const isData = (row: Row): boolean => filled(row).length > 1 && !isEiopaParameter(filled(row)[0]);
  const width = Math.min(widthOf(top), TOP.columns);
  return Array.from({ length: width }, (_, column) => {
    const startsBody = (row: Row): boolean =>
      isNumber(tenorWithUnit(row.cells[column])) ||
      (isNumber(numberIn(row.cells[column])) && isData(row));
    const above = top.slice(0, Math.max(top.findIndex(startsBody), 0));
    const header = above.findLast(({ cells }) => isTenorHeading(cells[column]));
    const name = (header ?? above.findLast((row) => filled(row).length > 1))?.cells[column] ?? '';
    const timeIn = tenorReader(saysRate(name) ? '' : name, sheet);
    const cells = top
      .filter((row) => row.line > (header?.line ?? 0) && startsBody(row))
      .map((row) => row.cells[column]);
    const times = cells.map(timeIn).filter(isNumber);
    const candidate = { place: column + 1, names: thatApply(name) };
    return { ...candidate, column, header, name, timeIn, cells, times };
  }).filter(({ times }) => times.length > 0);
}

/** Tables side by side repeat their heading. Other columns that claim the tenors must agree on them. */
function agreed(claims: Column[], all: Column[], asking: Asking): Column[] {
  const varying = claims.filter(({ times }) => new Set(times).size > 1);
  const [first, ...others] = varying.length > 0 ? varying : claims;
  const repeats = others.filter(({ name }) => name && name === first.name);
  const differs = ({ times }: Column): boolean =>
    times.some((time, k) => Math.abs(time - first.times[k]) > 0.02 * (1 + time));
  const rivals = others.filter((other) => !repeats.includes(other) && differs(other));
  if (rivals.length === 0) return [first, ...repeats];
  const problem = `${asking.name} has several columns that could hold the tenors`;
  throw choiceError(problem, asking.option, offered([first, ...rivals], all));
}

/** Every curve in the sheet. `wanted` names the column of tenors. */
export function curvesIn(sheet: Sheet, wanted: string | undefined, asking: Asking): Series[] {
  const { rows, numberIn } = sheet;
  const columns = columnsOf(sheet);
  const numbersIn = ({ cells }: Row): number[] =>
    cells.flatMap((cell, k) => (holdsValue(sheet, cell) ? [k] : []));
  function down(claims: Column[]): Series[] {
    if (claims.length === 0) return [];
    const { line = 0, cells = [] } = claims[0].header ?? {};
    const below = rows.slice(0, TOP.rows).filter((row) => row.line > line);
    // R leaves out the heading of its row numbers, which moves every other one.
    if (cells.length > 1 && below.every((row) => numbersIn(row).includes(cells.length)))
      throw new InputError(
        `${asking.name}, line ${line}: the rows have more numbers than there are headings. Head every column, and put quotes around a number with a comma in it.`,
      );
    return seriesDown(sheet, agreed(claims, columns, asking));
  }
  function along(holdsTenors: (cells: string[]) => boolean): Series[] {
    const header = rows.slice(0, TOP.rows).find((row) => holdsTenors(filled(row)));
    return header ? seriesAlong(sheet, header) : [];
  }
  if (wanted !== undefined) {
    const found = matching(columns, wanted, asking.warnings);
    if (found.length > 0 || columns.length === 0) return down(found);
    throw choiceError(`${asking.name} has no tenors "${wanted}"`, asking.option, offered(columns));
  }

  const isHeaded = (cells: string[]): boolean =>
    cells.some(
      (cell, k) =>
        isTenorHeading(cell) &&
        !holdsValue(sheet, cells[k - 1]) &&
        isNumber(tenorReader(cell, sheet)(cells[k + 1])),
    );
  const body = rows.slice(0, TOP.rows).filter((row) => numbersIn(row).length > 1);
  const last = Math.max(...body.flatMap(numbersIn));
  const headings = rows.filter(({ line }) => line < body[0]?.line).flatMap(filled);
  const byCurrency = columns.filter(({ name }) => isCurrency(name)).length > 1;
  function couldHoldTenors({ column, name, times }: Column): boolean {
    if (column >= last || saysRate(name) || (byCurrency && isCurrency(name))) return false;
    if (ROW_NUMBERS.test(words(name))) return false;
    // Beside maturities that cannot be read, such as dates, a column that counts is no tenors.
    const counts = times.every((time, k) => time === k + 1);
    if (counts && headings.some((each) => MATURITIES.test(each))) return false;
    // Under another heading, rates may be round too, unless a neighbour is headed as the rates.
    const couldBeRates = name && !times.every(Number.isInteger) && !headings.some(namesValues);
    return areSpread(times) || (areRound(times) && !couldBeRates);
  }
  const unheaded = columns.filter(couldHoldTenors);
  function assumed(claims: Column[]): Series[] {
    const series = down(claims);
    if (series.some(({ names }) => names.length > 0) && !isEiopaParameter(claims[0].name))
      asking.warnings.push(
        `no heading names the tenors, so column ${claims[0].place} is taken for them, in years. Set ${asking.option} to confirm or change that.`,
      );
    return series;
  }
  const [firstRow = [], nextRow] = body.map(({ cells }) => cells);
  const across = firstRow.map(numberIn).filter(isNumber);
  // Under a row of headings, a row that is dated like the next holds rates, however round they are.
  const isDated =
    [firstRow, nextRow].every(
      (cells) => /\d/.test(cells?.[0] ?? '') && !holdsValue(sheet, cells[0]),
    ) && rows.some((row) => row.line < body[0].line && filled(row).length > across.length);
  const isRoundRow = rise(across) && areRound(across) && !isDated;
  // A header of numbers has a word or nothing in its corner, where the rows below have their labels.
  const hasCorner =
    !/\d/.test(firstRow[0]) &&
    firstRow[0] !== nextRow?.[0] &&
    !columns.some(({ column, name }) => column === last && name);
  const attempts = [
    () => down(columns.filter(({ cells }) => haveUnits(cells))),
    () => along(haveUnits),
    () => down(columns.filter(({ header }) => header)),
    () => along(isHeaded),
    () => (isRoundRow && hasCorner ? seriesAlong(sheet, body[0]) : []),
    () => assumed(unheaded.filter(({ times }) => times.length > 2)),
    () => (isRoundRow && across.length > 2 ? seriesAlong(sheet, body[0]) : []),
    () => assumed(unheaded),
  ];
  return attempts.reduce<Series[]>((found, attempt) => (found.length > 0 ? found : attempt()), []);
}
