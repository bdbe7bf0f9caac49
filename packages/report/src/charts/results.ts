/** The charts of the commands' results. */
import type {
  BenchmarkResult,
  CompareResult,
  ConvergeResult,
  GreeksResult,
  HedgeResult,
  SimulateResult,
  SweepResult,
} from '@gmxb/workbench';
import type { Chart, LineChart, Series } from './chart.ts';

export function comparisonChart({ results }: CompareResult): Chart {
  const ofFees = 'fee' in results[0];
  return {
    kind: 'intervals',
    title: `${ofFees ? 'Fair fee' : 'Value'} and stated error, by method`,
    x: ofFees ? 'Fair fee, basis points' : 'Value, currency units',
    y: '',
    rows: results.map((each) =>
      'fee' in each
        ? { name: each.method, value: 1e4 * each.fee, error: 1e4 * each.error }
        : { name: each.method, value: each.value, error: each.error },
    ),
  };
}

export function convergenceCharts({ method, rows }: ConvergeResult): Chart[] {
  const chart = (title: string, y: string, points: Series['points']): LineChart => ({
    ...{ kind: 'lines', style: 'marked', x: 'Level', wholeX: true, title, y },
    series: [{ name: method, points }],
  });
  const values = rows.map(({ level, value }) => [level, value] as const);
  const changes = rows.flatMap(({ level, change }) =>
    change ? [[level, Math.abs(change)] as const] : [],
  );
  const ofValues = chart(`The paper's scheme, ${method}`, 'Value, currency units', values);
  const ofChanges = chart(
    'The change from the level before',
    'Size of the change, currency units',
    changes,
  );
  return changes.length > 1 ? [ofValues, { ...ofChanges, logarithmic: 'y' }] : [ofValues];
}

const GREEK_UNITS = {
  delta: 'Delta, per unit of account',
  gamma: 'Gamma, per unit of account squared',
  vega: 'Vega, currency units',
  rho: 'Rho, currency units',
};
const CURVE_AXES: Record<string, string> = {
  'state.account': 'Account, currency units',
  'market.fund.variance': 'Variance, a year',
  'market.fund.volatility': 'Volatility, a year',
};

export function greeksCharts({ key, rows }: NonNullable<GreeksResult['curve']>): Chart[] {
  return (['delta', 'gamma', 'vega', 'rho'] as const).map((name) => ({
    kind: 'lines',
    title: GREEK_UNITS[name].split(',')[0],
    x: CURVE_AXES[key],
    y: GREEK_UNITS[name],
    series: [{ name, points: rows.map((row) => [row.at, row[name]]) }],
  }));
}

export const actionsOf = ({ years }: SimulateResult): string[] =>
  [...new Set(years.flatMap(({ actions }) => Object.keys(actions)))].sort().reverse();

type Year = SimulateResult['years'][number];

export function yearlyChart(
  { years }: SimulateResult,
  title: string,
  y: string,
  series: Record<string, (year: Year) => number>,
): LineChart {
  return {
    kind: 'lines',
    title,
    x: 'Policy year',
    y,
    series: Object.entries(series).map(([name, of]) => ({
      name,
      points: years.map((year) => [year.year, of(year)]),
    })),
  };
}

export const actionsChart = (result: SimulateResult, title = 'What holders do'): Chart =>
  yearlyChart(
    result,
    title,
    'Share of policies in force, %',
    Object.fromEntries(
      actionsOf(result).map((action) => [
        action,
        (year: Year) => 100 * (year.actions[action] ?? 0),
      ]),
    ),
  );

export function simulationCharts(result: SimulateResult): Chart[] {
  const rows = result.years.map(({ year, account }) => ({
    x: year,
    percentiles: Object.values(account),
  }));
  return [
    {
      kind: 'fan',
      title: 'The account of policies in force',
      x: 'Policy year',
      y: 'Account, currency units',
      rows,
    },
    actionsChart(result),
    yearlyChart(result, 'Empty accounts and surrenders', 'Probability, %', {
      'account is empty': (year) => 100 * year.empty,
      'surrender in the year': (year) => 100 * year.surrendered,
    }),
    yearlyChart(result, 'Expected fees and claims', 'A year, currency units', {
      fees: (year) => year.fees,
      claims: (year) => year.claims,
    }),
  ];
}

export function hedgeChart({ binEdges, strategies, rebalance }: HedgeResult): Chart {
  return {
    kind: 'lines',
    style: 'steps',
    title: `The writer's profit, rebalancing ${rebalance} times a year`,
    x: 'Discounted profit and loss, currency units',
    y: 'Share of paths in each bin, %',
    series: strategies.map(({ strategy, histogram }) => ({
      name: strategy === 'none' ? 'no hedge' : strategy,
      points: histogram.map((share, k) => [(binEdges[k] + binEdges[k + 1]) / 2, 100 * share]),
    })),
  };
}

/** A sweep against the key `across`, with a line for each value of `by`. */
export function sweepChart(
  { rows }: SweepResult,
  quantity: 'value' | 'fee',
  across: string,
  by?: string,
): Chart {
  const nameOf = (row: SweepResult['rows'][number]): string =>
    by === undefined
      ? ''
      : `${by.split('.').at(-1)} ${JSON.stringify(row[by]).replaceAll('"', '')}`;
  const series = [...new Set(rows.map(nameOf))].map((name) => ({
    name,
    points: rows
      .filter((row) => nameOf(row) === name)
      .map(
        (row) =>
          [row[across] as number, (row[quantity] ?? NaN) * (quantity === 'fee' ? 1e4 : 1)] as const,
      )
      .sort(([a], [b]) => a - b),
  }));
  const [what, unit] =
    quantity === 'fee' ? ['Fair fee', 'basis points'] : ['Value', 'currency units'];
  return {
    kind: 'lines',
    style: 'marked',
    title: `${what} against ${across}`,
    x: across,
    y: `${what}, ${unit}`,
    series,
  };
}

/** A method has one colour in every diagram. Any other method comes after these. */
const METHODS = ['monotone-fourier', 'fourier-transform', 'splitting-pde', 'lsmc', 'penalty-fd'];

export type TimedError = Pick<BenchmarkResult['rows'][number], 'method' | 'seconds' | 'error'>;

/** A run is left out if a quicker one of its method is as sharp. */
function againstTime(rows: readonly TimedError[], title: string, y: string): LineChart {
  const names = [...new Set(rows.map(({ method }) => method))];
  const series = names.map((name) => ({
    name,
    colour: [...new Set([...METHODS, ...names])].indexOf(name),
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
export function benchmarkChart({ rows, reference }: BenchmarkResult, title: string): LineChart {
  const least = 2 * reference.error;
  const drawn = rows.map((row, k) => {
    const tighter = rows.slice(k).filter(({ method }) => method === row.method);
    return { ...row, error: Math.max(least, ...tighter.map(({ trueError }) => trueError)) };
  });
  return {
    ...againstTime(drawn, title, 'True error, currency units'),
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
  return isJudged ? [benchmarkChart(result, 'True error against time'), stated] : [stated];
}
