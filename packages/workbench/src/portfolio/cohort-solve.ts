/** Policies that differ only in their state, valued from one solve. */
import { InputError, stateProblem, type Scenario, type State } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import {
  copyPosition,
  mapWithPauses,
  startingPosition,
  type SolutionRequest,
  type Solution,
} from '@gmxb/pricer';
import { accountSlopes, gridStencils, weighted } from '../greeks/account-slopes.ts';
import { furtherSolves, gridRequest, sharedSolve } from './cohort-plan.ts';
import { gridScale, scalesIn, type GridScale } from '../greeks/kink-scale.ts';
import { parametersOf, slopeOnGrid, type Reading } from '../greeks/market-slopes.ts';
import { type PriceOptions } from '../methods/request.ts';
import { solve } from '../solution/solve.ts';
import { timeReaders } from '../solution/time-readers.ts';
import { varied } from '../sweep/vary.ts';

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
  for (const indices of furtherSolves(terms, states, shared.state, shared.ownGuaranteeOnly)) {
    const own = await cohortReader(
      terms,
      indices.map((k) => states[k]),
      options,
      greeks,
    );
    for (const k of indices) values[k] = own.valueOf(states[k]);
    own.warnings.forEach((warning) => warnings.add(warning));
  }
  return { values, warnings: [...warnings] };
}

async function cohortReader(
  terms: Scenario,
  states: readonly State[],
  options: PriceOptions,
  greeks: boolean,
): Promise<{
  valueOf: (state: State) => Valued;
  state: State;
  warnings: readonly string[];
  ownGuaranteeOnly?: boolean;
}> {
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

  const request = gridRequest(scenario, options, keep);
  const { solution, warnings } = await solve(request, {
    accountStep: shared?.accountStep,
    ...keep,
  });

  const [readAt, scaleOver] = [stateReader(scenario, keep), scalesIn(scenario.market)];
  function ownScale(years: number): GridScale {
    const width = Math.max(scaleOver(years).width, NARROWEST);
    return { width, resolved: width };
  }
  const inMarket = greeks ? await marketSlopesOf(scenario, solution, keep) : undefined;
  function valueOf(state: State): Valued {
    const { at, reader } = readAt(state);
    const scale = shared ?? ownScale(reader.years);
    const { accounts, delta: weights } = gridStencils(at, scale);
    const value = (solution as Required<Solution>).estimate((values) => reader.read(values, at));
    const { delta } = accountSlopes(solution, reader, at, scale);
    const inTime = reader.correction?.(solution.value, at, (valueAt) =>
      weighted(weights, accounts.map(valueAt)),
    );
    const valued = {
      value: value.value + (inTime?.value.value ?? 0),
      error: value.error + (inTime?.value.error ?? 0),
      delta: delta.value + (inTime?.delta.value ?? 0),
      deltaError: delta.error + (inTime?.delta.error ?? 0),
    };
    return inMarket ? { ...valued, ...inMarket(state) } : valued;
  }
  return { valueOf, state, warnings, ownGuaranteeOnly: solution.ownGuaranteeOnly };
}

/** Where a state lies in the solves of a scenario. */
function stateReader(scenario: Scenario, keep: SolutionRequest) {
  const [start, readerAt] = [startingPosition(scenario), timeReaders(scenario, keep)];
  return ({ time, account, benefitBase, deathBase = start.premium }: State) => {
    const [at, reader] = [copyPosition(start), readerAt(time)];
    [at.account, at.benefitBase, at.deathBase] = [account, benefitBase, deathBase];
    return { at, reader };
  };
}

/** Four more solves give every policy's vega and rho. */
async function marketSlopesOf(
  scenario: Scenario,
  base: Solution,
  keep: SolutionRequest,
): Promise<(state: State) => MarketSlopes> {
  const parameters = parametersOf(scenario);
  const slopes = [
    await slopeOnGrid(parameters.vega, scenario, base),
    await slopeOnGrid(parameters.rho, scenario, base),
  ];
  const readerFor = once((moved: Scenario) => stateReader(moved, keep));
  return (state) => {
    const placeIn = once((moved: Scenario) => readerFor(moved)(state));
    const reading: Reading = {
      read: (value, moved) => placeIn(moved).reader.read(value, placeIn(moved).at),
      correction: (value, moved) =>
        placeIn(moved).reader.correction?.(value, placeIn(moved).at, () => 0).value,
    };
    const [vega, rho] = slopes.map((slope) => slope(reading));
    return { vega: vega.value, vegaError: vega.error, rho: rho.value, rhoError: rho.error };
  };
}
