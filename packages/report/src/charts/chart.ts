/** A chart as plain data. */
interface Frame {
  readonly title: string;
  /** Axis labels, with units. */
  readonly x: string;
  readonly y: string;
}

export interface Series {
  readonly name: string;
  /** Its place in the palette, if not that in its chart. */
  readonly colour?: number;
  readonly points: readonly (readonly [number, number])[];
}

export interface LineChart extends Frame {
  readonly kind: 'lines';
  readonly series: readonly Series[];
  /** Plain lines by default. `marked` adds a dot at each point. */
  readonly style?: 'marked' | 'steps' | 'dots';
  /** Whether the first axis has only whole numbers. */
  readonly wholeX?: boolean;
  /** Both axes, or only one. */
  readonly logarithmic?: boolean | 'x' | 'y';
  /** Names for 0, 1, 2 and so on of the second axis, from the top. */
  readonly rows?: readonly string[];
  /** A grey band under this height, with its name in it. */
  readonly floor?: { readonly at: number; readonly name: string };
}

export interface RegionChart extends Frame {
  readonly kind: 'regions';
  readonly cells: readonly {
    readonly x1: number;
    readonly x2: number;
    readonly y1: number;
    readonly y2: number;
    readonly name: string;
  }[];
  /**
   * Cells with the same `y1` make a row. `joined` draws each boundary from row to row, `bars` keeps
   * the rows apart, and `band` is one row with no axis. By default, cells are plain rectangles.
   */
  readonly style?: 'joined' | 'bars' | 'band';
  /** Where on the second axis each row was computed. */
  readonly rows?: readonly number[];
  /** The names, from the lowest to the highest, where they are ranges of one quantity. */
  readonly levels?: readonly string[];
}

export interface FanChart extends Frame {
  readonly kind: 'fan';
  /** For each x: the 5th, 25th, 50th, 75th and 95th percentiles. */
  readonly rows: readonly { readonly x: number; readonly percentiles: readonly number[] }[];
}

/** Estimates side by side, each with its error bar. */
export interface IntervalChart extends Frame {
  readonly kind: 'intervals';
  readonly rows: readonly {
    readonly name: string;
    readonly value: number;
    readonly error: number;
  }[];
}

export type Chart = LineChart | RegionChart | FanChart | IntervalChart;
