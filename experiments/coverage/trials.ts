/** Trials of stated errors: a method's value, fee, Greek or policy, set against a far tighter run. */
import {
  BrokenRule,
  hasRandomRate,
  hasRandomVariance,
  InputError,
  loadOwn,
  randomFactors,
  searchesAmounts,
  type Scenario,
} from '@gmxb/model';
import { inThisThread, SolverFailure, type Estimate, type RunOptions } from '@gmxb/pricer';
import { fairFee, greeks, methodsFor, portfolio, price, type PriceOptions } from '@gmxb/workbench';
import { each, vary } from '../framework/experiment.ts';
import { drawScenario } from './draw.ts';
import { hasSecondBase } from './markets.ts';
import { drawNearDate } from './near-date.ts';
import { contracts, drawOwn } from './own-contracts.ts';
import { isSharp, type Trial } from './summary.ts';

/** A tighter run aims for this share of the error that it judges. */
const TIGHTER = { value: 0.2, derived: 0.25, ofOneMethod: 0.1 };
/** No run aims lower than this. */
const FINEST = { value: 2e-6, greeks: 2e-5, fee: 1e-7, row: 2e-4, ofOneMethod: 2e-5 };
const POLICIES = 4;
/** Monte Carlo's cost grows with the square of the precision, and a fee takes several solves. */
const FEE_ON_PATHS = 10e-4;

/** With a second dimension, each further level takes about ten times as long. */
function finestFor(scenario: Scenario, usual: number): number {
  if (searchesAmounts(scenario) || randomFactors(scenario) > 0) return 3e-3;
  return hasSecondBase(scenario) ? 1e-3 : usual;
}

type Quantity = Trial['quantity'];
type MethodOptions = PriceOptions & { readonly method: string };

interface Result extends Estimate {
  readonly method: string;
}

/** A 95% interval is no bound, so as a reference it counts twice. */
const asReference = (result: Result): Result =>
  result.method === 'lsmc' ? { ...result, error: 2 * result.error } : result;

/** None, if there is no reference. */
function trialAgainst(
  subject: Pick<Trial, 'scenario' | 'quantity'>,
  { method, value, error: stated }: Result,
  reference?: Result,
): Trial[] {
  if (!reference) return [];
  const [distance, own] = [Math.abs(value - reference.value), reference.method === method];
  return [{ ...subject, method, stated, distance, referenceError: reference.error, own }];
}

const byError = (a: Result, b: Result): number => a.error - b.error;

/** A refusal, such as that no fee is fair or that a grid is too large, states no error to judge. */
function unlessRefused(error: unknown): undefined {
  if (error instanceof InputError && !(error instanceof BrokenRule)) return undefined;
  throw error;
}

/** Those that `auto` would not pass over as slow. */
const quickMethods = (scenario: Scenario): string[] =>
  methodsFor(scenario)
    .able.filter((method) => !method.isSlowOn?.(scenario))
    .map(({ name }) => name);

/** What each quick method finds at its default tolerance, unless it refuses. */
async function atDefaults<Found>(
  index: number,
  scenario: Scenario,
  find: (options: MethodOptions) => Promise<Found>,
) {
  const all = await each(quickMethods(scenario), (method) =>
    find({ method, ...(method === 'lsmc' && { seed: index }) }).catch(unlessRefused),
  );
  return all.filter((found) => found !== undefined);
}

