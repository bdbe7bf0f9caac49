/**
 * The limit of a sequence of levels, each with half the steps of the last, and its error. Every
 * error that a grid method states comes from here. docs/errors.md explains it with an example.
 */
export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** All that a scheme says of its own error. */
export interface Convergence {
  /** The powers of the step that lead its error, from the lowest. Richardson's extrapolation removes them. */
  readonly orders: readonly number[];
  /** Whether what is left shrinks steadily, at third order or faster. It does not where sharp kinks fall between nodes. */
  readonly smooth: boolean;
}

/**
 * `safety` turns a change between two estimates into an error of the later one. At order p that error
 * is 1 / (2^p − 1) of the change: a seventh for a smooth scheme, and all of it for a rough one that
 * falls back to first order. Each is given room, since coarse levels have not reached their order.
 *
 * `erratic` is the share of a change in the raw values that follows no power of the step, and so
 * outlives extrapolation. The shares are measured: kinks that cross nodes leave about an eighth, and
 * where the fund has rounded them off, only a trace.
 */
const CAUTION = {
  smooth: { safety: 0.5, erratic: 0.002 },
  rough: { safety: 1.5, erratic: 0.125 },
};

/** One change may be small by luck. So it counts as at least the one before, shrunk at second order. */
const SHRINKS_BY = 4;

/** The best estimate on each level: its value, less as many of the `orders` as the levels before it allow. */
export function extrapolated(values: readonly number[], orders: readonly number[]): number[] {
  const best = [...values];
  orders.forEach((order, removed) => {
    for (let k = best.length - 1; k > removed; k--)
      best[k] += (best[k] - best[k - 1]) / (2 ** order - 1);
  });
  return best;
}

/** The last change in a sequence. The one before counts if both its terms are from `first` on. */
function lastChange(terms: readonly number[], first: number): number {
  const last = terms.length - 1;
  const before = last - 2 >= first ? terms[last - 1] - terms[last - 2] : 0;
  return Math.max(Math.abs(terms[last] - terms[last - 1]), Math.abs(before) / SHRINKS_BY);
}

/** Needs at least two values. */
export function limitOf(values: readonly number[], { orders, smooth }: Convergence): Estimate {
  const { safety, erratic } = CAUTION[smooth ? 'smooth' : 'rough'];
  const best = extrapolated(values, orders);
  const change = Math.max(lastChange(best, orders.length), erratic * lastChange(values, 0));
  return { value: best[best.length - 1], error: safety * change };
}
