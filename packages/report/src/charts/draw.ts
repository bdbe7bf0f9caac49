import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { escapeHtml } from '../escape.ts';
import type { Chart, FanChart, LineChart, RegionChart } from './chart.ts';

/** Okabe and Ito's colours, which the colour-blind can tell apart. Lines also differ in their dashes. */
const COLOURS = [
  '#0072B2',
  '#E69F00',
  '#009E73',
  '#CC79A7',
  '#56B4E9',
  '#D55E00',
  '#000000',
  '#999999',
];
const DASHES = [undefined, '7 3', '2 2', '9 3 2 3'];
const ACTIONS: Record<string, string> = {
  withdraw: '#56B4E9',
  'start income': '#0072B2',
  wait: '#F0E442',
  purchase: '#009E73',
  surrender: '#D55E00',
  excess: '#D55E00',
};
const FAN = { '5% to 95%': '#cfe6f5', '25% to 75%': '#7fb8d9', median: '#0072B2' };

const [WIDTH, HEIGHT, LINE, CHARACTER] = [480, 300, 18, 6.4];

interface Panel {
  readonly marks: Plot.Markish[];
  readonly legend: readonly { name: string; colour: string; dash?: string; line?: boolean }[];
}

const keyOf = (name: string, k: number) => ({
  name,
  colour: COLOURS[k % COLOURS.length],
  dash: DASHES[k % DASHES.length],
  line: true,
});

function lines({ series, style }: LineChart): Panel {
  const legend = series.map(({ name }, k) => keyOf(name, k));
  const marks = series.flatMap(({ points }, k) => {
    const [data, { colour, dash }] = [points as [number, number][], legend[k]];
    return [
      style === 'dots'
        ? null
        : Plot.line(data, {
            stroke: colour,
            strokeWidth: 1.8,
            strokeDasharray: dash,
            curve: style === 'steps' ? 'step' : 'linear',
          }),
      style === 'dots' || style === 'marked'
        ? Plot.dot(data, { fill: colour, r: style === 'dots' ? 1.8 : 2.5 })
        : null,
    ];
  });
  return {
    marks,
    legend: series.length > 1 ? legend.map((key) => ({ ...key, line: style !== 'dots' })) : [],
  };
}

function regions({ cells }: RegionChart): Panel {
  const legend = [...new Set(cells.map(({ name }) => name))].map((name, k) => ({
    name,
    colour: ACTIONS[name] ?? COLOURS[k % COLOURS.length],
  }));
  const marks = legend.map(({ name, colour }) =>
    Plot.rect(
      cells.filter((cell) => cell.name === name),
      { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', fill: colour, stroke: colour, strokeWidth: 0.7 },
    ),
  );
  return { marks, legend };
}

function fan({ rows }: FanChart): Panel {
  const at = (k: number): number[] => rows.map((row) => row.percentiles[k]);
  const [data, [outer, inner, middle]] = [[...rows], Object.values(FAN)];
  return {
    marks: [
      Plot.areaY(data, { x: 'x', y1: at(0), y2: at(4), fill: outer }),
      Plot.areaY(data, { x: 'x', y1: at(1), y2: at(3), fill: inner }),
      Plot.line(data, { x: 'x', y: at(2), stroke: middle, strokeWidth: 2 }),
    ],
    legend: Object.entries(FAN).map(([name, colour]) => ({
      name,
      colour,
      line: name === 'median',
    })),
  };
}

/** Plot's own legends are HTML, so these are drawn here. Returns the markup and its number of lines. */
function legendOf({ legend }: Panel): [string, number] {
  let [x, row] = [56, 0];
  const keys = legend.map(({ name, colour, dash, line }) => {
    const width = 36 + CHARACTER * name.length;
    if (x + width > WIDTH && x > 56) [x, row] = [56, row + 1];
    const [left, y] = [(x += width) - width, 38 + LINE * row];
    const swatch = line
      ? `<path d="M${left} ${y - 4}h20" stroke="${colour}" stroke-width="2" stroke-dasharray="${dash ?? 'none'}"/>`
      : `<rect x="${left + 8}" y="${y - 10}" width="12" height="12" fill="${colour}"/>`;
    return `${swatch}<text x="${left + 25}" y="${y}">${escapeHtml(name)}</text>`;
  });
  return [keys.join(''), legend.length > 0 ? row + 1 : 0];
}

function panelOf(chart: Chart, document: unknown): string {
  const panel =
    chart.kind === 'lines' ? lines(chart) : chart.kind === 'regions' ? regions(chart) : fan(chart);
  const [legend, rows] = legendOf(panel);
  const scale =
    chart.kind === 'lines' && chart.logarithmic
      ? ({ type: 'log', tickFormat: '~g', ticks: 4 } as const)
      : { ticks: 6 };
  const axis = {
    ...scale,
    labelAnchor: 'center',
    labelArrow: 'none',
    grid: chart.kind !== 'regions',
  } as const;
  const options = {
    width: WIDTH,
    height: HEIGHT + 30,
    marginTop: 32 + LINE * rows,
    marginLeft: 72,
    marginBottom: 44,
    marginRight: 18,
  };
  const plot = Plot.plot({
    ...options,
    document: document as never,
    x: { ...axis, label: chart.x },
    y: { ...axis, label: chart.y },
    marks: panel.marks,
  }) as unknown as { innerHTML: string };
  const body = plot.innerHTML
    .replace(/<style>.*?<\/style>/s, '')
    .replace(/(\.\d)\d+(?=[,LMZ )"])(?![^<]*<\/text>)/g, '$1');
  return `<g text-anchor="middle">${body}</g><text x="${options.marginLeft}" y="18" font-size="13" font-weight="600">${escapeHtml(chart.title)}</text>${legend}`;
}

export function draw(charts: readonly Chart[]): string {
  const { document } = parseHTML('<html></html>') as unknown as { document: unknown };
  const columns = Math.min(charts.length, 2);
  const [width, height] = [columns * WIDTH, Math.ceil(charts.length / columns) * (HEIGHT + 36)];
  const panels = charts.map(
    (chart, k) =>
      `<g transform="translate(${(k % columns) * WIDTH},${Math.floor(k / columns) * (HEIGHT + 36)})">${panelOf(chart, document)}</g>`,
  );
  const title = escapeHtml(charts.map((chart) => chart.title).join('; '));
  const style = 'font-family="system-ui, sans-serif" font-size="11" fill="#222" color="#222"';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" ${style}><title>${title}</title><rect width="100%" height="100%" fill="#fff"/>${panels.join('')}</svg>\n`;
}
