/** The rules by which a printed number is judged. docs/reproduction.md gives them in words. */
import type { Computed, Verdict } from '@gmxb/report';
import { familyOf } from '@gmxb/workbench';

/** An error is well below a distance if it is at most this share of it. */
export const WELL_BELOW = 1 / 3;

export interface Printed {
  readonly published: number;
  /** The paper's rounding and its own grid or sampling error. Nothing of ours enters it. */
  readonly tolerance: number;
  /** What is known of the cause, should the number not match. Without it, no cell can differ. */
  readonly note?: string;
}

export interface Judgement {
  readonly verdict: Verdict;
  readonly note: string;
}

/** Our numbers for one cell. `own`, the paper's scheme at the paper's setting, is judged if present. */
export interface Evidence {
  readonly own?: Computed;
  readonly limit: Computed;
}

const MATCH: Judgement = { verdict: 'match', note: '' };
const fail = (note: string): Judgement => ({ verdict: 'fail', note });
const TOO_ROUGH = fail(
  'Our error is not well below the tolerance: the run is too rough to decide.',
);

// Each condition is written so that NaN does not meet it.
const wellBelow = (error: number, distance: number): boolean => error <= WELL_BELOW * distance;
const apart = (a: Computed, b: Computed): number => Math.abs(a.computed - b.computed);

/** Half a unit of the last printed digit. */
export const roundingOf = (decimals: number): number => 0.5 * 10 ** -decimals;

/** The verdict, unless it takes a second method to reach one. */
export function firstVerdict(
  printed: Printed,
  { limit, own = limit }: Evidence,
): Judgement | undefined {
  const { published, tolerance } = printed;
  if (!(Math.abs(own.computed - published) <= tolerance)) return undefined;
  if (!wellBelow(Math.max(own.error, limit.error), tolerance)) return TOO_ROUGH;
  // The limit is reported too, and the tolerance says how far from it the paper's scheme should be.
  return apart(own, limit) <= tolerance / WELL_BELOW
    ? MATCH
    : fail("Our limit is further from our run of the scheme than the paper's own error explains.");
}

/** The verdict on a number that is outside its tolerance. */
export function secondVerdict(
  { published, tolerance, note }: Printed,
  { own, limit }: Evidence,
  second?: Computed,
): Judgement {
  const gapOf = ({ computed }: Computed): number => Math.abs(computed - published);
  const outside = (why: string): Judgement => fail(`Outside the tolerance, and ${why}.`);
  if (own && !(gapOf(limit) > tolerance && wellBelow(apart(own, limit), gapOf(limit))))
    return outside("our run of the paper's scheme is not far nearer to the limit than the paper's");
  if (!note) return outside('no note says what is known of the cause');
  if (!second || familyOf(second.method) === familyOf(limit.method))
    return outside('no method of another family confirms ours');
  if (![own ?? limit, limit, second].every((each) => wellBelow(each.error, gapOf(each))))
    return outside('an error of ours is not well below the gap to the paper');
  if (!(apart(limit, second) <= limit.error + second.error))
    return outside(`${second.method} does not agree with ours`);
  if (!(gapOf(second) > tolerance)) return outside(`${second.method} sides with the paper`);
  return { verdict: 'differs', note };
}

/** How far from the limit ours may be, on a row whose grid the paper does not state. */
export const allowedFromLimit = (
  thisRowAndTheOneBefore: readonly number[],
  limit: number,
  decimals: number,
): number =>
  2 * Math.max(...thisRowAndTheOneBefore.map((printed) => Math.abs(printed - limit))) +
  roundingOf(decimals);

/** Such a row matches or fails. `onLimit` is the verdict on the limit itself, which must hold first. */
export function convergenceVerdict(
  allowed: number,
  { own, limit }: Required<Evidence>,
  onLimit: Verdict,
): Judgement {
  if (onLimit === 'fail') return fail('The limit that this row is measured from fails.');
  if (!(apart(own, limit) <= allowed))
    return fail("Our version of the scheme converges worse than the paper's.");
  return wellBelow(Math.max(own.error, limit.error), allowed) ? MATCH : TOO_ROUGH;
}

/** A count or a ratio belongs to one scheme, so no second method can confirm it: it matches or fails. */
export const diagnosticVerdict = (
  { published, tolerance }: Printed,
  computed: number,
): Judgement =>
  Math.abs(computed - published) <= tolerance ? MATCH : fail('Outside the tolerance.');
