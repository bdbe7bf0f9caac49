/** Finds a table of options in a sheet, and gives the text of each option's fields. */
import { InputError } from '@gmxb/model';
import type { Row, Sheet } from '../sheet.ts';
import { dayIn, LATEST_DAY } from '../sheets/dates.ts';
import { choiceError, filled, tableUnder, type Table } from '../table/index.ts';
import {
  columnsIn,
  FIELDS,
  PRICES,
  sideIn,
  type Column,
  type Field,
  type FieldMap,
  type Side,
} from './headings.ts';
import { Incomplete } from './needs.ts';
import { contractIn } from './symbols.ts';
import { factsIn, unlabelledSpot, type Facts } from './titles.ts';

const TIME_ZONE = /(?<=:\d\d( ?[AP]M)?) ([A-Z]{1,3}T|\w+\/\w+)$/;

const OF_CHAINS: readonly Field[] = [...PRICES, 'date', 'expiry', 'days', 'volume'];

/** Also from seconds since 1970, or from their thousandths or millionths. */
export const dayOf = (text: string, order?: 'dmy' | 'mdy'): number =>
  /^\d{10}(\d{3}){0,2}$/.test(text)
    ? Math.floor(Number(text.slice(0, 10)) / 86_400)
    : dayIn(text.replace(TIME_ZONE, ''), { order, latest: LATEST_DAY });

export function tableIn({ rows }: Sheet, map: FieldMap): Table | undefined {
  return tableUnder(rows, ({ cells }) => {
    const known = columnsIn(cells, map).filter(({ heading }) => /\p{L}/u.test(heading));
    const has = (fields: readonly Field[]): number =>
      Number(known.some(({ field }) => fields.includes(field)));
    // Prices mark the lower of two rows of headings.
    return known.length < 2 ? 0 : known.length + 100 * has(PRICES) + 3 * has(['strike']);
  });
}

/** A title that names both calls and puts is an upper row of headings. */
function upperOf({ titles }: Table): readonly string[] {
  const cells = titles.at(-1)?.cells ?? [];
  return cells.filter(sideIn).length > 1 ? cells : [];
}

export const headingsOf = (table: Table): string[] =>
  table.headings.map(([heading], k) => {
    const upper = upperOf(table).at(k) ?? '';
    return heading ?? (sideIn(upper) ? '' : upper);
  });

/** Some headings have two meanings, which the cells below tell apart. */
export function columnsOf(table: Table, map: FieldMap, { numberIn }: Sheet): Column[] {
  const rows = table.body.filter((row) => filled(row).length > 1);
  const all = columnsIn(headingsOf(table), map).flatMap((column): Column[] => {
    const { field, index, side, heading, rank } = column;
    if (!['maturity', 'expiry', 'spot', 'symbol', 'underlying'].includes(field)) return [column];
    const cells = rows.map(({ cells }) => cells[index]).filter(Boolean);
    const some = cells.slice(0, 200);
    const numeric = some.some((cell) => !Number.isNaN(numberIn(cell)));
    const as = (other: Field): Column[] => [{ ...column, field: other }];
    if (field === 'maturity' || field === 'expiry') {
      if (some.some((cell) => !Number.isNaN(dayOf(cell)))) return as('expiry');
      return numeric ? as('maturity') : [column];
    }
    if (field === 'spot' && /^underlying$/i.test(heading) && !numeric) return as('underlying');
    const names = new Set(cells).size;
    // A ticker that never repeats is the option's own.
    if (field === 'underlying' && rank >= 0 && names > 1 && names === cells.length) return [];
    if (field !== 'symbol' || cells.some(contractIn)) return [column];
    if (side) return numeric ? as('price') : [];
    return /^symbol$/i.test(heading) && 2 * names <= cells.length ? as('underlying') : [];
  });
  // A table by maturity was put together by hand, and means its own price or volatility.
  const isOwn = ({ field, rank, side }: Column): boolean =>
    !side && (field === 'volatility' || (field === 'price' && rank <= 0));
  const byHand =
    all.some(({ field }) => field === 'maturity') &&
    all.some(isOwn) &&
    !all.some((column) => column.rank < 0 && PRICES.includes(column.field) && !isOwn(column));
  return byHand ? all.filter((each) => isOwn(each) || !OF_CHAINS.includes(each.field)) : all;
}

