/** The outlines of regions that are known only along rows. */
import type { RegionChart } from './chart.ts';

export type Point = readonly [number, number];
type Span = Pick<RegionChart['cells'][number], 'x1' | 'x2' | 'name'>;

interface Shape {
  readonly name: string;
  readonly points: Point[];
}

/** Spans of neighbouring rows that are further apart than this share of the width are not joined. */
const FURTHEST = 0.1;
/** A corner that is nearer than this many pixels to a straight line is left out. */
const FLATNESS = 0.15;

const furthestIn = (row: readonly Span[]): number =>
  FURTHEST * (row[row.length - 1].x2 - row[0].x1);

/** Negative for spans that are apart. */
const overlap = (a: Span, b: Span): number => Math.min(a.x2, b.x2) - Math.max(a.x1, b.x1);

/** The two ends of a level edge. */
const edge = (from: number, to: number, y: number): Point[] => [from, to].map((x) => [x, y]);

/** Cuts each span that the other row divides, so that each branch has a piece to join. */
const divided = (row: readonly Span[], other: readonly Span[]): Span[] =>
  row.flatMap((span) => {
    const branches = other.filter((each) => each.name === span.name && overlap(each, span) > 0);
    const cuts = branches.slice(1).map(({ x1 }, k) => (branches[k].x2 + x1) / 2);
    return [span.x1, ...cuts].map((x1, k) => ({ name: span.name, x1, x2: cuts[k] ?? span.x2 }));
  });

/**
 * Pairs the spans of two rows, in order, for the most overlap. A span with no partner narrows to a
 * point, so the pairs fill the strip between the rows with neither gaps nor crossings.
 */
function paired(lower: readonly Span[], upper: readonly Span[]): [Span, Span][] {
  const furthest = furthestIn(lower);
  const best = Array.from({ length: lower.length + 1 }, () => new Float64Array(upper.length + 1));
  const joining = (i: number, j: number): number =>
    i < lower.length && lower[i].name === upper.at(j)?.name
      ? best[i + 1][j + 1] + furthest + overlap(lower[i], upper[j])
      : -Infinity;
  for (let i = lower.length - 1; i >= 0; i--)
    for (let j = upper.length - 1; j >= 0; j--)
      best[i][j] = Math.max(joining(i, j), best[i + 1][j], best[i][j + 1]);

  const pointIn = (row: readonly Span[], k: number, { name }: Span): Span => {
    const x = row.at(k)?.x1 ?? row[k - 1].x2;
    return { name, x1: x, x2: x };
  };
  const pairs: [Span, Span][] = [];
  for (let [i, j] = [0, 0]; i < lower.length || j < upper.length;) {
    if (best[i][j] === joining(i, j)) pairs.push([lower[i++], upper[j++]]);
    else if (i < lower.length && best[i][j] === best[i + 1][j])
      pairs.push([lower[i], pointIn(upper, j, lower[i++])]);
    else pairs.push([pointIn(lower, i, upper[j]), upper[j++]]);
  }
  return pairs;
}

function joined({ cells, rows: heights = [] }: RegionChart): Shape[] {
  const rows = [...new Set(cells.map(({ y1 }) => y1))].map((y1) =>
    cells.filter((cell) => cell.y1 === y1),
  );
  const shapes: Shape[] = [];
  let open = new Map<string, Shape>();
  const keyOf = ({ name, x1, x2 }: Span): string => `${name} ${x1} ${x2}`;
  /** A boundary that moves far runs along the rows, and is drawn halfway between them. */
  function boundary(from: number, to: number, k: number): Point[] {
    const step = edge(from, to, (heights[k - 1] + heights[k]) / 2);
    return [...(Math.abs(to - from) > furthestIn(rows[k]) ? step : []), [to, heights[k]]];
  }
  for (let k = 1; k < rows.length; k++) {
    const next: typeof open = new Map();
    const pairs = paired(divided(rows[k - 1], rows[k]), divided(rows[k], rows[k - 1]));
    for (const [low, high] of pairs) {
      let shape = open.get(keyOf(low));
      if (!shape) {
        shape = { name: low.name, points: edge(low.x1, low.x2, heights[k - 1]) };
        shapes.push(shape);
      }
      shape.points.unshift(...boundary(low.x1, high.x1, k).reverse());
      shape.points.push(...boundary(low.x2, high.x2, k));
      if (high.x2 > high.x1) next.set(keyOf(high), shape);
    }
    open = next;
  }
  return shapes;
}

export const shapesOf = (chart: RegionChart): Shape[] =>
  chart.style === 'joined'
    ? joined(chart)
    : chart.cells.map(({ name, x1, x2, y1, y2 }) => ({
        name,
        points: [...edge(x1, x2, y1), ...edge(x2, x1, y2)],
      }));

function distanceFromSegment([x, y]: Point, [x0, y0]: Point, [x1, y1]: Point): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const projection = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0;
  const along = Math.min(Math.max(projection, 0), 1);
  return Math.hypot(x - x0 - along * dx, y - y0 - along * dy);
}

/** A closed SVG path through points given in pixels. */
export function pathOf(points: readonly Point[]): string {
  let anchor = 0;
  const corners = points.filter((_, k) => {
    const straight =
      k > 0 &&
      k < points.length - 1 &&
      points
        .slice(anchor + 1, k + 1)
        .every((point) => distanceFromSegment(point, points[anchor], points[k + 1]) < FLATNESS);
    if (!straight) anchor = k;
    return !straight;
  });
  return `M${corners.map((point) => point.map((c) => Number(c.toFixed(1))).join(',')).join(' ')}Z`;
}