/** The trials of one scenario. A method has none if nothing can judge it. */
export async function trialsOf(
  index: number,
  run: RunOptions,
  scenario: Scenario = drawScenario(index),
): Promise<Trial[]> {
  const priced = (options: PriceOptions) => price(scenario, { ...run, ...options });
  const results = await atDefaults(index, scenario, priced);
  const references = results.map(asReference);
  const exhausted = new Set(['lsmc']);
  const finest = hasSecondBase(scenario) ? 1e-3 : hasRandomRate(scenario) ? 3e-4 : FINEST.value;

  /** The best result among some methods, after tightening the most promising. */
  async function bestOf(among: (reference: Result) => boolean, stated: number) {
    const best = () => references.filter(among).sort(byError).at(0);
    const [first, tolerance] = [best(), Math.max(TIGHTER.value * stated, finest)];
    if (first && first.error > 1.5 * tolerance && !exhausted.has(first.method)) {
      const tighter = await priced({ method: first.method, tolerance }).catch(unlessRefused);
      if (!tighter || tighter.error > tolerance) exhausted.add(first.method);
      if (tighter) references.push(tighter);
    }
    return best();
  }

  const trials = await each(results, async (result) => {
    const other = await bestOf(({ method }) => method !== result.method, result.error);
    const finer = isSharp(result.error, other?.error)
      ? undefined
      : await bestOf(({ method }) => method === result.method, result.error);
    const reference = isSharp(result.error, finer?.error) ? finer : other;
    return trialAgainst({ scenario: index, quantity: 'value' }, result, reference);
  });
  return trials.flat();
}

/** The same for a random own contract, whose code no other thread has. */
export async function ownTrials(index: number, run: RunOptions): Promise<Trial[]> {
  const unload = loadOwn({ contracts });
  try {
    const trials = await trialsOf(index, { ...run, runner: inThisThread }, drawOwn(index));
    return trials.map((trial) => ({ ...trial, quantity: 'own contract' }));
  } finally {
    unload();
  }
}

/** The best of the other methods, unless only the method's own finer grids are sharp. */
function judged(scenario: number, quantity: Quantity, result: Result, all: Result[]): Trial[] {
  const references = all.map(asReference).sort(byError);
  const others = references.filter(({ method }) => method !== result.method);
  // Paths know nothing of an event too rare for them to meet, such as a jump in the next hour.
  const other = others.find(({ method }) => method !== 'lsmc') ?? others.at(0);
  const finer = references.find(
    ({ method, error }) => method === result.method && isSharp(result.error, error),
  );
  const reference = isSharp(result.error, other?.error) ? other : (finer ?? other);
  return trialAgainst({ scenario, quantity }, result, reference);
}

const tighten = (error: number, finest: number): number =>
  Math.max(TIGHTER.derived * error, finest);

/**
 * Runs each method at its default, and the most accurate grid method again, tighter. The first
 * estimate that `find` gives is the one that a tolerance applies to.
 */
async function byEachMethod(
  index: number,
  scenario: Scenario,
  finest: number,
  find: (options: PriceOptions) => Promise<Estimate[]>,
): Promise<(quantity: Quantity, k: number) => Trial[]> {
  const found = async (options: MethodOptions): Promise<Result[]> =>
    (await find(options)).map((estimate) => ({ ...estimate, method: options.method }));
  const usual = await atDefaults(index, scenario, found);
  const best = usual
    .map(([first]) => first)
    .filter(({ method, error }) => method !== 'lsmc' && error > 0)
    .sort(byError)
    .at(0);
  const again = best && { method: best.method, tolerance: tighten(best.error, finest) };
  const tighter = again && best.error > finest && (await found(again).catch(unlessRefused));
  return (quantity, k) => {
    const references = (tighter ? [...usual, tighter] : usual).map((results) => results[k]);
    return usual.flatMap((results) => judged(index, quantity, results[k], references));
  };
}

export async function greekTrials(index: number, run: RunOptions): Promise<Trial[]> {
  const { terms, states } = drawNearDate(index, 1);
  const scenario = vary(terms, { state: states[0] });
  const names = ['value', 'delta', 'gamma', 'vega', 'rho'] as const;
  const finest = finestFor(scenario, FINEST.greeks);
  const trials = await byEachMethod(index, scenario, finest, async (options) => {
    const result = await greeks(scenario, { ...run, ...options, rhoByPoint: false });
    return names.map((name) => ({ value: result[name], error: result.errors[name] }));
  });
  return names.flatMap((name, k) => (name === 'value' ? [] : trials(name, k)));
}

