/** A printed value or fee, and how ours is to be computed. */
import type { Cell } from '@gmxb/report';
import { converged, type Calculation, type Subject } from './calculation.ts';
import { WELL_BELOW, type Printed } from './verdict.ts';

export interface Claim
  extends
    Subject,
    Printed,
    Pick<Cell, 'row' | 'column' | 'decimals' | 'series' | 'publishedSeconds'> {
  /** The paper's scheme at the paper's setting. Without it, the cell is about the true value. */
  readonly own?: Calculation;
  /** The printed number is that of one grid, so the true value may be three tolerances from it. */
  readonly ofGrid?: boolean;
  /** The true value. */
  readonly limit: Calculation;
  /** The true value by another family. By default, the first such method that can price it. */
  readonly second?: Calculation;
  /** Shown beside ours, and not judged. */
  readonly beside?: readonly Calculation[];
  /** Runs only under --full. */
  readonly full?: boolean;
}

/** The same printed number, set against the true value by another method. */
export const byMethod = (claim: Claim, method: string): Claim => ({
  ...claim,
  tolerance: claim.ofGrid ? claim.tolerance / WELL_BELOW : claim.tolerance,
  limit: converged(method),
  own: undefined,
  second: undefined,
  beside: undefined,
  series: undefined,
});
