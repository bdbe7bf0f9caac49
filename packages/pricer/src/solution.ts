/** A value function by date, in one form for all methods. */
import {
  rulesOf,
  startingMarket,
  type AddedDates,
  type Balances,
  type DatesBetween,
  type MarketState,
  type Scenario,
} from '@gmxb/model';
import type { Estimate } from './limit.ts';

/** A policy and its market at one moment. */
export interface Position extends Balances, MarketState {}

/** The policy and the market on the valuation date. */
export const startingPosition = (scenario: Scenario): Position =>
  copyPosition({ ...rulesOf(scenario).start, ...startingMarket(scenario.market) });

/** A class of its own, so that the engine keeps its fields as plain doubles. After a spread, each write may allocate. */
class MovingPosition implements Position {
  account = NaN;
  benefitBase = NaN;
  deathBase = NaN;
  premium = NaN;
  phase = 0;
  alive = 0;
  bases: readonly number[] = [];
  variance = NaN;
  regime = 0;
  rate = NaN;
}

/** A copy for a hot loop to move, written over `to` if that is given. */
export function copyPosition(
  from: Readonly<Position>,
  to: Position = new MovingPosition(),
): Position {
  to.account = from.account;
  to.benefitBase = from.benefitBase;
  to.deathBase = from.deathBase;
  to.premium = from.premium;
  to.phase = from.phase;
  to.alive = from.alive;
  to.bases = from.bases;
  to.variance = from.variance;
  to.regime = from.regime;
  to.rate = from.rate;
  return to;
}

/** The value to a living holder just after any event on a date. Date n starts period n. */
export interface ValueFunction {
  (date: number, at: Position): number;
  /** At several accounts, where that is quicker than one by one. */
  readonly along?: (
    date: number,
    at: Position,
    accounts: readonly number[],
  ) => number[] | undefined;
  /** The guarantees, in increasing order, that a holder who chooses amounts must keep to, because the value is known only there. */
  readonly guarantees?: readonly number[];
}

export function valuesAlong(
  value: ValueFunction,
  date: number,
  at: Position,
  accounts: readonly number[],
): number[] {
  const values = value.along?.(date, at, accounts);
  if (values) return values;
  const moved = copyPosition(at);
  return accounts.map((account) => ((moved.account = account), value(date, moved)));
}

/** Asks a pricer for its solution, by saying where that will be read. `{}` is at any account, on the valuation date. */
export interface SolutionRequest {
  /** On every later date too: the contract's own, and at least so many a year, or these in between. */
  readonly dates?: { readonly perYear?: number; readonly between?: DatesBetween };
  /** At other bases than the policy's own: at these guarantees, or sizes of a second base over the benefit base. */
  readonly bases?: readonly [least: number, most: number];
  /** For slopes that need steps this short in the log of the account, even on the coarsest grid. */
  readonly accountStep?: number;
  /** Only `value` will be read. One grid is then chosen without the added dates, and solved with them. */
  readonly oneGrid?: boolean;
}

export const addedDates = (request?: SolutionRequest): AddedDates | undefined =>
  request?.dates?.between ?? request?.dates?.perYear;

export interface Solution {
  /** On the finest grid, without extrapolation. */
  readonly value: ValueFunction;
  /** Set where a holder chooses amounts, and yet `value` knows no other guarantee than the policy's own. */
  readonly ownGuaranteeOnly?: boolean;
  /** With continuous withdrawals, the optimal control: none, the contractual rate, or a lump sum. */
  readonly control?: (date: number, at: Position) => 'wait' | 'withdraw' | 'excess';
  /** In place of `estimate`: a weighted sum of the values of nearby scenarios, on common random numbers. */
  readonly contrast?: (
    terms: readonly { scenario: Scenario; weight: number }[],
    /** Where the sum is a slope in a parameter of the market: the size of that parameter. */
    scale?: number,
  ) => Promise<Estimate>;
  /** Any quantity read off the value function, refined like the price and with its own error. */
  readonly estimate?: (quantity: (value: ValueFunction) => number) => Estimate;
  /** With `estimate`: the share of a value that is error on any grid. */
  readonly floor?: number;
  /**
   * With `estimate`: solves a scenario whose market differs slightly, on the very same grids. The
   * result gives the counterpart of each value function that `estimate` passes, so that a difference converges like a value.
   */
  readonly nearby?: (scenario: Scenario) => Promise<(value: ValueFunction) => ValueFunction>;
}
