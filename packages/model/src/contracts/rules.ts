/**
 * The one description of a contract that grids, paths, hedges and portfolios all read.
 *
 * Values are for a holder who is alive, and count every payment but the writer's. With x the
 * account, the value at the start of a period, and the value just before the event that ends it, are
 *
 *     continuation(x) = paid · x + survival · discount · E[value(x′)] + any claim on a death
 *     value(x)        = max over what the holder may do of its cash + the next continuation
 *
 * A solver supplies the expectation and nothing else.
 */
import type { Lifetime } from '../mortality/lifetime.ts';
import type { Field, Problems } from '../scenario/fields.ts';
import type { Action, Phase } from './actions.ts';
import type { Annuity, Balances } from './annuity.ts';
import type { AccountFees, CommonTerms, Payments } from './common-terms.ts';
import type { AddedDates, Span } from './dates.ts';
import type { Allowance, GuaranteeTerms } from './withdrawals.ts';

/** What deaths and fees do in a period. */
export interface Decrements {
  /** The probability of living through it. */
  readonly survival: number;
  /** What leaves the account during it, per unit of account at its start; and the part that the value counts. */
  readonly payments: Payments;
  readonly paid: number;
  /** The probability that goes with the period's `cover`. */
  readonly covered?: number;
}

/** A death pays at least a multiple of one base. Whatever exceeds the account comes from the writer. */
export interface BaseCover {
  readonly base: 'benefitBase' | 'deathBase';
  readonly growth: number;
  /** The claim is made on a later date: the first whose cover is not deferred. */
  readonly deferred: boolean;
}

/** What a death pays beyond the account, on the date that ends the period. It may be negative. */
export interface StateCover {
  readonly claim: (at: Holdings) => number;
  readonly deferred: false;
}

export type Cover = BaseCover | StateCover;

export const deathClaim = (cover: Cover, policy: Readonly<Balances>): number =>
  'claim' in cover
    ? cover.claim(policy)
    : Math.max(cover.growth * policy[cover.base] - policy.account, 0);

/** Its decrements are for `alive` 0. */
export interface Period extends Decrements {
  /** When it ends, in years from issue. */
  readonly end: number;
  readonly duration: number;
  /** Whether the contract has an event at its end. A caller may ask for further dates. */
  readonly event: boolean;
  readonly cover?: Cover;
  /** Where it matters who is alive: the decrements of each case, and the probabilities that case 0 becomes each. */
  readonly lives?: { readonly each: readonly Decrements[]; readonly fromBoth: readonly number[] };
  /** With continuous withdrawals: their rate, and the means to pay `paid` as it falls due. */
  readonly flow?: {
    readonly rate: number;
    readonly managementFee: number;
    readonly survivalOver: (years: number) => number;
  };
}

export const decrementsOf = (period: Period, alive: number): Decrements =>
  period.lives ? period.lives.each[alive] : period;

interface CommonRules<OwnPeriod extends Period> {
  readonly start: Readonly<Balances>;
  readonly fees: AccountFees;
  /** Infinite for continuous withdrawals. */
  readonly eventsPerYear: number;
  readonly chooses: boolean;
  /** How many cases of who is alive it tells apart: 1 or 3. */
  readonly survivors: number;
  /** From the valuation date on. */
  periods(added?: AddedDates): OwnPeriod[];
}

export interface ActionPeriod extends Period {
  readonly cover?: BaseCover;
  /**
   * For each phase the policy can be in during the period, the actions open at its end.
   * Equal lists are one object, so a solver can prepare each once.
   */
  readonly actions: ReadonlyMap<Phase, readonly Action[]>;
  /** In their place, for a last payment that depends on the short rate then, or on who is alive. */
  readonly actionsAt?: (at: { readonly rate: number; readonly alive: number }) => readonly Action[];
}

