export interface Point {
  readonly x: number;
  readonly y: number;
}

/**
 * A root of `f` between two points of opposite sign, to within `tolerance`, by Chandrupatla's
 * (1997) method: inverse quadratic interpolation where that is safe, and bisection elsewhere.
 */
export async function findRoot(
  f: (x: number) => Promise<number> | number,
  from: Point,
  to: Point,
  tolerance: number,
): Promise<number> {
  let [newest, other] = [from, to];
  let share = from.y / (from.y - to.y);
  while (Math.abs(other.x - newest.x) > tolerance && newest.y !== 0 && other.y !== 0) {
    const margin = tolerance / Math.abs(other.x - newest.x) / 2;
    const x = newest.x + Math.min(Math.max(share, margin), 1 - margin) * (other.x - newest.x);
    const a = { x, y: await f(x) };
    const [b, c] = Math.sign(a.y) === Math.sign(newest.y) ? [other, newest] : [newest, other];
    const along = (a.x - b.x) / (c.x - b.x);
    const up = (a.y - b.y) / (c.y - b.y);
    share =
      up * up < along && (1 - up) ** 2 < 1 - along
        ? ((a.y / (b.y - a.y)) * c.y) / (b.y - c.y) +
          ((((c.x - a.x) / (b.x - a.x)) * a.y) / (c.y - a.y)) * (b.y / (c.y - b.y))
        : 0.5;
    [newest, other] = [a, b];
  }
  return newest.x + ((other.x - newest.x) * newest.y) / (newest.y - other.y || 1);
}
