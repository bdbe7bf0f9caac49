/** The rows of a convergence table whose grids the paper does not fully state. */
import type { Calculation } from './calculation.ts';
import { entryOf, errorFor, judge } from './cell.ts';
import type { Claim } from './claim.ts';
import type { Job } from './experiment.ts';
import { allowedFromLimit, convergenceVerdict } from './verdict.ts';

export interface Row extends Pick<
  Claim,
  'row' | 'column' | 'published' | 'series' | 'publishedSeconds' | 'full'
> {
  readonly own: Calculation;
  /** What the paper prints for the next coarser grid, if there is one. */
  readonly before?: number;
}

/**
 * One row, measured from the limit. `onLimit` sets that limit against the paper's finest grid: if
 * a wrong limit were let through, it would widen what every row is allowed.
 */
export function convergenceRow(onLimit: Claim, { own: scheme, before, full, ...row }: Row): Job {
  return {
    name: `${row.row}, ${row.column}`,
    scenario: onLimit.scenario,
    full,
    async run(run) {
      const { verdict, computed } = await judge(onLimit, run);
      const printed = before === undefined ? [row.published] : [row.published, before];
      const allowedFrom = (limit: number) => allowedFromLimit(printed, limit, onLimit.decimals);
      const needed = errorFor(Math.min(allowedFrom(computed), onLimit.tolerance));
      const limit = await onLimit.limit(onLimit, { ...run, tolerance: needed });
      const own = await scheme(onLimit, { ...run, tolerance: needed });
      const allowed = allowedFrom(limit.computed);
      const tolerance = Math.abs(row.published - limit.computed) + allowed;
      return [
        {
          ...entryOf({ ...onLimit, ...row, tolerance }, { own, limit }),
          allowedFromLimit: allowed,
          ...convergenceVerdict(allowed, { own, limit }, verdict),
        },
      ];
    },
  };
}
