/** Pieces that the figures share. */
import type { Scenario } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import type { Chart, Drawn, Series } from '@gmxb/report';
import { policy, type PolicyOptions, type PolicyResult, type PriceOptions } from '@gmxb/workbench';

/** Whether each claim holds. */
export type Checks = Readonly<Record<string, boolean>>;

export interface Figure {
  readonly id: string;
  readonly title: string;
  /** As for a job. */
  readonly shares?: string;
  /** `checks` test what the paper's text says that the figure shows. */
  draw(options: RunOptions): Promise<Pick<Drawn, 'charts' | 'observations'> & { checks: Checks }>;
}

export const lines = (title: string, x: string, y: string, series: readonly Series[]): Chart => ({
  kind: 'lines',
  style: series[0].points.length < 15 ? 'marked' : undefined,
  title,
  x,
  y,
  series,
});

/** One after another, so that a job uses one core. */
export async function each<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}

/** The series of `y` against `xs`. */
export async function seriesOf(name: string, xs: number[], y: (x: number) => Promise<number>) {
  return { name, points: await each(xs, async (x) => [x, await y(x)] as const) };
}

export const percent = (share: number, decimals = 1): string =>
  `${(100 * share).toFixed(decimals)}%`;

export const heights = ({ points }: Series): number[] => points.map(([, y]) => y);
export const rising = (values: readonly number[]): boolean =>
  values.every((value, i) => i === 0 || value > values[i - 1]);
export const falling = (values: readonly number[]): boolean => rising(values.toReversed());

/** For each x, the height of every series. */
export const across = (series: readonly Series[]): number[][] =>
  series[0].points.map((_, i) => series.map(({ points }) => points[i][1]));

/** Several views of one scenario's policy, from one solve. */
export function policies(
  scenario: Scenario,
  views: readonly PolicyOptions[],
  run: RunOptions & PriceOptions,
): Promise<PolicyResult[]> {
  const shared = { ...run, cache: new Map() };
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
