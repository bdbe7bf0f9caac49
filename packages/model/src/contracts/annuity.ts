/** A contract with its holder and its state: all that is priced, but for the market. */
import { lifetimeFor, type Life } from '../mortality/life.ts';
import type { Behaviour } from './behaviour.ts';
import type { CommonTerms } from './common-terms.ts';

export interface Holder extends Life {
  readonly spouse?: Life;
  readonly behaviour: Behaviour;
}

/** A policy in force: its position just after any event at `time`, given that the holder is alive. */
export interface State {
  /** Years from issue. */
  readonly time: number;
  readonly account: number;
  /** For a GMWB, the remaining guarantee. */
  readonly benefitBase: number;
  /** With an accumulation phase, the anniversary on which income began, if it has. */
  readonly incomeStart?: number;
}

export interface Annuity<Terms extends CommonTerms = CommonTerms> {
  readonly contract: Terms;
  readonly holder: Holder;
  readonly state?: State;
}

/** Where the policy stands on the valuation date: its `state`, or else at issue. */
export const positionOf = ({ contract, state }: Annuity): State =>
  state ?? { time: 0, account: contract.premium, benefitBase: contract.premium };

/** Whether the holder ever has a choice to make. */
export const hasChoices = ({ holder }: Annuity): boolean =>
  typeof holder.behaviour === 'string' && holder.behaviour !== 'static';

/** The probability of living from one time to another, in years from issue. */
export function survivalOf(holder: Holder): (from: number, to: number) => number {
  const { age = 0 } = holder;
  const lifetime = lifetimeFor(holder);
  return (from, to) => lifetime.survival(age + from, age + to);
}
