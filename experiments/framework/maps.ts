/** Figures of the holder's best action. */
import type { Scenario } from '@gmxb/model';
import { policy, type PolicyOptions, type PolicyResult } from '@gmxb/workbench';
import { each } from './experiment.ts';

/** Several views of one scenario's policy, from one solve. */
export function policies(scenario: Scenario, views: PolicyOptions[], options: PolicyOptions) {
  const shared = { ...options, cache: new Map() };
  return each(views, (view) => policy(scenario, { ...shared, ...view }));
}

export type Row = PolicyResult['rows'][number];

export const widthOf = ({ regions }: Row, action: string): number =>
  regions.reduce(
    (sum, region) => sum + (region.action === action ? region.to - region.from : 0),
    0,
  );

/** The mean width of an action's region over all rows. */
export const areaOf = ({ rows }: Pick<PolicyResult, 'rows'>, action: string): number =>
  rows.reduce((sum, row) => sum + widthOf(row, action), 0) / rows.length;

/** The row nearest to a value of its axis. */
export const rowAt = ({ rows }: PolicyResult, at: number): Row =>
  rows.reduce((a, b) => (Math.abs(b.at - at) < Math.abs(a.at - at) ? b : a));
