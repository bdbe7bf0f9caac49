// The hot loops, in AssemblyScript, two doubles at a time. Arguments of type usize are byte addresses.
// After a change, run "npm run assemble".

/** out = keep × out + a × x + b × y + c × z, over `count` doubles. `out` may be any of the three. */
export function combine(
  out: usize,
  keep: f64,
  a: f64,
  x: usize,
  b: f64,
  y: usize,
  c: f64,
  z: usize,
  count: i32,
): void {
  const keeps = f64x2.splat(keep);
  const as = f64x2.splat(a);
  const bs = f64x2.splat(b);
  const cs = f64x2.splat(c);
  const paired = usize(count & ~1) << 3;
  for (let k: usize = 0; k < paired; k += 16) {
    const first = f64x2.add(f64x2.mul(keeps, v128.load(out + k)), f64x2.mul(as, v128.load(x + k)));
    const second = f64x2.add(f64x2.mul(bs, v128.load(y + k)), f64x2.mul(cs, v128.load(z + k)));
    v128.store(out + k, f64x2.add(first, second));
  }
  if (count & 1) {
    const k = paired;
    store<f64>(
      out + k,
      keep * load<f64>(out + k) +
        a * load<f64>(x + k) +
        (b * load<f64>(y + k) + c * load<f64>(z + k)),
    );
  }
}

/** out = matrix × values. The matrix is four whole diagonals in a row, from the second below the main one. */
export function multiplyLines(matrix: usize, values: usize, out: usize, count: i32): void {
  const size = usize(count) << 3;
  for (let k: usize = 0; k < size; k += 16) {
    const far = f64x2.mul(v128.load(matrix + k), v128.load(values + k - 16));
    const near = f64x2.mul(v128.load(matrix + size + k), v128.load(values + k - 8));
    const own = f64x2.mul(v128.load(matrix + 2 * size + k), v128.load(values + k));
    const next = f64x2.mul(v128.load(matrix + 3 * size + k), v128.load(values + k + 8));
    const sum = f64x2.add(f64x2.add(far, near), f64x2.add(own, next));
    if (k + 8 < size) v128.store(out + k, sum);
    else store<f64>(out + k, f64x2.extract_lane(sum, 0));
  }
}

function pair(first: usize, gap: usize): v128 {
  return v128.load_lane<f64>(first + gap, v128.load_zero<f64>(first), 1);
}

/** Solves each line in place with LU factors in that layout. A line is a chain, so two run side by side. */
export function solveLines(lu: usize, values: usize, length: i32, lines: i32): void {
  const bytes = usize(length) << 3;
  const size = bytes * usize(lines);
  for (let start: usize = 0; start < size; start += 2 * bytes) {
    const gap: usize = start + bytes < size ? bytes : 0;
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

/** sum += a × b, for interleaved complex numbers that fill `count` doubles. */
export function addProduct(sum: usize, a: usize, b: usize, count: i32): void {
  const signs = f64x2(-1, 1);
  const size = usize(count) << 3;
  for (let k: usize = 0; k < size; k += 16) {
    const other = v128.load(b + k);
    const turned = f64x2.mul(signs, v128.shuffle<f64>(other, other, 1, 0));
    const product = f64x2.add(
      f64x2.mul(v128.load_splat<f64>(a + k), other),
      f64x2.mul(v128.load_splat<f64>(a + k + 8), turned),
    );
    v128.store(sum + k, f64x2.add(v128.load(sum + k), product));
  }
}

/** Adds the upper triangle of XᵀX to `gram`, for X of `count` rows. `width` is even. */
export function addGram(gram: usize, rows: usize, width: i32, count: i32): void {
  const bytes = usize(width) << 3;
  const end = rows + bytes * usize(count);
  for (let i: usize = 0; i < bytes; i += 16) {
    for (let j = i; j < bytes; j += 16) {
      const at = gram + i * usize(width) + j;
      let upper = v128.load(at);
      let lower = v128.load(at + bytes);
      for (let row = rows; row < end; row += bytes) {
        const pair = v128.load(row + j);
        upper = f64x2.add(upper, f64x2.mul(v128.load_splat<f64>(row + i), pair));
        lower = f64x2.add(lower, f64x2.mul(v128.load_splat<f64>(row + i + 8), pair));
      }
      v128.store(at, upper);
      v128.store(at + bytes, lower);
    }
  }
}
