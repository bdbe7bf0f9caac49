/** What the headings of a table of options mean. */
import { InputError, suggest } from '@gmxb/model';
import { compact, fieldsIn, perIn, withoutUnit, words, type Headed } from '../table/index.ts';

/** For each field, its headings, from the surest to the least sure. */
const HEADINGS = {
  maturity: [/^(maturity|term|tenor|t|ttm|timeto(maturity|expiry))(in)?(years?|yrs?|y)?$/],
  expiry: [
    /^(expiry|expiration|expires?|exp|ex(?=date)|xpry|maturity(?=d))(date|dt|(in)?(years?|yrs?|y))?$/,
    /^(lasttradedateorcontractmonth|verfall(stag|sdatum)?|echeance)$/,
  ],
  days: [/^(dte|days(to(exp(iry|iration)?|maturity))?|(maturity|expiry|term)(in)?days)$/],
  date: [
    /^(quote|trade?|valuation|pricing|data|business|asof)(date|dt)$/,
    /^(date|datum|asof)$/,
    /^(creation)?timestamp$|^quote(datetime|time)$/,
  ],
  underlying: [/^(underlying(symbol|ticker)|ticker|tckrsymb|actsymbol)$/, /^(root|secid)$/],
  symbol: [
    /^(contract|option|local|instrument)(symbol|name|root)$/,
    /^symbol$/,
    /^(instrument|contract|option)$/,
  ],
  type: [/^(callput|putcall|cp(flag)?|right|opt(io)?n?(type?|tp))$/, /^(contract)?type$/],
  strike: [/^(strike(price|pr|px)?|k|strkpric|exerciseprice|basispreis)$/],
  spot: [
    /^(spot(price)?|(active)?(underlying|undrlyg|und|stock)(price?|last|value|close)|s0?)$/,
    /^(underlying|index(price|level))$/,
  ],
  spotBid: [/^underlyingbid$/],
  spotAsk: [/^underlyingask$/],
  rate: [/^((interest|riskfree|zero)?rate|r|riskfree)$/],
  discount: [/^(discount(factor)?|df)$/],
  dividend: [/^(div(idends?)?(yield|yld|rate)?|q)$/],
  forward: [/^(implied)?(forward|fwd|futures?|f)(price|level)?$/],
  bid: [/^(best|px)?(bid|geld)(price)?$/],
  ask: [/^(best|px)?(ask|offer|brief)(price)?$/],
  price: [
    /^(option|mid)?price$/,
    /^(mid(point)?|premium)$/,
    /^mark(price)?$/,
    /^(daily)?(settle(ment|m)?|sttlm)(price?|pr)?$/,
  ],
  volatility: [
    /^(implied|impl|imp|mid|mark)?(volatility|iv)$|^(implied|impl|imp)vol$/,
    /^(vol|sigma)$/,
  ],
  last: [/^(px)?(last(sale|price?|tradedprice)?|latest|ltp)$/, /^(close|clspric|closingprice)$/],
  volume: [/^(volume|tradevolume|contracts|tradedcontracts|ttltradgvol)$/],
  style: [/^(exercise)?style$|^exercise(type)?$/],
};
export type Field = keyof typeof HEADINGS;
export const FIELDS = Object.keys(HEADINGS) as Field[];
export type Side = 'call' | 'put';

export const PRICES: readonly Field[] = ['bid', 'ask', 'price', 'volatility', 'last'];
export const YEARLY: readonly Field[] = ['rate', 'dividend', 'volatility'];

export function sideIn(text: string): Side | undefined {
  const said = words(text);
  if (/^(ce?|calls?)( options?)?$/.test(said)) return 'call';
  return /^(pe?|puts?)( options?)?$/.test(said) ? 'put' : undefined;
}

interface Meaning {
  readonly field: Field;
  readonly side?: Side;
  /** The lowest is read. */
  readonly rank: number;
}

/** A heading may have a side at either end, and after it a unit, a time of day or the .1 of a copy. */
export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > 60) return undefined;
  const parts = withoutUnit(heading.replace(/\.1$/, '')).match(/[\p{L}\d]+/gu) ?? [];
  const late = parts.at(-1) === 'eod' ? 0.5 : 0;
  if (/^(1545|eod|usd|eur|gbp)$/.test(parts.at(-1) ?? '')) parts.pop();
  const readings = [
    { name: parts },
    { name: parts.slice(1), side: sideIn(parts[0] ?? '') },
    { name: parts.slice(0, -1), side: sideIn(parts.at(-1) ?? '') },
  ].filter(({ side }, k) => side || k === 0);
  for (const { name, side } of readings) {
    if (side && name.length === 0) return { field: 'symbol', side, rank: 0 };
    for (const field of FIELDS) {
      const rank = HEADINGS[field].findIndex((pattern) => pattern.test(name.join('')));
      if (rank >= 0 && (YEARLY.includes(field) || (perIn(heading) ?? 1) === 1))
        return { field, side, rank: rank + late };
    }
  }
  return undefined;
}

/** For a field, a heading or a column's number from 1. An empty one leaves the field out. */
export type FieldMap = readonly (Meaning & { readonly wanted: string })[];

export const checkedMap = (map: Readonly<Record<string, string>>): FieldMap =>
  Object.entries(map).map(([name, wanted]) => {
    const own = FIELDS.find((field) => compact(field) === compact(name));
    const meaning = own ? { field: own } : meaningOf(name);
    if (meaning) return { ...meaning, rank: -1, wanted: String(wanted).trim() };
    throw new InputError(`--map: "${name}" is not a field of a quote. ${suggest(name, FIELDS)}`);
  });

export type Column = Headed<Meaning>;

export const columnsIn = (headings: readonly string[], map: FieldMap): Column[] =>
  fieldsIn<Meaning>(headings, map, meaningOf);
