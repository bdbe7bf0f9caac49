import type { Bounds } from '@gmxb/model';

/** A parameter's bounds, and the coordinate in which it is searched. */
export interface Parameter extends Bounds {
  /** Its key under `market.fund`. */
  readonly name: string;
  /** To and from a coordinate in which a move of 1 is a large change. */
  readonly toCoordinate: (value: number) => number;
  readonly fromCoordinate: (coordinate: number) => number;
}

export function withCoordinate(bounds: Bounds & { name: string }): Parameter {
  const { scale } = bounds;
  return {
    ...bounds,
    toCoordinate: scale ? (value) => Math.asinh(value / scale) : Math.log,
    fromCoordinate: scale ? (coordinate) => scale * Math.sinh(coordinate) : Math.exp,
  };
}

export const within = ({ lowest, highest }: Parameter, value: number): number =>
  Math.min(Math.max(value, lowest), highest);
