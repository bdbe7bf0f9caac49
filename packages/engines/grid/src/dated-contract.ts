/** A contract cut into periods, as the grid methods see it. */
import { dynamicsOf, isGlwb, moveSizeOf, type Scenario } from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import { startingPosition, type Keep, type Run, type ValueFunction } from '@gmxb/pricer';
import { glwbContract } from './actions/contract.ts';
import type { LogRange } from './log-range.ts';
import type { Stepper } from './stepper.ts';
import { gmwbContract } from './withdrawals/contract.ts';

/** Accounts are in the unit of the grid: the benefit base of a GLWB, the premium of a GMWB. */
export interface DatedContract<Tables = unknown> {
  /** Of each period. */
  readonly durations: readonly number[];
  /** The fee that leaves the account continuously. */
  readonly accountFee: number;
  /** The account on the valuation date. */
  readonly start: number;
  /** The account below which even spacing serves better than spacing in the log. */
  readonly evenBelow: number;
  /** Error of its own that refinement cannot show, as a share of the value. */
  readonly bias: number;
  /** Where the value is curved, in the log of the account. */
  range(widening: number): LogRange;
  /** The expectations to take, the levels of guarantee, the sets of curves held at once, and the actions tried at a node. */
  load(refinement: number): { steps: number; layers: number; held: number; actions: number };
  /** Backward induction. Only the team's leader gets the tables, which are plain data. */
  induct(stepper: Stepper, refinement: number, team: Team, run: Run): Promise<Tables>;
  read(tables: Tables, nodes: Pick<Stepper, 'axis' | 'factors'>): ValueFunction;
}

export interface Solvable extends DatedContract {
  solve(
    stepper: Stepper,
    refinement: number,
    team: Team,
    run: Run,
  ): Promise<{ value: number; values: ValueFunction }>;
}

/** Choosing a method asks for one scenario's contract several times. */
const laidOut = new WeakMap<Scenario, Solvable>();

export function datedContract(scenario: Scenario, keep?: Keep): Solvable {
  if (keep) return layOut(scenario, keep);
  const contract = laidOut.get(scenario) ?? layOut(scenario);
  laidOut.set(scenario, contract);
  return contract;
}

function layOut(scenario: Scenario, keep?: Keep): Solvable {
  const moveSize = moveSizeOf(dynamicsOf(scenario.market.fund));
  const contract: DatedContract = isGlwb(scenario)
    ? glwbContract(scenario, moveSize, keep)
    : gmwbContract(scenario as Parameters<typeof gmwbContract>[0], moveSize, keep);
  return {
    ...contract,
    async solve(stepper, refinement, team, run) {
      const tables = await contract.induct(stepper, refinement, team, run);
      team.dismissHelpers();
      const values = contract.read(tables, stepper);
      return { value: values(0, startingPosition(scenario)), values };
    },
  };
}
