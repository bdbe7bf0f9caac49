// Functions read at many points, and the largest of them. Points go in pairs, so an odd count
// runs one entry into the margin of each array. Indices and winners are 32-bit integers.
import { fill } from './vectors';

/** The four weights of point p times the values that they apply to, summed down to two lanes. */
function stencil(first: usize, weights: usize, values: usize, p: usize): v128 {
  const at = values + (usize(load<i32>(first + (p << 2))) << 3);
  const own = weights + (p << 5);
  return f64x2.add(
    f64x2.mul(v128.load(own), v128.load(at)),
    f64x2.mul(v128.load(own, 16), v128.load(at, 16)),
  );
}

/** slope × x plus the stencil's reading of `values`, at points p and p + 1. */
function read(first: usize, weights: usize, values: usize, slopes: v128, x: usize, p: usize): v128 {
  const a = inline.always(stencil(first, weights, values, p));
  const b = inline.always(stencil(first, weights, values, p + 1));
  return f64x2.add(
    f64x2.mul(slopes, v128.load(x + (p << 3))),
    f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3)),
  );
}

/** out = offsets + that reading. */
export function readPoints(
  out: usize,
  offsets: usize,
  first: usize,
  weights: usize,
  values: usize,
  slope: f64,
  x: usize,
  count: i32,
): void {
  const slopes = f64x2.splat(slope);
  for (let p: usize = 0; p < usize(count); p += 2) {
    const reading = inline.always(read(first, weights, values, slopes, x, p));
    v128.store(out + (p << 3), f64x2.add(v128.load(offsets + (p << 3)), reading));
  }
}

/** best = the larger of itself and offset + that reading, from the even point `start`. A curve is its slope, followed by its values. */
export function raiseToReading(
  best: usize,
  offset: f64,
  first: usize,
  weights: usize,
  curve: usize,
  x: usize,
  start: i32,
  count: i32,
): void {
  const offsets = f64x2.splat(offset);
  const slopes = v128.load_splat<f64>(curve);
  for (let p = usize(start); p < usize(count); p += 2) {
    const value = f64x2.add(offsets, inline.always(read(first, weights, curve + 8, slopes, x, p)));
    v128.store(best + (p << 3), f64x2.pmax(v128.load(best + (p << 3)), value));
  }
}

/** The bytes of one entry of `largestReading`. */
const ENTRY: usize = 32;

/**
 * best = the largest of several readings, each with an offset. An entry has that offset; the
 * addresses of its `first`, `weights` and `x`; which of the curves it reads; and the even point below
 * which it reads only the curve's first value. Those points must not increase from one entry to the
 * next. Curves are `stride` bytes apart.
 */
export function largestReading(
  best: usize,
  least: f64,
  entries: usize,
  entryCount: i32,
  curves: usize,
  stride: i32,
  count: i32,
): void {
  const end = entries + ENTRY * usize(entryCount);
  let filled = usize(count);
  for (let entry = entries; entry < end; entry += ENTRY) {
    const start = usize(load<u32>(entry, 24));
    fill(best + (start << 3), least, i32(filled - start));
    least = max(
      least,
      load<f64>(entry) + load<f64>(curves + usize(load<i32>(entry, 20) * stride), 8),
    );
    filled = start;
  }
  fill(best, least, i32(filled));

  for (let entry = entries; entry < end; entry += ENTRY) {
    const curve = curves + usize(load<i32>(entry, 20) * stride);
    const first = usize(load<u32>(entry, 8));
    const weights = usize(load<u32>(entry, 12));
    const x = usize(load<u32>(entry, 16));
    raiseToReading(best, load<f64>(entry), first, weights, curve, x, load<i32>(entry, 24), count);
  }
}

/** The largest of `functions` arrays, `stride` doubles apart, and which it is. A tie goes to the first. */
export function findWinners(
  maximum: usize,
  winner: usize,
  candidates: usize,
  stride: i32,
  functions: i32,
  count: i32,
): void {
  const gap = usize(stride) << 3;
  const one = i32x4.splat(1);
  for (let p: usize = 0; p < usize(count); p += 2) {
    let at = candidates + (p << 3);
    let best = v128.load(at);
    let leader = i32x4.splat(0);
    let rival = leader;
    for (let c = 1; c < functions; c++) {
      const value = v128.load((at += gap));
      rival = i32x4.add(rival, one);
      leader = v128.bitselect(rival, leader, f64x2.gt(value, best));
      best = f64x2.pmax(best, value);
    }
    v128.store(maximum + (p << 3), best);
    v128.store_lane<i64>(winner + (p << 2), v128.shuffle<i32>(leader, leader, 0, 2, 0, 2), 0);
  }
}

/** Lists in `out` the indices at which two arrays of integers differ, and counts them. */
export function findDifferences(out: usize, a: usize, b: usize, count: i32): i32 {
  let found = 0;
  for (let p = 0; p < count; p += 4) {
    const at = usize(p) << 2;
    let lanes = i32x4.bitmask(i32x4.ne(v128.load(a + at), v128.load(b + at)));
    for (; lanes; lanes &= lanes - 1) {
      const index = p + ctz(lanes);
      if (index < count) store<i32>(out + (usize(found++) << 2), index);
    }
  }
  return found;
}

/** out[n] = values[p] − slope × x[p], where p = indices[n]. */
export function pickPoints(
  out: usize,
  indices: usize,
  values: usize,
  slope: f64,
  x: usize,
  count: i32,
): void {
  for (let n: usize = 0; n < usize(count); n++) {
    const at = usize(load<i32>(indices + (n << 2))) << 3;
    store<f64>(out + (n << 3), load<f64>(values + at) - slope * load<f64>(x + at));
  }
}

/**
 * out = offsets + a reading between `span` curves of at most four, `stride` bytes apart, from the curve `level` of
 * each point. A curve is its slope, followed by its values.
 */
export function readBetween(
  out: usize,
  offsets: usize,
  first: usize,
  weights: usize,
  x: usize,
  curves: usize,
  stride: i32,
  level: usize,
  levelWeights: usize,
  span: i32,
  count: i32,
): void {
  for (let p: usize = 0; p < usize(count); p++) {
    let curve = curves + usize(load<i32>(level + (p << 2)) * stride);
    const start = usize(load<i32>(first + (p << 2))) << 3;
    // The curves are mixed first, so that the stencil is applied once.
    let low = f64x2.splat(0);
    let high = low;
    let slope: f64 = 0;
    for (let k = levelWeights + (p << 5), end = k + (usize(span) << 3); k < end; k += 8) {
      const weight = v128.load_splat<f64>(k);
      low = f64x2.add(low, f64x2.mul(weight, v128.load(curve + start, 8)));
      high = f64x2.add(high, f64x2.mul(weight, v128.load(curve + start, 24)));
      slope += f64x2.extract_lane(weight, 0) * load<f64>(curve);
      curve += stride;
    }
    const own = weights + (p << 5);
    const sum = f64x2.add(f64x2.mul(v128.load(own), low), f64x2.mul(v128.load(own, 16), high));
    const rest = f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
    store<f64>(
      out + (p << 3),
      load<f64>(offsets + (p << 3)) + slope * load<f64>(x + (p << 3)) + rest,
    );
  }
}
