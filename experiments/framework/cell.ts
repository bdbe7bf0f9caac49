/** A printed value or fee, recomputed and judged. */
import { InputError } from '@gmxb/model';
import { GRID_TOLERANCES, MethodError, Unsupported, type RunOptions } from '@gmxb/pricer';
import type { Calculated, Cell, Computed } from '@gmxb/report';
import { familyOf, methodsFor } from '@gmxb/workbench';
import { converged, showAmount } from './calculation.ts';
import { each, type Claim, type Entry, type Job, type Result } from './experiment.ts';
import { referenceFor } from './references.ts';
import {
  agree,
  apart,
  errorFor,
  fail,
  firstVerdict,
  secondVerdict,
  WELL_BELOW,
  type Evidence,
} from './verdict.ts';

/** The same printed number, set against another method's value. */
export const byMethod = (claim: Claim, method: string): Claim => ({
  ...claim,
  tolerance: claim.ofGrid ? claim.tolerance / WELL_BELOW : claim.tolerance,
  limit: converged(method),
  own: undefined,
  second: undefined,
  beside: undefined,
});

/** On a fixed grid, the error that a report gives is the distance from the true value. */
function shown(result: Result, limit = result): Calculated {
  const { method, computed, error, scheme, setting, fixedGrid } = result;
  const fromLimit = apart(result, limit) + limit.error;
  return { method, computed, error: fixedGrid ? fromLimit : error, scheme, setting, fixedGrid };
}

function printedOf({ row, column, quantity, published, decimals, tolerance, ...claim }: Claim) {
  const { series, publishedSeconds, source, assumed } = claim;
  const about: Cell['about'] = claim.own ? 'scheme' : 'limit';
  const printed = { row, column, quantity, published, decimals, tolerance };
  return { ...printed, series, publishedSeconds, source, assumed, about };
}

const gapOf = ({ published, tolerance }: Claim, { computed }: Result): number =>
  Math.max(Math.abs(computed - published), tolerance);

const usualError = ({ quantity, scenario }: Claim): number =>
  GRID_TOLERANCES[quantity] * (quantity === 'fee' ? 1 : scenario.contract.premium);

/** A number far outside a narrow tolerance need only be sharp against its gap, so a first run finds that. */
async function sharpEnough(claim: Claim, run: RunOptions): Promise<Result> {
  for (let tolerance = Math.max(errorFor(claim.tolerance), usualError(claim)); ;) {
    const result = await claim.limit(claim, { ...run, tolerance });
    const gap = gapOf(claim, result);
    if (!(result.error > WELL_BELOW * gap && errorFor(gap) < tolerance)) return result;
    tolerance = Math.max(Math.min(errorFor(gap), tolerance / 2), errorFor(claim.tolerance));
  }
}

/** A user's solver never supplies the true value. Ours is then as sharp as it claims to be, within reason. */
async function evidenceFor(claim: Claim, run: RunOptions): Promise<Evidence<Result>> {
  const first = await sharpEnough(claim, run);
  const gap = gapOf(claim, first);
  if (familyOf(first.method) === 'own' && methodsFor(claim.scenario).able.length > 0) {
    const tolerance = Math.min(errorFor(gap), Math.max(first.error, usualError(claim) / 100));
    return { own: first, limit: await converged('auto')(claim, { ...run, tolerance }) };
  }
  const tolerance = errorFor(Math.max(claim.tolerance, WELL_BELOW * gap));
  const own = await claim.own?.({ ...claim, near: first }, { ...run, tolerance });
  const inside = own && gapOf(claim, own) === claim.tolerance;
  const needed = errorFor(claim.tolerance);
  const sharper = inside && first.error > WELL_BELOW * claim.tolerance;
  return { own, limit: sharper ? await claim.limit(claim, { ...run, tolerance: needed }) : first };
}

