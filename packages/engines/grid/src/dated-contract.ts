import { fundProcess, knownRates, moveSizeOf, rulesOf, totalFee, type Scenario } from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import {
  startingPosition,
  type Handled,
  type Keep,
  type Position,
  type Refinable,
  type Resolution,
  type Run,
  type ValueFunction,
} from '@gmxb/pricer';
import { actionInduction } from './actions/induction.ts';
import type { AccountAxis } from './curve.ts';
import type { Induction } from './induction.ts';
import { withSurvivors } from './step-back.ts';
import type { Stepper } from './stepper.ts';
import { withdrawalInduction } from './withdrawals/contract.ts';

export interface DatedContract extends Induction, Pick<Refinable<never>, 'convergence' | 'hidden'> {
  /** Of each period: its length, and the part of its rate that is known today. */
  readonly durations: readonly number[];
  readonly rates: readonly number[];
  /** All that leaves the account continuously. */
  readonly accountFee: number;
  /** Its own further axes, for `refine`. */
  readonly axes: readonly string[];
  /** The `refinement` that goes with a resolution. */
  refinementAt(resolution: Resolution): number;
  /** `induct`, and then `read`. */
  solve(
    stepper: Stepper,
    refinement: number,
    team: Team,
    run: Run,
  ): Promise<{ value: number; values: ValueFunction; neighbours: Position[] }>;
}

/** What the two inductions handle. A grid method adds the markets that it does. */
export const ON_ANY_GRID: Handled = {
  'a benefit base': true,
  'a guarantee level': true,
  'a holder who chooses': true,
  purchases: true,
  'a death guarantee': true,
  'a second base': true,
  'a death guarantee with a simple bonus':
    'a death guarantee with a simple bonus has three bases, which is too many for a grid. Make the bonus compound; or give the holder a start year and lapse rates, and use lsmc.',
  'a holder who knows which of two lives is left': true,
};

const SECOND_BASE = 'second base';
/** The value has kinks along a second base, which the fund does not smooth. One change in its levels may hide this share of the value. */
const HIDDEN = 3e-5;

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
  const induct: Induction['induct'] = (stepper, ...rest) =>
    induction.induct(withSurvivors(stepper, rules.survivors), ...rest);
  const read: Induction['read'] = (tables, nodes) =>
    induction.read(tables, withSurvivors(nodes, rules.survivors));
  return {
    ...induction,
    durations,
    rates: knownRates(scenario.market.rate, durations),
    accountFee: totalFee(rules.fees),
    axes: induction.hasLevels ? [SECOND_BASE] : [],
    convergence: { [SECOND_BASE]: 'erratic' },
    hidden: { [SECOND_BASE]: HIDDEN },
    refinementAt: (resolution) =>
      induction.hasLevels ? (resolution[SECOND_BASE] ?? 0) : resolution.level,
    induct,
    read,
    async solve(stepper, refinement, team, run) {
      const tables = await induct(stepper, refinement, team, run);
      team.dismissHelpers();
      const values = read(tables, stepper);
      const at = startingPosition(scenario);
      const neighbours = neighboursOf(at, induction.start, stepper.axis);
      return { value: values(0, at), values, neighbours };
    },
  };
}

/** In the log of the account: far enough for an error to change its sign, but not its size. */
const NEIGHBOURS = [-0.3, 0.3];

/** `start` is the account in the units of the axis. */
function neighboursOf(at: Position, start: number, axis: AccountAxis): Position[] {
  if (!(start > 0)) return [];
  return NEIGHBOURS.map((distance) => {
    const nearest = Math.round(axis.positionOf(start * Math.exp(distance)));
    const node = axis.accountAt(Math.min(Math.max(nearest, 0), axis.nodes - 1));
    return { ...at, account: (at.account * node) / start };
  });
}
