/** Each option's fields, from its row, its symbol, the lines above it and the caller. */
import { InputError } from '@gmxb/model';
import { isoDate, type DateOrder } from '../sheets/dates.ts';
import { filled, type Row } from '../sheets/rows.ts';
import { choiceError, compact, dateOrderOf, valuationDay } from '../table/index.ts';
import { columnsIn, PRICES, sideIn, type Field } from './headings.ts';
import { dayOf, type QuoteTable, type Reading } from './layout.ts';
import { contractIn } from './symbols.ts';
import { factsIn, unlabelledSpot, type Facts } from './titles.ts';

export type Option = ReturnType<typeof optionOf>;
type Dated = Readonly<{ line: number; text: string }>;

/** `section` is what the lines above the row say. */
function optionOf(row: Row, section: Facts, reading: Reading) {
  const cell = (field: Field): string => row.cells[reading.columns[field]?.index ?? -1] ?? '';
  const contract = contractIn(cell('symbol'));
  const implied: Partial<Record<Field, string>> = {
    expiry: contract?.expiry,
    underlying: contract?.root,
    type: contract?.type ?? reading.side,
  };
  /** Empty if nothing gives the field. */
  function text(field: Field): string {
    const other = implied[field] ?? section[field];
    // Under a section's full date, a row may give only the day and the month.
    const partial = field === 'expiry' && other && Number.isNaN(dayOf(cell(field)));
    // An empty cell under a heading is a gap, which no title fills.
    const gap = reading.columns[field] && !(field in implied);
    return (!partial && cell(field)) || (!gap && other) || '';
  }
  return { line: row.line, cells: row.cells, reading, contract, text };
}

/** A row without a number, a row of totals, or a line that heads a section. */
const isRemark = (row: Row): boolean =>
  !row.cells.some((cell) => /\d/.test(cell)) ||
  /^totals?$/i.test(filled(row)[0]) ||
  (filled(row).length === 1 && Object.keys(factsIn(row, true)).length > 0) ||
  (filled(row).length === 2 &&
    /^\p{L}[\p{L} ]*:?$/u.test(filled(row)[0]) &&
    !sideIn(filled(row)[0]) &&
    'expiry' in factsIn(row, false));

/** The options, the dates that titles and notes give, and the lines that say nothing. */
export function optionsIn(table: QuoteTable, readings: Reading[]) {
  const { name, titles, upper, header, body, notes } = table;
  const remarks = new Set([...titles, ...notes, ...body.filter(isRemark)]);
  const sectioned = [...remarks].some((row) => row.line > header.line && factsIn(row, true).expiry);
  const layoutOf = ({ cells }: Row): string =>
    columnsIn(cells, [])
      .map(({ field, index }) => field + index)
      .join();
  const width = Math.max(header.cells.length, upper.length);
  const found = { options: [] as Option[], dates: [] as Dated[], remarks: [] as number[] };
  let section: Facts = { spot: unlabelledSpot(titles) };

  for (const row of [...titles, ...body, ...notes].sort((a, b) => a.line - b.line)) {
    const { line, cells } = row;
    const below = line > header.line;
    if (!remarks.has(row)) {
      if (cells.slice(width).some(Boolean))
        throw new InputError(
          `${name}, line ${line}: found ${cells.length} cells under ${width} headings. A number with a comma in it needs quotes.`,
        );
      found.options.push(...readings.map((reading) => optionOf(row, section, reading)));
    } else if (below && columnsIn(cells, []).some(({ field }) => PRICES.includes(field))) {
      if (layoutOf(row) !== layoutOf(header))
        throw new InputError(`${name}, line ${line}: other headings start here. Keep one table.`);
    } else {
      const { date, ...said } = factsIn(row, below || (sectioned && row === titles.at(-1)));
      section = { ...section, ...said };
      if (date) found.dates.push({ line, text: date });
      if (below && Object.keys(said).length === 0) found.remarks.push(line);
    }
  }
  return found;
}

/** Weekly options, such as SPXW and NDXP, count with those of their index. */
export function ofUnderlying(options: Option[], wanted: string | undefined, name: string) {
  const roots = new Set(options.map(({ text }) => text('underlying')).filter(Boolean));
  const family = (root: string): string =>
    /[WP]$/.test(root) && roots.has(root.slice(0, -1)) ? root.slice(0, -1) : root;
  const families = [...new Set([...roots].map(family))];
  if (wanted === undefined && families.length < 2) return options;
  const chosen = new Set(
    [...roots].filter((root) => [root, family(root)].map(compact).includes(compact(wanted ?? ''))),
  );
  if (chosen.size > 0) return options.filter(({ text }) => chosen.has(text('underlying')));
  if (roots.size === 0) throw new InputError(`--underlying: ${name} names no underlying.`);
  const which = wanted === undefined ? 'several underlyings' : `no "${wanted}"`;
  throw choiceError(`${name} has options on ${which}`, '--underlying', families);
}

