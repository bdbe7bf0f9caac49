import { policyChart } from '@gmxb/report';
import { price, type PolicyResult } from '@gmxb/workbench';
import { vary } from '../framework/vary.ts';
import type { Figure } from '../framework/experiment.ts';
import { check, each, lines, policies, rowAt } from '../framework/figure.ts';
import { contract, method, PAPER_FEES } from './scenarios.ts';

const fair = contract(0.3, PAPER_FEES[0.3]);

/** How far an account of 100 is from the nearest change of action. */
const distanceToBoundary = ({ regions }: PolicyResult['rows'][number]): number =>
  Math.min(...regions.slice(1).map(({ from }) => Math.abs(from - 100)));

export const figures: Figure[] = [
  {
    id: '6.1',
    title: 'The second derivative in time, at an account and a guarantee of 100',
    async draw(run) {
      const times = Array.from({ length: 19 }, (_, k) => k / 2);
      const values = await each(
        times,
        async (time) =>
          (
            await price(vary(fair, { state: { time, account: 100, benefitBase: 100 } }), {
              ...run,
              method,
              tolerance: 0.03,
            })
          ).value,
      );
      const points = times
        .slice(1, -1)
        .map((time, k) => [time, 4 * (values[k] - 2 * values[k + 1] + values[k + 2])] as const);
      const sizes = points.map(([, curvature]) => Math.abs(curvature));
      return {
        charts: [
          lines(
            'Second differences, half a year apart',
            'Years from issue',
            'Currency units a year squared',
            [{ name: '', points }],
          ),
        ],
        checks: [
          check(
            'It is near zero at the start (under a tenth of its largest size).',
            sizes[0] < Math.max(...sizes) / 10,
          ),
        ],
      };
    },
  },
  {
    id: '6.2',
    title: 'The optimal control just after issue',
    async draw(run) {
      const [result] = await policies(fair, [{}], { ...run, method, tolerance: 0.03 });
      const { regions } = rowAt(result, 100);
      return {
        charts: [policyChart(result)],
        checks: [
          check(
            'Lump sums are taken in two regions, one reaching an empty account and one a large account.',
            regions[0].action === 'excess' &&
              regions[regions.length - 1].action === 'excess' &&
              regions.length > 2,
          ),
        ],
      };
    },
  },
  {
    id: '6.3',
    title: 'The withdrawal boundaries over time, at a guarantee of 100 and no fee',
    async draw(run) {
      const [result] = await policies(contract(0.3, 0), [{ by: 'year' }], {
        ...run,
        method,
        tolerance: 0.02,
      });
      const rows = result.rows.filter((_, k) => k % 3 === 2 || k === result.rows.length - 1);
      return {
        charts: [policyChart({ ...result, rows })],
        checks: [
          check(
            'Near maturity, an account of 100 is close to a boundary (within 10).',
            distanceToBoundary(rows[rows.length - 1]) < 10,
          ),
        ],
      };
    },
  },
];