/** A contract that scales with its benefit base, and offers a few actions on each date. Its last period ends in death or maturity. */
export interface ActionRules extends CommonRules<ActionPeriod> {
  readonly form: 'actions';
  /** Whether it pays an income for life, as against once. */
  readonly paysIncome: boolean;
  /** Whether the holder may refill the account. */
  readonly purchases: boolean;
  /** The further amounts that the value depends on. */
  readonly secondBases: readonly ('deathBase' | 'premium')[];
  /** When a death pays more than the account, if it may. */
  readonly deathCover?: 'year-end' | 'immediate';
  /** Over any span between two events. */
  decrements(span: Span): Decrements;
}

export interface WithdrawalPeriod extends Period, Allowance {
  /** The guarantee at its start, if only contractual amounts have been taken. */
  readonly staticGuarantee: number;
}

/** A guarantee that any amount may be drawn from, until maturity. Its periods are per unit of premium. */
export interface WithdrawalRules extends CommonRules<WithdrawalPeriod>, GuaranteeTerms {
  readonly form: 'withdrawals';
  readonly premium: number;
  readonly withdrawalRate: number;
  readonly term: number;
  /** The terms to change for withdrawals on this many dates a year. */
  onDates(count: number): object;
  /** The periods if the holder may withdraw only every `spacing` years from the valuation date. */
  periodsOf(spacing: number): WithdrawalPeriod[];
}

/** A state of `StateRules`. Only a period that `readsMarket` needs the short rate, and who is alive. */
export interface Holdings extends Readonly<Pick<Balances, 'account' | 'bases' | 'phase'>> {
  readonly rate?: number;
  readonly alive?: number;
}

/** An action, and the state that it leaves unless it `ends` the contract. */
export interface Outcome extends Holdings {
  readonly name: string;
  /** Of the holders who take it, where they do not choose. */
  readonly share: number;
  readonly cash: number;
  readonly ends: boolean;
  /** Built-in contracts also say what kind it is, what the account could not pay, and their fee. */
  readonly kind?: Action['kind'];
  readonly claim?: number;
  readonly fee?: number;
}

export interface StatePeriod extends Period {
  readonly cover?: StateCover;
  /** The same even where nobody dies, for a ledger. */
  readonly statedCover?: StateCover;
  /** At its end, if anybody lives. A holder who chooses takes the best one; otherwise the shares sum to 1. */
  outcomes(at: Holdings): readonly Outcome[];
  /** The state when the holder acts, if the date changes it first. */
  seen?(at: Holdings): Holdings;
  readonly readsMarket?: boolean;
}

/** The general form: any bases, and outcomes that are known only by asking. It has no dates but its own. */
export interface StateRules extends CommonRules<StatePeriod> {
  readonly form: 'states';
  readonly bases: readonly string[];
  /** Whether values are in proportion to the state as a whole. */
  readonly scales: boolean;
  readonly premium: number;
}

/** The amount that a state is measured against. A policy has it as its `benefitBase`, until it ends. */
export const unitOf = (
  { scales, premium }: Pick<StateRules, 'scales' | 'premium'>,
  bases: readonly number[],
): number => (scales ? bases[0] : premium);

export type Rules = ActionRules | WithdrawalRules | StateRules;

/** A contract's own terms in a few words each, the first of which stands before the fees. */
export type Summary = [string, ...(string | false | undefined)[]];

/** What a contract registers. */
export interface ContractType<Terms extends CommonTerms> {
  readonly field: Field<Terms>;
  /** `lifetime` is absent while the table awaits a sex. */
  problems(annuity: Annuity<Terms>, lifetime?: Lifetime): Problems;
  summary(terms: Terms): Summary;
  /** Defaults that depend on other keys. They are filled in only for show, so that a copy can still be varied. */
  implied?(terms: Terms): Partial<Terms>;
  /** Of keys that are valid and change nothing. */
  warnings?(annuity: Annuity<Terms>): Iterable<string>;
  rules(annuity: Annuity<Terms>): Rules;
}
