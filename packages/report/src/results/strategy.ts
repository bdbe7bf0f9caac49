/** Maps and tables of the holder's best action. */
import { InputError } from '@gmxb/model';
import type { PolicyResult } from '@gmxb/workbench';
import type { RegionChart } from '../charts/chart.ts';
import type { Sheet } from '../tables.ts';
import { capitalised } from '../text.ts';

type Strategy = Omit<PolicyResult, 'method'>;
type Row = Strategy['rows'][number];
type Region = Row['regions'][number];

const AXES = {
  variance: 'Variance, a year',
  guarantee: 'Guarantee, currency units',
  year: 'Years from issue',
  rate: 'Short rate, a year',
  regime: 'Regime',
  age: 'Age at issue, years',
};
/** Half the thickness of an anniversary's bar, in years. */
const HALF_BAR = 0.36;
const MOST_BANDS = 10;

const titleOf = (what: string, { by, time }: Strategy): string =>
  by === 'year' ? `${what}, by year` : `${what} at time ${Number(time.toFixed(2))}`;

function styleOf({ by, rows }: Strategy): RegionChart['style'] {
  if (by === 'regime' || (by === 'year' && rows.every(({ at }) => Number.isInteger(at))))
    return 'bars';
  return rows.length > 1 ? 'joined' : 'band';
}

export function strategyChart(
  result: Strategy,
  title = titleOf('The best action', result),
): RegionChart {
  const { over, by, rows } = result;
  const style = styleOf(result);
  const edge = (k: number, side: number): number =>
    style === 'joined'
      ? (rows[k].at + (rows[k + side] ?? rows[k]).at) / 2
      : rows[k].at + side * HALF_BAR;
  return {
    kind: 'regions',
    title,
    x: over === 'account' ? 'Account, currency units' : 'Account ÷ benefit base',
    y: style === 'band' ? '' : AXES[by],
    style,
    rows: rows.map(({ at }) => at),
    cells: rows.flatMap(({ regions }, k) =>
      regions.map(({ from, to, action }) => ({
        x1: from,
        x2: to,
        y1: edge(k, -1),
        y2: edge(k, 1),
        name: action,
      })),
    ),
  };
}

/** The smallest of 1, 2 or 5 times a power of ten that is at least `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least * (1 - 1e-9)) ?? 10);
}

/** The stretches of a row on which the amount stays in one band. Band k ends at k steps. */
function bandsOf(amounts: NonNullable<Row['amounts']>, step: number, names: string[]): Region[] {
  const bandOf = (amount: number): number => Math.ceil(amount / step - 1e-6);
  const regions: Region[] = [];
  let [from, band] = [amounts[0][0], bandOf(amounts[0][1])];
  for (let k = 1; k < amounts.length; k++) {
    const [[x0, y0], [x1, y1]] = [amounts[k - 1], amounts[k]];
    while (band !== bandOf(y1)) {
      const next = band + Math.sign(bandOf(y1) - band);
      const share = (step * Math.min(band, next) - y0) / (y1 - y0);
      const to = x0 + (x1 - x0) * Math.min(Math.max(share, 0), 1);
      regions.push({ from, to, action: names[band] });
      [from, band] = [to, next];
    }
  }
  regions.push({ from, to: amounts[amounts.length - 1][0], action: names[band] });
  return regions.filter((region) => region.to > region.from);
}

/** Filled contours of the amount that a GMWB's holder withdraws. Each band includes its upper end. */
export function withdrawalChart(
  result: Strategy,
  title = titleOf('The amount withdrawn', result),
): RegionChart {
  const rows = result.rows.map(({ at, amounts }) => {
    if (amounts) return { at, amounts };
    throw new InputError('Only a GMWB with optimal withdrawals on dates has amounts to draw.');
  });
  // By guarantee, the bands reach the whole guarantee, so that panels of one contract share them.
  const highest = rows.reduce(
    (most, { at, amounts }) =>
      Math.max(most, result.by === 'guarantee' ? at : 0, ...amounts.map(([, amount]) => amount)),
    0,
  );
  const step = roundStep((highest || 1) / MOST_BANDS);
  const end = (k: number): number => Number((k * step).toPrecision(6));
  const levels = Array.from({ length: 1 + Math.ceil(highest / step - 1e-6) }, (_, k) =>
    k === 0 ? 'nothing' : k === 1 ? `up to ${end(1)}` : `${end(k - 1)} to ${end(k)}`,
  );
  const banded = rows.map(({ at, amounts }) => ({ at, regions: bandsOf(amounts, step, levels) }));
  return { ...strategyChart({ ...result, rows: banded }, title), levels };
}

export const strategyCharts = (result: Strategy): RegionChart[] => [
  strategyChart(result),
  ...(result.rows[0].amounts ? [withdrawalChart(result)] : []),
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

export const strategySheet = ({ by, over, rows }: PolicyResult): Sheet => ({
  table: [
    [capitalised(by), `Best action, by the ${over}`],
    rows.map(({ at, regions }) => [Number(short(at)), inWords(regions)]),
  ],
  records: () => [
    [capitalised(by), `From ${over}`, `To ${over}`, 'Best action'],
    ...rows.flatMap(({ at, regions }) => regions.map((own) => [at, own.from, own.to, own.action])),
  ],
});
