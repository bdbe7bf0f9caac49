import { termOf, type Gmwb } from '@gmxb/model';
import { startingPosition, type RunOptions } from '@gmxb/pricer';
import { strategyChart } from '@gmxb/report';
import { methodNamed, policy } from '@gmxb/workbench';
import { falling, lines } from '../framework/curves.ts';
import type { Figures } from '../framework/experiment.ts';
import { rowAt, type Row } from '../framework/maps.ts';
import { contract, method, PAPER_FEES } from './tables.ts';

const fair = contract(0.3, PAPER_FEES[0.3]);
const AT_FAIR_FEE = 'Volatility 30%, at the fair fee';
const { premium } = fair.contract;
/** The paper's scheme, with a time step that divides a month. */
const LEVEL = 3;
const DATES_PER_YEAR = 12;

/** Second differences in time of the value at the opening account and guarantee, from one solve. */
async function secondDerivative(run: RunOptions): Promise<[number, number][]> {
  const keep = { dates: { perYear: DATES_PER_YEAR } } as const;
  const options = { ...run, level: LEVEL, keep };
  const { solution } = await methodNamed(method).price(fair, options);
  if (!solution) throw new Error(`${method} did not return its solution.`);
  const valueOn = (date: number): number => solution.value(date, startingPosition(fair));
  // Differences a quarter apart are not spoilt by the single precision in which dates are kept.
  const gap = DATES_PER_YEAR / 4;
  const length = termOf(fair.contract as Gmwb) * DATES_PER_YEAR - 2 * gap;
  return Array.from({ length }, (_, n) => [
    (n + gap) / DATES_PER_YEAR,
    (valueOn(n) - 2 * valueOn(n + gap) + valueOn(n + 2 * gap)) * (DATES_PER_YEAR / gap) ** 2,
  ]);
}

/** The account above which the holder stops withdrawing. */
const waitsFrom = ({ regions }: Row): number =>
  regions.find(({ action }) => action === 'wait')?.from ?? NaN;

export const huangForsythFigures: Figures = {
  '6.1': {
    title: 'The second derivative in time, at an account and a guarantee of 100',
    async draw(run) {
      const points = await secondDerivative(run);
      const [[firstTime, first]] = points;
      const [peakTime, peak] = points.reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a));
      const y = 'Second derivative, currency units a year²';
      return {
        charts: [lines(AT_FAIR_FEE, 'Years from issue', y, [{ name: '', points }])],
        checks: {},
        observations: [
          `The paper finds it about zero at issue. Ours is ${first.toFixed(3)} after ${firstTime} years, and is largest in size after ${peakTime.toFixed(2)} years, at ${peak.toFixed(2)}.`,
        ],
      };
    },
  },
  '6.2': {
    title: 'The optimal control just after issue',
    async draw(run) {
      const options = { ...run, method, tolerance: 0.001, rows: 100 };
      const result = await policy(fair, options);
      const { regions } = rowAt(result, premium);
      const waiting = result.rows.flatMap(({ at, regions: all }) =>
        all.filter(({ action }) => action === 'wait').map(({ to }) => ({ at, to })),
      );
      const [account, guarantee] = (['to', 'at'] as const).map((key) =>
        Math.max(0, ...waiting.map((region) => region[key])).toFixed(0),
      );
      return {
        charts: [strategyChart(result, `${AT_FAIR_FEE}, a month after issue`)],
        checks: {
          'Lump sums are taken in two regions, one reaching an empty account and one a large account.':
            regions[0].action === 'excess' &&
            regions[regions.length - 1].action === 'excess' &&
            regions.length > 2,
        },
        observations: [
          `The paper marks a region where withdrawing at the contractual rate and waiting are worth about the same. A tie is drawn here as waiting, and that region reaches an account of ${account} and a guarantee of ${guarantee}.`,
        ],
      };
    },
  },
  '6.3': {
    title: 'The withdrawal boundaries over time, at a guarantee of 100 and no fee',
    async draw(run) {
      const result = await policy(contract(0.3, 0), { ...run, method, level: LEVEL, by: 'year' });
      const [year, quarter, month] = [12, 3, 1].map((back) =>
        waitsFrom(result.rows[result.rows.length - back]),
      );
      return {
        charts: [strategyChart(result, 'Volatility 30%, no fee, a guarantee of 100')],
        checks: {
          'Towards maturity, the boundary between withdrawing and waiting approaches an account of 100.':
            falling([year, quarter, month].map((account) => Math.abs(account - premium))),
        },
        observations: [
          `The paper puts an account of 100 very near that boundary at maturity. Ours is at ${year.toFixed(1)} a year before maturity, ${quarter.toFixed(1)} three months before and ${month.toFixed(1)} one month before.`,
        ],
      };
    },
  },
};
