import * as Plot from '@observablehq/plot';
import { distinct, escapeHtml } from '../text.ts';
import type { Chart, FanChart, IntervalChart, LineChart, RegionChart } from './chart.ts';
import { documentToDrawIn } from './document.ts';
import { pathOf, shapesOf, type Point } from './shapes.ts';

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

const [WIDTH, HEIGHT, BAND_HEIGHT, LINE, CHARACTER] = [480, 330, 150, 18, 6.4];
/** Pixels between the data and the frame. */
const HEADROOM = 12;

const extentOf = (points: readonly Point[], axis: 0 | 1): number[] => [
  points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
  points.reduce((most, point) => Math.max(most, point[axis]), -Infinity),
];

interface Panel {
  readonly marks: Plot.Markish[];
  readonly legend: readonly { name: string; colour: string; dash?: string; line?: boolean }[];
  readonly x?: Plot.ScaleOptions;
  readonly y?: Plot.ScaleOptions;
  readonly height?: number;
  readonly marginLeft?: number;
  /** Markup to draw under the axes. */
  readonly paths?: (toPixels: (point: Point) => Point) => string;
}

function lines({ series, style, wholeX, rows, floor }: LineChart): Panel {
  const legend = series.map(({ name, colour: place }, k) => ({
    name,
    colour: COLOURS[(place ?? k) % COLOURS.length],
    dash: DASHES[(place ?? k) % DASHES.length],
    line: style !== 'dots',
  }));
  const curve = style === 'steps' ? 'step' : 'linear';
  const r = style === 'dots' && !rows ? 1.8 : 2.5;
  const marks = series.map(({ points }, k) => {
    const [data, { colour, dash, line }] = [points as [number, number][], legend[k]];
    const drawn = { stroke: colour, strokeWidth: 1.8, strokeDasharray: dash, curve } as const;
    const dotted = style === 'dots' || style === 'marked';
    return [
      line ? Plot.line(data, drawn) : null,
      dotted ? Plot.dot(data, { fill: colour, r }) : null,
    ];
  });
  const band = floor && [
    Plot.rect([floor], { y1: () => floor.at / 3, y2: 'at', fill: '#999999', fillOpacity: 0.25 }),
    Plot.text([floor], { y: () => floor.at / 1.8, text: 'name', frameAnchor: 'left', dx: 6 }),
  ];
  const named = rows && {
    marks: [Plot.ruleY(rows, { y: (_, k) => k + 0.5, strokeOpacity: 0.3 }), ...marks],
    y: {
      domain: [rows.length - 0.5, -0.5],
      ticks: rows.map((_, k) => k),
      tickFormat: (k: number) => rows[k],
      tickSize: 0,
      grid: false,
    },
    marginLeft: HEADROOM + CHARACTER * Math.max(...rows.map(({ length }) => length + 1)),
  };
  return {
    marks: [band, ...marks],
    ...named,
    x: wholeX ? { ticks: series[0].points.map(([x]) => x), tickFormat: 'd' } : undefined,
    legend: series.length > 1 ? legend : [],
  };
}

/** Pale to dark, so that the order survives printing in grey. The lowest level is nothing, and stands apart. */
const shadeOf = (share: number): string =>
  share === 0
    ? COLOURS[1]
    : (Plot.scale({ color: { scheme: 'YlGnBu', domain: [0, 1] } }).apply(share) as string);

