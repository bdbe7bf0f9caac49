import { fundProcess, knownRates, moveSizeOf, rulesOf, totalFee, type Scenario } from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import { startingPosition, type Axis, type Handled, type Resolution, type Run } from '@gmxb/pricer';
import { actionInduction } from './actions/induction.ts';
import { inductBackward } from './backward.ts';
import type { GridRequest, Induction } from './induction.ts';
import { stateInduction } from './states/induction.ts';
import type { Stepper } from './stepper.ts';
import { withdrawalInduction } from './withdrawals/induction.ts';

export type DatedContract = ReturnType<typeof layOut>;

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

const SECOND_BASE = 'second base';

/** Choosing a method asks for one scenario's contract several times. */
const laidOut = new WeakMap<Scenario, DatedContract>();

export function datedContract(scenario: Scenario, keep?: GridRequest): DatedContract {
  if (keep) return layOut(scenario, keep);
  const contract = laidOut.get(scenario) ?? layOut(scenario);
  laidOut.set(scenario, contract);
  return contract;
}

function layOut(scenario: Scenario, keep?: GridRequest) {
  const rules = rulesOf(scenario);
  const moveSize = moveSizeOf(fundProcess(scenario.market.fund));
  // Whatever its plan makes goes back only to its own `read`.
  const induction = (
    rules.form === 'actions'
      ? actionInduction(rules, moveSize, keep)
      : rules.form === 'states'
        ? stateInduction(rules, moveSize, keep)
        : withdrawalInduction(rules, moveSize, keep)
  ) as Induction;
  const [{ periods, hasLevels }, { survivors }] = [induction, rules];
  const durations = periods.map((period) => period.duration);
  // The value has kinks along a second base, which the fund does not smooth.
  const axes: Axis[] = hasLevels ? [{ name: SECOND_BASE, smooth: false, fewest: 3, lead: 3 }] : [];

  /** A method's nodes, with a set of curves for each case of who is alive. */
  const withSurvivors = <Nodes extends Pick<Stepper, 'factors'>>(nodes: Nodes): Nodes =>
    survivors === 1
      ? nodes
      : { ...nodes, factors: nodes.factors.map((each) => ({ ...each, survivors })) };
  function induct(stepper: Stepper, refinement: number, team: Team, run: Run): Promise<unknown[]> {
    const plan = induction.plan(refinement, stepper.axis);
    return inductBackward(periods, plan, withSurvivors(stepper), team, run);
  }
  const read: Induction['read'] = (dates, nodes) => induction.read(dates, withSurvivors(nodes));

  return {
    ...induction,
    /** Of each period: its length, and the part of its rate that is known today. */
    durations,
    rates: knownRates(scenario.market.rate, durations),
    /** All that leaves the account continuously. */
    accountFee: totalFee(rules.fees),
    /** Its own further axes, for `refine`. */
    axes,
    /** The `refinement` that goes with a resolution. */
    refinementAt: (resolution: Resolution): number =>
      hasLevels ? (resolution[SECOND_BASE] ?? 0) : resolution.level,
    induct,
    read,
    async solve(stepper: Stepper, refinement: number, team: Team, run: Run) {
      const dates = await induct(stepper, refinement, team, run);
      team.dismissHelpers();
      const values = read(dates, stepper);
      return { value: values(0, startingPosition(scenario)), values };
    },
  };
}
