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
import {
  copyPosition,
  mapWithPauses,
  startingPosition,
  type Estimate,
  type Keep,
  type Solution,
} from '@gmxb/pricer';
import { accountSlopes, gridStencils, weighted } from './account-slopes.ts';
import {
  betweenGuarantees,
  gridScale,
  scalesIn,
  stepForDates,
  type GridScale,
} from './kink-scale.ts';
import { parametersOf, slopeOnGrid } from './market-slopes.ts';
import { requestOf, type PriceOptions } from './request.ts';
import { secondBaseRange, solve } from './solve.ts';
import { GRADED_DATES, isOnDate, timeReaders, type SlopeOf } from './time-readers.ts';
import { varied } from './vary.ts';

export const MARKET_SLOPES = ['vega', 'vegaError', 'rho', 'rhoError'] as const;
export type MarketSlopes = Record<(typeof MARKET_SLOPES)[number], number>;

export interface Valued extends Readonly<Partial<MarketSlopes>> {
  readonly value: number;
  readonly error: number;
  readonly delta: number;
  readonly deltaError: number;
}

export interface CohortValues {
  readonly values: Valued[];
  readonly warnings: readonly string[];
}

/** Stands in for the width of a kink where the fund has hardly any volatility. */
const NARROWEST = 1e-4;

/** A policy that the shared solve cannot resolve gets a solve of its own. */
export async function valuesOf(
  terms: Scenario,
  states: readonly State[],
  options: PriceOptions,
  greeks = false,
): Promise<CohortValues> {
  const shared = await cohortReader(terms, states, options, greeks);
  const values = await mapWithPauses(states, shared.valueOf, options.signal);
  const warnings = new Set(shared.warnings);
  const needsOwnSolve = betweenGuarantees(terms, sharedSolve(terms, states).state);
  for (const [k, state] of states.entries()) {
    if (!needsOwnSolve(state)) continue;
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
  await mapWithPauses(
    states,
    (state) => {
      const problem = stateProblem(terms, state);
      if (problem) throw new InputError(problem);
    },
    options.signal,
  );
  const { state, keep } = sharedSolve(terms, states);
  const scenario = varied(terms, { state });
  const oneTime = states.every(({ time }) => time === state.time);
  const shared = oneTime ? gridScale(scenario, keep) : undefined;

  // Short periods need many variance nodes in a Fourier method, and cost the PDE nothing extra.
  const method =
    options.method ??
    (keep.gradedUntil && hasRandomVariance(scenario) ? 'splitting-pde' : undefined);
  const {
    solution,
    method: used,
    warnings,
  } = await solve(requestOf(scenario, { ...options, method }), {
    accountStep: shared?.accountStep,
    ...keep,
  });
  if (!solution.estimate)
    throw new InputError(
      `method: ${used} gives no error for other states than its own. A portfolio needs a grid method.`,
    );

  const [readAt, scaleOver] = [stateReader(scenario, keep), scalesIn(scenario.market)];
  function ownScale(years: number): GridScale {
    const width = Math.max(scaleOver(years).width, NARROWEST);
    return { width, resolved: width };
  }
  const inMarket = greeks ? await marketSlopesOf(scenario, solution, keep) : undefined;
  function valueOf(state: State): Valued {
    const { at, reader, valueIn } = readAt(state);
    const scale = shared ?? ownScale(reader.years);
    const { accounts, delta: weights } = gridStencils(at, scale);
    const { value, error, inTime } = valueIn(solution, (valueAt) =>
      weighted(weights, accounts.map(valueAt)),
    );
    const { delta } = accountSlopes(solution, reader, at, scale);
    const valued = {
      value,
      error,
      delta: delta.value + (inTime?.value ?? 0),
      deltaError: delta.error + (inTime?.error ?? 0),
    };
    return inMarket ? { ...valued, ...inMarket(state) } : valued;
  }
  return { valueOf, warnings };
}

/** Where a state lies in the solves of a scenario, and its value in one of them. */
function stateReader(scenario: Scenario, keep: Keep) {
  const [start, readerAt] = [startingPosition(scenario), timeReaders(scenario, keep)];
  return ({ time, account, benefitBase, deathBase = start.premium }: State) => {
    const [at, reader] = [copyPosition(start), readerAt(time)];
    [at.account, at.benefitBase, at.deathBase] = [account, benefitBase, deathBase];
    /** `inTime` is what to add to the delta that `slopeOf` takes. */
    function valueIn(
      solution: Solution,
      slopeOf: SlopeOf = () => 0,
    ): Estimate & { inTime?: Estimate } {
      const { value, error } = (solution as Required<Solution>).estimate((values) =>
        reader.read(values, at),
      );
      const correction = reader.correction?.(solution.value, at, slopeOf);
      return {
        value: value + (correction?.value.value ?? 0),
        error: error + (correction?.value.error ?? 0),
        inTime: correction?.delta,
      };
    }
    return { at, reader, valueIn };
  };
}

/** Four more solves give every policy's vega and rho. */
async function marketSlopesOf(
  scenario: Scenario,
  base: Solution,
  keep: Keep,
): Promise<(state: State) => MarketSlopes> {
  const parameters = parametersOf(scenario);
  const slopes = [
    await slopeOnGrid(parameters.vega, scenario, base),
    await slopeOnGrid(parameters.rho, scenario, base),
  ];
  const readerFor = once((moved: Scenario) => stateReader(moved, keep));
  return (state) => {
    const [vega, rho] = slopes.map((slope) =>
      slope((solution, moved) => readerFor(moved)(state).valueIn(solution)),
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
      gradedUntil: graded ? states.reduce((most, { time }) => Math.max(most, time), 0) : undefined,
      datesPerYear: events * (graded ? GRADED_DATES : 1),
      ...(graded &&
        roomy && { accountStep: stepForDates(market, 1 / (events * GRADED_DATES ** 2)) }),
    },
  };
}