function regions(chart: RegionChart): Panel {
  const { cells, levels, style, rows = [] } = chart;
  const names = levels ?? distinct([...Object.keys(ACTIONS), ...cells.map(({ name }) => name)]);
  const colourOf = (name: string, k: number): string =>
    levels
      ? shadeOf(k / Math.max(names.length - 1, 1))
      : (ACTIONS[name] ?? COLOURS[k % COLOURS.length]);
  const legend = names
    .map((name, k) => ({ name, colour: colourOf(name, k) }))
    .filter(({ name }) => cells.some((cell) => cell.name === name));
  const shapes = shapesOf(chart);
  const corners = shapes.flatMap(({ points }) => points);
  const every = [1, 2, 5].find((step) => rows.length <= 12 * step) ?? 10;
  return {
    marks: [],
    legend,
    x: { domain: extentOf(corners, 0) },
    y: {
      domain: extentOf(corners, 1),
      ...(style === 'bars' && {
        ticks: rows.filter((at) => at % every === 0),
        tickFormat: 'd',
        inset: 4,
      }),
      ...(style === 'band' && { axis: null }),
    },
    height: style === 'band' ? BAND_HEIGHT : HEIGHT,
    paths: (toPixels) =>
      legend
        .map(({ name, colour }) => {
          const outlines = shapes.filter((shape) => shape.name === name);
          const path = outlines.map(({ points }) => pathOf(points.map(toPixels))).join('');
          return `<path d="${path}" fill="${colour}" stroke="${colour}" stroke-width=".6" stroke-linejoin="round"/>`;
        })
        .join(''),
  };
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

const INTERVAL = { row: 36, frame: 92, margin: 112 };

/** The band is the narrowest interval, which every other should reach. */
function intervals({ rows }: IntervalChart): Panel {
  const data = rows.map((row) => ({
    ...row,
    x1: row.value - row.error,
    x2: row.value + row.error,
  }));
  const best = data.reduce((a, b) => (b.x2 - b.x1 < a.x2 - a.x1 ? b : a));
  const ends = { x1: 'x1', x2: 'x2' };
  const [colour, band] = COLOURS;
  return {
    marks: [
      Plot.rect([best], { ...ends, fill: band, fillOpacity: 0.3 }),
      Plot.ruleY(data, { ...ends, y: 'name', stroke: colour, strokeWidth: 2, marker: 'tick' }),
      Plot.dot(data, { y: 'name', x: 'value', fill: colour, r: 3 }),
    ],
    legend: [],
    x: { inset: HEADROOM, ticks: 3 },
    y: { type: 'point', domain: data.map(({ name }) => name), grid: false, padding: 0.6 },
    height: INTERVAL.frame + INTERVAL.row * data.length,
    marginLeft: INTERVAL.margin,
  };
}

function marksOf(chart: Chart): Panel {
  if (chart.kind === 'lines') return lines(chart);
  if (chart.kind === 'regions') return regions(chart);
  return chart.kind === 'fan' ? fan(chart) : intervals(chart);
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

function panelOf(chart: Chart, document: unknown): { markup: string; height: number } {
  const panel = marksOf(chart);
  const [legend, rows] = legendOf(panel);
  const logarithmic = chart.kind === 'lines' && chart.logarithmic;
  const isLog = (name: 'x' | 'y'): boolean => logarithmic === true || logarithmic === name;
  const axis = (name: 'x' | 'y'): Plot.ScaleOptions => ({
    ...(isLog(name) ? { type: 'log', tickFormat: '~g', ticks: 4 } : { ticks: 6 }),
    label: chart[name],
    labelAnchor: 'center',
    labelArrow: 'none',
    grid: chart.kind !== 'regions',
  });
  const headroom = { nice: !isLog('y'), insetTop: HEADROOM, insetBottom: HEADROOM / 2 };
  const options = {
    width: WIDTH,
    height: panel.height ?? HEIGHT,
    marginTop: 32 + LINE * rows,
    marginLeft: panel.marginLeft ?? (isLog('y') ? 88 : 72),
    marginBottom: 44,
    marginRight: 18,
  };
  const plot = Plot.plot({
    ...options,
    document: document as never,
    x: { ...axis('x'), ...panel.x },
    y: { ...axis('y'), ...(panel.y ?? headroom) },
    marks: panel.marks,
  }) as unknown as Pick<Plot.Plot, 'scale'> & { innerHTML: string };
  const [x, y] = [plot.scale('x'), plot.scale('y')];
  const paths = panel.paths?.((point) => [x?.apply(point[0]), y?.apply(point[1])] as Point) ?? '';
  const body = plot.innerHTML
    .replace(/<style>.*?<\/style>/s, '')
    // The chart is one image to a screen reader, which must not be given names for its parts.
    .replace(/ aria-label=(?=[^<>]*>)/g, ' data-part=')
    .replace(/(\.\d)\d+(?=[,LMZ )"])(?![^<]*<\/text>)/g, '$1');
  const markup = `${paths}<g text-anchor="middle">${body}</g><text x="${options.marginLeft}" y="18" font-size="13" font-weight="600">${escapeHtml(chart.title)}</text>${legend}`;
  return { markup, height: options.height };
}

export function draw(charts: readonly Chart[]): string {
  const document = documentToDrawIn();
  const columns = Math.min(charts.length, 2);
  const drawn = charts.map((chart) => panelOf(chart, document));
  const step = Math.max(...drawn.map((panel) => panel.height)) + 6;
  const [width, height] = [columns * WIDTH, Math.ceil(charts.length / columns) * step];
  const panels = drawn.map(
    ({ markup }, k) =>
      `<g transform="translate(${(k % columns) * WIDTH},${Math.floor(k / columns) * step})">${markup}</g>`,
  );
  const title = escapeHtml(charts.map((chart) => chart.title).join('; '));
  const style = 'font-family="system-ui, sans-serif" font-size="11" fill="#222" color="#222"';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" ${style}><title>${title}</title><rect width="100%" height="100%" fill="#fff"/>${panels.join('')}</svg>\n`;
}
