import { standardError, type Tally } from '@gmxb/numerics';
import type { Stepping } from '@gmxb/paths';
import type { ValueFunction } from '@gmxb/pricer';
import type { Sampling } from './follow.ts';

interface Estimator {
  readonly value: number;
  readonly standardError: number;
}

export const estimatorOf = (tally: Tally): Estimator => ({
  value: tally.mean,
  standardError: standardError(tally),
});

export interface LsmcDetails extends Stepping {
  /** The fitted policy on fresh paths. */
  readonly low: Estimator;
  /** The dual bound; in the paper's algorithm, the first pass's own estimate. */
  readonly high: Estimator;
  /** The allowance for the time step that is part of `error`. */
  readonly stepBias: number;
  /** In the second pass. */
  readonly paths: number;
  readonly seed: string;
}

export interface Result {
  readonly value: number;
  readonly error: number;
  readonly details: LsmcDetails;
  readonly values: ValueFunction;
  /** Fits again on a lattice one refinement coarser. Only for a holder who chooses. */
  readonly coarser?: () => Promise<ValueFunction>;
  readonly sampling: Sampling;
}
