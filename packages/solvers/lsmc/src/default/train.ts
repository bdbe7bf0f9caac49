/** The default first pass: a value function fitted on spread states. */
import { datedContract, polynomialAxis, type FactorNodes } from '@gmxb/grid';
import { bondPrice, isContinuous, type Scenario } from '@gmxb/model';
import { withTeam } from '@gmxb/numerics';
import { timelineOf } from '@gmxb/paths';
import { startingPosition, type Run, type ValueFunction } from '@gmxb/pricer';
import { sampledStepper, type MoveSample } from './local-regression.ts';
import { trainingStates, type States } from './training-states.ts';

export interface Lattice {
  /** What was trained on. */
  readonly scenario: Scenario;
  readonly datesPerYear?: number;
  readonly states: States;
  readonly factors: readonly FactorNodes[];
  readonly tables: unknown;
}

/**
 * A static holder's value function serves only as a control, so a simpler contract will do: one
 * whose withdrawals are on the dates simulated, at the constant rate of a mid-term bond.
 */
function standIn(scenario: Scenario, datesPerYear = 1): Scenario {
  const { contract, market } = scenario;
  const halfLife = Math.min(
    timelineOf(scenario).periods.reduce((sum, { duration }) => sum + duration, 0) / 2,
    12,
  );
  return {
    ...scenario,
    contract:
      contract.type === 'gmwb' && isContinuous(scenario)
        ? { ...contract, withdrawalsPerYear: datesPerYear }
        : contract,
    market: {
      ...market,
      rate:
        typeof market.rate === 'number'
          ? market.rate
          : -Math.log(bondPrice(market.rate, halfLife).price) / halfLife,
    },
  };
}

export async function train(
  original: Scenario,
  datesPerYear: number | undefined,
  sample: MoveSample,
  refinement: number,
  run: Run,
): Promise<Lattice> {
  const scenario = standIn(original, datesPerYear);
  const states = trainingStates(scenario, datesPerYear, sample.stepping, refinement);
  const { variance, rate } = startingPosition(scenario);
  const start = { variances: Float64Array.of(variance), rates: Float64Array.of(rate) };
  const stepper = sampledStepper(
    scenario,
    timelineOf(scenario, datesPerYear),
    states,
    start,
    sample,
    run.signal,
  );
  const keep = { dates: 'all', datesPerYear } as const;
  const tables = await withTeam((team) =>
    datedContract(scenario, keep).induct(stepper, 0, team, { ...run, keep }),
  );
  return { scenario, datesPerYear, states, factors: stepper.factors, tables };
}

export function latticeValue({
  scenario,
  datesPerYear,
  states,
  factors,
  tables,
}: Lattice): ValueFunction {
  const contract = datedContract(scenario, { dates: 'all', datesPerYear });
  const value = contract.read(tables, { axis: polynomialAxis(states.grid), factors });
  // Where a guarantee runs out between dates, the stand-in has one date fewer.
  return (date, at) => value(Math.min(date, contract.durations.length - 1), at);
}
