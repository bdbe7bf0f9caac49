/** Enough of a sample to give its mean and standard error. Parts of a sample add. */
export interface Tally {
  count: number;
  mean: number;
  /** The sum of squared distances from the mean. */
  scatter: number;
}

export const emptyTally = (): Tally => ({ count: 0, mean: 0, scatter: 0 });

export function record(tally: Tally, value: number): void {
  const gap = value - tally.mean;
  tally.mean += gap / ++tally.count;
  tally.scatter += gap * (value - tally.mean);
}

export function pooled(parts: readonly Tally[]): Tally {
  const count = parts.reduce((sum, part) => sum + part.count, 0);
  const mean = parts.reduce((sum, part) => sum + part.count * part.mean, 0) / count;
  return {
    count,
    mean,
    scatter: parts.reduce(
      (sum, part) => sum + part.scatter + part.count * (part.mean - mean) ** 2,
      0,
    ),
  };
}

export function tallyOf(values: Iterable<number>): Tally {
  const tally = emptyTally();
  for (const value of values) record(tally, value);
  return tally;
}

export const deviationOf = ({ count, scatter }: Tally): number =>
  Math.sqrt(scatter / Math.max(count - 1, 1));
export const standardError = (tally: Tally): number => deviationOf(tally) / Math.sqrt(tally.count);

/** Half the width of the mean's 95% interval, with Student's allowance for a small sample. */
export function halfInterval(tally: Tally): number {
  const freedom = Math.max(tally.count - 1, 1);
  return (1.96 + 2.37 / freedom + 3.5 / freedom ** 2) * standardError(tally);
}

/** The value below which `share` of an increasing list lies. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  const position = share * (sorted.length - 1);
  const below = Math.floor(position);
  return sorted[below] + (position - below) * (sorted[Math.ceil(position)] - sorted[below]);
}

/** P(Z > z) for a standard normal, to 8e-8 (Abramowitz and Stegun 1964, 26.2.17). */
export function normalTail(z: number): number {
  if (z < 0) return 1 - normalTail(-z);
  const t = 1 / (1 + 0.2316419 * z);
  const series =
    t *
    (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  return (series * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}
