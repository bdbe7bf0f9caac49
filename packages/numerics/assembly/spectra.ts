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
  const gap = usize(stride) << 3;
  // Two entries at a time, as far as both reach, halve the passes over the sum.
  for (let j = 0; j < count; j += 2, lengths += 8, inputs += 2 * gap) {
    const size = usize(load<i32>(lengths)) << 3;
    const nextSize = j + 1 < count ? usize(load<i32>(lengths, 4)) << 3 : 0;
    const next = entries + size;
    const nextInputs = inputs + gap;
    let k: usize = 0;
    for (const both = min(size, nextSize); k < both; k += 16) {
      const x = v128.load(inputs + k);
      const y = v128.load(nextInputs + k);
      const straight = f64x2.add(
        f64x2.mul(v128.load_splat<f64>(entries + k), x),
        f64x2.mul(v128.load_splat<f64>(next + k), y),
      );
      const crossed = f64x2.add(
        f64x2.mul(v128.load_splat<f64>(entries + k, 8), x),
        f64x2.mul(v128.load_splat<f64>(next + k, 8), y),
      );
      const product = f64x2.add(straight, inline.always(turn(crossed)));
      v128.store(sum + k, f64x2.add(v128.load(sum + k), product));
    }
    const longer = size > nextSize ? entries : next;
    const itsInputs = size > nextSize ? inputs : nextInputs;
    for (const end = max(size, nextSize); k < end; k += 16) {
      const product = inline.always(times(longer + k, v128.load(itsInputs + k)));
      v128.store(sum + k, f64x2.add(v128.load(sum + k), product));
    }
    entries = next + nextSize;
  }
}

/** The complex conjugate. */
function conjugate(b: v128): v128 {
  return f64x2.mul(f64x2(1, -1), b);
}

/**
 * The first `bins` of the spectrum of real numbers, from the transform of the same numbers `packed`
 * as `half` complex ones. Root q is exp(−iπq / half) / 2i.
 */
export function unpackSpectrum(
  out: usize,
  packed: usize,
  roots: usize,
  half: i32,
  bins: i32,
): void {
  const mask = (usize(half) << 4) - 1;
  const halves = f64x2.splat(0.5);
  for (let k: usize = 0; k < usize(bins) << 4; k += 16) {
    const own = v128.load(packed + (k & mask));
    const mirror = inline.always(conjugate(v128.load(packed + ((0 - k) & mask))));
    const odd = inline.always(times(roots + k, f64x2.sub(own, mirror)));
    v128.store(out + k, f64x2.add(f64x2.mul(halves, f64x2.add(own, mirror)), odd));
  }
}

/** Adds to `packed` what a forward transform turns into the real numbers of a spectrum. Storing bin q at −q makes it the inverse. */
export function packSpectrum(
  packed: usize,
  bins: usize,
  roots: usize,
  half: i32,
  count: i32,
): void {
  const bytes = usize(half) << 4;
  const scale = f64x2.splat(1 / f64(half));
  const halves = f64x2.splat(0.5);
  for (let k: usize = 0; k < usize(count) << 4; k += 16) {
    const bin = f64x2.mul(scale, inline.always(conjugate(v128.load(bins + k))));
    const even = f64x2.mul(halves, bin);
    const odd = inline.always(times(roots + k, bin));
    const own = packed + ((0 - k) & (bytes - 1));
    const mirror = packed + (k & (bytes - 1));
    if (k < bytes)
      v128.store(own, f64x2.add(v128.load(own), inline.always(conjugate(f64x2.add(even, odd)))));
    if (k > 0) v128.store(mirror, f64x2.add(v128.load(mirror), f64x2.sub(even, odd)));
  }
}
