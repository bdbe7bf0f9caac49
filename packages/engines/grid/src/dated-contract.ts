import { fundProcess, knownRates, moveSizeOf, rulesOf, totalFee, type Scenario } from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import {
  startingPosition,
  type Axis,
  type Handled,
  type Resolution,
  type Run,
  type ValueFunction,
} from '@gmxb/pricer';
import { actionInduction } from './actions/induction.ts';
import type { GridRequest, Induction } from './induction.ts';
import { stateInduction } from './states/induction.ts';
import { withSurvivors } from './step-back.ts';
import type { Stepper } from './stepper.ts';
import { withdrawalInduction } from './withdrawals/contract.ts';

export interface DatedContract extends Induction {
  /** Of each period: its length, and the part of its rate that is known today. */
  readonly durations: readonly number[];
  readonly rates: readonly number[];
  /** All that leaves the account continuously. */
  readonly accountFee: number;
  /** Its own further axes, for `refine`. */
  readonly axes: readonly Axis[];
  /** The `refinement` that goes with a resolution. */
  refinementAt(resolution: Resolution): number;
  /** `induct`, and then `read`. */
  solve(
    stepper: Stepper,
    refinement: number,
    team: Team,
    run: Run,
  ): Promise<{ value: number; values: ValueFunction }>;
}

/** What the inductions handle. A grid method adds the markets that it does. */
export const ON_ANY_GRID: Handled = {
  'a benefit base': true,
  'a guarantee level': true,
  "a plugin's contract or behaviour": true,
  'more than two dimensions':
    'a grid follows the account and one base, or two bases where the contract and the behaviour scale. Use lsmc.',
  "a plugin's behaviour with an annuity that is priced at the term":
    "it asks a behaviour once for all rates, but the annuity's value depends on the rate. Give annuityFactor, or use lsmc.",
  'a holder who chooses': true,
  purchases: true,
  'a death guarantee': true,
  'a second base': true,
  'a death guarantee with a simple bonus':
    'a death guarantee with a simple bonus has three bases, which is too many for a grid. Make the bonus compound, or use lsmc.',
  'a holder who knows which of two lives is left': true,
};

export const SECOND_BASE = 'second base';

/** Choosing a method asks for one scenario's contract several times. */
const laidOut = new WeakMap<Scenario, DatedContract>();

export function datedContract(scenario: Scenario, keep?: GridRequest): DatedContract {
  if (keep) return layOut(scenario, keep);
  const contract = laidOut.get(scenario) ?? layOut(scenario);
  laidOut.set(scenario, contract);
  return contract;
}

function layOut(scenario: Scenario, keep?: GridRequest): DatedContract {
  const rules = rulesOf(scenario);
  const moveSize = moveSizeOf(fundProcess(scenario.market.fund));
  const induction: Induction =
    rules.form === 'actions'
      ? actionInduction(rules, moveSize, keep)
      : rules.form === 'states'
        ? stateInduction(rules, moveSize, keep)
        : withdrawalInduction(rules, moveSize, keep);
  const durations = induction.periods.map((period) => period.duration);
  const induct: Induction['induct'] = (stepper, ...rest) =>
    induction.induct(withSurvivors(stepper, rules.survivors), ...rest);
  const read: Induction['read'] = (tables, nodes) =>
    induction.read(tables, withSurvivors(nodes, rules.survivors));
  return {
    ...induction,
    durations,
    rates: knownRates(scenario.market.rate, durations),
    accountFee: totalFee(rules.fees),
    // The value has kinks along a second base, which the fund does not smooth.
    axes: induction.hasLevels ? [{ name: SECOND_BASE, smooth: false, fewest: 3, lead: 3 }] : [],
    refinementAt: (resolution) =>
      induction.hasLevels ? (resolution[SECOND_BASE] ?? 0) : resolution.level,
    induct,
    read,
    async solve(stepper, refinement, team, run) {
      const tables = await induct(stepper, refinement, team, run);
      team.dismissHelpers();
      const values = read(tables, stepper);
      return { value: values(0, startingPosition(scenario)), values };
    },
  };
}
