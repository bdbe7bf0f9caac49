// Banded matrices across the lines of a field. A matrix has five entries to a row, as in ../src/banded.ts.
// The values are blocks, in each of which row i is the i-th run of `stride` doubles.

/** So many systems are solved together, so that the rows in use stay in the first cache. */
const TOGETHER = 256;

/** The values at `at`, less `near` × a and `far` × b. Going `up`, they are scaled by their pivot. */
function less(at: usize, a: v128, b: v128, near: v128, far: v128, pivot: v128, up: bool): v128 {
  const rest = f64x2.sub(f64x2.sub(v128.load(at), f64x2.mul(far, b)), f64x2.mul(near, a));
  return up ? f64x2.mul(rest, pivot) : rest;
}

function storeSome(at: usize, values: v128, both: bool): void {
  if (both) v128.store(at, values);
  else v128.store_lane<f64>(at, values, 0);
}

/**
 * One half of a solve, for the systems that take `bytes` of each row. Going `up`, `step` is negative.
 * Rows go in twos, so that the second finds the first in a register.
 */
function sweep(lu: usize, rows: i32, row: usize, step: usize, bytes: usize, up: bool): void {
  for (let i = 0; i < rows; i += 2, row += 2 * step, lu = up ? lu - 80 : lu + 80) {
    const isPair = i + 1 < rows;
    const next = !isPair ? lu : up ? lu - 40 : lu + 40;
    const n = v128.load_splat<f64>(lu + (up ? 24 : 8));
    const f = v128.load_splat<f64>(lu + (up ? 32 : 0));
    const p = v128.load_splat<f64>(lu, 16);
    const n2 = v128.load_splat<f64>(next + (up ? 24 : 8));
    const f2 = v128.load_splat<f64>(next + (up ? 32 : 0));
    const p2 = v128.load_splat<f64>(next, 16);
    // The first rows have none before them, and their factors for those are zero.
    const back = i > 0 ? step : 0;
    const ahead = isPair ? step : 0;
    let at = row;
    for (const end = row + (bytes & ~63); at < end; at += 64) {
      const near = at - back;
      const far = near - back;
      const second = at + ahead;
      inline.always(twoRows(far, near, at, second, n, f, p, n2, f2, p2, up, true));
      inline.always(
        twoRows(far + 16, near + 16, at + 16, second + 16, n, f, p, n2, f2, p2, up, true),
      );
      inline.always(
        twoRows(far + 32, near + 32, at + 32, second + 32, n, f, p, n2, f2, p2, up, true),
      );
      inline.always(
        twoRows(far + 48, near + 48, at + 48, second + 48, n, f, p, n2, f2, p2, up, true),
      );
    }
    for (; at < row + bytes; at += 8)
      inline.always(
        twoRows(at - 2 * back, at - back, at, at + ahead, n, f, p, n2, f2, p2, up, false),
      );
  }
}

/** The rows at `at` and `second`, each with its near and far factor and its pivot. A last row has no second: the two are then one, and the later store counts. */
function twoRows(
  far: usize,
  near: usize,
  at: usize,
  second: usize,
  n: v128,
  f: v128,
  p: v128,
  n2: v128,
  f2: v128,
  p2: v128,
  up: bool,
  both: bool,
): void {
  const a = v128.load(near);
  const x = inline.always(less(at, a, v128.load(far), n, f, p, up));
  inline.always(storeSome(second, inline.always(less(second, x, a, n2, f2, p2, up)), both));
  inline.always(storeSome(at, x, both));
}

/** Solves in place with LU factors. The systems from `first` up to `end` are counted through all the blocks. */
export function solveBlocks(
  lu: usize,
  rows: i32,
  values: usize,
  stride: i32,
  first: i32,
  end: i32,
): void {
  const step = usize(stride) << 3;
  const last = usize(rows - 1);
  for (let column = first; column < end;) {
    const block = column / stride;
    const stop = min(min((block + 1) * stride, end), column + TOGETHER);
    const at = values + (usize(column) << 3) + usize(block) * last * step;
    const bytes = usize(stop - column) << 3;
    inline.always(sweep(lu, rows, at, step, bytes, false));
    inline.always(sweep(lu + 40 * last, rows, at + last * step, -step, bytes, true));
    column = stop;
  }
}
