/**
 * Finds the accounts at which a date's outcomes have a kink or a jump. The rules are a black box, so
 * a break shows only as a second derivative that changes abruptly from one sample to the next.
 */
import { FLANK } from '@gmxb/numerics';
import type { AccountAxis } from '../curve.ts';
import { ACCOUNT, type Sample } from './samples.ts';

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
    if (size > ROUNDING * (Math.abs(b[k]) + b[ACCOUNT])) most = Math.max(most, size);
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

/** `atNodes` has the sample of each node. The breaks come in order, with room for two flanks on each side. */
export function breaksOn(
  axis: Pick<AccountAxis, 'accountAt'>,
  atNodes: readonly Sample[],
  sample: (account: number) => Sample,
): Break[] {
  const windows = new Set<number>();
  for (let i = 0; i + 3 < atNodes.length; i++)
    if (roughness(atNodes, i) > 0)
      for (let node = i; node <= i + 3; node++) windows.add(Math.floor((node - OFFSET) / 2));
  const positions = [...windows]
    .map((window) => 2 * window + OFFSET)
    .filter((from) => from > 0 && from + 2 < atNodes.length - 1)
    .flatMap((from) => breaksWithin(from, (position) => sample(axis.accountAt(position))))
    .sort((a, b) => a - b);
  const breaks: [number, number][] = [];
  for (const position of positions) {
    const last = breaks.at(-1);
    if (last && position - last[1] < 5 * FLANK) last[1] = position;
    else breaks.push([position, position]);
  }
  return breaks;
}
