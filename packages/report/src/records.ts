/** The tables of results as files hold them: numbers with every digit, and errors in columns of their own. */
import type {
  BenchmarkResult,
  CompareResult,
  ConvergeResult,
  GreeksResult,
  PolicyResult,
  SimulateResult,
} from '@gmxb/workbench';
import { actionsOf } from './charts/results.ts';
import { capitalised } from './tables.ts';

type Records = (string | number | boolean | undefined)[][];

export const GREEKS = ['value', 'delta', 'gamma', 'vega', 'rho'] as const;

export function comparisonRecords({ results }: CompareResult): Records {
  const [what, unit, scale] = 'fee' in results[0] ? ['Fair fee', ', bp', 1e4] : ['Value', '', 1];
  return [
    ['Method', 'Family', ...[what, 'Error', 'From best'].map((name) => name + unit), 'Time, s'],
    ...results.map((each) => [
      each.method,
      each.family,
      ...['fee' in each ? each.fee : each.value, each.error, each.distance].map((x) => scale * x),
      each.seconds,
    ]),
  ];
}

export const convergenceRecords = ({ rows }: ConvergeResult): Records => [
  ['Level', 'Value', 'Change', 'Ratio', 'Time, s'],
  ...rows.map((row) => [row.level, row.value, row.change, row.ratio, row.seconds]),
];

export const benchmarkRecords = ({ rows, reference }: BenchmarkResult): Records => [
  ['Method', 'Tolerance', 'Value', 'Stated error', 'True error', 'Time, s', "Reference's error"],
  ...rows.map(({ method, tolerance, value, error, trueError, seconds }) => [
    method,
    ...[tolerance, value, error, trueError, seconds, reference.error],
  ]),
];

export const greekRecords = (result: GreeksResult): Records => [
  ['Quantity', 'Value', 'Error', 'Method'],
  ...GREEKS.map((name) => [capitalised(name), result[name], result.errors[name], result.method]),
];

export const greekCurveRecords = ({ key, rows }: NonNullable<GreeksResult['curve']>): Records => [
  [key, ...GREEKS.map(capitalised), ...GREEKS.map((name) => `Error of ${name}`)],
  ...rows.map((row) => [
    row.at,
    ...GREEKS.map((name) => row[name]),
    ...GREEKS.map((name) => row.errors[name]),
  ]),
];

export const strategyRecords = ({ by, over, rows }: PolicyResult): Records => [
  [capitalised(by), `From ${over}`, `To ${over}`, 'Best action'],
  ...rows.flatMap(({ at, regions }) =>
    regions.map(({ from, to, action }) => [at, from, to, action]),
  ),
];

export const PART_NAMES = {
  livingClaims: 'Claims on living',
  deathClaims: 'Claims on death',
  riderFees: 'Rider fees',
  surrenderCharges: 'Surrender charges',
};

const PARTS = {
  ...PART_NAMES,
  value: 'Guarantee: claims less those two',
  managementFees: 'Management fees',
};

export const guaranteeRecords = ({
  guarantee,
}: SimulateResult): [string[], ...[string, number, number][]] => [
  ['Discounted', 'Amount', 'Error'],
  ...Object.entries(PARTS).map(([part, name]): [string, number, number] => {
    const { value, error } = guarantee[part as keyof typeof PARTS];
    return [name, value, error];
  }),
];

/** The headings are the JSON's fields. An action's column is its share. */
export function yearRecords(result: SimulateResult): Records {
  const actions = actionsOf(result);
  const amounts = ['surrendered', 'empty', 'fees', 'claims', 'managementFees'] as const;
  const percentiles = ['p5', 'p25', 'p50', 'p75', 'p95'] as const;
  return [
    ['year', ...actions, ...amounts, ...percentiles.map((name) => `account.${name}`)],
    ...result.years.map((year) => [
      year.year,
      ...actions.map((action) => year.actions[action] ?? 0),
      ...amounts.map((name) => year[name]),
      ...percentiles.map((name) => year.account[name]),
    ]),
  ];
}
