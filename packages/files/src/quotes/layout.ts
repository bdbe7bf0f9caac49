/** Finds a table of options in a sheet, and the columns that give each option's fields. */
import { InputError } from '@gmxb/model';
import { dayIn, LATEST_DAY, type DateOrder } from '../sheets/dates.ts';
import { filled, type Sheet } from '../sheets/rows.ts';
import { choiceError, listed, tableUnder } from '../table/index.ts';
import { columnsIn, FIELDS, PRICES, sideIn } from './headings.ts';
import type { Column, Field, FieldMap, Side } from './headings.ts';
import { contractIn } from './symbols.ts';

const TIME_ZONE = /(?<=:\d\d( ?[AP]M)?) ([A-Z]{1,3}T|\w+\/\w+)$/;
const OF_CHAINS: readonly Field[] = [...PRICES, 'date', 'expiry', 'days', 'volume'];

/** Also from seconds since 1970, or from their thousandths or millionths. */
export const dayOf = (text: string, order?: DateOrder): number =>
  /^\d{10}(\d{3}){0,2}$/.test(text)
    ? Math.floor(Number(text.slice(0, 10)) / 86_400)
    : dayIn(text.replace(TIME_ZONE, ''), { order, latest: LATEST_DAY });

export const hasAny = (columns: readonly Column[], fields: readonly Field[]): boolean =>
  columns.some(({ field }) => fields.includes(field));

export type QuoteTable = NonNullable<ReturnType<typeof tableIn>>;

export function tableIn(sheet: Sheet, map: FieldMap, name: string) {
  const table = tableUnder(sheet.rows, ({ cells }) => {
    const known = columnsIn(cells, map).filter(({ heading }) => /\p{L}/u.test(heading));
    const has = (fields: readonly Field[]): number => Number(hasAny(known, fields));
    // Prices mark the lower of two rows of headings.
    return known.length < 2 ? 0 : known.length + 100 * has(PRICES) + 3 * has(['strike']);
  });
  if (!table) return undefined;
  // A title that names both calls and puts is an upper row of headings.
  const above = table.titles.at(-1)?.cells ?? [];
  const upper = above.filter(sideIn).length > 1 ? above : [];
  const headings = table.headings.map(
    ([heading], k) => heading ?? (!upper[k] || sideIn(upper[k]) ? '' : upper[k]),
  );
  const candidates = columnsIn(headings, map);
  const holdsOptions = hasAny(candidates, ['strike', 'symbol']) && hasAny(candidates, PRICES);
  const where = `${name}, line ${table.header.line}`;
  return { ...table, sheet, map, name, where, upper, headings, candidates, holdsOptions };
}

export const headingsText = ({ headings }: QuoteTable): string =>
  `The headings are: ${listed(headings.filter(Boolean), 40)}.`;

/** Some headings have two meanings, which the cells below tell apart. */
export function columnsOf(table: QuoteTable): Column[] {
  const { body, headings, candidates, map, sheet, where } = table;
  const lost = map.find(
    (each) => each.wanted && columnsIn(headings, [each]).every(({ rank }) => rank >= 0),
  );
  if (lost)
    throw new InputError(
      `${where}: found no column "${lost.wanted}", which --map gives for ${lost.field}. ${headingsText(table)}`,
    );
  const rows = body.filter((row) => filled(row).length > 1);
  const all = candidates.flatMap((column): Column[] => {
    const { field, index, side, heading, rank } = column;
    if (!['maturity', 'expiry', 'spot', 'symbol', 'underlying'].includes(field)) return [column];
    const cells = rows.map(({ cells }) => cells[index]).filter(Boolean);
    const some = cells.slice(0, 200);
    const numeric = some.some((cell) => !Number.isNaN(sheet.numberIn(cell)));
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
    hasAny(all, ['maturity']) &&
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
export function readingsOf({ upper, headings, where }: QuoteTable, columns: Column[]): Reading[] {
  const best = (some: readonly Column[]): Column[] =>
    some.filter(({ rank }) => some.every((other) => rank <= other.rank));
  const named = [...upper, ...headings].flatMap((cell) => sideIn(cell) ?? []);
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
    const key = side ? `${side}.${field}` : field;
    const choices = found.map(({ index, heading }) => `${key}=${index + 1} (${heading})`);
    throw choiceError(`${where}: several columns could give the ${field}`, '--map', choices);
  }
  return (twoSided ? order : [undefined]).map((side) => ({
    side,
    columns: Object.fromEntries(
      FIELDS.map((field) => [field, columnFor(field, side)] as const).filter(([, found]) => found),
    ),
  }));
}
