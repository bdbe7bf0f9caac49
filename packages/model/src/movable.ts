/** A parameter that a Greek moves: where it stands, and its range. */
export interface Movable<Value = unknown> {
  readonly at: number;
  readonly least: number;
  readonly most: number;
  /** The value of its scenario key when it is at `point`. */
  readonly movedTo: (point: number) => Value;
}