/** Every other fee is that of a policy at issue. */
export async function feeTrials(index: number, run: RunOptions): Promise<Trial[]> {
  const { terms, states } = drawNearDate(index, 1);
  const scenario = index % 2 === 0 ? terms : vary(terms, { state: states[0] });
  const finest = hasSecondBase(scenario) ? 3e-6 : FINEST.fee;
  const trials = await byEachMethod(index, scenario, finest, async (options) => {
    const onPaths = options.method === 'lsmc' && { tolerance: FEE_ON_PATHS };
    const { fee, error } = await fairFee(scenario, { ...run, ...onPaths, ...options });
    return [{ value: fee, error }];
  });
  return trials('fee', 0);
}

/** The grid methods take turns to value a few policies together. The next method values each alone, tighter. */
export async function portfolioTrials(index: number, run: RunOptions): Promise<Trial[]> {
  const { terms, states } = drawNearDate(index, POLICIES);
  const able = states.map((state) => quickMethods(vary(terms, { state })));
  const methods = able[0].filter(
    (name) =>
      able.every((names) => names.includes(name)) &&
      // The short periods of a shared solve need very many variance nodes in a Fourier method.
      (hasRandomVariance(terms) ? name === 'splitting-pde' : name !== 'lsmc'),
  );
  if (methods.length === 0) return [];
  const [method, other] = [index, index + 1].map((turn) => methods[turn % methods.length]);
  const policies = states.map((state, k) => ({ id: String(k), age: terms.holder.age, ...state }));

  async function rowsOf(some: typeof policies, options: MethodOptions) {
    const valued = portfolio(terms, { ...run, ...options, policies: some });
    const rows = (await valued.catch(unlessRefused))?.rows ?? [];
    if (rows.some((row) => row.problem)) return [];
    return rows.map(({ value = NaN, error = NaN, delta = NaN, deltaError = NaN }) => ({
      value: { method: options.method, value, error },
      delta: { method: options.method, value: delta, error: deltaError },
    }));
  }

  const trials: Trial[] = [];
  for (const [k, row] of (await rowsOf(policies, { method })).entries()) {
    const tolerance = tighten(row.value.error, finestFor(terms, FINEST.row));
    for (const alone of await rowsOf([policies[k]], { method: other, tolerance }))
      for (const part of ['value', 'delta'] as const)
        trials.push(...judged(index, `portfolio ${part}`, row[part], [alone[part]]));
  }
  return trials;
}

export const MOST_SCENARIOS = 10_000;
/** The scenarios that are offered for each trial. */
const OFFERS = 1000;

/** A trial of one method, such as a user's own. Scenarios are drawn until it prices one. */
export async function methodTrial(method: string, k: number, run: RunOptions): Promise<Trial[]> {
  for (let index = k; index < OFFERS * MOST_SCENARIOS; index += MOST_SCENARIOS) {
    const scenario = drawScenario(index);
    const subject = { scenario: index, quantity: 'value' } as const;
    try {
      const result = await price(scenario, { ...run, method });
      const others = methodsFor(scenario).able.filter(({ name }) => name !== result.method);
      const other = (others.find((each) => !each.isSlowOn?.(scenario)) ?? others.at(0))?.name;
      if (!other) continue;
      const finest = finestFor(scenario, FINEST.ofOneMethod);
      const aim = Math.max(TIGHTER.ofOneMethod * result.error, finest);
      const options = { ...run, method: other, tolerance: other === 'lsmc' ? undefined : aim };
      const reference = asReference(await price(scenario, options));
      return trialAgainst(subject, { ...result, method }, reference);
    } catch (error) {
      const none = { method, own: false, stated: 0, distance: 0, referenceError: 1 };
      if (error instanceof SolverFailure) return [{ ...subject, ...none, failure: error.message }];
      if (!(error instanceof InputError)) throw error;
    }
  }
  return [];
}
