/** The rules by which a printed number is judged. docs/reproduction.md gives them in words. */
import type { Cell, Computed } from '@gmxb/report';
import { familyOf } from '@gmxb/workbench';
import type { Claim } from './experiment.ts';

/** An error is well below a distance if it is at most this share of it. */
export const WELL_BELOW = 1 / 3;

export type Judgement = Pick<Cell, 'verdict' | 'note' | 'unconfirmed'>;

/** Our numbers for one cell. `own`, a paper's scheme or a user's solver, is judged if present. */
export interface Evidence<Ours = Computed> {
  readonly own?: Ours;
  readonly limit: Ours;
}

export const MATCH: Judgement = { verdict: 'match', note: '' };
export const fail = (note: string): Judgement => ({ verdict: 'fail', note });

// Each condition is written so that NaN does not meet it.
const wellBelow = (error: number, distance: number): boolean => error <= WELL_BELOW * distance;
export const apart = (a: Computed, b: Computed): number => Math.abs(a.computed - b.computed);

/** A stated error counts `times` over where it may be a 95% interval. */
export const agree = (a: Computed, b: Computed, times = 1): boolean =>
  apart(a, b) <= times * a.error + b.error;

/** The error to ask for, so that it is well below `distance`. */
export const errorFor = (distance: number): number => 0.9 * WELL_BELOW * distance;

/** The verdict, unless it takes a second method to reach one. */
export function firstVerdict(
  { published, tolerance }: Claim,
  { limit, own = limit }: Evidence,
): Judgement | undefined {
  if (!(Math.abs(own.computed - published) <= tolerance)) return undefined;
  if (!wellBelow(Math.max(own.error, limit.error), tolerance))
    return fail('Our error is not well below the tolerance: the run is too rough to decide.');
  // The limit is reported too, and the tolerance says how far from it the paper's scheme should be.
  return apart(own, limit) <= tolerance / WELL_BELOW
    ? MATCH
    : fail("Our limit is further from our run of the scheme than the paper's own error explains.");
}

/** The verdict on a number that is outside its tolerance. */
export function secondVerdict(
  { published, tolerance, note, onOurGrid, oneSharpFamily }: Claim,
  { own, limit }: Evidence,
  second?: Computed,
): Judgement {
  const gapOf = ({ computed }: Computed): number => Math.abs(computed - published);
  const isSharp = (each: Computed): boolean => wellBelow(each.error, gapOf(each));
  const isOutside = (each: Computed): boolean => onOurGrid || gapOf(each) > tolerance;
  const outside = (why: string): Judgement => fail(`Outside the tolerance, and ${why}.`);
  const allowed = onOurGrid ? tolerance / WELL_BELOW : WELL_BELOW * gapOf(limit);
  if (own && !(isOutside(limit) && apart(own, limit) <= allowed))
    return outside('this run is too far from the true value to show that the paper errs');
  if (!note) return outside('no note says what is known of the cause');
  if (!second || familyOf(second.method) === familyOf(limit.method))
    return outside('no method of another family confirms ours');
  if (![own ?? limit, limit].every(isSharp) || !(oneSharpFamily || isSharp(second)))
    return outside('an error of ours is not well below the gap to the paper');
  if (!agree(limit, second)) return outside(`${second.method} does not agree with ours`);
  const onTheEdge = !isOutside(second) && gapOf(second) + second.error > tolerance;
  if (!isSharp(second) || (oneSharpFamily && onTheEdge))
    return { verdict: 'differs', note, unconfirmed: true };
  return isOutside(second)
    ? { verdict: 'differs', note }
    : outside(`${second.method} sides with the paper`);
}
