/** Fits a fund model to European options, by least squares in implied volatility. */
import { fundProcess, InputError, type Fund } from '@gmxb/model';
import { pauseIfDue, type RunOptions } from '@gmxb/pricer';
import { groupsOf } from '../groups.ts';
import { offeredBy, type PluginOptions } from '../methods/plugins.ts';
import { checkArbitrage } from './arbitrage.ts';
import { quotesToFit, type LeftOut, type QuoteSource } from './chain.ts';
import { fitWarnings } from './fit-warnings.ts';
import { descend, rootMeanSquare, slopesAt, startAt } from './least-squares.ts';
import type { Descent, Problem } from './least-squares.ts';
import { planOf, pointOf, valuesAt, type ModelChoice, type Plan } from './plan.ts';
import { relativeStrike, rounded, type Quote } from './quotes.ts';
import { smile } from './smile.ts';
import { transformOf } from './transform.ts';

export interface CalibrateOptions
  extends ModelChoice, Pick<RunOptions, 'signal' | 'onProgress'>, Pick<PluginOptions, 'plugins'> {}

export interface CalibrateResult {
  /** Ready to be a scenario's `market.fund`. */
  readonly fund: Fund;
  /** The root mean square of the errors in implied volatility, as a decimal. */
  readonly rmse: number;
  /** In the order given. `fitted` is the model's implied volatility. */
  readonly quotes: readonly (Quote & { readonly fitted: number })[];
  /** The quotes of a chain that were not fitted, by reason. */
  readonly leftOut: readonly LeftOut[];
  /** How the quotes were read, and what put–call parity gave. */
  readonly notes: readonly string[];
  readonly seconds: number;
  readonly warnings: readonly string[];
}

/** Every start takes the first number of steps. The best then goes on for up to the second. */
const [TRIAL_STEPS, MOST_STEPS] = [15, 200];

/** The implied volatility that a fund gives each quote. */
export function volatilitiesFor(quotes: readonly Quote[]): (fund: Fund) => number[] {
  const maturities = groupsOf([...quotes.keys()], (k) => quotes[k].maturity).map((places) => ({
    places,
    maturity: quotes[places[0]].maturity,
    strikes: places.map((k) => relativeStrike(quotes[k])),
  }));
  return (fund) => {
    const [process, volatilities] = [fundProcess(fund), quotes.map(() => NaN)];
    for (const { places, maturity, strikes } of maturities)
      smile(transformOf(process, maturity), maturity, strikes).forEach(
        (volatility, k) => (volatilities[places[k]] = volatility),
      );
    return volatilities;
  };
}

export function problemOf(plan: Plan, quotes: readonly Quote[], signal?: AbortSignal): Problem {
  const volatilitiesOf = volatilitiesFor(quotes);
  const endOf = (end: 'lowest' | 'highest') => plan.parameters.map((bounds) => bounds[end]);
  return {
    signal,
    lowest: pointOf(plan, endOf('lowest')),
    highest: pointOf(plan, endOf('highest')),
    errorsAt(point) {
      try {
        const fitted = volatilitiesOf(plan.fundFrom(valuesAt(plan, point)));
        return fitted.every(Number.isFinite)
          ? fitted.map((volatility, k) => volatility - quotes[k].volatility)
          : undefined;
      } catch (error) {
        // A plugin's model has no stated bounds, and is refused beyond them.
        if (error instanceof InputError) return undefined;
        throw error;
      }
    },
  };
}

async function bestDescent(plan: Plan, problem: Problem, { onProgress }: CalibrateOptions) {
  const report = (done: number): void =>
    onProgress?.({ stage: `fitting ${plan.model}`, fraction: done / (plan.starts.length + 1) });
  let best: Descent | undefined;
  for (const [k, values] of plan.starts.entries()) {
    report(k);
    await pauseIfDue(problem.signal);
    const start = startAt(problem, pointOf(plan, values));
    const trial = start && (await descend(problem, start, TRIAL_STEPS));
    if (trial && (!best || rootMeanSquare(trial.errors) < rootMeanSquare(best.errors)))
      best = trial;
  }
  if (!best)
    throw new InputError(`start: ${plan.model} gives no option prices there. Try other values.`);
  report(plan.starts.length);
  return descend(problem, best, MOST_STEPS);
}

export async function calibrate(
  source: QuoteSource,
  options: CalibrateOptions,
): Promise<CalibrateResult> {
  const started = performance.now();
  const { quotes, chain, leftOut, notes, warnings } = quotesToFit(source);
  const quoteWarnings = checkArbitrage(quotes, chain);
  const level = rootMeanSquare(quotes.map(({ volatility }) => volatility));
  const plan = planOf(options, offeredBy(options).models, level);
  const { model, parameters } = plan;
  if (quotes.length < parameters.length)
    throw new InputError(
      `quotes: found ${quotes.length}; ${model} has ${parameters.length} parameters, and needs at least as many quotes.`,
    );

  const problem = problemOf(plan, quotes, options.signal);
  const best = await bestDescent(plan, problem, options);
  const exact = valuesAt(plan, best.point);
  const short = exact.map((value) => rounded(value));
  const values = problem.errorsAt(pointOf(plan, short)) ? short : exact;
  const fund = plan.fundFrom(values);
  const fitted = volatilitiesFor(quotes)(fund);
  const errors = fitted.map((volatility, k) => volatility - quotes[k].volatility);
  const slopes = await slopesAt(problem, best);
  return {
    fund,
    rmse: rootMeanSquare(errors),
    quotes: quotes.map((quote, k) => {
      const shown: Quote & { name?: string; place?: number; fitted: number } = {
        ...quote,
        fitted: fitted[k],
      };
      delete shown.name;
      delete shown.place;
      return shown;
    }),
    leftOut,
    notes,
    seconds: (performance.now() - started) / 1000,
    warnings: [
      ...warnings,
      ...quoteWarnings,
      ...fitWarnings({ parameters, values, errors, slopes, settled: best.settled }, quotes),
    ],
  };
}
