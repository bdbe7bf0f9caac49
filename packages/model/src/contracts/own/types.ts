/** How users state a contract or a behaviour, after Shevchenko and Luo (2016). docs/own-contracts.md has the rules. */

/** Keys of a scenario, each with its default, which also gives its kind. */
export type OwnKeys = Readonly<Record<string, number | boolean | string | readonly number[]>>;

/** The account, and each base by name. */
export type OwnState<Base extends string = never> = Readonly<Record<'account' | Base, number>>;

export interface OwnDate {
  /** In years from issue. */
  readonly time: number;
  /** The holder's age then; with two lives, that of the younger. */
  readonly age: number;
  readonly last: boolean;
}

export interface OwnAction<Base extends string = never> {
  readonly name: string;
  /** For the holder: 0 by default, and negative for a purchase. */
  readonly cash?: number;
  /** The parts of the state that change. */
  readonly next?: Partial<OwnState<Base>>;
  /** The contract is over. On the last date it always is. */
  readonly ends?: boolean;
}

export type OwnTerms<Keys> = Readonly<Keys & { premium: number; fee: number }>;

export interface OwnContract<Keys = OwnKeys, Base extends string = string> {
  /** What `contract.type` is set to. */
  readonly name: string;
  /** `premium` and `fee` come unasked. */
  readonly keys?: Keys;
  /** The amounts of money that it remembers beside the account. Each starts at the premium. */
  readonly bases?: readonly Base[];
  /** Doubling the account and all bases doubles every payment and next state, and the first base stays above zero. */
  readonly scales?: boolean;
  /** Rising times, in years from issue. `horizon` is the whole years until the mortality table ends. */
  dates(
    terms: OwnTerms<Keys>,
    holder: { readonly age: number; readonly horizon: number },
  ): readonly number[];
  /** What is paid on this date for a death since the last. By default, the account. */
  death?(state: OwnState<Base>, date: OwnDate, terms: OwnTerms<Keys>): number;
  /** What a living holder may do. A static holder takes the first. */
  actions(state: OwnState<Base>, date: OwnDate, terms: OwnTerms<Keys>): readonly OwnAction<Base>[];
}

export interface OwnBehaviour<Keys = OwnKeys, Base extends string = string> {
  /** What `holder.behaviour.name` is set to. */
  readonly name: string;
  readonly keys?: Keys;
  /** The choice stays the same when the account and all bases are doubled. */
  readonly scales?: boolean;
  /** The name of an action, or shares by name that sum to 1. */
  choose(
    state: OwnState<Base>,
    date: OwnDate,
    actions: readonly OwnAction<Base>[],
    keys: Readonly<Keys>,
  ): string | Readonly<Record<string, number | undefined>>;
}
