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
import { each } from '../framework/figure.ts';
import { vary } from '../framework/vary.ts';
import { drawNearDate } from './near-date.ts';
import { asBound, isSharp, unlessRefused, type Trial } from './trial.ts';

/** A tighter run aims for this share of the error that its method first stated. */
const TIGHTER = 0.25;
const FINEST = { value: 2e-5, fee: 1e-7, row: 2e-4 };
const POLICIES = 4;
/** Monte Carlo's cost grows with the square of the precision, and a fee takes several solves. */
const FEE_ON_PATHS = 10e-4;

export const hasLevels = (scenario: Scenario): boolean =>
  featuresOf(scenario).includes('a second base');

/** With a second dimension, each further level takes about ten times as long. */
export const finestFor = (scenario: Scenario, usual: number): number =>
  searchesAmounts(scenario) || randomFactors(scenario) > 0
    ? 3e-3
    : hasLevels(scenario)
      ? 1e-3
      : usual;

type Row = Required<PortfolioResult['rows'][number]>;
type Quantity = Trial['quantity'];
interface Result extends Estimate {
  readonly method: string;
}

/** The best of the other methods, unless only the method's own finer grids are sharp. */
function judged(
  scenario: number,
  quantity: Quantity,
  result: Result,
  references: readonly Result[],
): Trial[] {
  const { method, value, error: stated } = result;
  const bounds = references
    .map((reference) => ({ ...reference, error: asBound(reference.method, reference.error) }))
    .sort((a, b) => a.error - b.error);
  const others = bounds.filter((reference) => reference.method !== method);
  // Paths know nothing of an event too rare for them to meet, such as a jump in the next hour.
  const other = others.find((reference) => reference.method !== 'lsmc') ?? others.at(0);
  const finer = bounds.find(
    (reference) => reference.method === method && isSharp(stated, reference.error),
  );
  const reference = isSharp(stated, other?.error) ? other : (finer ?? other);
  if (!reference) return [];
  const distance = Math.abs(value - reference.value);
  return [
    {
      scenario,
      quantity,
      method,
      stated,
      distance,
      referenceError: reference.error,
      own: reference === finer,
    },
  ];
}

/** Those that `auto` would not pass over as slow. */
export const quickMethods = (scenario: Scenario): string[] =>
  methodsFor(scenario)
    .able.filter((method) => !method.isSlowOn?.(scenario))
    .map(({ name }) => name);

/** The first quantity is the one that a tolerance applies to. */
type Found = readonly Estimate[];

/** Runs each method at its default, and the most accurate grid method again, tighter. */
async function byEachMethod(
  index: number,
  scenario: Scenario,
  finest: number,
  find: (options: PriceOptions) => Promise<Found>,
): Promise<(quantity: Quantity, k: number) => Trial[]> {
  async function runOf(method: string, options: PriceOptions) {
    const found = await find({ ...options, method }).catch(unlessRefused);
    return found ? [found.map((estimate): Result => ({ ...estimate, method }))] : [];
  }
  const runs = (
    await each(quickMethods(scenario), (method) =>
      runOf(method, method === 'lsmc' ? { seed: index } : {}),
    )
  ).flat();
  const best = runs
    .map(([first]) => first)
    .filter(({ method, error }) => method !== 'lsmc' && error > 0)
    .sort((a, b) => a.error - b.error)
    .at(0);
  const tighter =
    best && best.error > finest
      ? await runOf(best.method, { tolerance: tighten(best.error, finest) })
      : [];
  return (quantity, k) => {
    const references = [...runs, ...tighter].map((results) => results[k]);
    return runs.flatMap((results) => judged(index, quantity, results[k], references));
  };
}

const tighten = (error: number, finest: number): number => Math.max(TIGHTER * error, finest);

export async function greekTrials(index: number, run: RunOptions): Promise<Trial[]> {
  const { terms, states } = drawNearDate(index, 1);
  const scenario = vary(terms, { state: states[0] });
  const names = ['value', 'delta', 'gamma', 'vega', 'rho'] as const;
  const trials = await byEachMethod(
    index,
    scenario,
    finestFor(scenario, FINEST.value),
    async (options) => {
      const result = await greeks(scenario, { ...run, ...options, rhoByPoint: false });
      return names.map((name) => ({ value: result[name], error: result.errors[name] }));
    },
  );
  return names.flatMap((name, k) => (name === 'value' ? [] : trials(name, k)));
}

/** Every other fee is that of a policy at issue. */
export async function feeTrials(index: number, run: RunOptions): Promise<Trial[]> {
  const { terms, states } = drawNearDate(index, 1);
  const scenario = index % 2 === 0 ? terms : vary(terms, { state: states[0] });
  const trials = await byEachMethod(
    index,
    scenario,
    hasLevels(scenario) ? 3e-6 : FINEST.fee,
    async (options) => {
      const { fee, error } = await fairFee(scenario, {
        ...run,
        ...(options.method === 'lsmc' && { tolerance: FEE_ON_PATHS }),
        ...options,
      });
      return [{ value: fee, error }];
    },
  );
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

  async function rowsOf(some: typeof policies, options: PriceOptions): Promise<Row[]> {
    const valued = portfolio(terms, { ...run, ...options, policies: some });
    const rows = (await valued.catch(unlessRefused))?.rows ?? [];
    return rows.some((row) => row.problem) ? [] : (rows as Row[]);
  }
  const valueOf = (row: Row, method: string): Result => ({
    method,
    value: row.value,
    error: row.error,
  });
  const deltaOf = (row: Row, method: string): Result => ({
    method,
    value: row.delta,
    error: row.deltaError,
  });

  const trials: Trial[] = [];
  for (const [k, row] of (await rowsOf(policies, { method })).entries()) {
    const alone = await rowsOf([policies[k]], {
      method: other,
      tolerance: tighten(row.error, finestFor(terms, FINEST.row)),
    });
    trials.push(
      ...judged(
        index,
        'portfolio value',
        valueOf(row, method),
        alone.map((own) => valueOf(own, other)),
      ),
      ...judged(
        index,
        'portfolio delta',
        deltaOf(row, method),
        alone.map((own) => deltaOf(own, other)),
      ),
    );
  }
  return trials;
}
