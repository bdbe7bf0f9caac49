// Complex numbers, each as its real and then its imaginary part. Counts are of doubles.

/** i × b. */
function turn(b: v128): v128 {
  return f64x2.mul(f64x2(-1, 1), v128.shuffle<f64>(b, b, 1, 0));
}

/** The number at `a` times `b`. */
function times(a: usize, b: v128): v128 {
  const turned = inline.always(turn(b));
  return f64x2.add(
    f64x2.mul(v128.load_splat<f64>(a), b),
    f64x2.mul(v128.load_splat<f64>(a, 8), turned),
  );
}

/** out ×= factors, bin by bin. */
export function multiplySpectra(out: usize, factors: usize, count: i32): void {
  const size = usize(count) << 3;
  for (let k: usize = 0; k < size; k += 16)
    v128.store(out + k, inline.always(times(factors + k, v128.load(out + k))));
}

/**
 * sum += Σ entry × input, bin by bin. The entries follow each other, with their `lengths` as 32-bit
 * integers. The inputs are `stride` doubles apart.
 */
export function addProducts(
  sum: usize,
  entries: usize,
  lengths: usize,
  inputs: usize,
  stride: i32,
  count: i32,
): void {
  for (let j = 0; j < count; j++) {
    const size = usize(load<i32>(lengths + (usize(j) << 2))) << 3;
    for (let k: usize = 0; k < size; k += 16)
      v128.store(
        sum + k,
        f64x2.add(v128.load(sum + k), inline.always(times(entries + k, v128.load(inputs + k)))),
      );
    entries += size;
    inputs += usize(stride) << 3;
  }
}

/** One pass of Stockham's algorithm in radix 4, over transforms of `length` numbers that are `stride` bytes apart. */
function passOfFour(to: usize, from: usize, roots: usize, length: usize, stride: usize): void {
  const quarter = (length >> 2) * stride;
  for (let p: usize = 0; p < quarter; p += stride) {
    const re1 = v128.load_splat<f64>(roots + p);
    const im1 = f64x2.mul(f64x2(-1, 1), v128.load_splat<f64>(roots + p, 8));
    const re2 = v128.load_splat<f64>(roots + 2 * p);
    const im2 = f64x2.mul(f64x2(-1, 1), v128.load_splat<f64>(roots + 2 * p, 8));
    const re3 = v128.load_splat<f64>(roots + 3 * p);
    const im3 = f64x2.mul(f64x2(-1, 1), v128.load_splat<f64>(roots + 3 * p, 8));
    for (let x = from + p, y = to + 4 * p, end = x + stride; x < end; x += 16, y += 16) {
      const a = v128.load(x);
      const b = v128.load(x + quarter);
      const c = v128.load(x + 2 * quarter);
      const d = v128.load(x + 3 * quarter);
      const evenSum = f64x2.add(a, c);
      const evenGap = f64x2.sub(a, c);
      const oddSum = f64x2.add(b, d);
      const oddGap = inline.always(turn(f64x2.sub(b, d)));
      v128.store(y, f64x2.add(evenSum, oddSum));
      v128.store(y + stride, inline.always(rotated(f64x2.sub(evenGap, oddGap), re1, im1)));
      v128.store(y + 2 * stride, inline.always(rotated(f64x2.sub(evenSum, oddSum), re2, im2)));
      v128.store(y + 3 * stride, inline.always(rotated(f64x2.add(evenGap, oddGap), re3, im3)));
    }
  }
}

/** b times the number whose real part is in both lanes of `re`, and whose imaginary part is in `im`, negated in the first. */
function rotated(b: v128, re: v128, im: v128): v128 {
  return f64x2.add(f64x2.mul(re, b), f64x2.mul(im, v128.shuffle<f64>(b, b, 1, 0)));
}

/**
 * The discrete Fourier transform of `size` numbers, a power of two from 4. `roots` has exp(−2πik / size)
 * for each k below it. `values` is left as it is.
 */
export function transform(
  out: usize,
  values: usize,
  scratch: usize,
  roots: usize,
  size: i32,
): void {
  // The passes go to and fro, and the last in radix 4 must end in `out`.
  let to = (ctz(size) >> 1) & 1 ? out : scratch;
  let length = usize(size);
  let stride: usize = 16;
  for (let from = values; length >= 4; length >>= 2, stride <<= 2) {
    passOfFour(to, from, roots, length, stride);
    from = to;
    to = to === out ? scratch : out;
  }
  if (length === 1) return;
  for (let x = out, end = out + stride; x < end; x += 16) {
    const a = v128.load(x);
    const b = v128.load(x + stride);
    v128.store(x, f64x2.add(a, b));
    v128.store(x + stride, f64x2.sub(a, b));
  }
}
