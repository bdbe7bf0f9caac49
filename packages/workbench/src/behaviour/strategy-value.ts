import { followPolicy } from '@gmxb/lsmc';
import { fields } from '@gmxb/model';
import { plainRun } from '@gmxb/pricer';
import { requireSimulable } from './paths.ts';
import { requestOf, type PriceOptions } from '../methods/request.ts';
import { everyDate, solve } from '../solution/solve.ts';

export interface PolicyValueOptions extends Omit<PriceOptions, 'paths'> {
  /** Simulated paths; 100,000 by default. */
  readonly paths?: number;
}

export interface PolicyValueResult {
  /** What the strategy earned: up to `error`, a lower bound on the true value. */
  readonly value: number;
  readonly error: number;
  /** The method whose strategy was followed, and its own valuation. */
  readonly method: string;
  readonly warnings: readonly string[];
  readonly solved: { readonly value: number; readonly error: number };
}

/** Checks a method's strategy by following it on simulated paths. */
export async function policyValue(
  input: unknown,
  { paths = 100_000, seed = 1, ...given }: PolicyValueOptions = {},
): Promise<PolicyValueResult> {
  const request = requestOf(input, given);
  requireSimulable(request.scenario);
  const count = fields.numberIn({ min: 100, max: 1e8, whole: true }, paths, 'paths');
  const keep = everyDate(request.scenario);
  const { value, error, method, warnings, solution } = await solve(request, keep);
  const run = plainRun(request.scenario, { ...request.options, keep });
  return {
    ...(await followPolicy(request.scenario, solution.value, count, String(seed), run)),
    method,
    warnings,
    solved: { value, error },
  };
}
