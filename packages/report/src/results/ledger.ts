/** The rows of `trace`. */
import type { TraceResult } from '@gmxb/workbench';
import type { Chart } from '../charts/chart.ts';
import { fixed } from '../numbers.ts';
import type { Sheet } from '../tables.ts';

const FLOWS = {
  cash: 'Cash',
  deathBenefit: 'On death',
  fee: 'Fee',
  managementFee: 'Management fee',
  surrenderCharge: 'Charge',
  claim: 'Claim',
} as const;
const RARE_FLOWS = ['managementFee', 'surrenderCharge'];

const money = (amount = 0): string => fixed(amount, 2);

/** Bases stay between dates, so each is shown once. So that it fits a terminal, the rarer flows show only if there are any. */
export function ledgerSheet({ rows }: TraceResult): Sheet {
  const flows = (Object.keys(FLOWS) as (keyof typeof FLOWS)[]).filter((flow) => flow in rows[0]);
  const shown = flows.filter((flow) => !RARE_FLOWS.includes(flow) || rows.some((row) => row[flow]));
  const names = Object.keys(rows[0].before);
  const state = (when: string): string[] => names.map((name) => `${when}.${name}`);
  const after = ['Account after', ...Object.keys(rows[0].after).slice(1)];
  return {
    table: [
      ['Time', 'Fund', 'Account', 'Action', ...shown.map((flow) => FLOWS[flow]), ...after],
      rows.map((row) => [
        ...[Number(row.time.toFixed(4)), row.fund.toPrecision(5)],
        ...[money(row.before.account), row.action],
        ...[...shown.map((flow) => row[flow]), ...Object.values(row.after)].map(money),
      ]),
    ],
    records: () => [
      ['time', 'fund', ...state('before'), 'action', ...flows, ...state('after')],
      ...rows.map((row) => [
        ...[row.time, row.fund, ...Object.values(row.before), row.action],
        ...[...flows.map((flow) => row[flow]), ...Object.values(row.after)],
      ]),
    ],
  };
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
