/**
 * Finds where a date's outcomes have a kink or a jump, along the account or along a base. The rules
 * are a black box, so a break shows only as a second derivative that changes abruptly from one
 * sample to the next. An outcome also has a break where it leads to one of the next date.
 */
import { FLANK } from '@gmxb/numerics';
import type { AccountAxis } from '../curve.ts';
import {
  ACCOUNT,
  FIRST_OUTCOME,
  isSame,
  PHASE,
  sizeAfter,
  UNIT,
  WIDTH,
  type Sample,
} from './samples.ts';

/** By phase: the sizes of the base, in order, at which the value has a kink or a jump on every account. */
export type Cuts = ReadonlyMap<number, readonly number[]>;

/** A break lies within this span, in cells. It has a width only where several are too close to tell apart. */
export type Break = readonly [from: number, to: number];

/** A smooth function's second derivative changes by less than this share over a short enough step. */
const STEADY = 0.25;
const ROUNDING = 1e-11;
/** In cells. A jump's place enters the value at first order, so it is found far more closely than a kink's. */
const NARROWEST = 1e-7;
/** More rough pieces than this in one window are a staircase, such as rounding to cents, which is sampled as it is. */
const MOST_PIECES = 4;
/** Windows start this far off the nodes, on which contracts tend to have their breaks. */
const OFFSET = Math.SQRT1_2;

/** How far four samples from the i-th on are from one smooth function: zero if they may be on one. */
function roughness(samples: readonly Sample[], i: number): number {
  const [a, b, c, d] = [samples[i], samples[i + 1], samples[i + 2], samples[i + 3]];
  if (a.length !== b.length || b.length !== c.length || c.length !== d.length) return Infinity;
  const [ab, bc, cd] = [b[ACCOUNT] - a[ACCOUNT], c[ACCOUNT] - b[ACCOUNT], d[ACCOUNT] - c[ACCOUNT]];
  let most = 0;
  for (let k = ACCOUNT + 1; k < a.length; k++) {
    if (a[k] === b[k] && b[k] === c[k] && c[k] === d[k]) continue;
    const slope = (c[k] - b[k]) / bc;
    const left = (slope - (b[k] - a[k]) / ab) / (ab + bc);
    const right = ((d[k] - c[k]) / cd - slope) / (bc + cd);
    const change = Math.abs(right - left);
    if (change <= STEADY * Math.max(Math.abs(left), Math.abs(right))) continue;
    const size = change * bc * bc;
    if (size > ROUNDING * (Math.abs(b[k]) + Math.abs(b[ACCOUNT]))) most = Math.max(most, size);
  }
  return most;
}

interface Piece {
  readonly from: number;
  readonly samples: readonly Sample[];
  readonly rough: number;
}

/** Halves a window of two cells until each break in it is alone in a narrow piece. */
function breaksWithin(from: number, sampleAt: (position: number) => Sample): number[] {
  let width = 2;
  const pieceOf = (start: number, [a, c, e]: readonly Sample[]): Piece => {
    const samples = [a, sampleAt(start + width / 4), c, sampleAt(start + (3 * width) / 4), e];
    return { from: start, samples, rough: Math.max(roughness(samples, 0), roughness(samples, 1)) };
  };
  const whole = pieceOf(from, [from, from + 1, from + 2].map(sampleAt));
  const found: number[] = [];
  for (let pieces = whole.rough > 0 ? [whole] : []; pieces.length > 0;) {
    if (pieces.length > MOST_PIECES) return [];
    width /= 2;
    pieces = pieces.flatMap(({ from: start, samples, rough }) => {
      // A kink's roughness shrinks with the piece, and a jump's does not.
      const located = width < NARROWEST || (width < FLANK / 2 && rough < whole.rough / 100);
      const halves = located
        ? []
        : [pieceOf(start, samples), pieceOf(start + width, samples.slice(2))];
      const open = halves.filter((half) => half.rough > 0);
      if (open.length === 0) found.push(start + width);
      return open;
    });
  }
  return found;
}

type Line = Pick<AccountAxis, 'accountAt' | 'positionOf'>;

/** Where the outcome at `at` reaches a size that lies between those of two samples. It is mostly linear, so a chord comes first. */
function crossing(
  ends: [Sample, Sample],
  at: number,
  size: number,
  sample: (account: number) => Sample,
): number {
  const gapOf = (each: Sample): number => sizeAfter(each, at) - size;
  const whole = Math.abs(gapOf(ends[1]) - gapOf(ends[0]));
  for (let tries = 0; ; tries++) {
    const [a, b] = ends;
    const share = tries % 3 === 2 ? 0.5 : gapOf(a) / (gapOf(a) - gapOf(b));
    const middle = sample(a[ACCOUNT] + share * (b[ACCOUNT] - a[ACCOUNT]));
    const gap = gapOf(middle);
    // If it gets no closer, the outcome jumps over the size, and that is a break already.
    if (!(Math.abs(gap) > NARROWEST * whole) || tries > 20)
      return Math.abs(gap) < FLANK * whole ? middle[ACCOUNT] : NaN;
    ends[Number(gap < 0 !== gapOf(a) < 0)] = middle;
  }
}

function crossingsOn(
  atNodes: readonly Sample[],
  sample: (account: number) => Sample,
  later: Cuts,
): number[] {
  const found: number[] = [];
  for (let i = 1; i < atNodes.length && later.size > 0; i++) {
    const [a, b] = [atNodes[i - 1], atNodes[i]];
    for (let at = FIRST_OUTCOME; at < Math.min(a.length, b.length); at += WIDTH) {
      if (a[at + UNIT] === 0 || b[at + UNIT] === 0) continue;
      const [from, to] = [sizeAfter(a, at), sizeAfter(b, at)];
      if (isSame(from, to)) continue;
      for (const size of later.get(a[at + PHASE]) ?? [])
        if (from < size !== to < size) found.push(crossing([a, b], at, size, sample));
    }
  }
  return found.filter(Number.isFinite);
}

/** What is known beforehand: the next date's cuts, and accounts at which this date may have a break. */
export interface Known {
  readonly cuts?: Cuts;
  readonly accounts?: readonly number[];
}

/** `atNodes` has the sample of each node. The breaks come in order, with room for two flanks on each side. */
export function breaksOn(
  axis: Line,
  atNodes: readonly Sample[],
  sample: (account: number) => Sample,
  { cuts = new Map(), accounts = [] }: Known = {},
): Break[] {
  const windows = new Set<number>();
  for (let i = 0; i + 3 < atNodes.length; i++)
    if (roughness(atNodes, i) > 0)
      for (let node = i; node <= i + 3; node++) windows.add(Math.floor((node - OFFSET) / 2));
  const positions = [...windows]
    .map((window) => 2 * window + OFFSET)
    .filter((from) => from > 0 && from + 2 < atNodes.length - 1)
    .flatMap((from) => breaksWithin(from, (position) => sample(axis.accountAt(position))))
    .concat(
      [...accounts, ...crossingsOn(atNodes, sample, cuts)].map((account) =>
        axis.positionOf(account),
      ),
    )
    .filter((position) => position > 3 * FLANK && position < atNodes.length - 1 - 3 * FLANK)
    .sort((a, b) => a - b);
  const breaks: [number, number][] = [];
  for (const position of positions) {
    const last = breaks.at(-1);
    if (last && position - last[1] < 5 * FLANK) last[1] = position;
    else breaks.push([position, position]);
  }
  return breaks;
}
