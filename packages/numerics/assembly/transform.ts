// Cooley and Tukey's transform, by decimation in time. Between its passes, numbers are held in twos, as
// both real parts and then both imaginary parts, so that multiplying them needs no shuffles.
import { imaginaryPart, realPart, storeCrossed, turn } from './spectra';

/** The transforms of every four numbers that are a quarter of `bytes` apart. */
function startInFours(out: usize, values: usize, places: usize, bytes: usize): void {
  const gap = bytes >> 2;
  for (let x = values, end = values + gap; x < end; x += 16, places += 4) {
    const a = v128.load(x);
    const b = v128.load(x + gap);
    const c = v128.load(x + 2 * gap);
    const d = v128.load(x + 3 * gap);
    const oddGap = inline.always(turn(f64x2.sub(b, d)));
    const y = out + usize(load<u32>(places));
    const evenSum = f64x2.add(a, c);
    const evenGap = f64x2.sub(a, c);
    const oddSum = f64x2.add(b, d);
    inline.always(storeCrossed(y, f64x2.add(evenSum, oddSum), f64x2.sub(evenGap, oddGap)));
    inline.always(storeCrossed(y + 32, f64x2.sub(evenSum, oddSum), f64x2.add(evenGap, oddGap)));
  }
}

/** The same for every eight. */
function startInEights(out: usize, values: usize, places: usize, bytes: usize): void {
  const gap = bytes >> 3;
  const half = bytes >> 1;
  const root = f64x2.splat(Math.SQRT1_2);
  for (let x = values, end = values + gap; x < end; x += 16, places += 4) {
    let a = v128.load(x);
    let b = v128.load(x + half);
    const sum0 = f64x2.add(a, b);
    const gap0 = f64x2.sub(a, b);
    let at = x + gap;
    a = v128.load(at);
    b = v128.load(at + half);
    const sum1 = f64x2.add(a, b);
    const gap1 = f64x2.sub(a, b);
    a = v128.load((at += gap));
    b = v128.load(at + half);
    const sum2 = f64x2.add(a, b);
    const gap2 = inline.always(turn(f64x2.sub(a, b)));
    a = v128.load((at += gap));
    b = v128.load(at + half);
    const sum3 = f64x2.add(a, b);
    const gap3 = f64x2.sub(a, b);
    const cosines = f64x2.mul(root, f64x2.sub(gap1, gap3));
    const sines = f64x2.mul(root, inline.always(turn(f64x2.add(gap1, gap3))));
    const y = out + usize(load<u32>(places));

    let even = f64x2.add(sum0, sum2);
    let odd = f64x2.add(sum1, sum3);
    let nextEven = f64x2.sub(gap0, gap2);
    let nextOdd = f64x2.sub(cosines, sines);
    inline.always(storeCrossed(y, f64x2.add(even, odd), f64x2.add(nextEven, nextOdd)));
    inline.always(storeCrossed(y + 64, f64x2.sub(even, odd), f64x2.sub(nextEven, nextOdd)));
    even = f64x2.sub(sum0, sum2);
    odd = inline.always(turn(f64x2.sub(sum1, sum3)));
    nextEven = f64x2.add(gap0, gap2);
    nextOdd = f64x2.add(cosines, sines);
    inline.always(storeCrossed(y + 32, f64x2.sub(even, odd), f64x2.sub(nextEven, nextOdd)));
    inline.always(storeCrossed(y + 96, f64x2.add(even, odd), f64x2.add(nextEven, nextOdd)));
  }
}

function storePair(at: usize, re: v128, im: v128, last: bool): void {
  if (last) inline.always(storeCrossed(at, re, im));
  else {
    v128.store(at, re);
    v128.store(at, im, 16);
  }
}

/**
 * Joins every four transforms of `gap` bytes each into one, in place. The odd two are turned one round
 * ahead of their use, or the compiler would load all four at once, and run out of registers.
 */
function join(out: usize, bytes: usize, firstRoot: usize, gap: usize, last: bool): void {
  let bRe = f64x2.splat(0);
  let bIm = bRe;
  let dRe = bRe;
  let dIm = bRe;
  const lastRoot = firstRoot + 3 * gap - 96;
  let a = out - 32;
  let roots = firstRoot - 96;
  while (true) {
    if (a >= out) inline.always(finishJoin(a, roots, gap, bRe, bIm, dRe, dIm, last));
    if (roots === lastRoot) {
      a += 3 * gap;
      if (last || a + 32 === out + bytes) return;
      roots = firstRoot - 96;
    }
    a += 32;
    roots += 96;
    let re = v128.load(a + gap);
    let im = v128.load(a + gap, 16);
    let cosine = v128.load(roots, 0);
    let sine = v128.load(roots, 16);
    bRe = inline.always(realPart(re, im, cosine, sine));
    bIm = inline.always(imaginaryPart(re, im, cosine, sine));
    re = v128.load(a + 3 * gap);
    im = v128.load(a + 3 * gap, 16);
    cosine = v128.load(roots, 64);
    sine = v128.load(roots, 80);
    dRe = inline.always(realPart(re, im, cosine, sine));
    dIm = inline.always(imaginaryPart(re, im, cosine, sine));
  }
}

function finishJoin(
  a: usize,
  roots: usize,
  gap: usize,
  bRe: v128,
  bIm: v128,
  dRe: v128,
  dIm: v128,
  last: bool,
): void {
  const b = a + gap;
  const c = b + gap;
  const d = c + gap;
  let re = v128.load(c);
  let im = v128.load(c, 16);
  const cosine = v128.load(roots, 32);
  const sine = v128.load(roots, 48);
  const cRe = inline.always(realPart(re, im, cosine, sine));
  const cIm = inline.always(imaginaryPart(re, im, cosine, sine));
  const aRe = v128.load(a);
  const aIm = v128.load(a, 16);

  re = f64x2.add(aRe, cRe);
  im = f64x2.add(aIm, cIm);
  let oddRe = f64x2.add(bRe, dRe);
  let oddIm = f64x2.add(bIm, dIm);
  inline.always(storePair(a, f64x2.add(re, oddRe), f64x2.add(im, oddIm), last));
  inline.always(storePair(c, f64x2.sub(re, oddRe), f64x2.sub(im, oddIm), last));
  re = f64x2.sub(aRe, cRe);
  im = f64x2.sub(aIm, cIm);
  oddRe = f64x2.sub(bRe, dRe);
  oddIm = f64x2.sub(bIm, dIm);
  inline.always(storePair(b, f64x2.add(re, oddIm), f64x2.sub(im, oddRe), last));
  inline.always(storePair(d, f64x2.sub(re, oddIm), f64x2.add(im, oddRe), last));
}

/**
 * The discrete Fourier transform of `size` numbers, a power of two from 16. `values` is left as it is.
 * ../src/fft.ts lays out `places` and `roots`.
 */
export function transform(out: usize, values: usize, places: usize, roots: usize, size: i32): void {
  const bytes = usize(size) << 4;
  let gap: usize = ctz(size) & 1 ? 128 : 64;
  if (gap === 64) startInFours(out, values, places, bytes);
  else startInEights(out, values, places, bytes);
  for (; gap < bytes >> 2; roots += 3 * gap, gap <<= 2)
    inline.always(join(out, bytes, roots, gap, false));
  inline.always(join(out, bytes, roots, gap, true));
}
