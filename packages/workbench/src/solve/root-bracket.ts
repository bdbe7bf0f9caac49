/**
 * A root bracketed by full valuations: one above zero by more than its error, and one below. A true
 * root lies between them, however flat or bent the surplus is. Slopes only choose where to value next.
 */
import { findRoot, type Point } from '@gmxb/numerics';
import type { Domain } from './key-domain.ts';

/** Surpluses and their errors are shares of the account or the benefit base, whichever is larger. */
export interface Trial {
  /** The value of the key. */
  readonly x: number;
  /** The contract's value less the account. */
  readonly surplus: number;
  readonly error: number;
  /** Absent from a rough value, which proves nothing. */
  readonly details?: object;
  /** The surplus falls from here and nothing lies before, so it counts as above zero unless it is clearly below. */
  readonly highest?: boolean;
}

export interface Bracket {
  readonly low: Trial;
  readonly high: Trial;
}

export interface Estimate {
  readonly x: number;
  /** The change in surplus per unit of x. */
  readonly slope: number;
}

export interface KeySearch {
  readonly domain: Domain;
  readonly roughAt?: (x: number) => Promise<Trial>;
  readonly valueAt: (x: number, tolerance: number) => Promise<Trial>;
  /** Of a value, until the slope is known. */
  readonly valueTolerance: number;
  /** The tightest tolerance of a value: a flat surplus would ask for any precision. */
  readonly tightest: number;
  toleranceOf(root: Estimate): number;
}

/** A rough surplus is trusted this far. That spares valuations far from a root, and enters no root's error. */
export const ROUGH_ERROR = 0.01;
/** A bracket's ends are tried this share of the tolerance from the root. The rest allows for a poor estimate of it. */
const REACH = 0.7;
/** A value's error may hide the root over this share of the tolerance. It is below `REACH`, so that an end is clear of zero. */
const BLUR = 0.5;
/** One valuation corrects an estimate and two bracket it. If that has not done, the slope misleads. */
const USUAL_TRIES = 3;

/** The side of zero that a surplus is on by more than `times` its error, or 0. */
export const signOf = ({ surplus, error, highest }: Trial, times = 1): number =>
  highest && surplus >= -error ? 1 : Math.abs(surplus) > times * error ? Math.sign(surplus) : 0;

export const pointOf = ({ x, surplus }: Trial): Point => ({ x, y: surplus });

const clamp = (x: number, least: number, most: number): number =>
  Math.min(Math.max(x, least), most);

/** Where the line through two trials crosses zero. */
export function secant({ low, high }: Bracket): Estimate {
  const first = low.highest ? Math.max(low.surplus, 0) : low.surplus;
  const slope = (high.surplus - first) / (high.x - low.x);
  return { x: low.x - first / slope, slope };
}

export interface Bracketed extends Estimate, Bracket {
  /** At most the distance to the further end. */
  readonly error: number;
  readonly tolerance: number;
}

function rootIn({ low, high }: Bracket, tolerance: number): Bracketed {
  const { x, slope } = secant({ low, high });
  return { x, slope, low, high, error: Math.max(x - low.x, high.x - x), tolerance };
}

/**
 * Where the surplus is straight, the line through the ends errs no more than they do. How far it is
 * from straight shows in how far its slope is from the `wider` one that led here.
 */
function sharpened(root: Bracketed, wider: number): Bracketed {
  const { low, high, slope } = root;
  const bend = Math.abs(wider - slope) / Math.min(Math.abs(wider), Math.abs(slope));
  const error = (low.error + high.error) / Math.abs(slope) + bend * (high.x - low.x);
  return { ...root, error: Math.min(root.error, error) };
}

/**
 * Brackets the root near an estimate to its tolerance, or as closely as the errors of the values allow.
 * It stays within the span of the `open` values.
 * Undefined if no bracket is `known`, and the values do not soon confirm the estimate.
 */
export async function bracketRoot(
  search: KeySearch,
  estimate: Estimate,
  open: readonly number[],
  known?: Bracket,
): Promise<Bracketed | undefined> {
  const [least, most] = [Math.min(...open), Math.max(...open)];
  const [{ valueAt, tightest }, tolerance] = [search, search.toleranceOf(estimate)];
  const direction = Math.sign(estimate.slope);
  let { x, slope } = estimate;
  let [low, high] = [known?.low, known?.high];
  /** The error of the last value, if the method could not make it small enough. */
  let floor = 0;
  const aimAt = (slope: number): number => Math.max(tolerance, floor / BLUR / Math.abs(slope));
  /** Values are asked to be this much more precise once a bracket has come out too wide. */
  let effort = 1;

  async function tryAt(at: number): Promise<Trial> {
    const wanted = Math.min(BLUR * tolerance * Math.abs(slope), ROUGH_ERROR);
    const trial = await valueAt(at, Math.max(wanted / effort, tightest));
    floor = trial.error > wanted ? trial.error : 0;
    if (signOf(trial) === -direction) low = trial;
    if (signOf(trial) === direction) high = trial;
    return trial;
  }

  /** Values on each side of x until both ends are near it. Each valuation corrects x by a Newton step. */
  async function straddle(): Promise<Bracket | undefined> {
    for (let tries = 0; ; tries++) {
      const near = aimAt(slope) * 2 ** Math.max(tries - USUAL_TRIES, 0);
      const side = !low || x - low.x > near ? -1 : !high || high.x - x > near ? 1 : 0;
      if (low && high && side === 0) {
        effort = 2;
        return { low, high };
      }
      if (!(low && high) && tries === 2 * USUAL_TRIES) return undefined;
      const trial = await tryAt(clamp(x + side * REACH * near, least, most));
      x = clamp(trial.x - trial.surplus / slope, low?.x ?? least, high?.x ?? most);
    }
  }

  async function surplusIfClear(at: number): Promise<number> {
    const trial = await tryAt(at);
    return signOf(trial) === 0 ? 0 : trial.surplus;
  }

  const first = known ?? (await straddle());
  if (!first) return undefined;
  let root = rootIn(first, tolerance);
  // Near the root the surplus may be flatter than across the last bracket, and need more precision.
  for (let before = Infinity; root.error > aimAt(root.slope) && root.error < REACH * before;) {
    ({ x, slope, error: before } = root);
    if (root.low.surplus * root.high.surplus < 0)
      x = await findRoot(surplusIfClear, pointOf(root.low), pointOf(root.high), tolerance);
    root = rootIn((await straddle()) as Bracket, tolerance);
  }
  if (root.low === known?.low || root.high === known?.high) return root;
  return sharpened(root, estimate.slope);
}