type Days = Readonly<{ date?: string; expiry?: string; dateOrder?: DateOrder }>;

/** The options of one day, that day, and a function that gives the days to an option's expiry. */
export function ofOneDay(options: Option[], titles: Dated[], given: Days, name: string) {
  const { date, expiry, dateOrder } = given;
  const lines = new Map<string, number>();
  const dated = options.some(({ text }) => text('date'));
  const stated = dated || date !== undefined ? [] : titles;
  for (const { text, line } of stated) lines.set(text, line);
  for (const { text, line } of options)
    for (const each of [text('date'), text('expiry')])
      if (each && !lines.has(each)) lines.set(each, line);
  const rows = [...lines].map(([text, line]) => ({ line, cells: [text] }));
  const order = dateOrder ?? dateOrderOf(rows, [{ index: 0, heading: '' }], name);
  const days = new Map([...lines.keys()].map((text) => [text, dayOf(text, order)]));
  function dayIn(text: string, line: number, field: Field): number {
    const day = days.get(text) ?? NaN;
    if (!Number.isNaN(day)) return day;
    throw new InputError(
      `${name}, line ${line}: found "${text}" for the ${field}; expected a date, such as 2031-09-19. To give it yourself, add --map ${field}= --${field} YYYY-MM-DD.`,
    );
  }
  function only(field: Field, wanted: number, some: Option[]): Option[] {
    const dayAt = ({ text, line }: Option): number =>
      text(field) || (field === 'date' && dated) ? dayIn(text(field), line, field) : wanted;
    const found = some.filter((option) => dayAt(option) === wanted);
    if (found.length > 0) return found;
    const problem = `${name} has no quotes with the ${field} ${isoDate(wanted)}`;
    throw choiceError(problem, `--${field}`, some.map(dayAt).map(isoDate));
  }

  const all = dated ? options.map(({ text, line }) => ({ text: text('date'), line })) : stated;
  const shown = [...new Set(all.map(({ text, line }) => dayIn(text, line, 'date')))];
  if (date === undefined && shown.length > 1)
    throw choiceError(`${name} has ${shown.length} dates`, '--date', shown.map(isoDate));
  const today = date === undefined ? shown[0] : valuationDay(date);
  const last = expiry === undefined ? undefined : valuationDay(expiry, '--expiry');
  const todays = only('date', today, options);
  return {
    options: last === undefined ? todays : only('expiry', last, todays),
    today,
    isToday: (text: string) =>
      (['dmy', 'mdy'] as const).some((each) => dayOf(text, each) === today),
    daysOf: ({ text, line }: Option) => (last ?? dayIn(text('expiry'), line, 'expiry')) - today,
  };
}

export type Values = Partial<Record<Field, unknown>>;

/** Two vendors have units of their own, which their headings and symbols give away. Converts the quotes in place, and says so. */
export function inUsualUnits(quotes: Values[], options: Option[], headings: string[]): string[] {
  const prices = ['bid', 'ask', 'price'] as const;
  const level = ({ spot, forward }: Values): number => Number(spot ?? forward);
  const most = (test: (quote: Values) => boolean): boolean =>
    2 * quotes.filter(test).length > quotes.length;
  if (
    headings.some((heading) => /^(cp_flag|exdate)$/i.test(heading)) &&
    most((quote) => Number(quote.strike) > 100 * level(quote))
  ) {
    for (const quote of quotes) quote.strike = Number(quote.strike) / 1000;
    return ['Strikes are in thousandths, as OptionMetrics gives them.'];
  }
  const calls = quotes.filter(({ type }) => type === 'call');
  const small = (quote: Values): boolean => !(Number(quote.bid ?? quote.price) > 1);
  if (
    !options.some(({ contract }) => contract?.coin) ||
    !(calls.length > 0 ? calls.every(small) : most(small)) ||
    !most((quote) => level(quote) > 100 && prices.some((key) => key in quote))
  )
    return [];
  for (const quote of quotes)
    for (const key of prices) if (typeof quote[key] === 'number') quote[key] *= level(quote);
  return ['Prices are in units of the underlying, as Deribit gives them.'];
}
