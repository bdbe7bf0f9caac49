/** A market as the Fourier methods see it: one transition for each period of a contract. */
import { characteristicExponent, decayFrequency, type FundProcess } from '@gmxb/model';
import { C, once, type Complex } from '@gmxb/numerics';
import type { VarianceResolution } from './variance-nodes.ts';

/** A term of a transform below this is dropped. */
export const NEGLIGIBLE = 1e-11;

/** The frequency from which the transform of a normal law is negligible. */
export const negligibleFrom = (variance: number): number =>
  Math.sqrt((-2 * Math.log(NEGLIGIBLE)) / variance);

/** Which terms of a transform are wanted: s = `tilt` + i q `step`, for q below `most`. */
export interface Modes {
  readonly tilt: number;
  readonly step: number;
  readonly most: number;
}

/**
 * The fund's move over one period, from each of `from` variance nodes to each of `to`.
 * A pair of nodes has the index i × `to` + j. X is the log return net of the rate and the fee.
 * Where the nodes are rates or regimes, X includes the rate's random part, and every term is discounted by it.
 */
export interface Transition {
  /** Equal keys mean equal transitions. */
  readonly key: string;
  readonly from: number;
  readonly to: number;
  /** For each pair, the probability of ending at j. */
  readonly probabilities: Float64Array;
  /** For each pair, E[exp(X); ending at j]. Each row sums to 1. */
  readonly growth: Float64Array;

  /**
   * For each pair, E[exp(sX); ending at j], interleaved, for as long as it is not negligible. The
   * function returned, called for each i below `from`, hands every pair's series to `put` once.
   * A row that takes long awaits `pause` now and then.
   */
  series(
    modes: Modes,
    put: (pair: number, terms: Float64Array) => void,
  ): (i: number, pause: () => Promise<void> | undefined) => Promise<void> | void;
}

export interface Chain {
  readonly transitions: readonly Transition[];
  /** The variance nodes at the start of each period, and at the end of the last. */
  readonly variances: readonly Float64Array[];
  /** The same for a random rate. */
  readonly rates?: readonly Float64Array[];
}

export interface ChainFamily {
  /** Set if the variance or the rate is random, so that its nodes need refining. */
  readonly random?: boolean;
  /** The error of the limits taken for a tiny volatility of variance, as a share of the value. */
  readonly bias?: number;
  /** The most that a random rate or a regime adds to the fund's drift. */
  readonly drift?: number;
  /** The share of the fund's diffusion that is left once both ends of a period are known; 1 by default. */
  readonly narrowing?: number;
  /** The most nodes on one date, and the pairs of nodes in all distinct transitions. */
  size(resolution: VarianceResolution): { nodes: number; pairs: number };
  build(resolution: VarianceResolution): Chain;
}

/** The transition of each period. Those of one length between the same `nodes` share theirs. */
export function transitionsBetween(
  nodes: readonly Float64Array[],
  durations: readonly number[],
  transitionOver: (duration: number, n: number) => Transition,
): Transition[] {
  const shared = once(
    (n: number) => transitionOver(durations[n], n),
    (n) => `${nodes.indexOf(nodes[n])} ${nodes.indexOf(nodes[n + 1])} ${durations[n]}`,
  );
  return durations.map((_, n) => shared(n));
}

/** A model with independent increments has a single node. */
export function levyTransition(fund: FundProcess, duration: number): Transition {
  const { variance, jumps, levy } = fund;
  const exponent = levy?.exponent ?? characteristicExponent(variance, jumps);
  const transform = (s: Complex): Complex => C.exp(C.scale(exponent(s), duration));
  // Jumps can make the transform dip and recover, but never above that of the diffusion.
  const highest = levy
    ? decayFrequency(levy, duration, -Math.log(NEGLIGIBLE))
    : negligibleFrom(variance * duration);
  return {
    key: JSON.stringify([variance, jumps, levy?.key, duration]),
    from: 1,
    to: 1,
    probabilities: Float64Array.of(1),
    growth: Float64Array.of(1),

    series:
      ({ tilt, step, most }, put) =>
      () => {
        const terms = new Float64Array(2 * Math.min(Math.ceil(highest / step), most));
        for (let q = 0; 2 * q < terms.length; q++) {
          ({ re: terms[2 * q], im: terms[2 * q + 1] } = transform(C.complex(tilt, q * step)));
        }
        put(0, terms);
      },
  };
}
