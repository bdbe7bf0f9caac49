/**
 * The one rule for a tolerance: half a unit of the last printed digit, plus the paper's own error.
 * That error is its change between grids, or its sampling error, or else nothing.
 */

export const printedTo = (decimals: number, published: number, paperError: number) => ({
  published,
  decimals,
  tolerance: 0.5 * 10 ** -decimals + paperError,
});

/** Level `k` of a column of refinements, or else its finest. */
export const printedOnLevel = (decimals: number, column: number[], k = column.length - 1) =>
  printedTo(decimals, column[k], gridError(column, k));

/** An interval counts as its middle, with the rest as the tolerance. */
export const printedBetween = (decimals: number, low: number, high: number) => ({
  published: (low + high) / 2,
  decimals,
  tolerance: (high - low) / 2,
});

/**
 * The change that led to level `k`, or for the first level the one that follows. Where the levels
 * all move one way, the distance to the finest and that one's change may show the error to be less.
 */
export function gridError(byLevel: readonly number[], k = byLevel.length - 1): number {
  const changes = byLevel.slice(1).map((value, i) => value - byLevel[i]);
  const change = Math.abs(changes[Math.max(k - 1, 0)]);
  const remaining = [...changes.slice(k), changes[changes.length - 1]].reduce((a, b) => a + b);
  const steady = changes.every((each) => each * changes[0] > 0);
  return steady ? Math.min(change, Math.abs(remaining)) : change;
}

/** Among a hundred numbers, two standard errors would reject about five correct ones by chance. */
export const samplingError = (standardError: number): number => 3 * standardError;
