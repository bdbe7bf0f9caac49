/** A table of option quotes, or a chain as it is exported. The values are checked where they are used. */
import { fields, InputError } from '@gmxb/model';
import { sheetsFrom } from '../sheet.ts';
import { isoDate } from '../sheets/dates.ts';
import { isBlank, type Sheet } from '../sheets/rows.ts';
import { contentOf } from '../source.ts';
import { chooseSheet } from '../table/choose.ts';
import { perIn, perOfCell, valueIn } from '../table/headings.ts';
import { linesText, listed, orRefusal, thatApply } from '../table/refusals.ts';
import { checkedMap, FIELDS, sideIn, YEARLY, type Column, type Field } from './headings.ts';
import { columnsOf, hasAny, readingsOf, tableIn, type QuoteTable } from './layout.ts';
import { Incomplete, refuseDoubtful, refuseMissing, worthIn } from './needs.ts';
import { inUsualUnits, ofOneDay, ofUnderlying, optionsIn } from './options.ts';
import type { Option, Values } from './options.ts';

const MEGABYTES = 50;
const DAYS_A_YEAR = 365;

/** What a file of quotes does not say, or says in another way. */
export interface QuoteOptions {
  /** The day of the quotes, as YYYY-MM-DD. In a file of several days it chooses one. */
  readonly date?: string;
  /** The expiry, as YYYY-MM-DD. In a file of several it chooses one. */
  readonly expiry?: string;
  /** Replaces the file's. So do `rate` and `dividend`, which are continuously compounded. */
  readonly spot?: number | string;
  readonly rate?: number | string;
  readonly dividend?: number | string;
  /** `call` or `put`, for a file that does not say. */
  readonly type?: string;
  /** Chooses one, in a file of several. */
  readonly underlying?: string;
  /** For a field, a heading or a column's number from 1. An empty one leaves the field out. */
  readonly map?: Readonly<Record<string, string>>;
  /** By name, or by number from 1. */
  readonly sheet?: string | number;
  readonly dateOrder?: 'dmy' | 'mdy';
}

const anyValue = fields.label.optional();
const OPTIONS = {
  ...{ date: anyValue, expiry: anyValue, underlying: anyValue, sheet: anyValue },
  spot: fields.number({ above: 0, max: 1e12 }).optional(),
  rate: fields.number({ min: -0.1, max: 0.3, percent: true }).optional(),
  dividend: fields.number({ min: -0.1, max: 0.3, percent: true }).optional(),
  type: fields.word(['call', 'put']).optional(),
  map: fields.record().optional(),
  dateOrder: fields.word(['dmy', 'mdy']).optional(),
};
const optionsField = fields.section(OPTIONS);

/** The entries of a call's options that are about reading a file. */
export const quoteOptionsIn = (options: object): QuoteOptions =>
  Object.fromEntries(
    Object.entries(options).filter(([key, value]) => key in OPTIONS && value !== undefined),
  );

type Given = ReturnType<typeof optionsField.parse>;

const isAmong = (columns: Column[], k: number): boolean => columns.some(({ index }) => index === k);

