import { fields } from '@gmxb/model';
import { ownEffects, rootMeanSquare } from './least-squares.ts';
import type { Plan } from './plan.ts';
import { listed, relativeTimeValue, rounded, type NamedQuote } from './quotes.ts';
import { SMALLEST_PRICE } from './smile.ts';

/** No quoted volatility is taken to be surer than this. */
const QUOTE_NOISE = 0.001;
/** A standard error in a parameter's coordinate: a factor of 1.65 for a positive one. */
const POORLY_DETERMINED = 0.5;
const POOR_FIT = 0.02;
const LIFELONG_YEARS = 30;

interface Fit extends Pick<Plan, 'parameters'> {
  readonly values: readonly number[];
  readonly errors: readonly number[];
  readonly slopes: readonly (readonly number[])[];
  readonly settled: boolean;
}

function* parameterWarnings({ parameters, values, errors, slopes }: Fit): Generator<string> {
  const free = [...parameters.keys()].filter(
    (k) => ![parameters[k].lowest, parameters[k].highest].includes(values[k]),
  );
  for (const [k, { name, lowest }] of parameters.entries())
    if (!free.includes(k))
      yield `${name} is at its ${values[k] === lowest ? 'lower' : 'upper'} bound, ${values[k]}, so the model may not suit these quotes.`;

  const spare = Math.max(errors.length - free.length, 1);
  const noise = Math.max(rootMeanSquare(errors) * Math.sqrt(errors.length / spare), QUOTE_NOISE);
  const effects = ownEffects(free.map((k) => slopes[k]));
  const loose = free
    .filter((_, i) => noise > POORLY_DETERMINED * effects[i])
    .map((k) => parameters[k].name);
  if (loose.length > 0)
    yield `${loose.join(', ')} ${loose.length > 1 ? 'are' : 'is'} poorly determined: quite different values fit about as well. Add maturities or strikes, or choose a simpler model.`;
}

export function* fitWarnings(fit: Fit, quotes: readonly NamedQuote[]): Generator<string> {
  const remote = quotes.filter((quote) => relativeTimeValue(quote) < 10 * SMALLEST_PRICE);
  if (remote.length > 0)
    yield `Some strikes are so far from the money that their fitted volatilities are unreliable: ${listed(remote.map(({ name }) => name))}.`;
  if (!fit.settled)
    yield 'The search was still improving when it stopped. Start again from this result to go further.';
  yield* parameterWarnings(fit);

  if (rootMeanSquare(fit.errors) > POOR_FIT) {
    const misses = fit.errors.map(Math.abs);
    const worst = Math.max(...misses);
    yield `The fit is poor. Its largest error is ${fields.asPercent(rounded(worst, 3))} of volatility, at ${quotes[misses.indexOf(worst)].name}.`;
  }
  const longest = rounded(Math.max(...quotes.map(({ maturity }) => maturity)), 2);
  if (longest < LIFELONG_YEARS)
    yield `The longest option runs for ${longest} ${longest === 1 ? 'year' : 'years'}. Short options say little about a lifelong contract, whose value rests on the volatility over decades.`;
}
