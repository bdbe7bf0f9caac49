/**
 * From the quotes that were given to those that are fitted. In a table put together by hand, a quote
 * that cannot be used is a mistake. A market's chain always has some, which are left out and counted.
 */
import { fields, InputError } from '@gmxb/model';
import { groupsOf } from '../groups.ts';
import { fromParity } from './parity.ts';
import { forwardOf, leastPrice, listed, listingFrom, quoteFrom, refuseAny } from './quotes.ts';
import type { Listing, NamedQuote } from './quotes.ts';

const MOST_QUOTES = 50_000;
const MOST_MATURITIES = 100;

/** Quotes that are yet to be checked. Only `quotes` is there unless they come from a file. */
export interface QuoteSource {
  readonly quotes: unknown;
  readonly lines?: readonly number[];
  readonly chain?: boolean;
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
}

const REASONS = {
  'not-option': 'not an option',
  expired: 'expired, or expiring on the day',
  dead: 'dead, with no bid, no ask or no trade',
  crossed: 'crossed, with the bid above the ask',
  repeated: 'a repeat of an option that has a quote at least as tight',
  'crossed-strikes': 'crossed with the next strike',
  'no-forward': 'no forward from put–call parity at that expiry, so add --rate and --dividend',
  'no-volatility': 'no implied volatility at the price or the bid',
  'in-the-money': 'in the money, where the other option of the strike is the surer',
};
type Reason = keyof typeof REASONS;
type Placed = Pick<Listing, 'place'>;

export interface LeftOut {
  readonly reason: Reason;
  readonly count: number;
  /** In the file, or else places in the list from 0. */
  readonly lines: readonly number[];
}

/** Why a chain's row is no live quote. */
function faultOf(input: unknown): Reason | undefined {
  if (!fields.isRecord(input)) return undefined;
  if (Object.keys(input).length === 0) return 'not-option';
  if (fields.readNumber(input.maturity) <= 0) return 'expired';
  const worth =
    'bid' in input || 'ask' in input ? [input.bid, input.ask] : [input.price ?? input.volatility];
  if (worth.some((value) => fields.readNumber(value ?? 0) <= 0)) return 'dead';
  return fields.readNumber(input.bid) > fields.readNumber(input.ask) ? 'crossed' : undefined;
}

const spreadOf = ({ bid = NaN, ask = NaN }: Pick<Listing, 'bid' | 'ask'>): number => ask - bid;

const repeats = (listings: readonly Listing[]): Listing[] =>
  groupsOf(listings, ({ maturity, strike, type }) => `${maturity} ${strike} ${type}`).flatMap(
    (same) =>
      same
        .filter(({ bid }) => bid)
        .sort((a, b) => spreadOf(a) - spreadOf(b))
        .slice(1),
  );

/** Neighbours of which the one that is worth less could be sold for more than the other costs. Either may be the stale one. */
const crossedStrikes = (listings: readonly Listing[]): Listing[] =>
  groupsOf(
    listings.toSorted((a, b) => a.strike - b.strike),
    ({ maturity, type }) => `${maturity} ${type}`,
  ).flatMap((row) =>
    row.slice(1).flatMap((high, k) => {
      const [dear, cheap] = high.type === 'call' ? [row[k], high] : [high, row[k]];
      const crossed = (cheap.bid ?? cheap.price ?? 0) > (dear.ask ?? dear.price ?? 0);
      return crossed && dear.strike !== cheap.strike ? [dear, cheap] : [];
    }),
  );

/** Both options of a strike have one time value, which is a small part of the price of the one in the money. */
const lessSure = (quotes: readonly NamedQuote[]): NamedQuote[] =>
  groupsOf(quotes, ({ maturity, strike }) => `${maturity} ${strike}`).flatMap((both) => {
    const inside = both.filter(
      (quote) => quote.price && (quote.type === 'call') === quote.strike < forwardOf(quote),
    );
    const other = both.find((quote) => !inside.includes(quote));
    return other ? inside.filter((quote) => !(spreadOf(quote) <= 2 * spreadOf(other))) : [];
  });

