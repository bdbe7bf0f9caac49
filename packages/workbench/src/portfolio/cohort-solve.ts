/** Policies that differ only in their state, valued from one solve. */
import { InputError, stateProblem, type Scenario, type State } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import {
  copyPosition,
  mapWithPauses,
  startingPosition,
  type Estimate,
  type Keep,
  type Solution,
} from '@gmxb/pricer';
import { accountSlopes, gridStencils, weighted } from '../greeks/account-slopes.ts';
import { furtherSolves, gridRequest, sharedSolve } from './cohort-plan.ts';
import { gridScale, scalesIn, type GridScale } from '../greeks/kink-scale.ts';
import { parametersOf, slopeOnGrid } from '../greeks/market-slopes.ts';
import { type PriceOptions } from '../methods/request.ts';
import { solve } from '../solution/solve.ts';
import { timeReaders, type SlopeOf } from '../solution/time-readers.ts';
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

/**
 * An error in the value comes and goes with the account, so delta has this share of it over the
 * account, whatever delta's own levels show. An account counts as at least this share of the base.
 */
const [SLOPE_OF_ERROR, SMALL_ACCOUNT] = [0.3, 0.05];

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
      deltaError: Math.max(
        delta.error + (inTime?.error ?? 0),
        (SLOPE_OF_ERROR * error) / Math.max(at.account, SMALL_ACCOUNT * at.benefitBase) || 0,
      ),
    };
    return inMarket ? { ...valued, ...inMarket(state) } : valued;
  }
  return { valueOf, state, warnings, ownGuaranteeOnly: solution.ownGuaranteeOnly };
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
