/** The default first pass: a value function fitted on a lattice of states. */
import {
  datedContract,
  polynomialAxis,
  type CurvesByDate,
  type FactorNodes,
  type PhaseValues,
} from '@gmxb/grid';
import {
  hasChoices,
  isContinuous,
  rateProcess,
  rulesOf,
  scalesWithBase,
  searchesAmounts,
  type Scenario,
} from '@gmxb/model';
import { withTeam } from '@gmxb/numerics';
import { timelineOf } from '@gmxb/paths';
import { startingPosition, type Run, type ValueFunction } from '@gmxb/pricer';
import { onDates } from '../limit-of-dates.ts';
import type { SlopedValue } from '../slopes.ts';
import { slopesOnLattice } from './lattice-slopes.ts';
import { sampledStepper, type MoveSample } from './local-regression.ts';
import { trainingStates, type States } from './training-states.ts';

export interface Lattice {
  /** What was trained on. */
  readonly scenario: Scenario;
  readonly datesPerYear?: number;
  readonly states: States;
  readonly factors: readonly FactorNodes[];
  readonly tables: readonly unknown[];
}

/**
 * A static holder's value function serves only as a control, so a simpler contract will do: one
 * whose withdrawals are on the dates simulated, with the rate of a mid-term bond for a random one.
 */
function simplified(scenario: Scenario, datesPerYear = 1): Scenario {
  const { contract, market } = isContinuous(scenario) ? onDates(scenario, datesPerYear) : scenario;
  const [rules, rate] = [rulesOf(scenario), rateProcess(market.rate)];
  const halfLife = Math.min(
    rules.periods().reduce((sum, { duration }) => sum + duration, 0) / 2,
    12,
  );
  return {
    ...scenario,
    contract,
    market:
      rate.random && !hasChoices(scenario)
        ? { ...market, rate: rate.forward(0, halfLife) }
        : market,
  };
}

/**
 * A `refinement` below zero thins the states only. `searchBias` is what a holder may lose by
 * choosing among the levels of a guarantee: the gain from the last doubling of them.
 */
export async function train(
  original: Scenario,
  datesPerYear: number | undefined,
  sample: MoveSample,
  refinement: number,
  run: Run,
): Promise<{ lattice: Lattice; searchBias: number }> {
  const scenario = simplified(original, datesPerYear);
  const states = trainingStates(scenario, datesPerYear, sample.stepping, refinement);
  const { variance, rate } = startingPosition(scenario);
  const start = { variances: Float64Array.of(variance), rates: Float64Array.of(rate) };
  const stepper = sampledStepper(
    scenario,
    timelineOf(scenario, datesPerYear),
    states,
    start,
    sample,
    run,
  );
  const keep = { dates: { perYear: datesPerYear } } as const;
  const contract = datedContract(scenario, keep);
  async function latticeOn(level: number): Promise<Lattice> {
    const tables = await withTeam((team) =>
      contract.induct(stepper, Math.max(level, 0), team, { ...run, keep }),
    );
    return { scenario, datesPerYear, states, factors: stepper.factors, tables };
  }
  if (!searchesAmounts(scenario))
    return { lattice: await latticeOn(scalesWithBase(scenario) ? refinement : 0), searchBias: 0 };
  const [coarse, lattice] = [await latticeOn(refinement), await latticeOn(refinement + 1)];
  const today = (each: Lattice): number => latticeValue(each)(0, startingPosition(scenario));
  return { lattice, searchBias: Math.abs(today(lattice) - today(coarse)) };
}

export function latticeValue({
  scenario,
  datesPerYear,
  states,
  factors,
  tables,
}: Lattice): SlopedValue {
  const contract = datedContract(scenario, { dates: { perYear: datesPerYear } });
  const value = contract.read(tables, { axis: polynomialAxis(states.grid), factors });
  if (scalesWithBase(scenario))
    return Object.assign(value, {
      slopesAt: slopesOnLattice(tables as CurvesByDate, states.grid, factors),
    });
  // Where a guarantee runs out between dates, the simpler contract has one date fewer.
  const read: ValueFunction = (date, at) =>
    value(Math.min(date, contract.durations.length - 1), at);
  if (!searchesAmounts(scenario)) return read;
  // Between levels the value is read too high beside a kink, which would mislead the holder and hide the loss from the dual bound.
  const [{ levels }] = tables as PhaseValues[];
  return Object.assign(read, {
    guarantees: Array.from(levels, (level) => level * scenario.contract.premium),
  });
}
