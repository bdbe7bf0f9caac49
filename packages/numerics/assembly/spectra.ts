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

/** A complex product, from the products of its factors' like parts and of their unlike ones. */
function joinParts(like: v128, crossed: v128): v128 {
  const seconds = f64x2.mul(f64x2(-1, 1), v128.shuffle<f64>(like, crossed, 1, 3));
  return f64x2.add(v128.shuffle<f64>(like, crossed, 0, 2), seconds);
}

/**
 * out = Σ entry × input, bin by bin, in blocks of four bins. `spans` has three 32-bit integers for each
 * block: the first input, how many there are, and where their entries start. The inputs are `stride` doubles apart.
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
    let like0 = f64x2.splat(0);
    let like1 = like0;
    let like2 = like0;
    let like3 = like0;
    let crossed0 = like0;
    let crossed1 = like0;
    let crossed2 = like0;
    let crossed3 = like0;
    let x = inputs + gap * load<u32>(spans);
    let at = entries + (load<u32>(spans, 8) << 3);
    for (const end = at + (load<u32>(spans, 4) << 6); at < end; at += 64, x += gap) {
      let entry = v128.load(at);
      let input = v128.load(x);
      like0 = f64x2.add(like0, f64x2.mul(entry, input));
      crossed0 = f64x2.add(crossed0, f64x2.mul(entry, v128.shuffle<f64>(input, input, 1, 0)));
      entry = v128.load(at, 16);
      input = v128.load(x, 16);
      like1 = f64x2.add(like1, f64x2.mul(entry, input));
      crossed1 = f64x2.add(crossed1, f64x2.mul(entry, v128.shuffle<f64>(input, input, 1, 0)));
      entry = v128.load(at, 32);
      input = v128.load(x, 32);
      like2 = f64x2.add(like2, f64x2.mul(entry, input));
      crossed2 = f64x2.add(crossed2, f64x2.mul(entry, v128.shuffle<f64>(input, input, 1, 0)));
      entry = v128.load(at, 48);
      input = v128.load(x, 48);
      like3 = f64x2.add(like3, f64x2.mul(entry, input));
      crossed3 = f64x2.add(crossed3, f64x2.mul(entry, v128.shuffle<f64>(input, input, 1, 0)));
    }
    v128.store(out, inline.always(joinParts(like0, crossed0)));
    v128.store(out, inline.always(joinParts(like1, crossed1)), 16);
    v128.store(out, inline.always(joinParts(like2, crossed2)), 32);
    v128.store(out, inline.always(joinParts(like3, crossed3)), 48);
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
