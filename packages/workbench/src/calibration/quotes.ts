/** Option quotes: what each must hold, and its implied volatility. */
import { fields, InputError, matchWord } from '@gmxb/model';
import { impliedDeviation, timeValue } from './black.ts';

/** A European option, with its `volatility`, or with its `type` and either a `price` or a `bid` and an `ask`. */
export interface QuoteInput {
  /** In years. */
  readonly maturity: number | string;
  readonly strike: number | string;
  /** It may be left out if there is a `forward`. */
  readonly spot?: number | string;
  /** The continuously compounded zero rate to the maturity. Without it or `discount`, put–call parity gives it. */
  readonly rate?: number | string;
  /** The discount factor, in place of `rate`. */
  readonly discount?: number | string;
  /** A continuous yield. By default it is 0, or from put–call parity if that gives the rate or there are bids. */
  readonly dividend?: number | string;
  /** In place of `dividend`. */
  readonly forward?: number | string;
  /** Black and Scholes's implied volatility. */
  readonly volatility?: number | string;
  readonly price?: number | string;
  readonly bid?: number | string;
  readonly ask?: number | string;
  /** `call` or `put`. */
  readonly type?: string;
}

export interface Quote {
  /** In the file, if it came from one. */
  readonly line?: number;
  readonly maturity: number;
  readonly strike: number;
  readonly spot: number;
  readonly rate: number;
  readonly dividend: number;
  readonly type?: 'call' | 'put';
  /** As quoted, or the middle of `bid` and `ask`. */
  readonly price?: number;
  readonly bid?: number;
  readonly ask?: number;
  readonly forward?: number;
  /** As quoted, or implied by the price. */
  readonly volatility: number;
}

/** `place` is the quote's line, or its index in a list, and `name` says so. */
export type NamedQuote = Quote & { readonly name: string; readonly place: number };

type Open = 'rate' | 'dividend' | 'volatility';
/** A quote as it was given, with what parity or its price may yet supply. */
export type Listing = Omit<NamedQuote, Open> & Partial<Pick<Quote, Open>>;

const MOST_PROBLEMS = 10;
const HIGHEST_VOLATILITY = 3;
const FURTHEST_STRIKE = 50;
/** How far two statements of one forward or discount may differ, as a share of it. */
const ROUNDING = 1e-3;

const amount = fields.number({ above: 0, max: 1e12 });
export const YEARLY_RATE = { min: -0.1, max: 0.3, percent: true };
const yearlyRate = fields.number(YEARLY_RATE);
const KEYS = {
  maturity: fields.number({ min: 1e-4, max: 50 }),
  strike: amount,
  spot: amount.optional(),
  rate: yearlyRate.optional(),
  discount: fields.number({ above: 0, max: 2 }).optional(),
  forward: amount.optional(),
  dividend: yearlyRate.optional(),
  type: fields.word(['call', 'put']).optional(),
  price: amount.optional(),
  bid: amount.optional(),
  ask: amount.optional(),
  volatility: fields.number({ min: 0.001, max: HIGHEST_VOLATILITY, percent: true }).optional(),
};
const quoteField = fields.section(KEYS);

type Terms = Omit<Quote, 'volatility'>;

export const forwardOf = ({ spot, rate, dividend, maturity }: Terms): number =>
  spot * Math.exp((rate - dividend) * maturity);
export const relativeStrike = (quote: Terms): number => quote.strike / forwardOf(quote);
/** As a share of the discounted forward. */
export const relativeTimeValue = (quote: Quote): number =>
  timeValue(relativeStrike(quote), quote.volatility * Math.sqrt(quote.maturity));

export const rounded = (x: number, digits = 6): number => Number(x.toPrecision(digits));

/** What an option is worth with no volatility. */
export const leastPrice = (quote: Terms): number =>
  Math.exp(-quote.rate * quote.maturity) *
  Math.max((quote.type === 'call' ? 1 : -1) * (forwardOf(quote) - quote.strike), 0);

