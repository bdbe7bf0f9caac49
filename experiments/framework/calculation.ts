/** The ways in which one of our numbers is made. Each says which scheme and setting it used. */
import type { Scenario } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import type { Calculated } from '@gmxb/report';
import {
  estimateOf,
  fairFee,
  familyOf,
  price,
  valueOnGrid,
  type PriceOptions,
} from '@gmxb/workbench';
import { vary } from './vary.ts';

export interface Subject {
  readonly scenario: Scenario;
  readonly quantity: 'value' | 'fee';
}

/**
 * `error` is the doubt about what was asked for. For a limit that is the distance from the true
 * value; for a paper's scheme, only what sampling or a root search leaves open.
 */
export interface Result extends Calculated {
  readonly fixedGrid?: boolean;
  /** Of one solve. */
  readonly seconds?: number;
  readonly details?: Readonly<Record<string, unknown>>;
}

/** `run.tolerance` is the error that the verdict needs. */
export type Calculation = (subject: Subject, run: RunOptions) => Promise<Result>;

const results = new Map<string, unknown>();

/** Many cells share a limit or a solve, so each thread keeps what it has computed. */
export async function remembered<Kept>(key: unknown, work: () => Promise<Kept>): Promise<Kept> {
  const text = JSON.stringify(key);
  if (!results.has(text)) results.set(text, await work());
  return results.get(text) as Kept;
}

export const forgetCalculations = (): void => results.clear();

const showTolerance = (tolerance: number, quantity: Subject['quantity']): string =>
  quantity === 'fee'
    ? `${Number((1e4 * tolerance).toPrecision(2))} bp`
    : String(Number(tolerance.toPrecision(2)));

export const showOptions = (options: PriceOptions): string[] =>
  Object.entries(options).flatMap(([key, value]) =>
    key === 'tolerance' ? [] : `${key} ${String(value)}`,
  );

/** The true value, by a method's default scheme. A tolerance among `options` replaces the verdict's. */
export const converged =
  (method: string, options: PriceOptions = {}): Calculation =>
  ({ scenario, quantity }, run) => {
    const tolerance = options.tolerance ?? run.tolerance;
    return remembered([scenario, quantity, method, options, tolerance], async () => {
      const solve = quantity === 'fee' ? fairFee : price;
      const result = await solve(scenario, { ...run, ...options, method, tolerance });
      const { value, error } = estimateOf(result);
      return {
        method: result.method,
        computed: value,
        error,
        scheme: `${familyOf(result.method) === 'own' ? 'The solver' : "gmxb's default for"} ${result.method}`,
        setting: [
          tolerance === undefined
            ? 'refined to the default tolerance'
            : `refined to ${showTolerance(tolerance, quantity)}`,
          ...showOptions(options),
        ].join(', '),
        details: result.details,
      };
    });
  };

export interface Grid extends Pick<Calculated, 'scheme' | 'setting'> {
  /** `level` fixes the grid, and the method's other options may change it. */
  readonly options: PriceOptions & { readonly method: string; readonly level: number };
}

const MOST_SECANT_STEPS = 8;

/** A paper's scheme on one grid. The search for its fair fee starts from the fee that `start` gives. */
export function onGrid(
  { options, ...words }: Grid,
  start = converged(options.method),
): Calculation {
  const solve = (scenario: Scenario, run: RunOptions) =>
    remembered([scenario, options], () => valueOnGrid(scenario, { ...run, ...options }));
  const described = { method: options.method, ...words, fixedGrid: true };

  return async (subject, { tolerance = 1e-6, ...run }) => {
    const { scenario, quantity } = subject;
    if (quantity === 'value') {
      const { value, seconds, details } = await solve(scenario, run);
      return { ...described, computed: value, error: 0, seconds, details };
    }
    const first = await start(subject, run);
    let [fee, slope] = [first.computed, Number(first.details?.slope)];
    let last: { fee: number; value: number } | undefined;
    for (let steps = 1; ; steps++) {
      const { value, seconds } = await solve(vary(scenario, { 'contract.fee': fee }), run);
      if (last) slope = (value - last.value) / (fee - last.fee);
      const step = (scenario.contract.premium - value) / slope;
      last = { fee, value };
      fee = Math.min(Math.max(fee + step, 0), 1);
      // The secant method converges faster than linearly, so a step bounds the error that it leaves.
      if (Math.abs(step) <= tolerance || fee === last.fee || steps === MOST_SECANT_STEPS)
        return { ...described, computed: fee, error: Math.abs(step), seconds };
    }
  };
}
