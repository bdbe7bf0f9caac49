// Complex numbers, each as its real and then its imaginary part. Counts are of doubles.

/** i × b. */
export function turn(b: v128): v128 {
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
