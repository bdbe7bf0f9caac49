/** The tables and sentences of each result, which the terminal and the page both show. */
import type {
  BenchmarkResult,
  SweepResult,
  CompareResult,
  ConvergeResult,
  GreeksResult,
  PolicyResult,
  SimulateResult,
} from '@gmxb/workbench';
import type { Entry } from './entries.ts';
import { showError, tableTime, toError, withError } from './numbers.ts';
import { actionsOf } from './charts/results.ts';
import { GREEKS, guaranteeRecords } from './records.ts';
import { capitalised } from './tables.ts';

export type Table = readonly [header: readonly string[], rows: readonly (readonly Entry[])[]];

export function comparisonTable({ results }: CompareResult): Table {
  const ofFees = 'fee' in results[0];
  const scale = ofFees ? 1e4 : 1;
  return [
    ['Method', 'Family', ofFees ? 'Fair fee, bp' : 'Value', 'Error', 'From best', 'Time'],
    results.map((each) => {
      const error = scale * each.error;
      return [
        each.method,
        each.family,
        { value: scale * ('fee' in each ? each.fee : each.value), error },
        { value: error, error, show: 'error' },
        { value: scale * each.distance, error },
        tableTime(each.seconds),
      ];
    }),
  ];
}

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

export function convergenceTable({ rows }: ConvergeResult): Table {
  const finest = Math.abs(rows.at(-1)?.change ?? 0.01) / 10;
  return [
    ['Level', 'Value', 'Change', 'Ratio', 'Time'],
    rows.map(({ level, value, change, ratio, seconds }) => [
      String(level),
      toError(value, finest),
      change === undefined ? '' : toError(change, finest),
      ratio?.toFixed(2) ?? '',
      tableTime(seconds),
    ]),
  ];
}

export const greekRows = (result: GreeksResult): string[][] =>
  GREEKS.map((name) => [capitalised(name), withError(result[name], result.errors[name])]);

export const greekCurveTable = (
  { key, rows }: NonNullable<GreeksResult['curve']>,
  { errors }: GreeksResult,
): Table => [
  [key, ...GREEKS.map(capitalised)],
  rows.map((row) => [row.at, ...GREEKS.map((name) => toError(row[name], errors[name]))]),
];

const short = (x: number): string => String(Number(x.toPrecision(4)));

/** Such as "withdraw below 0.69; wait up to 1.17; surrender above that". */
function inWords(regions: readonly { from: number; action: string }[]): string {
  if (regions.length === 1) return `${regions[0].action} throughout`;
  return regions
    .map(({ action }, k) =>
      k + 1 < regions.length
        ? `${action} ${k === 0 ? 'below' : 'up to'} ${short(regions[k + 1].from)}`
        : `${action} above that`,
    )
    .join('; ');
}

export const strategyHeading = ({ by, time, method }: PolicyResult): string =>
  `${by === 'year' ? 'By year' : `At time ${short(time)}`}, by ${method}.`;

export const strategyTable = ({ by, over, rows }: PolicyResult): Table => [
  [capitalised(by), `Best action, by the ${over}`],
  rows.map(({ at, regions }) => [Number(short(at)), inWords(regions)]),
];

type Year = SimulateResult['years'][number];
type YearColumn = [name: string, shown: (year: Year) => string];

const percent = (share = 0): string => `${(100 * share).toFixed(1)}%`;

const isManaged = ({ years }: SimulateResult): boolean =>
  years.some(({ managementFees }) => managementFees > 0);

export function yearTable(result: SimulateResult): Table {
  const all: YearColumn[] = [
    ['Year', ({ year }) => String(year)],
    ...actionsOf(result).map((name): YearColumn => [
      capitalised(name),
      ({ actions }) => percent(actions[name]),
    ]),
    ['Leave now', ({ surrendered }) => percent(surrendered)],
    ['Empty', ({ empty }) => percent(empty)],
    ['Fees', ({ fees }) => fees.toFixed(3)],
    ['Claims', ({ claims }) => claims.toFixed(3)],
    ['Manager', ({ managementFees }) => managementFees.toFixed(3)],
    ['Account 5%', ({ account }) => account.p5.toFixed(1)],
    ['Median', ({ account }) => account.p50.toFixed(1)],
    ['95%', ({ account }) => account.p95.toFixed(1)],
  ];
  const columns = all.filter(([name]) => name !== 'Manager' || isManaged(result));
  return [
    columns.map(([name]) => name),
    result.years.map((year) => columns.map(([, shown]) => shown(year))),
  ];
}

export function guaranteeTable(result: SimulateResult): Table {
  const [header, ...rows] = guaranteeRecords(result);
  return [
    header,
    rows.map(([name, value, error]) => [name, value.toFixed(3), showError(error, 3)]),
  ];
}

export const simulationSummary = (result: SimulateResult): string =>
  `Discounted cash flows${isManaged(result) ? ', with management fees' : ''}: ${withError(result.discounted.value, result.discounted.error)}, on ${result.paths} paths under the strategy of ${result.method}.`;

const scientific = (x: number): string => x.toExponential(1);

export const benchmarkTable = ({
  reference,
  rows,
}: Pick<BenchmarkResult, 'reference' | 'rows'>): Table => [
  ['Method', 'Tolerance', 'Value', 'Stated error', 'True error', 'Time'],
  rows.map(({ method, tolerance, value, error, trueError, judged, seconds }) => [
    method,
    scientific(tolerance),
    { value, error: reference.error },
    scientific(error),
    judged ? scientific(trueError) : `<${scientific(trueError + reference.error)}`,
    `${(1000 * seconds).toFixed(1)} ms`,
  ]),
];

const inputOf = (value: unknown): string | number =>
  typeof value === 'string' || typeof value === 'number' ? value : JSON.stringify(value);

export const sweepTable = (
  { rows }: SweepResult,
  keys: readonly string[],
  quantity: 'value' | 'fee',
): Table => [
  [...keys, quantity, 'error', 'method'],
  rows.map(({ error, ...row }) => [
    ...keys.map((key) => inputOf(row[key])),
    ...(error === undefined
      ? ['', '', `${row.problem}`]
      : [
          { value: row[quantity] ?? NaN, error },
          { value: error, error, show: 'error' as const },
          `${row.method}`,
        ]),
  ]),
];

/** With every digit, for a file. */
export const sweepRecords = (
  { rows }: SweepResult,
  keys: readonly string[],
  quantity: 'value' | 'fee',
): (string | number | undefined)[][] => [
  [...keys, quantity, 'error', 'method', 'problem'],
  ...rows.map((row) => [
    ...keys.map((key) => inputOf(row[key])),
    row[quantity],
    row.error,
    row.method,
    row.problem,
  ]),
];
