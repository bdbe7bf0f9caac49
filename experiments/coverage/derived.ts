/** Trials of what is derived from values: fair fees, Greeks and the rows of a portfolio. */
import {
  featuresOf,
  hasRandomVariance,
  randomFactors,
  searchesAmounts,
  type Scenario,
} from '@gmxb/model';
import type { Estimate, RunOptions } from '@gmxb/pricer';
import {
  fairFee,
  greeks,
  methodsFor,
  portfolio,
  type PortfolioResult,
  type PriceOptions,
} from '@gmxb/workbench';
import { vary } from '../framework/vary.ts';
import { drawNearDate } from './near-date.ts';
import {
  asReference,
  byError,
  isSharp,
  trialAgainst,
  unlessRefused,
  type Result,
  type Trial,
} from './trial.ts';

/** A tighter run aims for this share of the error that its method first stated. */
const TIGHTER = 0.25;
const FINEST = { value: 2e-5, fee: 1e-7, row: 2e-4 };
const POLICIES = 4;
/** Monte Carlo's cost grows with the square of the precision, and a fee takes several solves. */
const FEE_ON_PATHS = 10e-4;

export const hasLevels = (scenario: Scenario): boolean =>
  featuresOf(scenario).includes('a second base');

/** With a second dimension, each further level takes about ten times as long. */
export function finestFor(scenario: Scenario, usual: number): number {
  if (searchesAmounts(scenario) || randomFactors(scenario) > 0) return 3e-3;
  return hasLevels(scenario) ? 1e-3 : usual;
}

type Row = Required<PortfolioResult['rows'][number]>;
type Quantity = Trial['quantity'];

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

/** Those that `auto` would not pass over as slow. */
export const quickMethods = (scenario: Scenario): string[] =>
  methodsFor(scenario)
    .able.filter((method) => !method.isSlowOn?.(scenario))
    .map(({ name }) => name);

const tighten = (error: number, finest: number): number => Math.max(TIGHTER * error, finest);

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
  const all: Result[][] = [];
  async function add(method: string, options: PriceOptions): Promise<void> {
    const found = await find({ ...options, method }).catch(unlessRefused);
    if (found) all.push(found.map((estimate) => ({ ...estimate, method })));
  }
  for (const name of quickMethods(scenario))
    await add(name, name === 'lsmc' ? { seed: index } : {});
  const usual = [...all];
  const best = usual
    .map(([first]) => first)
    .filter(({ method, error }) => method !== 'lsmc' && error > 0)
    .sort(byError)
    .at(0);
  if (best && best.error > finest)
    await add(best.method, { tolerance: tighten(best.error, finest) });
  return (quantity, k) => {
    const references = all.map((results) => results[k]);
    return usual.flatMap((results) => judged(index, quantity, results[k], references));
  };
}

export async function greekTrials(index: number, run: RunOptions): Promise<Trial[]> {
  const { terms, states } = drawNearDate(index, 1);
  const scenario = vary(terms, { state: states[0] });
  const names = ['value', 'delta', 'gamma', 'vega', 'rho'] as const;
  const finest = finestFor(scenario, FINEST.value);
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
  const finest = hasLevels(scenario) ? 3e-6 : FINEST.fee;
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

  async function rowsOf(some: typeof policies, options: PriceOptions & { method: string }) {
    const valued = portfolio(terms, { ...run, ...options, policies: some });
    const rows = (await valued.catch(unlessRefused))?.rows ?? [];
    if (rows.some((row) => row.problem)) return [];
    return (rows as Row[]).map(({ value, error, delta, deltaError }) => ({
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
