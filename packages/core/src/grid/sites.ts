/** The accounts at which a holder's choices are compared, and the curve that the best of them makes. */
import { samplePoints, type SamplePoints, type Workspace } from '@gmxb/numerics';
import type { AccountAxis, Curve } from './curve.ts';

/** So large an account that its value over it is the slope at infinity. */
const HUGE = 1e14;

export interface Sites {
  readonly space: Workspace;
  readonly axis: AccountAxis;
  readonly points: SamplePoints;
  /** At each of `points`, and then the empty account and the huge one. */
  readonly accounts: Float64Array;
  /** The site of each entry of a curve's `rest`. */
  readonly entries: Int32Array;
}

/** `corners` are the accounts at which an outcome is known to have a kink. */
export function sitesOn(space: Workspace, axis: AccountAxis, corners: readonly number[]): Sites {
  const points = samplePoints(
    axis.nodes,
    corners.map((account) => axis.positionOf(account)),
  );
  const { positions } = points;
  const accounts = space.take(positions.length + 2);
  for (let p = 0; p < positions.length; p++) accounts[p] = axis.accountAt(positions[p]);
  accounts[positions.length + 1] = HUGE;
  const entries = space.takeIntegers(axis.nodes + 1);
  entries[0] = positions.length;
  entries.set(points.nodes, 1);
  return { space, axis, points, accounts, entries };
}

/** Makes a curve of the values at the sites. */
export function storeCurve(
  { space, accounts, entries }: Sites,
  values: Float64Array,
  out: Curve,
): void {
  const slope = (out.slope = values[accounts.length - 1] / HUGE);
  space.pickPoints(
    out.rest.byteOffset,
    entries.byteOffset,
    values.byteOffset,
    slope,
    accounts.byteOffset,
    entries.length,
  );
}
