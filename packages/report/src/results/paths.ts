/** What simulated paths give: the years of a policy, the parts of its guarantee, and hedges. */
import type { HedgeResult, SimulateResult } from '@gmxb/workbench';
import type { Chart, LineChart } from '../charts/chart.ts';
import { percent, showError, withError } from '../numbers.ts';
import { tableOf, type Sheet, type Table } from '../tables.ts';
import { capitalised, distinct } from '../text.ts';

type Year = SimulateResult['years'][number];

const actionsOf = ({ years }: SimulateResult): string[] =>
  distinct(years.flatMap(({ actions }) => Object.keys(actions)))
    .sort()
    .reverse();

const isManaged = ({ years }: SimulateResult): boolean =>
  years.some(({ managementFees }) => managementFees > 0);

/** A file's headings are the JSON's fields. An action's column is its share. */
export function yearSheet(result: SimulateResult): Sheet {
  const actions = actionsOf(result);
  const shares = (year: Year): number[] => actions.map((name) => year.actions[name] ?? 0);
  const [header, rows] = tableOf(result.years, {
    'Leave now': ({ surrendered }) => percent(surrendered),
    Empty: ({ empty }) => percent(empty),
    Fees: ({ fees }) => fees.toFixed(3),
    Claims: ({ claims }) => claims.toFixed(3),
    Manager: isManaged(result) && (({ managementFees }) => managementFees.toFixed(3)),
    'Account 5%': ({ account }) => account.p5.toFixed(1),
    Median: ({ account }) => account.p50.toFixed(1),
    '95%': ({ account }) => account.p95.toFixed(1),
  });
  const amounts = ['surrendered', 'empty', 'fees', 'claims', 'managementFees'] as const;
  const percentiles = ['p5', 'p25', 'p50', 'p75', 'p95'] as const;
  return {
    table: [
      ['Year', ...actions.map(capitalised), ...header],
      result.years.map((year, k) => [
        String(year.year),
        ...shares(year).map((x) => percent(x)),
        ...rows[k],
      ]),
    ],
    records: () => [
      ['year', ...actions, ...amounts, ...percentiles.map((name) => `account.${name}`)],
      ...result.years.map((year) => [
        year.year,
        ...shares(year),
        ...amounts.map((name) => year[name]),
        ...percentiles.map((name) => year.account[name]),
      ]),
    ],
  };
}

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

type Part = keyof typeof PARTS;

export function guaranteeSheet({ guarantee }: SimulateResult): Sheet {
  const header = ['Discounted', 'Amount', 'Error'];
  const parts = Object.entries(PARTS).map(([key, name]) => ({ name, ...guarantee[key as Part] }));
  return {
    table: [header, parts.map((at) => [at.name, at.value.toFixed(3), showError(at.error, 3)])],
    records: () => [header, ...parts.map(({ name, value, error }) => [name, value, error])],
  };
}

export const simulationSummary = (result: SimulateResult): string =>
  `Discounted cash flows${isManaged(result) ? ', with management fees' : ''}: ${withError(result.discounted.value, result.discounted.error)}, on ${result.paths} paths under the strategy of ${result.method}.`;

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

export function actionsChart(result: SimulateResult, title = 'What holders do'): Chart {
  const shareOf = (action: string) => (year: Year) => 100 * (year.actions[action] ?? 0);
  const shares = Object.fromEntries(actionsOf(result).map((name) => [name, shareOf(name)]));
  return yearlyChart(result, title, 'Share of policies in force, %', shares);
}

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

export function hedgeTable({ confidence, strategies }: HedgeResult): Table {
  const level = `${Number((100 * confidence).toFixed(2))}%`;
  return tableOf(strategies, {
    Hedge: ({ strategy }) => strategy,
    Mean: ({ mean, meanError }) => ({ value: mean, error: meanError, show: 'both' }),
    'Standard deviation': (row) => ({ value: row.standardDeviation, error: row.meanError }),
    [`VaR ${level}`]: (row) => ({ value: row.valueAtRisk, error: row.meanError }),
    [`CTE ${level}`]: (row) => ({ value: row.conditionalTailExpectation, error: row.meanError }),
  });
}