function volatilityFrom(price: number, quote: Terms): number {
  const { type, maturity, spot, dividend } = quote;
  const [strike, unit] = [relativeStrike(quote), spot * Math.exp(-dividend * maturity)];
  const least = leastPrice(quote);
  const most = unit * (type === 'call' ? 1 : strike);
  if (price <= least || price >= most)
    throw new InputError(
      `price: found ${price}; without arbitrage this ${type} is worth more than ${rounded(least)} and less than ${rounded(most)}.`,
    );
  const volatility = impliedDeviation(strike, (price - least) / unit) / Math.sqrt(maturity);
  if (volatility <= HIGHEST_VOLATILITY) return volatility;
  throw new InputError(
    `price: found ${price}, which implies a volatility above ${fields.asPercent(HIGHEST_VOLATILITY)}.`,
  );
}

export function listingFrom(input: unknown): Omit<Listing, 'name' | 'place'> {
  const { discount, ...given } = fields.read(quoteField, withTypeInFull(input), 'quote');
  const { maturity, forward, bid, ask, spot = forward } = given;
  if (spot === undefined) throw new InputError('spot: missing; expected a spot or a forward.');
  const { rate = discount && -Math.log(discount) / maturity } = given;
  if (discount && Math.abs(Math.log(discount) + Number(rate) * maturity) > ROUNDING)
    throw new InputError(
      `discount: found ${discount}, but the rate gives ${rounded(Math.exp(-Number(rate) * maturity))}. Leave one out, as with --map rate=.`,
    );
  if ((given.price ?? bid) !== undefined && given.volatility === undefined && !given.type)
    throw new InputError('type: missing; a price needs call or put.');
  const listing = { ...given, spot, rate, price: given.price ?? (bid && ask && (bid + ask) / 2) };
  // Beside a forward, a dividend says nothing unless there is a spot.
  if (given.spot === undefined) delete listing.dividend;
  const carried = spot * Math.exp((Number(rate) - Number(listing.dividend)) * maturity);
  if (forward && Math.abs(Math.log(forward / carried)) > ROUNDING)
    throw new InputError(
      `forward: found ${forward}, but the spot, the rate and the dividend give ${rounded(carried)}. Leave one out, as with --map dividend=.`,
    );
  return Object.fromEntries(
    Object.entries(listing).filter(([, value]) => value !== undefined),
  ) as typeof listing;
}

export function quoteFrom(terms: Listing & Terms): NamedQuote {
  const { strike, spot, price, type, volatility } = terms;
  if (Math.max(strike / spot, spot / strike) > FURTHEST_STRIKE)
    throw new InputError(`strike: found ${strike} with a spot of ${spot}; give both in one unit.`);
  if (volatility === undefined) {
    if (price === undefined) throw new InputError('expected a volatility, or a price and a type.');
    return { ...terms, volatility: volatilityFrom(price, terms) };
  }
  const implied = price !== undefined && type ? volatilityFrom(price, terms) : volatility;
  if (Math.abs(implied - volatility) > 0.01)
    throw new InputError(
      `volatility: found ${volatility}, but the price implies ${rounded(implied, 4)}. Give only one of them.`,
    );
  return { ...terms, volatility };
}

/** Exchanges write C and P. */
function withTypeInFull(input: unknown): unknown {
  if (!fields.isRecord(input) || typeof input.type !== 'string') return input;
  const letter = matchWord(input.type, ['c', 'p']);
  return letter ? { ...input, type: letter === 'c' ? 'call' : 'put' } : input;
}

export function refuseAny(problems: readonly string[]): void {
  if (problems.length === 0) return;
  const more = problems.length - MOST_PROBLEMS;
  const lines = [...problems.slice(0, MOST_PROBLEMS), ...(more > 0 ? [`And ${more} more.`] : [])];
  throw new InputError(lines.join('\n'));
}

export const listed = (names: readonly string[]): string =>
  names.length > 6
    ? `${names.slice(0, 5).join(', ')} and ${names.length - 5} more`
    : names.join(', ');
