// Banded matrices along the lines of a field.

/** out = matrix × values. The matrix is four diagonals, `stride` doubles apart, from the second below the main one. */
export function multiplyLines(
  matrix: usize,
  stride: i32,
  values: usize,
  out: usize,
  count: i32,
): void {
  const size = usize(stride) << 3;
  const end = usize(count) << 3;
  for (let k: usize = 0; k < end; k += 16) {
    const far = f64x2.mul(v128.load(matrix + k), v128.load(values + k - 16));
    const near = f64x2.mul(v128.load(matrix + size + k), v128.load(values + k - 8));
    const own = f64x2.mul(v128.load(matrix + 2 * size + k), v128.load(values + k));
    const next = f64x2.mul(v128.load(matrix + 3 * size + k), v128.load(values + k + 8));
    const sum = f64x2.add(f64x2.add(far, near), f64x2.add(own, next));
    if (k + 8 < end) v128.store(out + k, sum);
    else store<f64>(out + k, f64x2.extract_lane(sum, 0));
  }
}

function pair(first: usize, gap: usize): v128 {
  return v128.load_lane<f64>(first + gap, v128.load_zero<f64>(first), 1);
}

/** Solves each line in place with LU factors in that layout. A line is a chain, so two run side by side. */
export function solveLines(lu: usize, stride: i32, values: usize, length: i32, lines: i32): void {
  const bytes = usize(length) << 3;
  const size = usize(stride) << 3;
  const end = bytes * usize(lines);
  for (let start: usize = 0; start < end; start += 2 * bytes) {
    const gap: usize = start + bytes < end ? bytes : 0;
    let near = f64x2.splat(0);
    let far = near;
    for (let k = start; k < start + bytes; k += 8) {
      const rest = f64x2.sub(pair(values + k, gap), f64x2.mul(pair(lu + k, gap), far));
      far = near;
      near = f64x2.sub(rest, f64x2.mul(pair(lu + size + k, gap), near));
      v128.store_lane<f64>(values + k, near, 0);
      v128.store_lane<f64>(values + k + gap, near, 1);
    }
    near = f64x2.splat(0);
    for (let k = start + bytes; k > start;) {
      k -= 8;
      const own = f64x2.mul(pair(values + k, gap), pair(lu + 2 * size + k, gap));
      near = f64x2.sub(own, f64x2.mul(pair(lu + 3 * size + k, gap), near));
      v128.store_lane<f64>(values + k, near, 0);
      v128.store_lane<f64>(values + k + gap, near, 1);
    }
  }
}
