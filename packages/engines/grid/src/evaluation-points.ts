/** The accounts at which a holder's choices are compared, and the curve that the best of them makes. */
import { samplePoints, type SamplePoints, type Workspace } from '@gmxb/numerics';
import type { AccountAxis, Curve } from './curve.ts';

/** So large an account that its value over it is the slope at infinity. */
const HUGE = 1e14;

export interface EvaluationPoints {
  readonly space: Workspace;
  readonly axis: AccountAxis;
  readonly samples: SamplePoints;
  /** At each of `samples`, and then the empty account and the huge one. */
  readonly accounts: Float64Array;
  /** The point of each entry of a curve's `rest`. */
  readonly entries: Int32Array;
}

/** `corners` are the accounts at which an outcome is known to have a kink. */
export function evaluationPointsOn(
  space: Workspace,
  axis: AccountAxis,
  corners: readonly number[],
): EvaluationPoints {
  const samples = samplePoints(
    axis.nodes,
    corners.map((account) => axis.positionOf(account)),
  );
  const { positions } = samples;
  const accounts = space.take(positions.length + 2);
  for (let p = 0; p < positions.length; p++) accounts[p] = axis.accountAt(positions[p]);
  accounts[positions.length + 1] = HUGE;
  const entries = space.takeIntegers(axis.nodes + 1);
  entries[0] = positions.length;
  entries.set(samples.nodes, 1);
  return { space, axis, samples, accounts, entries };
}

/** Makes a curve of the values at the points. */
export function storeCurve(
  { space, accounts, entries }: EvaluationPoints,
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