function quotesIn(table: QuoteTable, given: Given) {
  const { name, where, sheet, headings, map } = table;
  const columns = columnsOf(table);
  const readings = readingsOf(table, columns);
  const { options: all, dates, remarks } = optionsIn(table, readings);
  if (all.length === 0) throw new Incomplete(`${name} has no quotes below its header.`);
  let options = ofUnderlying(all, given.underlying, name);

  const inFile = new Set(FIELDS.filter((each) => options.some(({ text }) => !isBlank(text(each)))));
  for (const { field, wanted } of map) if (!wanted) inFile.delete(field);
  if (dates.length > 0) inFile.add('date');
  if (options.some(({ contract }) => contract)) inFile.add('strike');
  const isGiven = (field: Field): boolean => given[field as keyof Given] !== undefined;
  const has = (field: Field): boolean => inFile.has(field) || isGiven(field);
  const isHeaded = (field: Field): boolean => has('maturity') && hasAny(columns, [field]);
  const worth = worthIn((field) => inFile.has(field) || isHeaded(field), map);
  refuseMissing(has, worth, table);
  const hasNumbers = (k: number) => all.some(({ cells }) => valueIn(cells[k], sheet.numberIn));
  const unknown = headings.filter((_, k) => !isAmong(columns, k) && hasNumbers(k));
  const settled = (field: Field) => isGiven(field) || map.some((each) => each.field === field);
  refuseDoubtful(unknown, settled, inFile, where);

  const byDate = !has('maturity') && has('expiry') && has('date');
  const day = byDate ? ofOneDay(options, dates, given, name) : undefined;
  options = day?.options ?? options;
  // A market's export, in which some quotes are dead as a matter of course.
  const chain = !has('maturity') || worth.includes('bid') || worth.includes('last');
  const used = new Set<Field>(['type', 'symbol', 'underlying', 'style']);
  if (day) used.add('date').add('expiry');

  function quoteOf(option: Option): Values {
    function value(field: Field): unknown {
      used.add(field);
      const text = inFile.has(field) || option.reading.columns[field] ? option.text(field) : '';
      if (!text || (chain && isBlank(text))) return undefined;
      // A share of the spot is no amount.
      if (perOfCell(text) && ![...YEARLY, 'discount'].includes(field)) return text;
      const heading = option.reading.columns[field]?.heading ?? '';
      const number = valueIn(text, sheet.numberIn, YEARLY.includes(field) ? perIn(heading) : 1);
      return Number.isNaN(number) ? text : number;
    }
    const type = option.text('type') || given.type;
    const quote: Values = {
      type: (type && sideIn(type)) ?? type,
      strike: value('strike') ?? option.contract?.strike,
    };
    // Futures share some files with options.
    if (chain && !quote.strike && !sideIn(type ?? '')) return {};
    if (day) quote.maturity = day.daysOf(option) / DAYS_A_YEAR;
    else quote.maturity = has('maturity') ? value('maturity') : Number(value('days')) / DAYS_A_YEAR;
    quote.spot = given.spot ?? value('spot');
    if (has('spotBid')) quote.spot ??= (Number(value('spotBid')) + Number(value('spotAsk'))) / 2;
    quote.rate = given.rate ?? value('rate');
    quote.dividend = given.dividend ?? value('dividend');
    if (given.rate === undefined) quote.discount = value('discount');
    if (given.dividend === undefined) quote.forward = value('forward');
    for (const field of worth) quote[field === 'last' ? 'price' : field] = value(field);
    // A last price is today's only if there was a trade.
    if (worth.includes('last') && inFile.has('volume') && !value('volume')) delete quote.price;
    return quote;
  }
  const quotes = options.map(quoteOf);

  const read = readings
    .flatMap((reading) => Object.values(reading.columns))
    .filter(({ field }) => used.has(field));
  const unused = [...new Set(headings.filter((heading, k) => heading && !isAmong(read, k)))];
  const unusedText = unused.length > 0 && `These columns are not used: ${listed(unused, 40)}.`;
  const sources = new Set(
    read.filter(({ field }) => worth.includes(field)).map(({ heading }) => `"${heading}"`),
  );
  const noDividend = !chain && unusedText && has('rate') && !has('dividend') && !has('forward');
  const replaced = day && given.date && !dates.some(({ text }) => day.isToday(text)) && dates.at(0);
  const idle = (['date', 'expiry'] as const).filter((key) => isGiven(key) && !day);
  const fromTitles = (['spot', 'rate', 'dividend', 'forward'] as const).filter(
    (field) => inFile.has(field) && used.has(field) && !hasAny(read, [field]),
  );
  const textsOf = (field: Field): string[] => [...new Set(options.map(({ text }) => text(field)))];
  return {
    quotes,
    lines: options.map(({ line }) => line),
    chain,
    notes: thatApply(
      day && `The quotes are of ${isoDate(day.today)}.`,
      fromTitles.map((field) => `The ${field} is from the titles: ${listed(textsOf(field))}.`),
      chain &&
        `The fit is to ${worth.includes('bid') ? 'the middle of ' : ''}${[...sources].join(' and ')}.`,
      inUsualUnits(quotes, options, headings),
      chain && unusedText,
    ),
    warnings: thatApply(
      sheet.warnings,
      !chain && unusedText,
      noDividend && 'The dividend is taken as 0. If a column gives it, add --map dividend=HEADING.',
      (['spot', 'rate', 'dividend'] as const)
        .filter((key) => isGiven(key) && inFile.has(key))
        .map((key) => `--${key} replaces the ${key} in the file.`),
      replaced && `--date replaces "${replaced.text}" on line ${replaced.line}.`,
      given.type && inFile.has('type') && '--type is used only where the file gives no type.',
      idle.map((key) => `--${key} is not used, since the file gives the time to expiry.`),
      textsOf('style').some((style) => /^a/i.test(style)) &&
        'Some options are American, and are treated as European. That overstates the volatility of puts in the money.',
      remarks.length > 0 && `Taken for notes: ${linesText(remarks)}.`,
    ),
  };
}

/** Reads CSV, TSV or xlsx, or standard input for "-". */
export async function readQuotes(
  path: string,
  options: QuoteOptions = {},
  interruptible = <Result>(work: () => Result | Promise<Result>): Promise<Result> =>
    Promise.resolve(work()),
) {
  const name = path === '-' ? 'standard input' : path;
  const given = fields.read(optionsField, quoteOptionsIn(options), 'options');
  const map = checkedMap(options.map ?? {});
  const { bytes } = await contentOf(path, MEGABYTES);
  const sheets = await interruptible(() => sheetsFrom(bytes, name));
  const held = sheets.filter((sheet) => tableIn(sheet, map, name)?.holdsOptions);
  // A refusal counts only for the sheet that is chosen.
  function find(sheet: Sheet) {
    const table = tableIn(sheet, map, name);
    if (!table || !(table.holdsOptions || sheets.length === 1 || given.sheet)) return undefined;
    return { sheet, file: orRefusal(() => quotesIn(table, given)) };
  }
  // The only sheet with quotes is meant, even if it is hidden.
  const shown = held.length === 1 ? sheets.map((each) => ({ ...each, hidden: false })) : sheets;
  const asking = { name, option: '--sheet', warnings: [] as string[] };
  const found = await interruptible(() =>
    chooseSheet(shown, given.sheet, find, asking, ({ file }) => !(file instanceof Incomplete)),
  );
  if (!found)
    throw new InputError(
      `${name} has no headings of option quotes, such as strike, expiry, bid and ask. Name its columns with --map FIELD=HEADING.`,
    );
  const { sheet, file } = found;
  if (file instanceof InputError) throw file;
  if (given.sheet === undefined && (held.length > 1 || held.at(0)?.hidden))
    asking.warnings.push(
      `Only the ${held.length > 1 ? '' : 'hidden '}sheet "${sheet.name}" is read. For another, add --sheet.`,
    );
  return { ...file, warnings: [...asking.warnings, ...file.warnings] };
}
