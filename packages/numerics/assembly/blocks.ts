// Banded matrices across the lines of a field. A matrix has five entries to a row, as in ../src/banded.ts.
// The values are blocks, in each of which row i is the i-th run of `stride` doubles.

/** own − near × a − far × b. */
function less(own: v128, near: v128, a: v128, far: v128, b: v128): v128 {
  return f64x2.sub(f64x2.sub(own, f64x2.mul(far, b)), f64x2.mul(near, a));
}

/** Rows are swept in runs of so many, which stay in the cache while the sweep moves along them. */
const RUN = 8;

/**
 * Eliminates a run of rows, for eight systems, with the two rows before in registers. The `first` run has
 * none before it. Going `up`, `step` is negative, and each row is scaled by its pivot.
 */
function sweepEight(lu: usize, rows: i32, at: usize, step: usize, first: bool, up: bool): void {
  const before = first ? at : at - step;
  let a0 = v128.load(before);
  let a1 = v128.load(before, 16);
  let a2 = v128.load(before, 32);
  let a3 = v128.load(before, 48);
  const earlier = first ? at : before - step;
  let b0 = v128.load(earlier);
  let b1 = v128.load(earlier, 16);
  let b2 = v128.load(earlier, 32);
  let b3 = v128.load(earlier, 48);
  for (; rows > 0; rows--, at += step, lu = up ? lu - 40 : lu + 40) {
    const near = up ? v128.load_splat<f64>(lu, 24) : v128.load_splat<f64>(lu, 8);
    const far = up ? v128.load_splat<f64>(lu, 32) : v128.load_splat<f64>(lu);
    let x0 = inline.always(less(v128.load(at), near, a0, far, b0));
    let x1 = inline.always(less(v128.load(at, 16), near, a1, far, b1));
    let x2 = inline.always(less(v128.load(at, 32), near, a2, far, b2));
    let x3 = inline.always(less(v128.load(at, 48), near, a3, far, b3));
    if (up) {
      const pivot = v128.load_splat<f64>(lu, 16);
      x0 = f64x2.mul(x0, pivot);
      x1 = f64x2.mul(x1, pivot);
      x2 = f64x2.mul(x2, pivot);
      x3 = f64x2.mul(x3, pivot);
    }
    b0 = a0;
    b1 = a1;
    b2 = a2;
    b3 = a3;
    v128.store(at, (a0 = x0));
    v128.store(at, (a1 = x1), 16);
    v128.store(at, (a2 = x2), 32);
    v128.store(at, (a3 = x3), 48);
  }
}

/** One half of a solve, for the systems that take `bytes` of each row, a multiple of 64. */
function sweep(lu: usize, rows: i32, row: usize, step: usize, bytes: usize, up: bool): void {
  for (let i = 0; i < rows; i += RUN, row += step * RUN, lu = up ? lu - 40 * RUN : lu + 40 * RUN)
    for (let at = row; at < row + bytes; at += 64)
      inline.always(sweepEight(lu, min(RUN, rows - i), at, step, i === 0, up));
}

/** Both halves, for one system. It rounds as the eight do, so no result depends on how systems are shared out. */
function solveOne(lu: usize, rows: i32, at: usize, step: usize): void {
  let near: f64 = 0;
  let far: f64 = 0;
  for (let i = 0; i < rows; i++, at += step, lu += 40) {
    const x = load<f64>(at) - load<f64>(lu) * far - load<f64>(lu, 8) * near;
    far = near;
    store<f64>(at, (near = x));
  }
  for (let i = 0; i < rows; i++) {
    at -= step;
    lu -= 40;
    const x = load<f64>(at) - load<f64>(lu, 32) * far - load<f64>(lu, 24) * near;
    far = near;
    store<f64>(at, (near = x * load<f64>(lu, 16)));
  }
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
    const stop = min((block + 1) * stride, end);
    const at = values + (usize(column) << 3) + usize(block) * last * step;
    const bytes = usize((stop - column) & ~7) << 3;
    inline.always(sweep(lu, rows, at, step, bytes, false));
    inline.always(sweep(lu + 40 * last, rows, at + last * step, -step, bytes, true));
    for (let k = (stop - column) & ~7; k < stop - column; k++)
      solveOne(lu, rows, at + (usize(k) << 3), step);
    column = stop;
  }
}
