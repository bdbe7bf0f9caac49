/** A contract as a path meets it: periods, and at the end of each an event. */
import type { PeriodTerms } from '@gmxb/grid';
import { isGlwb, type Action, type Gmwb, type Scenario } from '@gmxb/model';
import type { Position, ValueFunction } from '@gmxb/pricer';
import { glwbTimeline } from './action-timeline.ts';
import { gmwbTimeline } from './withdrawal-timeline.ts';

export interface Decision {
  kind: Action['kind'] | 'excess' | 'maturity';
  /** What reaches the holder. Negative for a purchase. */
  cash: number;
  /** The part of that which the insurer pays, because the account cannot. */
  claim: number;
  /** What the insurer takes from the account on the date: a fee, or a surrender charge. */
  income: number;
  /** The share of holders who surrender by assumption. The position shrinks to those who stay. */
  lapsed: number;
}

export interface WithdrawalChoice {
  /** The contractual amount, or the guarantee if that is less. */
  readonly usual: number;
  /** The cash from an amount, and the value of what it leaves. */
  readonly worthOf: (amount: number) => number;
}

export interface Timeline {
  readonly periods: readonly (PeriodTerms & { readonly end: number; readonly duration: number })[];
  /** The fee that leaves the account continuously. */
  readonly accountFee: number;
  /**
   * Takes the action that `value` rates best at the end of period n, and moves `at` to just after
   * it. The result is overwritten by the next call.
   */
  act(n: number, at: Position, value: ValueFunction): Readonly<Decision>;
  /** For a GMWB holder who chooses: what each amount is worth at the end of period n. */
  readonly choice?: (n: number, at: Position, value: ValueFunction) => WithdrawalChoice;
  /** A withdrawal at the start of period n, where the contract has one. */
  readonly open?: (n: number, at: Position) => Readonly<Decision>;
  /** The value at the start of period n in closed form, where there is one. */
  knownValue(n: number, at: Position): number | undefined;
}

export const timelineOf = (
  scenario: Scenario,
  datesPerYear?: number,
  graded?: boolean,
): Timeline =>
  isGlwb(scenario)
    ? glwbTimeline(scenario, datesPerYear, graded)
    : gmwbTimeline(scenario as Scenario<Gmwb>, datesPerYear, graded);
