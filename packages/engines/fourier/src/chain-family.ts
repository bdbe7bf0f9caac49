/** A market as the Fourier methods see it: one transition for each period of a contract. */
import type { Transition } from './transition.ts';
import type { VarianceResolution } from './variance-nodes.ts';

export interface Chain {
  readonly transitions: readonly Transition[];
  /** The variance nodes at the start of each period, and at the end of the last. */
  readonly variances: readonly Float64Array[];
  /** The same for a random rate. */
  readonly rates?: readonly Float64Array[];
}

export interface ChainFamily {
  /** Whether the variance or the rate is random, so that its nodes need refining. */
  readonly random: boolean;
  /** The error of the limits taken for a tiny volatility of variance, as a share of the value. */
  readonly bias: number;
  /** The most that a random rate or a regime adds to the fund's drift. */
  readonly drift?: number;
  /** The most nodes on one date, and the pairs of nodes in all distinct transitions. */
  size(resolution: VarianceResolution): { nodes: number; pairs: number };
  /** Roughly where, on average over pairs, the transform becomes negligible. */
  readonly frequency: number;
  build(resolution: VarianceResolution): Chain;
}