/** Fills in rates and dividends. An expiry that parity leaves without one is `unknown`. */
function withForwards(listings: readonly Listing[], chain: boolean) {
  const expiries = groupsOf(
    listings.toSorted((a, b) => a.maturity - b.maturity),
    ({ maturity }) => maturity,
  );
  if (expiries.length > MOST_MATURITIES)
    throw new InputError(
      `quotes: found ${expiries.length} maturities; the limit is ${MOST_MATURITIES}.`,
    );
  if (!chain && listings.some(({ forward }) => forward))
    refuseAny(
      listings
        .filter(({ forward, dividend }) => (forward ?? dividend) === undefined)
        .map(({ name }) => `${name}: forward: missing, although other quotes have one.`),
    );
  const lacks = ({ rate, dividend, forward }: Listing): boolean =>
    rate === undefined || (chain && (dividend ?? forward) === undefined);
  const open = expiries.map((expiry) => expiry.filter(lacks)).filter((expiry) => expiry.length > 0);
  const implied = new Map(open.map((expiry) => [expiry[0].maturity, fromParity(expiry)]));
  const found = [...implied.values()].flatMap((each) => each ?? []);
  const wanted = (['rate', 'dividend'] as const).filter((key) =>
    open.some(([first]) => first[key] === undefined && (key === 'rate' || !first.forward)),
  );
  const rateless = listings.filter(({ rate }) => rate === undefined);
  if (rateless.length > 0 && (found.length === 0 || (!chain && found.length < open.length)))
    throw new InputError(
      `${listed([...new Set(rateless.map(({ name }) => name))])}: there is no rate, and put–call parity gives none. Add --rate, or a column for it.`,
    );
  function span(key: 'rate' | 'dividend'): string {
    const ends = [found[0], found[found.length - 1]].map((each) =>
      fields.asPercent(Number(each[key].toFixed(4))),
    );
    return `${key} of ${ends[0] !== ends[1] ? `${ends[0]} at the first expiry and ${ends[1]} at the last` : ends[0]}`;
  }
  return {
    unknown: found.length > 0 ? open.filter(([{ maturity }]) => !implied.get(maturity)).flat() : [],
    termsOf: (listing: Listing) => {
      const { rate = NaN, dividend = 0 } = (lacks(listing) && implied.get(listing.maturity)) || {};
      const { spot, forward, maturity } = listing;
      const own = listing.rate ?? rate;
      const carried = forward === undefined ? dividend : own - Math.log(forward / spot) / maturity;
      return { ...listing, rate: own, dividend: listing.dividend ?? carried };
    },
    notes:
      found.length > 0 ? [`Put–call parity gives a ${wanted.map(span).join(', and a ')}.`] : [],
    warnings:
      found.length === 0 && open.length > 0
        ? [
            'The dividend is taken as 0, since no forward is given and no strike has the prices of both a call and a put. --dividend gives another.',
          ]
        : [],
  };
}

export function quotesToFit(source: QuoteSource) {
  const { quotes: given, lines } = source;
  if (!Array.isArray(given) || given.length === 0)
    throw new InputError(
      `quotes: found ${fields.show(given)}; expected a list of quotes or the path of a file.`,
    );
  if (given.length > MOST_QUOTES)
    throw new InputError(`quotes: found ${given.length}; the limit is ${MOST_QUOTES}.`);
  const inputs = [...(given as unknown[])];
  const chain = source.chain ?? inputs.some((input) => fields.entryOf(input, 'bid') !== undefined);
  const nameOf = (line: number): string => (lines ? `line ${line}` : `quotes[${line}]`);
  const left = new Map(Object.keys(REASONS).map((reason) => [reason as Reason, [] as number[]]));
  const problems: string[] = [];
  /** What `make` gives for each item. One that it refuses adds to the `problems`, and has no volatility. */
  const madeOf = <Item extends Placed, Made>(items: Item[], make: (item: Item) => Made): Made[] =>
    items.flatMap((item) => {
      try {
        return [make(item)];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        problems.push(...error.message.split('\n').map((text) => `${nameOf(item.place)}: ${text}`));
        left.get('no-volatility')?.push(item.place);
        return [];
      }
    });
  function without<Item extends Placed>(
    reason: Reason,
    items: Item[],
    find: (all: Item[]) => Item[],
  ) {
    const found = new Set(chain ? find(items) : []);
    for (const { place } of found) left.get(reason)?.push(place);
    return items.filter((item) => !found.has(item));
  }

  const live = inputs.flatMap((input, k) => {
    const [place, fault] = [lines?.[k] ?? k, chain && faultOf(input)];
    if (fault) left.get(fault)?.push(place);
    return fault ? [] : { input, name: nameOf(place), place, ...(lines && { line: place }) };
  });
  let listings = madeOf(live, ({ input, ...where }): Listing => ({
    ...where,
    ...listingFrom(input),
  }));
  refuseAny(problems);
  listings = without('repeated', listings, repeats);
  listings = without('crossed-strikes', listings, crossedStrikes);
  const { unknown, termsOf, notes, warnings } = withForwards(listings, chain);
  const carried = without('no-forward', listings, () => unknown).map(termsOf);
  // Deep in the money, a spread often holds the least price. That is no sign of a misread file.
  const holdsLeast = (each: (typeof carried)[number]): boolean =>
    Number(each.bid) <= leastPrice(each) && leastPrice(each) < Number(each.ask);
  const telling = without('no-volatility', carried, (all) => all.filter(holdsLeast));
  const judged = telling.length + (left.get('crossed-strikes')?.length ?? 0);
  let quotes = madeOf(telling, quoteFrom);
  if (!chain) refuseAny(problems);

  const leftOut = (): LeftOut[] =>
    [...left]
      .filter(([, places]) => places.length > 0)
      .map(([reason, all]) => ({ reason, count: all.length, lines: all.sort((a, b) => a - b) }));
  const described = ({ reason, count, lines: places }: LeftOut): string =>
    `${count} ${count > 1 ? 'quotes are' : 'quote is'} left out (${REASONS[reason]}): ${listed([...new Set(places)].map(nameOf))}.`;
  if (2 * quotes.length <= judged)
    refuseAny([
      `Most of the quotes cannot be used. Check the date, the spot, the units, and which are the calls.`,
      ...leftOut().map(described),
      ...problems,
    ]);
  quotes = without('in-the-money', quotes, lessSure);
  return {
    quotes,
    chain,
    leftOut: leftOut(),
    notes: [...(source.notes ?? []), ...notes],
    warnings: [...(source.warnings ?? []), ...leftOut().map(described), ...warnings],
  };
}