export interface Reading {
  /** Absent where each row is one option. */
  readonly side?: Side;
  readonly columns: Partial<Record<Field, Column>>;
}

/** The columns of a row's one option, or those of its call and those of its put. */
export function readingsOf(table: Table, columns: readonly Column[], name: string): Reading[] {
  const best = (some: readonly Column[]): Column[] =>
    some.filter(({ rank }) => some.every((other) => rank <= other.rank));
  const named = [...upperOf(table), ...headingsOf(table)].flatMap((cell) => sideIn(cell) ?? []);
  const order: Side[] = named[0] === 'put' ? ['put', 'call'] : ['call', 'put'];
  const strike = columns.find(({ field }) => field === 'strike')?.index ?? NaN;
  const twoSided = PRICES.some((price) => {
    const [left, right] = best(columns.filter(({ field }) => field === price));
    const around = right && left.index < strike && strike < right.index;
    return left?.side || (right && (new Set(named).size === 2 || around));
  });

  function columnFor(field: Field, side?: Side): Column | undefined {
    const all = columns.filter((column) => column.field === field);
    const own = all.filter((column) => side && column.side === side);
    const found = best(own.length > 0 ? own : all.filter((column) => !column.side));
    if (side && found.length === 2 && own.length === 0) return found[order.indexOf(side)];
    if (found.length < 2) return found.at(0);
    const problem = `${name}, line ${table.header?.line}: several columns could give the ${field}`;
    const key = side ? `${side}.${field}` : field;
    const choices = found.map(({ index, heading }) => `${key}=${index + 1} (${heading})`);
    throw choiceError(problem, '--map', choices);
  }
  return (twoSided ? order : [undefined]).map((side) => ({
    side,
    columns: Object.fromEntries(
      FIELDS.map((field) => [field, columnFor(field, side)] as const).filter(([, found]) => found),
    ),
  }));
}

export interface Entry {
  readonly row: Row;
  /** What the lines above it say. */
  readonly section: Facts;
}

export type Dated = Readonly<{ line: number; text: string }>;

/** A row without a number, a row of totals, or a line that heads a section. */
const isRemark = (row: Row): boolean =>
  !row.cells.some((cell) => /\d/.test(cell)) ||
  /^totals?$/i.test(filled(row)[0]) ||
  (filled(row).length === 1 && Object.keys(factsIn(row, true)).length > 0) ||
  (filled(row).length === 2 &&
    /^\p{L}[\p{L} ]*:?$/u.test(filled(row)[0]) &&
    !sideIn(filled(row)[0]) &&
    'expiry' in factsIn(row, false));

/** The rows of options, the dates that titles and notes give, and the lines that say nothing. */
export function entriesOf(table: Table, name: string) {
  const { titles, body, header = { line: 0, cells: [] } } = table;
  const remarks = new Set([...titles, ...table.notes, ...body.filter(isRemark)]);
  const sectioned = [...remarks].some((row) => row.line > header.line && factsIn(row, true).expiry);
  const layoutOf = ({ cells }: Row): string =>
    columnsIn(cells, [])
      .map(({ field, index }) => field + index)
      .join();
  const width = Math.max(header.cells.length, upperOf(table).length);
  const found = { entries: [] as Entry[], dates: [] as Dated[], notes: [] as number[] };
  let section: Facts = { spot: unlabelledSpot(titles) };

  for (const row of [...titles, ...body, ...table.notes].sort((a, b) => a.line - b.line)) {
    const { line, cells } = row;
    const below = line > header.line;
    if (!remarks.has(row)) {
      if (cells.slice(width).some(Boolean))
        throw new InputError(
          `${name}, line ${line}: found ${cells.length} cells under ${width} headings. A number with a comma in it needs quotes.`,
        );
      found.entries.push({ row, section });
    } else if (below && columnsIn(cells, []).some(({ field }) => PRICES.includes(field))) {
      if (layoutOf(row) !== layoutOf(header))
        throw new InputError(`${name}, line ${line}: other headings start here. Keep one table.`);
    } else {
      const { date, ...said } = factsIn(row, below || (sectioned && row === titles.at(-1)));
      section = { ...section, ...said };
      if (date) found.dates.push({ line, text: date });
      if (below && Object.keys(said).length === 0) found.notes.push(line);
    }
  }
  if (found.entries.length === 0) throw new Incomplete(`${name} has no quotes below its header.`);
  return found;
}
