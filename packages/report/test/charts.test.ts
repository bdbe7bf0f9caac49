import { expect, test } from 'vitest';
import { shapesOf } from '../src/charts/shapes.ts';
import { drawCharts, strategyChart, withdrawalChart } from '../src/index.ts';
import { madeUp } from './made-up.ts';

/** A row from 0 to 100, as an action, a threshold, an action and so on. */
const row = (at, ...parts) => ({
  at,
  regions: parts.flatMap((action, k) =>
    k % 2 ? [] : { action, from: parts[k - 1] ?? 0, to: parts[k + 1] ?? 100 },
  ),
});
const policy = (by, rows) => ({ over: 'account', time: 1, by, rows });

const areaOf = ({ points }) =>
  points.reduce((sum, [x, y], k) => sum + points.at(k - 1)[0] * y - x * points.at(k - 1)[1], 0) / 2;
const areasOf = (rows) => {
  const areas = {};
  for (const shape of shapesOf(strategyChart(policy('guarantee', rows))))
    areas[shape.name] = (areas[shape.name] ?? 0) + areaOf(shape);
  return areas;
};

test('a boundary runs straight from row to row', () => {
  const rows = [0, 1, 2].map((k) => row(k, 'wait', 10 + 5 * k, 'excess'));
  const [wait, ...others] = shapesOf(strategyChart(policy('guarantee', rows)));
  expect(wait.points.filter(([x]) => x > 0)).toEqual([
    [10, 0],
    [15, 1],
    [20, 2],
  ]);
  expect(others).toHaveLength(1);
});

test('a region that appears inside another grows from a point, and nothing is left uncovered', () => {
  expect(
    areasOf([row(0, 'excess'), row(1, 'excess', 40, 'wait', 50, 'excess'), row(2, 'excess')]),
  ).toEqual({ excess: 190, wait: 10 });
  const rows = [row(0, 'excess'), row(1, 'excess', 40, 'wait', 50, 'excess')];
  const wait = shapesOf(strategyChart(policy('guarantee', rows))).find(
    ({ name }) => name === 'wait',
  );
  expect([...new Set(wait.points.map(String))]).toEqual(['40,1', '45,0', '50,1']);
  expect(areasOf([row(0, 'wait'), row(1, 'excess')])).toEqual({ wait: 50, excess: 50 });
});

test('a single row has no second axis, and anniversaries are bars on whole years', async () => {
  expect(await drawCharts([strategyChart(policy('variance', [row(0.04, 'wait')]))])).not.toMatch(
    /Variance|y-axis/,
  );
  const chart = strategyChart(
    policy(
      'year',
      [1, 2, 3].map((year) => row(year, 'wait')),
    ),
  );
  expect(chart.cells[0].y2).toBeLessThan(chart.cells[1].y1);
  const [ticks] = /y-axis tick label.*?<\/g>/s.exec(await drawCharts([chart]));
  expect(ticks.match(/(?<=>)[\d.]+(?=<)/g)).toEqual(['1', '2', '3']);
});

test('bands of the amount end where it crosses a round number', () => {
  const amounts = [
    [0, 0],
    [20, 0],
    [20, 10],
    [50, 10],
    [50, 15],
    [100, 35],
  ];
  const { cells } = withdrawalChart(policy('guarantee', [{ ...row(100, 'wait'), amounts }]));
  expect(cells.map(({ name, x2 }) => `${name}: ${x2}`)).toEqual([
    'nothing: 20',
    'up to 10: 50',
    '10 to 20: 62.5',
    '20 to 30: 87.5',
    '30 to 40: 100',
  ]);
});

test('a peak stays below the top of the frame', async () => {
  const svg = await drawCharts(madeUp.figures[0].charts);
  const peak = Number(/data-part="line".*?L[\d.]+,([\d.]+)/s.exec(svg)[1]);
  const top = Number(/x-grid.*?y1="([\d.]+)"/s.exec(svg)[1]);
  expect(peak).toBeGreaterThan(top + 5);
});
