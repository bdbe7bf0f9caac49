/** A printed value or fee, recomputed and judged. */
import { InputError } from '@gmxb/model';
import { MethodError, Unsupported, type RunOptions } from '@gmxb/pricer';
import type { Calculated } from '@gmxb/report';
import { familyOf, methodsFor } from '@gmxb/workbench';
import { converged, type Calculation, type Result, type Subject } from './calculation.ts';
import type { Claim } from './claim.ts';
import type { Entry, Job } from './experiment.ts';
import { each } from './figure.ts';
import { firstVerdict, secondVerdict, WELL_BELOW } from './verdict.ts';

/** The error to ask for, so that it is well below `distance`. */
export const errorFor = (distance: number): number => 0.9 * WELL_BELOW * distance;

const shown = ({ method, computed, error, scheme, setting }: Result): Calculated => ({
  method,
  computed,
  error,
  scheme,
  setting,
});

/** On a fixed grid, the error that a report gives is the distance from the true value. */
const withGridError = (result: Result, limit: Result): Calculated => ({
  ...shown(result),
  ...(result.fixedGrid && {
    fixedGrid: true,
    error: Math.abs(result.computed - limit.computed) + limit.error,
  }),
});

/** Everything of an entry but its verdict. */
export function entryOf(
  claim: Omit<Claim, 'limit'>,
  { own, limit }: { own?: Result; limit: Result },
): Omit<Entry, 'verdict' | 'note'> {
  const { row, column, quantity, published, decimals, tolerance, series, publishedSeconds } = claim;
  const printed = {
    row,
    column,
    quantity,
    published,
    decimals,
    tolerance,
    series,
    publishedSeconds,
  };
  if (!own) return { ...printed, about: 'limit', ...shown(limit) };
  const { fixedGrid, seconds } = own;
  const ours = withGridError(own, limit);
  return { ...printed, about: 'scheme', ...ours, fixedGrid, seconds, limit: shown(limit) };
}

/** The first method of another family, to its default tolerance or finer. */
function otherFamily({ scenario, quantity }: Subject, first: string): Calculation | undefined {
  const other = methodsFor(scenario).able.find(({ family }) => family !== familyOf(first));
  if (!other) return undefined;
  const usual = other.tolerances[quantity] * (quantity === 'fee' ? 1 : scenario.contract.premium);
  return (subject, run) =>
    converged(other.name)(subject, { ...run, tolerance: Math.min(usual, run.tolerance ?? usual) });
}

async function judged(claim: Claim, run: RunOptions): Promise<Entry> {
  const needed = { ...run, tolerance: errorFor(claim.tolerance) };
  const evidence = {
    limit: await claim.limit(claim, needed),
    own: await claim.own?.(claim, needed),
  };
  const beside =
    claim.beside &&
    (await each(claim.beside, async (calculation) =>
      withGridError(await calculation(claim, needed), evidence.limit),
    ));
  const entry = { ...entryOf(claim, evidence), beside };
  const judgement = firstVerdict(claim, evidence);
  if (judgement) return { ...entry, ...judgement };

  const gap = Math.max(Math.abs(evidence.limit.computed - claim.published), claim.tolerance);
  // Without a note the cell fails whatever a second method says, and a sharp one can take minutes.
  const confirm =
    claim.note === undefined
      ? undefined
      : (claim.second ?? otherFamily(claim, evidence.limit.method));
  // The second method may land nearer to the paper than the first, so it aims lower.
  const second = await confirm?.(claim, { ...run, tolerance: 0.75 * errorFor(gap) });
  return { ...entry, ...secondVerdict(claim, evidence, second), second: second && shown(second) };
}

/** A method that refuses or fails spoils its own cell alone. */
export async function judge(claim: Claim, run: RunOptions): Promise<Entry> {
  try {
    return await judged(claim, run);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const method = error instanceof MethodError ? error.method : '';
    const limit = { method, computed: NaN, error: NaN, scheme: 'none', setting: 'none' };
    const refused = error instanceof Unsupported ? error.reason : undefined;
    return { ...entryOf(claim, { limit }), verdict: 'fail', note: error.message, refused };
  }
}

export const cell = (claim: Claim): Job => ({
  name: `${claim.row}, ${claim.column}`,
  scenario: claim.scenario,
  full: claim.full,
  claims: [claim],
  run: async (run) => [await judge(claim, run)],
});
