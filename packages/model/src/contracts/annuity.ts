/** A contract with its holder, its state and the market, on which an annuity's price depends. */
import type { Market } from '../market.ts';
import type { Life } from '../mortality/life.ts';
import { number, section, word, type ValueOf } from '../scenario/fields.ts';
import type { Phase } from './actions.ts';
import type { Behaviour } from './behaviour.ts';
import type { CommonTerms } from './common-terms.ts';

export interface Holder extends Life {
  readonly spouse?: Life;
  readonly behaviour: Behaviour;
}

export const LARGEST_AMOUNT = 1e18;

export const ALIVE = ['both', 'holder', 'spouse'] as const;

const amount = number({ min: 0, max: LARGEST_AMOUNT, unit: 'currency units' });

export const builtInState = {
  benefitBase: amount.describe('The benefit base, or for a GMWB the remaining guarantee.'),
  incomeStart: number({ above: 0, max: 200, unit: 'years' })
    .optional()
    .describe('With accumulation or rates by age, the date on which income began, if it has.'),
  deathBase: amount.optional().describe('With a death guarantee, its base.'),
};

export const stateWith = (stateKeys: typeof builtInState) =>
  section({
    time: number({ min: 0, max: 200, unit: 'years' }).describe('In years from issue.'),
    account: amount.describe('The account at that time.'),
    ...stateKeys,
    alive: word(ALIVE).optional().describe('With a spouse, who is alive; both by default.'),
  });

/** A policy in force: its position just after any event at `time`, given that the holder is alive. */
export type State = ValueOf<ReturnType<typeof stateWith>>;

export interface Annuity<Terms extends CommonTerms = CommonTerms> {
  readonly contract: Terms;
  readonly holder: Holder;
  readonly market: Market;
  readonly state?: State;
  /** @internal */
  readonly counted?: Counted;
}

/** A share of one of the writer's cash flows that the value counts too: see `parts.ts`. */
export interface Counted {
  readonly part: 'deathClaims' | 'riderFees' | 'surrenderCharges';
  readonly share: number;
}

/** Where the policy stands on the valuation date: its `state`, or else at issue. */
export const positionOf = ({ contract, state }: Annuity): State =>
  state ?? { time: 0, account: contract.premium, benefitBase: contract.premium };

/** Whether the holder ever has a choice to make. */
export const hasChoices = ({ holder }: Annuity): boolean =>
  typeof holder.behaviour === 'string' && holder.behaviour !== 'static';

/** What a policy has at one moment. */
export interface Balances {
  account: number;
  /** Under `WithdrawalRules`, the remaining guarantee. */
  benefitBase: number;
  phase: Phase;
  deathBase: number;
  /** What a simple bonus is a share of. Like the other amounts, it shrinks with assumed lapses. */
  premium: number;
  /** Which of the contract's `Survivors` cases holds. */
  alive: number;
  /** Under `StateRules`, all the bases. The list is replaced, and never changed. */
  bases: readonly number[];
}

export function balancesOf(annuity: Annuity, phase: Phase): Balances {
  const { premium } = annuity.contract;
  const { account, benefitBase, deathBase = premium } = positionOf(annuity);
  return { account, benefitBase, phase, deathBase, premium, alive: 0, bases: [] };
}
