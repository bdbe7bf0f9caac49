/** A printed value or fee, recomputed and judged. */
import { validateScenario, withOverrides, type RunOptions, type Scenario } from '@gmxb/core';
import type { Computed, Verdict } from '@gmxb/report';
import { fairFee, methodsFor, price, type PriceOptions } from '@gmxb/workbench';
import type { Entry, Job } from './experiment.ts';

export type Changes = Readonly<Record<string, unknown>>;

export const vary = (base: unknown, ...changes: Changes[]): Scenario =>
  validateScenario(changes.reduce(withOverrides, base));

export interface Claim extends Pick<Entry, 'row' | 'column' | 'published' | 'tolerance'> {
  readonly quantity: 'value' | 'fee';
  readonly scenario: Scenario;
  readonly options: PriceOptions;
  /** How to check a number that does not match. By default, with the next method that can. */
  readonly second?: PriceOptions | ((run: RunOptions) => Promise<Computed>);
  /** What is known of the cause, should the number not match. */
  readonly note?: string;
  readonly full?: boolean;
}

export async function compute(
  { scenario, quantity }: Pick<Claim, 'scenario' | 'quantity'>,
  options: PriceOptions,
): Promise<Computed> {
  const result = await (quantity === 'fee' ? fairFee : price)(scenario, options);
  return {
    method: result.method,
    computed: 'fee' in result ? result.fee : result.value,
    error: result.error,
  };
}

/** `differs` needs a second method that agrees with the first, and a note. */
export function verdictOn(
  claim: Pick<Claim, 'published' | 'tolerance' | 'note'>,
  first: Computed,
  second?: Computed,
): Verdict {
  if (Math.abs(first.computed - claim.published) <= claim.tolerance) return 'match';
  const confirmed =
    second && Math.abs(first.computed - second.computed) <= first.error + second.error;
  return confirmed && claim.note ? 'differs' : 'fail';
}

export async function judge(
  stated: Omit<Claim, 'options'>,
  first: Computed,
  run: RunOptions,
): Promise<Entry> {
  // Our own sampling error counts towards a match. A grid's error does not: it should be far smaller.
  const claim = {
    ...stated,
    tolerance: stated.tolerance + (first.method === 'lsmc' ? first.error : 0),
  };
  const { row, column, quantity, published, tolerance } = claim;
  const entry = { row, column, quantity, published, tolerance, ...first };
  if (verdictOn(claim, first) === 'match') return { ...entry, verdict: 'match', note: '' };
  const other = methodsFor(claim.scenario).able.find((method) => method.name !== first.method);
  const options = claim.second ?? (other && { method: other.name });
  const second =
    typeof options === 'function'
      ? await options(run)
      : options && (await compute(claim, { ...run, ...options }));
  return { ...entry, verdict: verdictOn(claim, first, second), note: claim.note ?? '', second };
}

export const cell = (claim: Claim): Job => ({
  name: `${claim.row}, ${claim.column}`,
  full: claim.full,
  run: async (run) => [await judge(claim, await compute(claim, { ...run, ...claim.options }), run)],
});
