import {
  forwardRates,
  fundProcess,
  moveSizeOf,
  rulesOf,
  totalFee,
  type Scenario,
} from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import {
  startingPosition,
  type Handled,
  type Keep,
  type Run,
  type ValueFunction,
} from '@gmxb/pricer';
import { actionInduction } from './actions/induction.ts';
import type { Induction } from './induction.ts';
import type { Stepper } from './stepper.ts';
import { withdrawalInduction } from './withdrawals/contract.ts';

export interface DatedContract extends Induction {
  /** Of each period: its length, and its forward rate. */
  readonly durations: readonly number[];
  readonly rates: readonly number[];
  /** All that leaves the account continuously. */
  readonly accountFee: number;
  /** `induct`, and then `read`. */
  solve(
    stepper: Stepper,
    refinement: number,
    team: Team,
    run: Run,
  ): Promise<{ value: number; values: ValueFunction }>;
}

/** What the two inductions handle. A grid method adds the markets that it does. */
export const ON_ANY_GRID: Handled = {
  'a benefit base': true,
  'a guarantee level': true,
  'a holder who chooses': true,
  purchases: true,
  'a death guarantee': true,
};

/** Choosing a method asks for one scenario's contract several times. */
const laidOut = new WeakMap<Scenario, DatedContract>();

export function datedContract(scenario: Scenario, keep?: Keep): DatedContract {
  if (keep) return layOut(scenario, keep);
  const contract = laidOut.get(scenario) ?? layOut(scenario);
  laidOut.set(scenario, contract);
  return contract;
}

function layOut(scenario: Scenario, keep?: Keep): DatedContract {
  const rules = rulesOf(scenario);
  const moveSize = moveSizeOf(fundProcess(scenario.market.fund));
  const induction: Induction =
    rules.form === 'actions'
      ? actionInduction(rules, moveSize, keep)
      : withdrawalInduction(rules, moveSize, keep);
  const durations = induction.periods.map((period) => period.duration);
  return {
    ...induction,
    durations,
    rates: forwardRates(scenario.market.rate, durations),
    accountFee: totalFee(rules.fees),
    async solve(stepper, refinement, team, run) {
      const tables = await induction.induct(stepper, refinement, team, run);
      team.dismissHelpers();
      const values = induction.read(tables, stepper);
      return { value: values(0, startingPosition(scenario)), values };
    },
  };
}
