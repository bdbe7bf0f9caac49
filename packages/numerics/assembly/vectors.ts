// Arithmetic on whole arrays.

export function fill(out: usize, value: f64, count: i32): void {
  const values = f64x2.splat(value);
  const paired = usize(count & ~1) << 3;
  for (let k: usize = 0; k < paired; k += 16) v128.store(out + k, values);
  if (count & 1) store<f64>(out + paired, value);
}

/** The built-in copies are slow on shared memory. */
export function copy(out: usize, values: usize, count: i32): void {
  const paired = usize(count & ~1) << 3;
  for (let k: usize = 0; k < paired; k += 16) v128.store(out + k, v128.load(values + k));
  if (count & 1) store<f64>(out + paired, load<f64>(values + paired));
}

function twoTerms(a: v128, x: usize, b: v128, y: usize, k: usize): v128 {
  return f64x2.add(f64x2.mul(a, v128.load(x + k)), f64x2.mul(b, v128.load(y + k)));
}

/** out = keep × out + a × x, over `count` doubles. */
export function scaleAndAdd(out: usize, keep: f64, a: f64, x: usize, count: i32): void {
  combine(out, keep, a, x, 0, x, 0, x, count);
}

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
  if (b === 0 && c === 0)
    for (let k: usize = 0; k < paired; k += 16) v128.store(out + k, twoTerms(keeps, out, as, x, k));
  else if (c === 0)
    for (let k: usize = 0; k < paired; k += 16)
      v128.store(
        out + k,
        f64x2.add(twoTerms(keeps, out, as, x, k), f64x2.mul(bs, v128.load(y + k))),
      );
  else
    for (let k: usize = 0; k < paired; k += 16)
      v128.store(out + k, f64x2.add(twoTerms(keeps, out, as, x, k), twoTerms(bs, y, cs, z, k)));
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

/** out = (values + a) × x + b × y. If `count` is odd, one double too many is written. */
export function weigh(
  out: usize,
  values: usize,
  a: f64,
  x: usize,
  b: f64,
  y: usize,
  count: i32,
): void {
  const as = f64x2.splat(a);
  const bs = f64x2.splat(b);
  for (let k: usize = 0, size = usize(count) << 3; k < size; k += 16)
    v128.store(out + k, twoTerms(f64x2.add(v128.load(values + k), as), x, bs, y, k));
}

/** The size of the negative entries together. `count` is a multiple of four. */
export function negativeSum(values: usize, count: i32): f64 {
  const zeros = f64x2.splat(0);
  let first = zeros;
  let second = zeros;
  for (let at = values, end = values + (usize(count) << 3); at < end; at += 32) {
    first = f64x2.sub(first, f64x2.pmin(v128.load(at), zeros));
    second = f64x2.sub(second, f64x2.pmin(v128.load(at, 16), zeros));
  }
  const sums = f64x2.add(first, second);
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

/** `sum` + the double at `scale` × `pair`. */
function plusTimes(sum: v128, scale: usize, pair: v128): v128 {
  return f64x2.add(sum, f64x2.mul(v128.load_splat<f64>(scale), pair));
}

/** Adds the upper triangle of XᵀX to `gram`, for X of `count` rows. `width` is a multiple of four, and so many sums run side by side. */
export function addGram(gram: usize, rows: usize, width: i32, count: i32): void {
  const bytes = usize(width) << 3;
  const end = rows + bytes * usize(count);
  for (let i: usize = 0; i < bytes; i += 32) {
    for (let j = i; j < bytes; j += 16) {
      const at = gram + i * usize(width) + j;
      let a = v128.load(at);
      let b = v128.load(at + bytes);
      let c = v128.load(at + 2 * bytes);
      let d = v128.load(at + 3 * bytes);
      for (let row = rows; row < end; row += bytes) {
        const pair = v128.load(row + j);
        a = inline.always(plusTimes(a, row + i, pair));
        b = inline.always(plusTimes(b, row + i + 8, pair));
        c = inline.always(plusTimes(c, row + i + 16, pair));
        d = inline.always(plusTimes(d, row + i + 24, pair));
      }
      v128.store(at, a);
      v128.store(at + bytes, b);
      v128.store(at + 2 * bytes, c);
      v128.store(at + 3 * bytes, d);
    }
  }
}
