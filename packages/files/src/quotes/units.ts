import type { Field } from './headings.ts';
import type { Option } from './options.ts';

export type Values = Partial<Record<Field, unknown>>;

/** Two vendors have units of their own, which their headings and symbols give away. Converts the quotes in place, and says so. */
export function inUsualUnits(
  quotes: Values[],
  options: readonly Option[],
  headings: readonly string[],
): string[] {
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
