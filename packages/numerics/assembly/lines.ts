// Matrices that act on the lines of a field. A banded one runs along each line. It is four
// diagonals, `stride` doubles apart, from the second below the main one.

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

function product(matrix: usize, values: usize): v128 {
  return f64x2.mul(v128.load(matrix), v128.load(values));
}

/** Two rows of the three middle diagonals, times the values around `at`. */
function middle(matrix: usize, size: usize, at: usize): v128 {
  const sides = f64x2.add(product(matrix + size, at - 8), product(matrix + 3 * size, at + 8));
  return f64x2.add(sides, product(matrix + 2 * size, at));
}

/** sum += matrix × values, on one line, for a matrix with only the three middle diagonals. */
export function addTridiagonal(sum: usize, matrix: usize, values: usize, length: i32): void {
  const size = usize(length) << 3;
  for (let k: usize = 0; k < size; k += 16) {
    const terms = inline.always(middle(matrix + k, size, values + k));
    v128.store(sum + k, f64x2.add(v128.load(sum + k), terms));
  }
}

/** out = scale × (sum + matrix × values), on one line. */
export function finishLine(
  out: usize,
  scale: f64,
  sum: usize,
  matrix: usize,
  stride: i32,
  values: usize,
  length: i32,
): void {
  const size = usize(stride) << 3;
  const scales = f64x2.splat(scale);
  for (let k: usize = 0, end = usize(length) << 3; k < end; k += 16) {
    const far = f64x2.add(v128.load(sum + k), product(matrix + k, values + k - 16));
    const all = f64x2.add(far, inline.always(middle(matrix + k, size, values + k)));
    if (k + 8 < end) v128.store(out + k, f64x2.mul(scales, all));
    else store<f64>(out + k, scale * f64x2.extract_lane(all, 0));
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
