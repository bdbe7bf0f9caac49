/** Quotes that contradict each other. Crossed ones are refused; the faults that rounding can cause are warned of. */
import { groupsOf } from '../groups.ts';
import {
  forwardOf,
  listed,
  refuseAny,
  relativeStrike,
  relativeTimeValue,
  rounded,
  type NamedQuote,
} from './quotes.ts';

/** As shares of the forward. */
const [NOISE, NOTABLE] = [1e-9, 1e-4];
const PARITY_GAP = 0.02;

const relativeCall = (quote: NamedQuote): number =>
  relativeTimeValue(quote) + Math.max(1 - relativeStrike(quote), 0);
const relativePut = (quote: NamedQuote): number => relativeCall(quote) + relativeStrike(quote) - 1;

const marketOf = (quote: NamedQuote): string =>
  `${quote.maturity} ${quote.spot} ${forwardOf(quote)}`;

function crossing(low: NamedQuote, high: NamedQuote, market: boolean): string | undefined {
  const names = `${low.name} and ${high.name}`;
  if (low.strike === high.strike)
    return Math.abs(low.volatility - high.volatility) > 1e-6
      ? `${names}: the same option has two quotes, with volatilities ${rounded(low.volatility)} and ${rounded(high.volatility)}. Keep one.`
      : undefined;
  if (market) return undefined;
  const unit = low.spot * Math.exp(-low.dividend * low.maturity);
  const crossed = (what: string, value: typeof relativeCall): string =>
    `${names}: the quotes are crossed. The ${what} from ${rounded(unit * value(low))} to ${rounded(unit * value(high))} as the strike rises from ${low.strike} to ${high.strike}.`;
  if (relativeCall(high) > relativeCall(low) + NOISE)
    return crossed('price of a call rises', relativeCall);
  if (relativePut(high) < relativePut(low) - NOISE)
    return crossed('price of a put falls', relativePut);
  return undefined;
}

/** The price of a call on the straight line between two quotes. */
function chord(low: NamedQuote, high: NamedQuote, strike: number): number {
  const share = (strike - relativeStrike(low)) / (relativeStrike(high) - relativeStrike(low));
  return (1 - share) * relativeCall(low) + share * relativeCall(high);
}

const aboveNeighbours = (chain: readonly NamedQuote[]): NamedQuote[] =>
  chain
    .slice(1, -1)
    .filter(
      (quote, k) =>
        relativeCall(quote) > chord(chain[k], chain[k + 2], relativeStrike(quote)) + NOTABLE,
    );

const aboveLater = (
  chain: readonly NamedQuote[],
  later: readonly NamedQuote[] = [],
): NamedQuote[] =>
  chain.filter((quote) => {
    const strike = relativeStrike(quote);
    const k = later.findIndex((each) => relativeStrike(each) >= strike);
    return k > 0 && relativeCall(quote) > chord(later[k - 1], later[k], strike) + NOTABLE;
  });

/** Throws if quotes are crossed, and otherwise returns warnings. In a `market`'s chain, middles may cross within their spreads. */
export function checkArbitrage(quotes: readonly NamedQuote[], market = false): string[] {
  const chains = groupsOf(
    quotes.toSorted((a, b) => a.maturity - b.maturity || a.strike - b.strike),
    (quote) => `${marketOf(quote)} ${quote.type}`,
  );
  refuseAny(
    chains.flatMap((chain) =>
      chain.slice(1).flatMap((high, k) => crossing(chain[k], high, market) ?? []),
    ),
  );

  const next = ([{ maturity, type }]: readonly NamedQuote[]) =>
    chains.find(([first]) => first.maturity > maturity && first.type === type);
  const sameStrike = groupsOf(quotes, (quote) => `${marketOf(quote)} ${quote.strike}`);
  const faults: [string, NamedQuote[]][] = [
    [
      'Some prices are not convex in the strike, which no model can match',
      chains.flatMap(aboveNeighbours),
    ],
    [
      'Some options are worth more than those of the next maturity, which no model can match',
      chains.flatMap((chain) => aboveLater(chain, next(chain))),
    ],
    [
      'Calls and puts of one strike imply volatilities over 2 points apart, so check the rate and the dividend',
      sameStrike
        .filter((group) =>
          group.some(({ volatility }) => Math.abs(volatility - group[0].volatility) > PARITY_GAP),
        )
        .flat(),
    ],
    [
      'Some quotes repeat earlier ones, and so count twice',
      chains.flatMap((chain) =>
        chain.slice(1).filter(({ strike }, k) => strike === chain[k].strike),
      ),
    ],
  ];
  return faults.flatMap(([fault, found]) => {
    const faulty = new Set(found);
    const names = new Set(quotes.filter((quote) => faulty.has(quote)).map(({ name }) => name));
    return names.size > 0 ? `${fault}: ${listed([...names])}.` : [];
  });
}
