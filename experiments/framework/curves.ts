/** Figures of one number against another. */
import type { LineChart, Series } from '@gmxb/report';
import { each } from './experiment.ts';

export const lines = (title: string, x: string, y: string, series: Series[]): LineChart => ({
  kind: 'lines',
  style: series[0].points.length < 15 ? 'marked' : undefined,
  title,
  x,
  y,
  series,
});

/** The series of `y` against `xs`. */
export async function seriesOf(name: string, xs: number[], y: (x: number) => Promise<number>) {
  return { name, points: await each(xs, async (x) => [x, await y(x)] as const) };
}

/** So many evenly spaced numbers. */
export const steps = (from: number, step: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) => Number((from + k * step).toFixed(6)));

export const heights = ({ points }: Series): number[] => points.map(([, y]) => y);
export const rising = (values: readonly number[]): boolean =>
  values.every((value, i) => i === 0 || value > values[i - 1]);
export const falling = (values: readonly number[]): boolean => rising(values.toReversed());

/** For each x, the height of every series. */
export const across = (series: readonly Series[]): number[][] =>
  series[0].points.map((_, i) => series.map(({ points }) => points[i][1]));
