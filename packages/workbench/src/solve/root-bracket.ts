/**
 * The root of a falling surplus, bracketed by full valuations: one above zero by more than its
 * error, and one below. A true root lies between them, however flat the surplus is.
 */
import { findRoot } from '@gmxb/numerics';
import type { Pricer } from '@gmxb/pricer';

export interface Trial {
  /** The number that is varied, such as the fee. */
  readonly x: number;
  /** The value less the account. */
  readonly surplus: number;
  readonly error: number;
  readonly details: object;
}

export interface RootSearch {
  /** Of the root. */
  readonly tolerance: number;
  /** The tightest tolerance of a value: a flat one would ask for any precision. */
  readonly tightest: number;
  readonly least: number;
  readonly most: number;
  valueAt(x: number, tolerance: number): Promise<Trial>;
  /** A bracket's end, given a trial at `least` (side −1) or `most` that is not clearly on its side. It may refuse. */
  atLimit(trial: Trial, side: 1 | -1): Trial;
}

export interface Bracket {
  readonly low: Trial;
  readonly high: Trial;
}

export interface RootEstimate {
  readonly x: number;
  readonly error: number;
  /** The change in surplus per unit of x. */
  readonly slope: number;
  readonly details: object;
}

/** A rough value is trusted to this share of the account or the benefit base, whichever is larger. */
export const ROUGH_ERROR = 0.01;

/** The share of its usual tolerance that a method is asked for at most. The work of Monte Carlo grows much faster with precision. */
export const tightestShare = ({ family }: Pricer): number =>
  family === 'Monte Carlo' ? 0.03 : 0.001;

export const isAbove = ({ surplus, error }: Trial): boolean => surplus > error;

/** The side of zero that a surplus is on, or 0. A 95% interval tried at several points misses too often, so it counts twice. */
export const clearSide = ({ surplus, error }: Trial): number =>
  Math.abs(surplus) > 2 * error ? Math.sign(surplus) : 0;

const toleranceAt = ({ tolerance, tightest }: RootSearch, slope: number): number =>
  Math.max(0.3 * tolerance * -slope, tightest);

export const slopeOf = ({ low, high }: Bracket): number =>
  (high.surplus - low.surplus) / (high.x - low.x);

export const estimateIn = (bracket: Bracket, x: number): RootEstimate => ({
  x,
  error: Math.max(x - bracket.low.x, bracket.high.x - x),
  slope: slopeOf(bracket),
  details: bracket.high.details,
});

/** Narrows a bracket to the tolerance, or as far as the errors of the values allow. */
export async function narrow(search: RootSearch, first: Bracket): Promise<RootEstimate & Bracket> {
  for (let bracket = first; ;) {
    const slope = slopeOf(bracket);
    const root = await rootIn(search, bracket);
    bracket = await widen(search, { ...root, slope });
    const estimate = estimateIn(bracket, root.x);
    // Near the root the value may be flatter than across the last bracket, and need more precision.
    const tighter = toleranceAt(search, estimate.slope) < 0.7 * toleranceAt(search, slope);
    if (estimate.error <= search.tolerance || !tighter) return { ...estimate, ...bracket };
  }
}

/** A point at which the surplus is within its error of zero, and a first guess at its error. */
async function rootIn(
  search: RootSearch,
  bracket: Bracket,
): Promise<Pick<RootEstimate, 'x' | 'error'>> {
  const { low, high } = bracket;
  const slope = slopeOf(bracket);
  let last = low;
  async function clearSurplus(x: number): Promise<number> {
    last = await search.valueAt(x, toleranceAt(search, slope));
    return Math.abs(last.surplus) > last.error ? last.surplus : 0;
  }
  const point = ({ x, surplus }: Trial) => ({ x, y: surplus });
  if (!isAbove(low)) return { x: low.x, error: 0.9 * search.tolerance };
  const x = await findRoot(clearSurplus, point(low), point(high), search.tolerance / 4);
  return { x, error: Math.max(0.9 * search.tolerance, (2 * last.error) / -slope) };
}

/** Widens an estimate's interval until the surpluses at its ends lie on either side of zero. */
export async function widen(
  search: RootSearch,
  estimate: Omit<RootEstimate, 'details'>,
  valueTolerance = toleranceAt(search, estimate.slope),
): Promise<Bracket> {
  const { least, most } = search;
  async function end(side: 1 | -1): Promise<Trial> {
    for (let width = estimate.error; ; width *= 2) {
      const x = Math.min(Math.max(estimate.x + side * width, least), most);
      const trial = await search.valueAt(x, valueTolerance);
      if (-side * trial.surplus > trial.error) return trial;
      if (x === (side < 0 ? least : most)) return search.atLimit(trial, side);
    }
  }
  return { low: await end(-1), high: await end(1) };
}
