/** Option quotes: what each must hold, and its implied volatility. */
import { fields, InputError, matchWord } from '@gmxb/model';
import { impliedDeviation, timeValue } from './black.ts';

/** A European option, with either `volatility` or both `price` and `type`. */
export interface QuoteInput {
  /** In years. */
  readonly maturity: number | string;
  readonly strike: number | string;
  readonly spot: number | string;
  /** The continuously compounded zero rate to the maturity. */
  readonly rate: number | string;
  /** A continuous yield; 0 by default. */
  readonly dividend?: number | string;
  /** Black and Scholes's implied volatility. */
  readonly volatility?: number | string;
  readonly price?: number | string;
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
  readonly price?: number;
  /** As quoted, or implied by the price. */
  readonly volatility: number;
}

/** `name` is the quote's line, or its place in a list. */
export type NamedQuote = Quote & { readonly name: string };

const MOST_QUOTES = 5000;
const MOST_MATURITIES = 100;
const MOST_PROBLEMS = 10;
const HIGHEST_VOLATILITY = 3;
const FURTHEST_STRIKE = 50;

const amount = fields.number({ above: 0, max: 1e12 });
const yearlyRate = fields.number({ min: -0.1, max: 0.3, percent: true });
const KEYS = {
  maturity: fields.number({ min: 1e-4, max: 50 }),
  strike: amount,
  spot: amount,
  rate: yearlyRate,
  dividend: yearlyRate.optional(),
  type: fields.word(['call', 'put']).optional(),
  price: amount.optional(),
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

function volatilityFrom(price: number, quote: Terms): number {
  const { type, maturity, spot, dividend } = quote;
  if (!type) throw new InputError('type: missing; a price needs call or put.');
  const [strike, unit] = [relativeStrike(quote), spot * Math.exp(-dividend * maturity)];
  const least = unit * Math.max(type === 'call' ? 1 - strike : strike - 1, 0);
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

function quoteFrom(input: unknown): Quote {
  const {
    volatility,
    dividend = 0,
    ...rest
  } = fields.read(quoteField, withTypeInFull(input), 'quote');
  const terms = { ...rest, dividend };
  const { strike, spot, price, type } = terms;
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

/** `lines` gives each quote's line in its file. */
export function validQuotes(inputs: unknown, lines?: readonly number[]): NamedQuote[] {
  if (!Array.isArray(inputs) || inputs.length === 0)
    throw new InputError(
      `quotes: found ${fields.show(inputs)}; expected a list of quotes or the path of a file.`,
    );
  if (inputs.length > MOST_QUOTES)
    throw new InputError(`quotes: found ${inputs.length}; the limit is ${MOST_QUOTES}.`);
  const problems: string[] = [];
  const quotes = [...(inputs as unknown[])].flatMap((input, k) => {
    const name = lines ? `line ${lines[k]}` : `quotes[${k}]`;
    try {
      return [{ name, ...(lines && { line: lines[k] }), ...quoteFrom(input) }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.message.split('\n').map((problem) => `${name}: ${problem}`));
      return [];
    }
  });
  refuseAny(problems);
  const maturities = new Set(quotes.map(({ maturity }) => maturity)).size;
  if (maturities > MOST_MATURITIES)
    throw new InputError(
      `quotes: found ${maturities} maturities; the limit is ${MOST_MATURITIES}.`,
    );
  return quotes;
}

export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

export const listed = (names: readonly string[]): string =>
  names.length > 6
    ? `${names.slice(0, 5).join(', ')} and ${names.length - 5} more`
    : names.join(', ');
