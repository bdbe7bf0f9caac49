import { featuresOf, type Feature, type Field, type Scenario } from '@gmxb/model';
import type { Runner, Task } from './runner.ts';
import type { SolutionRequest, Solution } from './solution.ts';

export interface Progress {
  /** What is being computed, such as "level 2". */
  readonly stage: string;
  /** How much of this stage is done, from 0 to 1. */
  readonly fraction: number;
}

/** What every method accepts, beside its own options. */
export interface RunOptions {
  /** The `error` to aim for, in the currency of the premium. */
  readonly tolerance?: number;
  /** Aborting it rejects the call with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Threads for work that can be split. The default is one for each core. It changes no digit. */
  readonly threads?: number;
  /** @internal Where that work runs. The library makes it from `threads`. */
  readonly runner?: Runner;
}

/** Work that several runs may share, such as the kernels of a fee search. It changes no digit. */
export type Cache = Map<string, unknown>;

export interface SolverOptions extends RunOptions {
  readonly cache?: Cache;
  readonly keep?: SolutionRequest;
}

export interface Valuation<Details = object> {
  readonly value: number;
  /** A bound on the distance from the true value. */
  readonly error: number;
  readonly method: string;
  readonly seconds: number;
  readonly warnings: readonly string[];
  readonly details: Details;
  /** Present if the options asked to `keep` it. */
  readonly solution?: Solution;
}

export type Support = { readonly ok: true } | { readonly ok: false; readonly reason: string };

/** For each feature, true if a method handles it, or else a reason. One that is not listed is refused. */
export type Handled = Readonly<Partial<Record<Feature, true | string>>>;

/** A method's `supports`. `refusal` is for limits beyond the list, such as two features together. */
export const supporting =
  (handled: Handled, refusal?: (scenario: Scenario) => string | undefined) =>
  (scenario: Scenario): Support => {
    const other = featuresOf(scenario).find((feature) => handled[feature] !== true);
    const reason = other ? (handled[other] ?? `it does not handle ${other}.`) : refusal?.(scenario);
    return typeof reason === 'string' ? { ok: false, reason } : { ok: true };
  };

/** Two methods of one family share too much code to confirm each other. */
export type Family = 'Fourier' | 'finite differences' | 'Monte Carlo' | 'own';

/** A method of valuation. It keeps no state, and the same input gives the same digits. */
export interface Pricer<Options extends object = object, Details = object> {
  readonly name: string;
  readonly family: Family;
  /** The paper it follows, by author and year. */
  readonly paper: string;
  /** What it prices, in a line. */
  readonly scope: string;
  /** The method's own options: how each is read, and a line of help. */
  readonly options: Readonly<Record<string, OptionSpec>>;
  /** Default tolerances: of a value, as a share of the premium, and of a fair fee. */
  readonly tolerances: { readonly value: number; readonly fee: number };
  /** What it may ask other threads to run. */
  readonly tasks?: readonly Task<never, unknown>[];
  supports(scenario: Scenario): Support;
  /** Whether a scenario that it supports would take it so long that `auto` should look further. */
  isSlowOn?(scenario: Scenario, keep?: SolutionRequest): boolean;
  price(scenario: Scenario, options?: Options & SolverOptions): Promise<Valuation<Details>>;
  /** A quick, rough value that varies smoothly with the scenario. It steers searches. */
  roughValue?(scenario: Scenario, options?: Options & SolverOptions): Promise<number>;
  /** The levels of the paper's scheme. A convergence table runs to `last` by default. */
  readonly levels?: { readonly first: number; readonly last: number; readonly highest: number };
  /** The paper's scheme at one level, with no estimate of its error. */
  valueAt?(
    scenario: Scenario,
    level: number,
    options?: Options & SolverOptions,
  ): Promise<{ value: number; details: object; seconds?: number }>;
}

export interface OptionSpec {
  readonly field: Field<unknown>;
  readonly help: string;
  /** The one scheme that has this option, or that has each of its values. */
  readonly only?: Scheme | Readonly<Record<string, Scheme>>;
}

export const GRID_TOLERANCES = { value: 1e-4, fee: 1e-5 };

export type Scheme = 'paper' | 'default';
