// Complex numbers, each as its real and then its imaginary part. Counts are of doubles.

/** i × b. */
export function turn(b: v128): v128 {
  return v128.shuffle<f64>(f64x2.neg(b), b, 1, 2);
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

/** Turns two numbers into both their real parts and then both their imaginary parts, and back. */
export function storeCrossed(at: usize, a: v128, b: v128): void {
  v128.store(at, v128.shuffle<f64>(a, b, 0, 2));
  v128.store(at, v128.shuffle<f64>(a, b, 1, 3), 16);
}

/** Of two products at once, whose factors are given by their parts. */
export function realPart(re: v128, im: v128, otherRe: v128, otherIm: v128): v128 {
  return f64x2.sub(f64x2.mul(re, otherRe), f64x2.mul(im, otherIm));
}

export function imaginaryPart(re: v128, im: v128, otherRe: v128, otherIm: v128): v128 {
  return f64x2.add(f64x2.mul(re, otherIm), f64x2.mul(im, otherRe));
}

/**
 * out = Σ entry × input, bin by bin, in blocks of four bins. `spans` has three 32-bit integers for each
 * block: the first input, how many there are, and where their entries start. The inputs are `stride` doubles
 * apart. Entries are crossed in twos.
 */
export function sumProducts(
  out: usize,
  entries: usize,
  spans: usize,
  blocks: i32,
  inputs: usize,
  stride: i32,
): void {
  const gap = usize(stride) << 3;
  for (; blocks > 0; blocks--, spans += 12, out += 64, inputs += 64) {
    let lowRe = f64x2.splat(0);
    let lowIm = lowRe;
    let highRe = lowRe;
    let highIm = lowRe;
    let x = inputs + gap * load<u32>(spans);
    let at = entries + (load<u32>(spans, 8) << 3);
    for (const end = at + (load<u32>(spans, 4) << 6); at < end; at += 64, x += gap) {
      let a = v128.load(x);
      let b = v128.load(x, 16);
      let re = v128.shuffle<f64>(a, b, 0, 2);
      let im = v128.shuffle<f64>(a, b, 1, 3);
      a = v128.load(at);
      b = v128.load(at, 16);
      lowRe = f64x2.add(lowRe, inline.always(realPart(re, im, a, b)));
      lowIm = f64x2.add(lowIm, inline.always(imaginaryPart(re, im, a, b)));
      a = v128.load(x, 32);
      b = v128.load(x, 48);
      re = v128.shuffle<f64>(a, b, 0, 2);
      im = v128.shuffle<f64>(a, b, 1, 3);
      a = v128.load(at, 32);
      b = v128.load(at, 48);
      highRe = f64x2.add(highRe, inline.always(realPart(re, im, a, b)));
      highIm = f64x2.add(highIm, inline.always(imaginaryPart(re, im, a, b)));
    }
    inline.always(storeCrossed(out, lowRe, lowIm));
    inline.always(storeCrossed(out + 32, highRe, highIm));
  }
}

/** The complex conjugate. */
function conjugate(b: v128): v128 {
  return v128.shuffle<f64>(b, f64x2.neg(b), 0, 3);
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

/**
 * Writes to `packed` what a forward transform turns into the real numbers of a spectrum, whose bins
 * from `count` on are zero. Storing bin q at −q makes it the inverse. Bins q and `half` − q share a root.
 */
export function packSpectrum(
  packed: usize,
  bins: usize,
  roots: usize,
  half: i32,
  count: i32,
): void {
  const bytes = usize(half) << 4;
  const end = usize(count) << 4;
  const zero = f64x2.splat(0);
  const scale = f64x2.splat(1 / f64(half));
  for (let k: usize = 0; k <= bytes >> 1; k += 16) {
    const own = k < end ? inline.always(conjugate(v128.load(bins + k))) : zero;
    const mirror = bytes - k < end ? v128.load(bins + bytes - k) : zero;
    const even = f64x2.mul(f64x2.splat(0.5), f64x2.add(own, mirror));
    const odd = inline.always(times(roots + k, f64x2.sub(own, mirror)));
    v128.store(packed + k, f64x2.mul(scale, f64x2.sub(even, odd)));
    const turned = inline.always(conjugate(f64x2.add(even, odd)));
    v128.store(packed + ((0 - k) & (bytes - 1)), f64x2.mul(scale, turned));
  }
}
