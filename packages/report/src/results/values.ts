/** Values and fees by method, by grid and by a key of the scenario, and their Greeks. */
import type { CompareResult, ConvergeResult, GreeksResult, SweepResult } from '@gmxb/workbench';
import type { Chart, LineChart, Series } from '../charts/chart.ts';
import { tableTime, toError, withError } from '../numbers.ts';
import { errorEntry, type Sheet, type Table } from '../tables.ts';
import { capitalised, distinct } from '../text.ts';

/** Fees are shown in basis points. */
const QUANTITIES = {
  value: { name: 'Value', unit: 'currency units', suffix: '', scale: 1 },
  fee: { name: 'Fair fee', unit: 'basis points', suffix: ', bp', scale: 1e4 },
};
type Quantity = keyof typeof QUANTITIES;

function compared({ results }: CompareResult) {
  const { scale, ...quantity } = QUANTITIES['fee' in results[0] ? 'fee' : 'value'];
  const rows = results.map((each) => ({
    ...each,
    value: scale * ('fee' in each ? each.fee : each.value),
    error: scale * each.error,
    distance: scale * each.distance,
  }));
  return { ...quantity, rows };
}

export function comparisonSheet(result: CompareResult): Sheet {
  const { name, suffix, rows } = compared(result);
  const header = ['Method', 'Family', name + suffix];
  return {
    table: [
      [...header, 'Error', 'From best', 'Time'],
      rows.map(({ method, family, value, error, distance, seconds }) => [
        ...[method, family, { value, error }, errorEntry(error)],
        ...[{ value: distance, error }, tableTime(seconds)],
      ]),
    ],
    records: () => [
      [...header, `Error${suffix}`, `From best${suffix}`, 'Time, s'],
      ...rows.map((at) => [at.method, at.family, at.value, at.error, at.distance, at.seconds]),
    ],
  };
}

export function comparisonChart(result: CompareResult): Chart {
  const { name, unit, rows } = compared(result);
  return {
    kind: 'intervals',
    title: `${name} and stated error, by method`,
    x: `${name}, ${unit}`,
    y: '',
    rows: rows.map(({ method, value, error }) => ({ name: method, value, error })),
  };
}

export const skippedLine = ({
  method,
  reason,
  failed,
}: CompareResult['skipped'][number]): string =>
  failed ? `FAILED: ${reason}` : `Skipped ${method}: ${reason}`;

export function comparisonVerdict(comparison: CompareResult): string {
  const { results, agree, confirmed, disagreements, oddOneOut } = comparison;
  if (results.length === 1) return 'Only one method prices this scenario, so nothing confirms it.';
  const pairs = disagreements.map((pair) => pair.join(' and ')).join('; ');
  const odd = oddOneOut ? ` The odd one out is ${oddOneOut}: the others agree.` : '';
  if (!agree) return `The methods DISAGREE by more than their errors: ${pairs}.${odd}`;
  const agreement = `All ${results.length} methods agree within their errors.`;
  return confirmed
    ? agreement
    : `${agreement} But all are of one family (${results[0].family}), so they do not confirm each other.`;
}

/** One that every method gives, such as one about the mortality table, is shown once. */
export function comparisonWarnings({ results }: CompareResult): string[] {
  const common = results[0].warnings.filter(
    (one) => results.length > 1 && results.every(({ warnings }) => warnings.includes(one)),
  );
  const own = results.flatMap(({ method, warnings }) =>
    warnings.filter((one) => !common.includes(one)).map((one) => `${method}: ${one}`),
  );
  return [...common, ...own];
}

