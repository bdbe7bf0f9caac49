// Matrices that act on the lines of a field, across them or along each.

/**
 * out = Σ weight × the run of `length` doubles that starts `shift` doubles after `values`. The shifts are
 * 32-bit integers. Doubles go in eights, so every run and `out` must have room for seven more.
 */
export function sumRuns(
  out: usize,
  values: usize,
  weights: usize,
  shifts: usize,
  terms: i32,
  length: i32,
): void {
  for (const end = out + (usize(length) << 3); out < end; out += 64, values += 64) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let t: usize = 0; t < usize(terms); t++) {
      const weight = v128.load_splat<f64>(weights + (t << 3));
      const run = values + (load<i32>(shifts + (t << 2)) << 3);
      s0 = f64x2.add(s0, f64x2.mul(weight, v128.load(run)));
      s1 = f64x2.add(s1, f64x2.mul(weight, v128.load(run, 16)));
      s2 = f64x2.add(s2, f64x2.mul(weight, v128.load(run, 32)));
      s3 = f64x2.add(s3, f64x2.mul(weight, v128.load(run, 48)));
    }
    v128.store(out, s0);
    v128.store(out, s1, 16);
    v128.store(out, s2, 32);
    v128.store(out, s3, 48);
  }
}

/** Two rows of three diagonals, times the values that begin two doubles after `at`. */
function threePoints(diagonals: usize, at: usize): v128 {
  const below = f64x2.mul(v128.load(diagonals), v128.load(at, 8));
  const above = f64x2.mul(v128.load(diagonals, 32), v128.load(at, 24));
  return f64x2.add(f64x2.add(below, above), f64x2.mul(v128.load(diagonals, 16), v128.load(at, 16)));
}

/**
 * out = scale × (sum + S slopes + a × C values + b × O values), on one line. For every two nodes, `diagonals`
 * has the three of S, the three of C, and the four of O, which start one lower. All lines share them, so they stay in the cache.
 */
export function finishLine(
  out: usize,
  scale: f64,
  sum: usize,
  slopes: usize,
  diagonals: usize,
  a: f64,
  b: f64,
  values: usize,
  length: i32,
): void {
  const scales = f64x2.splat(scale);
  const as = f64x2.splat(a);
  const bs = f64x2.splat(b);
  for (let k: usize = 0, last = usize(length - 1) << 3; k <= last; k += 16, diagonals += 160) {
    const at = values + k - 16;
    const sloped = inline.always(threePoints(diagonals, slopes + k - 16));
    const curved = inline.always(threePoints(diagonals + 48, at));
    let all = f64x2.add(f64x2.add(v128.load(sum + k), sloped), f64x2.mul(as, curved));
    if (b !== 0) {
      const far = f64x2.mul(v128.load(diagonals, 96), v128.load(at));
      const near = inline.always(threePoints(diagonals + 112, at));
      all = f64x2.add(all, f64x2.mul(bs, f64x2.add(far, near)));
    }
    all = f64x2.mul(scales, all);
    if (k === last) return v128.store_lane<f64>(out + k, all, 0);
    v128.store(out + k, all);
  }
}

function pair(first: usize, gap: usize): v128 {
  return v128.load_lane<f64>(first + gap, v128.load_zero<f64>(first), 1);
}

/** With no gap, the first lane counts. */
function storeLanes(first: usize, gap: usize, both: v128): void {
  v128.store_lane<f64>(first + gap, both, 1);
  v128.store_lane<f64>(first, both, 0);
}

function forward(lu: usize, own: v128, near: v128, far: v128): v128 {
  const rest = f64x2.sub(own, f64x2.mul(v128.load(lu), far));
  return f64x2.sub(rest, f64x2.mul(v128.load(lu, 16), near));
}

function backward(lu: usize, own: v128, near: v128): v128 {
  return f64x2.sub(f64x2.mul(own, v128.load(lu, 32)), f64x2.mul(v128.load(lu, 48), near));
}

/**
 * Solves each line of `values` into `out`, which may be the same, with the factors that `storeFactors` lays out.
 * A line is a chain, so they run in pairs, and one pair goes forward while the pair before it comes back.
 */
export function solveLines(out: usize, lu: usize, values: usize, length: i32, lines: i32): void {
  const bytes = usize(length) << 3;
  const end = bytes * usize(lines);
  let gapBack: usize = 0;
  for (let start: usize = 0; start < end + 2 * bytes; start += 2 * bytes) {
    const gap: usize = start + bytes < end ? bytes : 0;
    let near = f64x2.splat(0);
    let far = near;
    let after = near;
    let back = out + start - bytes - 8;
    for (
      let k = start, luBack = lu - 64;
      k < start + bytes;
      k += 8, back -= 8, lu += 64, luBack -= 64
    ) {
      if (start < end) {
        const next = inline.always(forward(lu, inline.always(pair(values + k, gap)), near, far));
        far = near;
        inline.always(storeLanes(out + k, gap, (near = next)));
      }
      if (start > 0) {
        after = inline.always(backward(luBack, inline.always(pair(back, gapBack)), after));
        inline.always(storeLanes(back, gapBack, after));
      }
    }
    gapBack = gap;
  }
}
