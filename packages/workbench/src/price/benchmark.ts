/** The work-precision diagram: each method's true error against its time, as the tolerance tightens. */
import { InputError, scenarioWarnings, validateScenario, type Scenario } from '@gmxb/model';
import type { Estimate, RunOptions } from '@gmxb/pricer';
import {
  chooseMethod,
  methodsFor,
  namesOne,
  namingOnly,
  ownMethods,
  type Skipped,
} from '../methods/methods.ts';
import { withoutCode } from '../methods/own-method.ts';
import type { PriceOptions } from '../methods/request.ts';
import { now, within } from '../methods/time-limit.ts';
import { price, type PriceResult } from './price.ts';
import { budgetOf, runTrials, type TimedRun } from './trials.ts';

export interface BenchmarkOptions extends Omit<PriceOptions, 'tolerance'> {
  /** Seconds for the whole run; 60 by default. */
  readonly budget?: number;
}

export interface BenchmarkRow extends TimedRun {
  readonly method: string;
  /** False where `trueError` is under twice the reference's own error, and so says little. */
  readonly judged: boolean;
}

export interface BenchmarkResult {
  readonly reference: Estimate & { readonly method: string };
  readonly rows: readonly BenchmarkRow[];
  /** The methods that have no row, or that failed, and why. */
  readonly skipped: readonly Skipped[];
  readonly warnings: readonly string[];
}

/** As a share of the premium: the least error that the reference is asked for. */
const TIGHTEST = 1e-8;
/** Of the budget: the most for the first reference, and the time after which it is sharpened no further. */
const FOR_REFERENCE = { first: 0.9, sharper: 0.3 };

/** The sharpest value that one of our methods reaches in its share of the budget. */
async function referenceFor(
  scenario: Scenario,
  budget: number,
  { signal: given, runner }: RunOptions,
): Promise<PriceResult> {
  const [started, { premium }] = [now(), scenario.contract];
  const first = await within(FOR_REFERENCE.first * budget, given, (signal) =>
    price(scenario, { signal, runner }),
  );
  if (!first)
    throw new InputError(`budget: ${budget} s is too short to find a reference value. Allow more.`);
  let best = first;
  while (best.error > TIGHTEST * premium) {
    const tolerance = best.error / 5;
    const next = await within(started + FOR_REFERENCE.sharper * budget - now(), given, (signal) =>
      price(scenario, { method: first.method, tolerance, signal, runner }),
    );
    if (next && next.error < best.error) best = next;
    if (!next || next.error > tolerance) break;
  }
  return best;
}

/** Times every method that supports the scenario, the user's own included, or else the one that `method` names. */
export async function benchmark(
  input: unknown,
  { budget: seconds, ...given }: BenchmarkOptions = {},
): Promise<BenchmarkResult> {
  const scenario = validateScenario(input);
  const [budget, started, options] = [budgetOf(seconds, 60), now(), namingOnly(given)];
  const { able, skipped } = methodsFor(scenario);
  const methods = namesOne(given)
    ? [chooseMethod(scenario, options)]
    : [...able, ...ownMethods(options)];
  options.onProgress?.({ stage: 'reference', fraction: 0 });
  const { value, error, method } = await referenceFor(scenario, budget, options);
  const reference = { value, error, method };

  const wants = (tolerance: number): boolean => tolerance > 2 * error;
  const trials = methods.map((pricer) => ({ scenario, pricer, reference, wants }));
  const outcomes = await runTrials(trials, started + budget - now(), options);
  const rows = outcomes.flatMap(({ runs, skipped: ended }, k) => {
    const { name } = methods[k];
    if (ended) skipped.push(ended);
    else if (runs.length === 0)
      skipped.push({ method: name, reason: 'the budget was too short for its first point.' });
    return runs.map((run) => ({ method: name, ...run, judged: run.trueError >= 2 * error }));
  });

  const missed = new Set(
    rows.filter((row) => row.trueError - error > 2 * row.error).map((row) => row.method),
  );
  const warnings = [...missed].map(
    (name) => `${name} is further from the reference than twice its stated error allows.`,
  );
  warnings.push(...methods.flatMap((pricer) => withoutCode(pricer, scenario)));
  return { reference, rows, skipped, warnings: [...scenarioWarnings(scenario), ...warnings] };
}
