/** Policies that differ only in their state, valued from one solve. */
import {
  hasRandomVariance,
  InputError,
  randomFactors,
  rulesOf,
  scalesWithBase,
  stateProblem,
  type Scenario,
  type State,
} from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { mapWithPauses, startingPosition, type Keep, type Solution, type Task } from '@gmxb/pricer';
import { accountSlopes, gridStencils, weighted } from './account-slopes.ts';
import { portable, problemOf } from './batch.ts';
import { fromColumns, toColumns, type Columns } from './columns.ts';
import { isOnDate } from './grouping.ts';
import {
  betweenGuarantees,
  gridScale,
  scaleOver,
  stepForDates,
  type GridScale,
} from './kink-scale.ts';
import { parametersOf, slopeOnGrid } from './market-slopes.ts';
import { requestOf, type PriceOptions } from './request.ts';
import { secondBaseRange, solve } from './solve.ts';
import { GRADED_DATES, timeReaders } from './time-readers.ts';
import { varied } from './vary.ts';

export const MARKET_SLOPES = ['vega', 'vegaError', 'rho', 'rhoError'] as const;
export type MarketSlopes = Record<(typeof MARKET_SLOPES)[number], number>;

type Valued =
  | (Readonly<Partial<MarketSlopes>> & {
      readonly value: number;
      readonly error: number;
      readonly delta: number;
      readonly deltaError: number;
    })
  | { readonly problem: string };

interface Cohort {
  readonly scenario: Scenario;
  readonly states: Columns<State>;
  readonly options: PriceOptions;
  readonly greeks?: boolean;
}

/** Stands in for the width of a kink where the fund has hardly any volatility. */
const NARROWEST = 1e-4;

export const valueCohort: Task<Cohort, { values: Columns<Valued>; warnings: readonly string[] }> = {
  name: 'portfolio',
  async run({ scenario, states: columns, options, greeks }, signal) {
    const states = await fromColumns(columns, signal);
    try {
      const { values, warnings } = await valuesOf(
        varied(scenario, {}),
        states,
        {
          ...portable(options),
          signal,
        },
        greeks,
      );
      return { values: await toColumns(values, signal), warnings };
    } catch (error) {
      const problem = problemOf(error);
      return {
        values: await toColumns<Valued>(
          states.map(() => ({ problem })),
          signal,
        ),
        warnings: [],
      };
    }
  },
};

/** A policy that the shared solve cannot resolve gets a solve of its own. */
async function valuesOf(
  terms: Scenario,
  states: readonly State[],
  options: PriceOptions,
  greeks = false,
): Promise<{ values: Valued[]; warnings: readonly string[] }> {
  const shared = await cohortReader(terms, states, options, greeks);
  const values = await mapWithPauses(states, shared.valueOf, options.signal);
  const warnings = new Set(shared.warnings);
  const from = sharedSolve(terms, states).state;
  for (const [k, state] of states.entries()) {
    if (!betweenGuarantees(terms, state, from)) continue;
    const own = await cohortReader(terms, [state], options, greeks);
    values[k] = own.valueOf(state);
    own.warnings.forEach((warning) => warnings.add(warning));
  }
  return { values, warnings: [...warnings] };
}

const largestGuarantee = (states: readonly State[]): number =>
  states.reduce((most, state) => Math.max(most, state.benefitBase), 0);

