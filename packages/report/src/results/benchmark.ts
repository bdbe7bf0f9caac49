/** Each method's error against its time, on one scenario. */
import type { BenchmarkResult } from '@gmxb/workbench';
import type { LineChart } from '../charts/chart.ts';
import { milliseconds } from '../numbers.ts';
import type { Sheet } from '../tables.ts';
import { distinct } from '../text.ts';

const scientific = (x: number): string => x.toExponential(1);

export function benchmarkSheet({ reference, rows }: BenchmarkResult): Sheet {
  const header = ['Method', 'Tolerance', 'Value', 'Stated error', 'True error'];
  const shown = rows.map(({ method, tolerance, value, error, trueError, judged, seconds }) => [
    method,
    scientific(tolerance),
    { value, error: reference.error },
    scientific(error),
    judged ? scientific(trueError) : `<${scientific(trueError + reference.error)}`,
    milliseconds(seconds),
  ]);
  const exact = rows.map(({ method, tolerance, value, error, trueError, seconds }) => [
    ...[method, tolerance, value, error, trueError, seconds, reference.error],
  ]);
  return {
    table: [[...header, 'Time'], shown],
    records: () => [[...header, 'Time, s', "Reference's error"], ...exact],
  };
}

/** A method has one colour in every diagram. Any other method comes after these. */
const METHODS = ['monotone-fourier', 'fourier-transform', 'splitting-pde', 'lsmc', 'penalty-fd'];

export type TimedError = Pick<BenchmarkResult['rows'][number], 'method' | 'seconds' | 'error'>;

/** A run is left out if a quicker one of its method is as sharp. */
function againstTime(rows: readonly TimedError[], title: string, y: string): LineChart {
  const names = distinct(rows.map(({ method }) => method));
  const series = names.map((name) => ({
    name,
    colour: distinct([...METHODS, ...names]).indexOf(name),
    points: rows
      .filter(({ method, error }) => method === name && error > 0)
      .sort((a, b) => a.seconds - b.seconds || a.error - b.error)
      .filter(({ error }, k, own) => own.slice(0, k).every((quicker) => error < quicker.error))
      .map(({ seconds, error }) => [seconds, error] as const),
  }));
  const x = 'Time on one thread, seconds';
  return { kind: 'lines', style: 'marked', logarithmic: true, title, x, y, series };
}

/**
 * The work-precision diagram. A run that is near the reference by luck is drawn at the error of a
 * tighter one that is further off. A line ends where the reference can no longer judge it.
 */
export function benchmarkChart({ rows, reference }: BenchmarkResult): LineChart {
  const least = 2 * reference.error;
  const drawn = rows.map((row, k) => {
    const tighter = rows.slice(k).filter(({ method }) => method === row.method);
    return { ...row, error: Math.max(least, ...tighter.map(({ trueError }) => trueError)) };
  });
  return {
    ...againstTime(drawn, 'True error against time', 'True error, currency units'),
    ...(rows.some(({ judged }) => !judged) && {
      floor: { at: least, name: 'too small for the reference to measure' },
    }),
  };
}

export const statedErrorChart = (
  { rows }: { readonly rows: readonly TimedError[] },
  title = 'Stated error against time',
): LineChart => againstTime(rows, title, 'Stated error, currency units');

/** Those that have a point to read: where the reference can judge no method, only the stated errors. */
export function benchmarkCharts(result: BenchmarkResult): LineChart[] {
  const stated = statedErrorChart(result);
  if (result.rows.length === 0) return [];
  const isJudged = result.rows.some(({ judged }) => judged);
  return isJudged ? [benchmarkChart(result), stated] : [stated];
}
