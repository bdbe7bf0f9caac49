/** One stated error, set against a reference. */
import { BrokenRule, InputError } from '@gmxb/model';
import { type Estimate } from '@gmxb/pricer';

export const QUANTITIES = [
  'value',
  'fee',
  'delta',
  'gamma',
  'vega',
  'rho',
  'portfolio value',
  'portfolio delta',
  'own contract',
] as const;

export interface Trial {
  readonly scenario: number;
  readonly quantity: (typeof QUANTITIES)[number];
  readonly method: string;
  readonly stated: number;
  /** The distance from the reference, and the reference's own error. */
  readonly distance: number;
  readonly referenceError: number;
  /** Whether the reference is the same method on finer grids, because no other came close enough. */
  readonly own: boolean;
  /** For a user's own method that gave no answer. */
  readonly failure?: string;
}

/** A reference is sharp if it has at most half the error that it judges. */
export const isSharp = (stated: number, referenceError = Infinity): boolean =>
  referenceError <= stated / 2;

export interface Result extends Estimate {
  readonly method: string;
}

/** A 95% interval is no bound, so as a reference it counts twice. */
export const asReference = (result: Result): Result =>
  result.method === 'lsmc' ? { ...result, error: 2 * result.error } : result;

/** None, if there is no reference. */
export function trialAgainst(
  subject: Pick<Trial, 'scenario' | 'quantity'>,
  { method, value, error: stated }: Result,
  reference?: Result,
): Trial[] {
  if (!reference) return [];
  const [distance, own] = [Math.abs(value - reference.value), reference.method === method];
  return [{ ...subject, method, stated, distance, referenceError: reference.error, own }];
}

export const byError = (a: Result, b: Result): number => a.error - b.error;

/** The true error over the stated one, as far as the reference can tell. */
export const overshoot = ({ stated, distance, referenceError }: Trial): number =>
  Math.max(distance - referenceError, 0) / (stated || 1e-300);

/** A refusal, such as that no fee is fair or that a grid is too large, states no error to judge. */
export function unlessRefused(error: unknown): undefined {
  if (error instanceof InputError && !(error instanceof BrokenRule)) return undefined;
  throw error;
}