async function cohortReader(
  terms: Scenario,
  states: readonly State[],
  options: PriceOptions,
  greeks: boolean,
): Promise<{ valueOf: (state: State) => Valued; warnings: readonly string[] }> {
  for (const state of states) {
    const problem = stateProblem(terms, state);
    if (problem) throw new InputError(problem);
  }
  const { state, keep } = sharedSolve(terms, states);
  const scenario = varied(terms, { state });
  const oneTime = states.every(({ time }) => time === state.time);
  const shared = oneTime ? gridScale(scenario, keep) : undefined;

  // Short periods need many variance nodes in a Fourier method, and cost the PDE nothing extra.
  const method =
    options.method ?? (keep.graded && hasRandomVariance(scenario) ? 'splitting-pde' : undefined);
  const {
    solution,
    method: used,
    warnings,
  } = await solve(requestOf(scenario, { ...options, method }), {
    accountStep: shared?.accountStep,
    ...keep,
  });
  const { estimate } = solution;
  if (!estimate)
    throw new InputError(
      `method: ${used} gives no error for other states than its own. A portfolio needs a grid method.`,
    );

  const start = startingPosition(scenario);
  const readerAt = timeReaders(scenario, keep);
  function ownScale(years: number): GridScale {
    const width = Math.max(scaleOver(scenario.market, years).width, NARROWEST);
    return { width, resolved: width };
  }
  const inMarket = greeks ? await marketSlopesOf(scenario, solution, keep) : undefined;
  const valueOf = (state: State): Valued => {
    const { time, account, benefitBase, deathBase = start.premium } = state;
    const at = { ...start, account, benefitBase, deathBase };
    const reader = readerAt(time);
    const { read, years, correction } = reader;
    const scale: GridScale = shared ?? ownScale(years);
    const { accounts, delta: weights } = gridStencils(at, scale);
    const { value, error } = estimate((values) => read(values, at));
    const { delta } = accountSlopes(solution, reader, at, scale);
    const inTime = correction?.(solution.value, at, (valueAt) =>
      weighted(weights, accounts.map(valueAt)),
    );
    return {
      value: value + (inTime?.value.value ?? 0),
      error: error + (inTime?.value.error ?? 0),
      delta: delta.value + (inTime?.delta.value ?? 0),
      deltaError: delta.error + (inTime?.delta.error ?? 0),
      ...inMarket?.({ ...state, deathBase }),
    };
  };
  return { valueOf, warnings };
}

/** Four more solves give every policy's vega and rho. */
async function marketSlopesOf(
  scenario: Scenario,
  base: Solution,
  keep: Keep,
): Promise<(state: State & { deathBase: number }) => MarketSlopes> {
  const parameters = parametersOf(scenario);
  const slopes = [
    await slopeOnGrid(parameters.vega, scenario, base),
    await slopeOnGrid(parameters.rho, scenario, base),
  ];
  const settingOf = once((moved: Scenario) => ({
    start: startingPosition(moved),
    readerAt: timeReaders(moved, keep),
  }));
  return ({ time, account, benefitBase, deathBase }) => {
    const [vega, rho] = slopes.map((slope) =>
      slope((solution, moved) => {
        const { start, readerAt } = settingOf(moved);
        const { read, correction } = readerAt(time);
        const at = { ...start, account, benefitBase, deathBase };
        const { value, error } = (solution as Required<Solution>).estimate((values) =>
          read(values, at),
        );
        const inTime = correction?.(solution.value, at, () => 0).value;
        return { value: value + (inTime?.value ?? 0), error: error + (inTime?.error ?? 0) };
      }),
    );
    return { vega: vega.value, vegaError: vega.error, rho: rho.value, rhoError: rho.error };
  };
}

/** The state to solve from, and what to keep, so that every one of `states` can be read. */
function sharedSolve(scenario: Scenario, states: readonly State[]): { state: State; keep: Keep } {
  const [{ contract, market }, { eventsPerYear: events }] = [scenario, rulesOf(scenario)];
  const earliest = states.reduce((a, b) => (b.time < a.time ? b : a));
  const oneTime = states.every(({ time }) => time === earliest.time);
  const benefitBase = scalesWithBase(scenario) ? contract.premium : largestGuarantee(states);
  // A grid has a node at the account that it starts from, and is sized for it.
  const alone = states.length === 1 && earliest.account > 0 && earliest.benefitBase > 0;
  const secondBase = secondBaseRange(scenario, states);
  // With a second base, the solve starts from the first policy's own bases.
  const bases = secondBase
    ? { account: earliest.benefitBase }
    : { account: contract.premium, benefitBase };
  const state = alone ? earliest : { ...earliest, ...bases };
  const oneGuarantee =
    scalesWithBase(scenario) || states.every((each) => each.benefitBase === benefitBase);
  if (events === Infinity || (oneTime && oneGuarantee))
    return { state, keep: { dates: 'first', secondBase: alone ? undefined : secondBase } };

  const graded = !oneTime && states.some(({ time }) => !isOnDate(time, events));
  // Every guarantee and every variance on every date leave no memory for a finer grid.
  const roomy = scalesWithBase(scenario) || randomFactors(scenario) === 0;
  return {
    state: oneTime ? state : { ...state, time: Math.floor(earliest.time * events + 1e-9) / events },
    keep: {
      dates: 'all',
      everyGuarantee: true,
      secondBase,
      graded,
      datesPerYear: events * (graded ? GRADED_DATES : 1),
      ...(graded &&
        roomy && { accountStep: stepForDates(market, 1 / (events * GRADED_DATES ** 2)) }),
    },
  };
}
