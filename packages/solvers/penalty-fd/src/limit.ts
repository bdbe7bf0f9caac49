import type { Estimate } from '@gmxb/pricer';

/**
 * The limit of values that converge at about second order, but wobble as a withdrawal boundary
 * crosses nodes. No one ratio is trusted: each of the last three changes sets a floor to the error,
 * and the last one's floor holds even if the order is only one.
 */
export function erraticLimit(values: readonly number[], chargeChanges: boolean): Estimate {
  const changes = values
    .slice(1)
    .map((value, k) => value - values[k])
    .reverse();
  // A change of charge falls anywhere within a time step, which adds an erratic error of first order.
  const floors = (chargeChanges ? [1, 1 / 2, 1 / 8] : [0.7, 1 / 7, 1 / 40]).map(
    (share, k) => share * Math.abs(changes.at(k) ?? 0),
  );
  return { value: values[values.length - 1] + changes[0] / 3, error: Math.max(...floors) };
}
