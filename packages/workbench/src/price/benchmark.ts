/** The work-precision diagram: each method's true error against its time, as the tolerance tightens. */
import {
  fields,
  InputError,
  matchWord,
  scenarioWarnings,
  validateScenario,
  type Scenario,
} from '@gmxb/model';
import type { Estimate, RunOptions } from '@gmxb/pricer';
import {
  chooseMethod,
  methodsFor,
  namingOnly,
  ownMethods,
  skippedFor,
  type MethodChoice,
  type Skipped,
} from '../methods/methods.ts';
import { price, type PriceResult } from './price.ts';

export interface BenchmarkOptions extends Omit<RunOptions, 'tolerance'>, MethodChoice {
  /** Seconds for the whole run; 60 by default. */
  readonly budget?: number;
}

export interface BenchmarkRow {
  readonly method: string;
  readonly tolerance: number;
  readonly value: number;
  /** As the method states it. */
  readonly error: number;
  /** The distance from the reference. */
  readonly trueError: number;
  /** False where that distance is under twice the reference's own error, and so says little. */
  readonly judged: boolean;
  /** On one thread: the median of `runs`. */
  readonly seconds: number;
  readonly runs: number;
}

export interface BenchmarkResult {
  readonly reference: Estimate & { readonly method: string };
  readonly rows: readonly BenchmarkRow[];
  /** The methods that have no row, or that failed, and why. */
  readonly skipped: readonly Skipped[];
  readonly warnings: readonly string[];
}

/** As shares of the premium: the first tolerance, and the least that the reference is asked for. */
const [LOOSEST, TIGHTEST] = [1e-2, 1e-8];
/** Each tolerance is this share of the error last stated, so that every point is a new one. */
const TIGHTER = 1 / 3;
/** Of the budget: the most for the first reference, and the time after which it is sharpened no further. */
const FOR_REFERENCE = { first: 0.9, sharper: 0.3 };
/** A valuation that is quicker than this is run again, for at least as long, to be timed. */
const QUICK_SECONDS = 0.15;

const now = (): number => performance.now() / 1000;

/** The result of `work`, or nothing if the time `until` comes first. */
async function by<Result>(
  until: number,
  given: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result | undefined> {
  if (now() >= until) return undefined;
  const late = AbortSignal.timeout(Math.ceil(1000 * (until - now())));
  try {
    return await work(given ? AbortSignal.any([given, late]) : late);
  } catch (error) {
    given?.throwIfAborted();
    if (late.aborted) return undefined;
    throw error;
  }
}

/** The sharpest value that one of our methods reaches in its share of the budget. */
async function referenceFor(
  scenario: Scenario,
  budget: number,
  { signal: given, runner }: RunOptions,
): Promise<PriceResult> {
  const [started, { premium }] = [now(), scenario.contract];
  const first = await by(started + FOR_REFERENCE.first * budget, given, (signal) =>
    price(scenario, { signal, runner }),
  );
  if (!first)
    throw new InputError(`budget: ${budget} s is too short to find a reference value. Allow more.`);
  let best = first;
  for (
    let tolerance = best.error / 5;
    best.error > TIGHTEST * premium;
    tolerance = best.error / 5
  ) {
    const next = await by(started + FOR_REFERENCE.sharper * budget, given, (signal) =>
      price(scenario, { method: first.method, tolerance, signal, runner }),
    );
    if (next && next.error < best.error) best = next;
    if (!next || next.error > tolerance) break;
  }
  return best;
}

/** A `cold` method's first run also compiles or starts it, so that run is not the one timed. */
async function timed(work: () => Promise<PriceResult>, cold: boolean) {
  const { Bench } = await import('tinybench');
  let result: PriceResult | undefined;
  async function measure(time: number, iterations: number) {
    const bench = new Bench({ time, iterations, warmup: false, throws: true });
    const [task] = await bench
      .add('price', async () => void (result = await work()), { async: true })
      .run();
    const { p50, samplesCount } = (
      task.result as { latency: { p50: number; samplesCount: number } }
    ).latency;
    return { seconds: p50 / 1000, runs: samplesCount };
  }
  const first = await measure(0, 1);
  const again =
    first.seconds < QUICK_SECONDS ? 3 : cold && first.seconds < 10 * QUICK_SECONDS ? 1 : 0;
  const timing = again > 0 ? await measure(1000 * QUICK_SECONDS, again) : first;
  return { ...(result as PriceResult), ...timing };
}

/** Times every method that supports the scenario, the user's own included, or else the one that `method` names. */
export async function benchmark(
  input: unknown,
  { budget: seconds, ...given }: BenchmarkOptions = {},
): Promise<BenchmarkResult> {
  const scenario = validateScenario(input);
  const budget = fields.read(fields.number({ above: 0, max: 1e5 }).default(60), seconds, 'budget');
  const [end, options] = [now() + budget, namingOnly(given)];
  const { able, skipped } = methodsFor(scenario);
  const named = typeof given.method === 'string' && !matchWord(given.method, ['auto']);
  const methods = named ? [chooseMethod(scenario, options)] : [...able, ...ownMethods(options)];
  options.onProgress?.({ stage: 'reference', fraction: 0 });
  const { value: truth, error: bound, method } = await referenceFor(scenario, budget, options);

  const loosest = LOOSEST * scenario.contract.premium;
  const open = new Map(
    methods.map(({ name }) => [name, { tolerance: loosest, spent: 0, rows: [] as BenchmarkRow[] }]),
  );
  const all = new Map(open);
  while (open.size > 0) {
    // The method that has had the least time goes next, and may use its share of what is left.
    const [name, own] = [...open].reduce((a, b) => (b[1].spent < a[1].spent ? b : a));
    const [{ tolerance, rows }, started] = [own, now()];
    options.onProgress?.({ stage: name, fraction: 1 - (end - started) / budget });
    const point = await by(
      started + (end - started) / Math.min(open.size, 2),
      options.signal,
      (signal) =>
        timed(
          () =>
            price(scenario, {
              ...options,
              method: name,
              tolerance,
              signal,
              runner: undefined,
              onProgress: undefined,
            }),
          rows.length === 0,
        ),
    ).catch((error: unknown) => void skipped.push(skippedFor(name, error)));
    own.spent += now() - started;
    if (
      point &&
      (rows.length === 0 ||
        point.error < rows[rows.length - 1].error ||
        point.value !== rows[rows.length - 1].value)
    ) {
      const { value, error, seconds, runs } = point;
      const trueError = Math.abs(value - truth);
      rows.push({
        method: name,
        tolerance,
        value,
        error,
        trueError,
        judged: trueError >= 2 * bound,
        seconds,
        runs,
      });
      own.tolerance = TIGHTER * Math.min(tolerance, error || tolerance);
      if (own.tolerance > 2 * bound && error <= 2 * tolerance) continue;
    }
    open.delete(name);
    if (rows.length === 0 && !skipped.some((each) => each.method === name))
      skipped.push({ method: name, reason: 'the budget was too short for its first point.' });
  }

  const rows = [...all.values()].flatMap((own) => own.rows);
  const missed = new Set(
    rows.filter((row) => row.trueError - bound > 2 * row.error).map((row) => row.method),
  );
  const warnings = [...missed].map(
    (name) => `${name} is further from the reference than twice its stated error allows.`,
  );
  return {
    reference: { value: truth, error: bound, method },
    rows,
    skipped,
    warnings: [...scenarioWarnings(scenario), ...warnings],
  };
}