export function convergenceSheet({ rows }: ConvergeResult): Sheet {
  const finest = Math.abs(rows.at(-1)?.change ?? 0.01) / 10;
  const header = ['Level', 'Value', 'Change', 'Ratio'];
  const shown = rows.map(({ level, value, change, ratio, seconds }) => [
    String(level),
    toError(value, finest),
    change === undefined ? '' : toError(change, finest),
    ratio?.toFixed(2) ?? '',
    tableTime(seconds),
  ]);
  const exact = rows.map((row) => [row.level, row.value, row.change, row.ratio, row.seconds]);
  return { table: [[...header, 'Time'], shown], records: () => [[...header, 'Time, s'], ...exact] };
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

const GREEKS = ['value', 'delta', 'gamma', 'vega', 'rho'] as const;
const GREEK_UNITS = [
  ['delta', 'per unit of account'],
  ['gamma', 'per unit of account squared'],
  ['vega', 'currency units'],
  ['rho', 'currency units'],
] as const;
const CURVE_AXES: Record<string, string> = {
  'state.account': 'Account, currency units',
  'market.fund.variance': 'Variance, a year',
  'market.fund.volatility': 'Volatility, a year',
};

export const greeksSheet = ({ method, errors, ...values }: GreeksResult): Sheet => ({
  table: [
    ['Quantity', `By ${method}`],
    GREEKS.map((name) => [capitalised(name), withError(values[name], errors[name])]),
  ],
  records: () => [
    ['Quantity', 'Value', 'Error', 'Method'],
    ...GREEKS.map((name) => [capitalised(name), values[name], errors[name], method]),
  ],
});

export function greekCurveSheet({ curve, errors }: GreeksResult): Sheet | undefined {
  if (!curve) return undefined;
  const [header, { rows }] = [[curve.key, ...GREEKS.map(capitalised)], curve];
  const shown = rows.map((row) => [row.at, ...GREEKS.map((of) => toError(row[of], errors[of]))]);
  return {
    table: [header, shown],
    records: () => [
      [...header, ...GREEKS.map((name) => `Error of ${name}`)],
      ...rows.map((row) => [
        row.at,
        ...[row, row.errors].flatMap((at) => GREEKS.map((of) => at[of])),
      ]),
    ],
  };
}

export function greeksCharts({ curve }: GreeksResult): Chart[] {
  if (!curve) return [];
  return GREEK_UNITS.map(([name, unit]) => ({
    kind: 'lines',
    title: capitalised(name),
    x: CURVE_AXES[curve.key],
    y: `${capitalised(name)}, ${unit}`,
    series: [{ name, points: curve.rows.map((row) => [row.at, row[name]]) }],
  }));
}

/** The points of the yield curve beyond the contract's horizon share one row. */
export function rhoTable(points: NonNullable<GreeksResult['rhoByPoint']>): Table {
  const used = 1 + points.findLastIndex(({ rho, error }) => rho !== 0 || error !== 0);
  const years = points.map(({ time }) => String(Number(time.toPrecision(4))));
  const rows = points.slice(0, used).map(({ rho, error }, k) => [years[k], withError(rho, error)]);
  if (used < points.length) rows.push([`${years[used]} and later`, '0']);
  return [['Zero rate to year', 'Rho'], rows];
}

type SweepRow = SweepResult['rows'][number];

const inputOf = (value: unknown): string | number =>
  typeof value === 'string' || typeof value === 'number' ? value : JSON.stringify(value);

/** `feesIn` is the unit of the fees that are shown, and not of those in the file. */
export function sweepSheet(
  { rows }: SweepResult,
  keys: readonly string[],
  quantity: Quantity,
  feesIn?: 'bp',
): Sheet {
  const [scale, names] =
    feesIn && quantity === 'fee' ? [1e4, ['fair fee, bp', 'error, bp']] : [1, [quantity, 'error']];
  const inputs = (row: SweepRow) => keys.map((key) => inputOf(row[key]));
  const outcome = ({ [quantity]: value = NaN, error, method, problem }: SweepRow) =>
    error === undefined
      ? ['', '', `${problem}`]
      : [{ value: scale * value, error: scale * error }, errorEntry(scale * error), `${method}`];
  return {
    table: [[...keys, ...names, 'method'], rows.map((row) => [...inputs(row), ...outcome(row)])],
    records: () => [
      [...keys, quantity, 'error', 'method', 'problem'],
      ...rows.map((row) => [...inputs(row), row[quantity], row.error, row.method, row.problem]),
    ],
  };
}

/** A sweep against the key `x`, with a line for each value of the key `by`. */
export function sweepChart({ rows }: SweepResult, of: Quantity, x: string, by?: string): Chart {
  const { name: what, unit, scale } = QUANTITIES[of];
  const nameOf = (row: SweepRow): string =>
    by ? `${by.split('.').at(-1)} ${JSON.stringify(row[by]).replaceAll('"', '')}` : '';
  const series = distinct(rows.map(nameOf)).map((name) => ({
    name,
    points: rows
      .filter((row) => nameOf(row) === name)
      .map((row) => [row[x] as number, scale * (row[of] ?? NaN)] as const)
      .sort(([a], [b]) => a - b),
  }));
  const title = `${what} against ${x}`;
  return { kind: 'lines', style: 'marked', title, x, y: `${what}, ${unit}`, series };
}