/** The true value by another family. It aims lower than the first, since it may land nearer to the paper. */
async function confirmation(claim: Claim, limit: Result, gap: number, run: RunOptions) {
  const { able } = methodsFor(claim.scenario);
  const other = able.find(({ family }) => family !== familyOf(limit.method));
  const second = claim.second ?? (other && converged(other.name));
  const to = (tolerance: number) => second?.({ ...claim, near: limit }, { ...run, tolerance });
  const aim = 0.75 * errorFor(gap);
  const result = await to(aim);
  // A grid that ran out of levels can still cut the other parts of its error.
  if (result && !claim.oneSharpFamily && result.error > WELL_BELOW * gap) return to(aim / 4);
  // At the edge of the tolerance, it must be sharp enough to fall on one side.
  const margin = gap - claim.tolerance;
  const undecided = result && gapOf(claim, result) === claim.tolerance && result.error > margin;
  return undecided && margin > 0 && !claim.onOurGrid ? to(errorFor(margin)) : result;
}

async function judged(claim: Claim, run: RunOptions): Promise<Entry> {
  const { own, limit } = await evidenceFor(claim, run);
  const [reference, gap] = [referenceFor(claim), gapOf(claim, limit)];
  const beside = async (other: Claim['limit']) =>
    shown(await other({ ...claim, near: limit }, { ...run, tolerance: errorFor(gap) }), limit);
  const entry = {
    ...printedOf(claim),
    ...shown(own ?? limit, limit),
    ...(own && { seconds: own.seconds, limit: shown(limit) }),
    ...(claim.own && { allowedFromLimit: claim.tolerance / WELL_BELOW }),
    reference,
    beside: claim.beside && (await each(claim.beside, beside)),
  };
  const show = (amount: number): string => showAmount(amount, claim.quantity);
  const tooFar = (a: Computed, b: Computed, what: string, times: string) =>
    fail(
      `${a.method} is ${show(apart(a, b))} from ${what}, which is more than ${times}its stated error of ${show(a.error)}, plus that value's ${show(b.error)}.`,
    );

  const sampled = familyOf(limit.method) === 'Monte Carlo';
  if (reference && !agree(limit, reference, sampled ? 2 : 1)) {
    const what = `the value of ${reference.method}`;
    return { ...entry, ...tooFar(limit, reference, what, sampled ? 'twice ' : '') };
  }
  if (own && !claim.own && !agree(own, limit, 2)) {
    const distance = Math.max(apart(own, limit), usualError(claim));
    const second = await confirmation({ ...claim, onOurGrid: true }, limit, distance, run);
    const verdict = tooFar(own, limit, 'our true value', 'twice ');
    return { ...entry, ...verdict, second: second && shown(second) };
  }
  const judgement = firstVerdict(claim, { own, limit });
  if (judgement) return { ...entry, ...judgement };
  // Without a note the cell fails whatever a second method says, and a sharp one can take minutes.
  const needed = claim.onOurGrid ? Math.abs(limit.computed - claim.published) : gap;
  const second = claim.note ? await confirmation(claim, limit, needed, run) : undefined;
  const verdict = secondVerdict(claim, { own, limit }, second);
  return { ...entry, ...verdict, second: second && shown(second) };
}

/** A method that refuses or fails spoils its own cell alone. */
async function judge(claim: Claim, run: RunOptions): Promise<Entry> {
  try {
    return await judged(claim, run);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const method = error instanceof MethodError ? error.method : '';
    const none = { method, computed: NaN, error: NaN, scheme: 'none', setting: 'none' };
    const refused = error instanceof Unsupported ? error.reason : undefined;
    return { ...printedOf(claim), ...none, ...fail(error.message), refused };
  }
}

/** A row of a convergence table is about one scheme, so no other method can check it. */
export const cell = (claim: Claim): Job => ({
  name: `${claim.row}, ${claim.column}`,
  scenario: claim.scenario,
  full: claim.full,
  claim: claim.series === undefined ? claim : undefined,
  run: (run) => judge(claim, run),
});
