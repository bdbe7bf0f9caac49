/** The rows of `trace`, as a table to read and as records for a spreadsheet. */
import type { TraceResult } from '@gmxb/workbench';
import type { Chart } from './charts/chart.ts';
import { fixed } from './numbers.ts';
import type { Table } from './results.ts';

type Row = TraceResult['rows'][number];

const FLOWS = {
  cash: 'Cash',
  deathBenefit: 'On death',
  fee: 'Fee',
  managementFee: 'Management fee',
  surrenderCharge: 'Charge',
  claim: 'Claim',
} as const;

const flowsOf = (row: Row) =>
  (Object.keys(FLOWS) as (keyof typeof FLOWS)[]).filter((flow) => flow in row);

export function ledgerRecords({ rows }: TraceResult): (string | number | undefined)[][] {
  const [names, flows] = [Object.keys(rows[0].before), flowsOf(rows[0])];
  const state = (when: string): string[] => names.map((name) => `${when}.${name}`);
  return [
    ['time', 'fund', ...state('before'), 'action', ...flows, ...state('after')],
    ...rows.map((row) => [
      ...[row.time, row.fund, ...Object.values(row.before), row.action],
      ...[...flows.map((flow) => row[flow]), ...Object.values(row.after)],
    ]),
  ];
}

/** The account and the bases just before and after each date, joined by straight lines. */
export const ledgerChart = ({ rows }: TraceResult): Chart => ({
  kind: 'lines',
  style: 'marked',
  title: 'Before and after each date',
  x: 'Years from issue',
  y: 'Currency units',
  series: Object.keys(rows[0].before).map((name) => ({
    name,
    points: rows.flatMap(({ time, before, after }) =>
      [before, after].map((state) => [time, state[name]] as const),
    ),
  })),
});

/** Bases stay between dates, so each is shown once. So that it fits a terminal, the rarer flows show only if there are any. */
export function ledgerTable({ rows }: TraceResult): Table {
  const flows = flowsOf(rows[0]).filter(
    (flow) => !['managementFee', 'surrenderCharge'].includes(flow) || rows.some((row) => row[flow]),
  );
  const [, ...bases] = Object.keys(rows[0].after);
  const money = (amount = 0): string => fixed(amount, 2);
  return [
    [
      'Time',
      'Fund',
      'Account',
      'Action',
      ...flows.map((flow) => FLOWS[flow]),
      'Account after',
      ...bases,
    ],
    rows.map((row) => [
      ...[Number(row.time.toFixed(4)), row.fund.toPrecision(5)],
      ...[money(row.before.account), row.action],
      ...[...flows.map((flow) => row[flow]), ...Object.values(row.after)].map(money),
    ]),
  ];
}
