/** A parameter's bounds, and the coordinate in which it is searched. */
export interface Parameter {
  /** Its key under `market.fund`. */
  readonly name: string;
  readonly lowest: number;
  readonly highest: number;
  /** To and from a coordinate in which a move of 1 is a large change. */
  readonly toCoordinate: (value: number) => number;
  readonly fromCoordinate: (coordinate: number) => number;
}

export const positive = (name: string, lowest: number, highest: number): Parameter => ({
  name,
  lowest,
  highest,
  toCoordinate: Math.log,
  fromCoordinate: Math.exp,
});

/** Linear within about `scale` of zero, and logarithmic beyond. */
export const signed = (
  name: string,
  lowest: number,
  highest: number,
  scale: number,
): Parameter => ({
  name,
  lowest,
  highest,
  toCoordinate: (value) => Math.asinh(value / scale),
  fromCoordinate: (coordinate) => scale * Math.sinh(coordinate),
});

export const within = ({ lowest, highest }: Parameter, value: number): number =>
  Math.min(Math.max(value, lowest), highest);
