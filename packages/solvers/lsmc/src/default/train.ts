/** The default first pass: a value function fitted on a lattice of states. */
import { datedContract, polynomialAxis, type FactorNodes } from '@gmxb/grid';
import { isContinuous, rateProcess, rulesOf, type Scenario } from '@gmxb/model';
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
 * whose withdrawals are on the dates simulated, with the rate of a mid-term bond for a random one,
 * and with a compound bonus in place of a third base.
 */
function simplified(scenario: Scenario, datesPerYear = 1): Scenario {
  const { contract, market } = scenario;
  const [rules, rate] = [rulesOf(scenario), rateProcess(market.rate)];
  const halfLife = Math.min(
    rules.periods().reduce((sum, { duration }) => sum + duration, 0) / 2,
    12,
  );
  const onDates =
    rules.form === 'withdrawals' && isContinuous(scenario) && rules.onDates(datesPerYear);
  return {
    ...scenario,
    contract: {
      ...contract,
      ...onDates,
      ...(rules.form === 'actions' &&
        rules.secondBases.length > 1 && { bonusCompounding: 'compound' }),
    },
    market: rate.random ? { ...market, rate: rate.forward(0, halfLife) } : market,
  };
}

export async function train(
  original: Scenario,
  datesPerYear: number | undefined,
  sample: MoveSample,
  refinement: number,
  run: Run,
): Promise<Lattice> {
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
    run.signal,
  );
  const keep = { dates: 'all', datesPerYear } as const;
  const tables = await withTeam((team) =>
    datedContract(scenario, keep).induct(
      stepper,
      rulesOf(scenario).form === 'actions' ? refinement : 0,
      team,
      { ...run, keep },
    ),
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
  // Where a guarantee runs out between dates, the simpler contract has one date fewer.
  return (date, at) => value(Math.min(date, contract.durations.length - 1), at);
}
