/** A book's valuation as tables and charts. The guarantee's own figures come first. */
import { PARTS } from '@gmxb/model';
import type { PortfolioResult } from '@gmxb/workbench';
import type { Chart } from '../charts/chart.ts';
import { withError } from '../numbers.ts';
import { errorEntry, type Entry, type Records, type Table } from '../tables.ts';
import { PART_NAMES } from './paths.ts';

type Totals = PortfolioResult['totals'];
type Years = NonNullable<PortfolioResult['years']>;
type Flow = 'inForce' | (typeof PARTS)[number];

const NAMES = { vega: 'Vega', rho: 'Rho', ...PART_NAMES, inForce: 'In force' };
const PER_HUNDREDTH = {
  vega: "for a rise of 0.01 in the volatility, or in today's variance if that is random",
  rho: 'for a rise of 0.01 in the rate',
};

const greeksIn = ({ vega }: Totals) => (vega === undefined ? [] : (['vega', 'rho'] as const));
const partsIn = ({ riderFees }: Totals) => (riderFees === undefined ? [] : PARTS);
const extrasIn = (totals: Totals) => [...greeksIn(totals), ...partsIn(totals)];
const hasCounts = ({ rows }: PortfolioResult): boolean =>
  rows.some(({ count }) => count !== undefined);

/** With every digit, for a file. */
export function portfolioRecords(result: PortfolioResult): Records {
  const withErrors = (names: ReturnType<typeof extrasIn>) =>
    names.flatMap((name) => [name, `${name}Error`] as const);
  const columns = [
    ...(['id', 'value', 'guaranteeValue', 'delta', 'error', 'problem'] as const),
    ...(hasCounts(result) ? (['count'] as const) : []),
    'deltaError' as const,
    ...withErrors([...greeksIn(result.totals)]),
    'guaranteeDelta' as const,
    ...withErrors(partsIn(result.totals)),
  ];
  return [
    columns,
    ...result.rows.map((row) =>
      columns.map((column) =>
        column === 'problem' && row.problem ? `line ${row.line}: ${row.problem}` : row[column],
      ),
    ),
  ];
}

/** The first `most` policies that have a value. */
export function policyTable(result: PortfolioResult, most: number): Table {
  const [counted, extras] = [hasCounts(result), extrasIn(result.totals)];
  const valued = result.rows.filter(({ problem }) => !problem).slice(0, most);
  return [
    [
      ...['Policy', ...(counted ? ['Count'] : []), 'Guarantee', 'Its delta', 'Value', 'Error'],
      ...extras.map((name) => NAMES[name]),
    ],
    valued.map(({ id, count = 1, error = 0, ...row }): Entry[] => [
      id,
      ...(counted ? [count] : []),
      { value: row.guaranteeValue ?? 0, error },
      { value: row.guaranteeDelta ?? 0, error: row.deltaError ?? 0 },
      { value: row.value ?? 0, error },
      errorEntry(error),
      ...extras.map((name) => ({ value: row[name] ?? 0, error: row[`${name}Error`] || error })),
    ]),
  ];
}

export function portfolioTotals(result: PortfolioResult): string[][] {
  const { totals } = result;
  const hundredth = (value = 0, error = 0): string => withError(value / 100, error / 100);
  const onePercent = (value: number): string =>
    `${hundredth(value, totals.deltaError)} for a rise of 1% in every account`;
  const part = (value = 0, error = 0): string => (error > 0 ? withError(value, error) : '0');
  return [
    [
      'Policies',
      `${totals.policies} valued in ${totals.cohorts} cohort${totals.cohorts === 1 ? '' : 's'}, ${totals.failed} failed`,
    ],
    ...(hasCounts(result)
      ? [['Count', `${Number(totals.count.toPrecision(12))}, by which the totals are weighted`]]
      : []),
    ['Guarantee', withError(totals.guaranteeValue, totals.error)],
    ...partsIn(totals).map((name) => [
      `  ${NAMES[name]}`,
      part(totals[name], totals[`${name}Error`]),
    ]),
    ['Guarantee delta', onePercent(totals.guaranteeDelta)],
    ...greeksIn(totals).map((name) => [
      NAMES[name],
      `${hundredth(totals[name], totals[`${name}Error`])} ${PER_HUNDREDTH[name]}`,
    ]),
    ['Value', `${withError(totals.value, totals.error)}, with the accounts`],
    ['Delta', `${onePercent(totals.delta)}, with the accounts`],
  ];
}

export const shockTable = ({ totals: base, shocks = [] }: PortfolioResult): Table => [
  ['Shock', 'Guarantee', 'Change', 'Its delta, for 1%', 'Value'],
  shocks.map(({ shock, totals: { guaranteeValue, guaranteeDelta, value, error, deltaError } }) => [
    shock,
    { value: guaranteeValue, error, show: 'both' },
    { value: guaranteeValue - base.guaranteeValue, error: error + base.error, show: 'both' },
    { value: guaranteeDelta / 100, error: deltaError / 100 },
    { value, error },
  ]),
];

const flowsIn = (years: Years) => PARTS.filter((part) => years.some((year) => year[part] !== 0));

export function bookYearTable(years: Years): Table {
  const columns = (['inForce', ...flowsIn(years)] as const).map((name) => {
    const largest = Math.max(...years.map((year) => Math.abs(year[name])));
    const decimals = Math.min(Math.max(3 - Math.floor(Math.log10(largest)), 0), 12);
    return { name, decimals };
  });
  return [
    ['Future year', ...columns.flatMap(({ name }) => [NAMES[name], '±'])],
    years.map((year) => [
      year.year,
      ...columns.flatMap(({ name, decimals }) =>
        [year[name], year[`${name}Error`]].map((amount) => amount.toFixed(decimals)),
      ),
    ]),
  ];
}

export function bookCharts(years: Years): Chart[] {
  const chart = (title: string, y: string, names: readonly Flow[]): Chart => ({
    ...{ kind: 'lines', title, x: 'Years from the valuation date', y, wholeX: years.length <= 10 },
    series: names.map((name) => ({
      name: NAMES[name].toLowerCase(),
      points: years.map((year) => [year.year, year[name]]),
    })),
  });
  return [
    chart('Expected claims and fees', 'A year, undiscounted, currency units', flowsIn(years)),
    chart('Policies in force', 'Expected count at the end of the year', ['inForce']),
  ];
}
