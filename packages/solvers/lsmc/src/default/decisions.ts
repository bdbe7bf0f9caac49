/** The two forms of contract, as the dual bound needs them. A guarantee's levels count as those of a single phase. */
import {
  bestActionsOn,
  curveCount,
  dateStepOn,
  guaranteeLevels,
  stepBackOn,
  withdrawalStepOn,
  zeroCurves,
  type Curve,
  type CurvesByDate,
  type DateValues,
  type FactorNodes,
  type PhaseValues,
  type Stepper,
} from '@gmxb/grid';
import {
  rulesOf,
  type Action,
  type ActionRules,
  type Phase,
  type WithdrawalRules,
} from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import { pauseIfDue } from '@gmxb/pricer';
import type { Lattice } from './train.ts';

export interface Decisions {
  readonly fitted: CurvesByDate;
  /** Such values, in the form that the contract reads. */
  tablesOf(dates: CurvesByDate): unknown;
  /** Fills one phase at the start of period n, from the values one date on. */
  stepBack(n: number, phase: Phase, later: DateValues, out: PhaseValues): Promise<void>;
  /** Writes the value of the best choice at the end of period n to `out`, at a single node of the market. */
  choose(n: number, phase: Phase, level: number, later: DateValues, out: readonly Curve[]): void;
}

export function decisionsOn(
  lattice: Lattice,
  stepper: Stepper,
  team: Team,
  signal?: AbortSignal,
): Decisions {
  const rules = rulesOf(lattice.scenario);
  return rules.form === 'actions'
    ? actions(rules, lattice, stepper, team, signal)
    : withdrawals(rules, lattice, stepper, team, signal);
}

function actions(
  rules: ActionRules,
  { tables, datesPerYear, factors }: Lattice,
  stepper: Stepper,
  team: Team,
  signal?: AbortSignal,
): Decisions {
  const [periods, base] = [rules.periods(datesPerYear), rules.secondBases.at(0)];
  const act = bestActionsOn(team, stepper.axis, base);
  const step = dateStepOn(team, stepper, base, () => pauseIfDue(signal));
  const node: FactorNodes = factors[0];
  return {
    fitted: tables as CurvesByDate,
    tablesOf: (dates) => dates,
    stepBack(n, phase, later, out) {
      // A claim that is deferred counts at once.
      const { cover } = periods[n];
      return step(
        n,
        { ...periods[n], cover: cover && { ...cover, deferred: false } },
        phase,
        later,
        out,
      );
    },
    choose: (n, phase, level, later, out) =>
      act(periods[n].actions.get(phase) as readonly Action[], later, node, out, level),
  };
}

function withdrawals(
  rules: WithdrawalRules,
  { tables, datesPerYear, refinement }: Lattice,
  stepper: Stepper,
  team: Team,
  signal?: AbortSignal,
): Decisions {
  const [periods, { axis, factors }] = [rules.periods(datesPerYear), stepper];
  const search = guaranteeLevels(rules, periods, refinement, true);
  const withdraw = withdrawalStepOn(team.space, axis, rules, search);
  const expect = stepBackOn(team, stepper, stepper.expectation(team));
  const before = zeroCurves(team, axis, Math.max(...factors.map(curveCount)));
  return {
    fitted: (tables as PhaseValues[]).map((layers) => new Map([[0, layers]])),
    tablesOf: (dates) => dates.map((values) => values.get(0)),
    async stepBack(n, _, later, { levels, curves }) {
      for (const [k, level] of levels.entries()) {
        withdraw(periods[n], level, later.get(0), [0, curveCount(factors[n + 1])], before);
        await expect(n, periods[n], before, curves[k]);
        await pauseIfDue(signal);
      }
    },
    choose: (n, _, level, later, out) => withdraw(periods[n], level, later.get(0), [0, 1], out),
  };
}
