// The hot loops of policy iteration, in AssemblyScript. Arguments of type usize are byte addresses.
// The equations are `below`, then `above`, then `right`, each with `nodes` doubles for one control after
// another. A policy is one byte a node. After a change, run "npm run assemble".
export { fill } from '../../../numerics/assembly/vectors';

/** A residual this small changes the solution by less than the iteration's tolerance. */
const SETTLED: f64 = 1e-11;

/** out = (x + weight × y + source) × inverse. If `count` is odd, one double too many is written. */
export function rightSide(
  out: usize,
  x: usize,
  weight: f64,
  y: usize,
  source: usize,
  inverse: usize,
  count: i32,
): void {
  const weights = f64x2.splat(weight);
  for (let k: usize = 0, size = usize(count) << 3; k < size; k += 16) {
    const known = f64x2.add(v128.load(x + k), f64x2.mul(weights, v128.load(y + k)));
    v128.store(out + k, f64x2.mul(f64x2.add(known, v128.load(source + k)), v128.load(inverse + k)));
  }
}

/** out = x + share × (y − x). */
export function blend(out: usize, x: usize, share: f64, y: usize, count: i32): void {
  const shares = f64x2.splat(share);
  for (let k: usize = 0, size = usize(count) << 3; k < size; k += 16) {
    const own = v128.load(x + k);
    v128.store(out + k, f64x2.add(own, f64x2.mul(shares, f64x2.sub(v128.load(y + k), own))));
  }
}

/** An explicit step of the three-point operator, less `decay` × the value. */
export function stepExplicitly(
  out: usize,
  values: usize,
  alpha: usize,
  beta: usize,
  decay: f64,
  duration: f64,
  count: i32,
): void {
  const decays = f64x2.splat(decay);
  const durations = f64x2.splat(duration);
  for (let k: usize = 0, size = usize(count) << 3; k < size; k += 16) {
    const own = v128.load(values + k);
    const down = f64x2.mul(v128.load(alpha + k), f64x2.sub(v128.load(values + k - 8), own));
    const up = f64x2.mul(v128.load(beta + k), f64x2.sub(v128.load(values + k + 8), own));
    const change = f64x2.sub(f64x2.add(down, up), f64x2.mul(decays, own));
    v128.store(out + k, f64x2.add(own, f64x2.mul(durations, change)));
  }
}

/**
 * Reads `values` at each point by a cubic, but no higher than the chord. A point has six doubles: the
 * cubic's weights, its share of the chord's cell, and two 32-bit indices, of the cubic and the cell.
 */
export function readUnderChord(out: usize, values: usize, points: usize, count: i32): void {
  for (let k: usize = 0, size = usize(count) << 3; k < size; k += 8, points += 48) {
    const first = values + (usize(load<i32>(points, 40)) << 3);
    const cell = values + (usize(load<i32>(points, 44)) << 3);
    const terms = f64x2.add(
      f64x2.mul(v128.load(points), v128.load(first)),
      f64x2.mul(v128.load(points, 16), v128.load(first, 16)),
    );
    const cubic = f64x2.add(terms, v128.shuffle<f64>(terms, terms, 1, 0));
    const left = load<f64>(cell);
    const chord = left + load<f64>(points, 32) * (load<f64>(cell, 8) - left);
    v128.store_lane<f64>(out + k, f64x2.pmin(f64x2.splat(chord), cubic), 0);
  }
}

function pair(first: usize, second: usize): v128 {
  return v128.load_lane<f64>(second, v128.load_zero<f64>(first), 1);
}

/**
 * Solves v[i] = right + below × v[i−1] + above × v[i+1] under a fixed policy, for an odd number of
 * nodes. Thomas's algorithm is one long chain, so it runs from both ends at once, one in each lane,
 * to meet at the middle node. Pivots are ratios of minors, so no division waits on another.
 * `scratch` holds two doubles a node.
 */
export function solve(
  below: usize,
  policy: usize,
  values: usize,
  scratch: usize,
  nodes: i32,
): void {
  const count = usize(nodes);
  const above = below + 24 * count;
  const right = above + 24 * count;
  const last = count - 1;
  const middle = last >> 1;
  const one = f64x2.splat(1);
  const tiny = f64x2.splat(1e-100);
  // Central differences of a strong drift make the minors grow instead.
  const huge = f64x2.splat(1e100);
  let minor = one;
  let coupling = f64x2.splat(0);
  let factor = coupling;
  let sum = coupling;
  for (let i: usize = 0; i < middle; i++) {
    const low = (count * load<u8>(policy + i) + i) << 3;
    const high = (count * load<u8>(policy + last - i) + last - i) << 3;
    const outer = pair(below + low, above + high);
    const inner = pair(above + low, below + high);
    const next = f64x2.sub(minor, f64x2.mul(outer, coupling));
    const pivot = f64x2.div(minor, next);
    coupling = f64x2.mul(inner, minor);
    minor = next;
    if (v128.any_true(v128.or(f64x2.lt(minor, tiny), f64x2.gt(minor, huge)))) {
      coupling = f64x2.div(coupling, minor);
      minor = one;
    }
    factor = f64x2.mul(inner, pivot);
    sum = f64x2.add(
      f64x2.mul(pair(right + low, right + high), pivot),
      f64x2.mul(f64x2.mul(outer, pivot), sum),
    );
    v128.store(scratch + (i << 5), factor);
    v128.store(scratch + (i << 5), sum, 16);
  }

  const k = (count * load<u8>(policy + middle) + middle) << 3;
  const links = pair(below + k, above + k);
  const known = f64x2.mul(links, sum);
  const own = f64x2.mul(links, factor);
  const centre =
    (load<f64>(right + k) + f64x2.extract_lane(known, 0) + f64x2.extract_lane(known, 1)) /
    (1 - f64x2.extract_lane(own, 0) - f64x2.extract_lane(own, 1));
  store<f64>(values + (middle << 3), centre);

  let value = f64x2.splat(centre);
  for (let i = middle; i > 0;) {
    const at = scratch + (--i << 5);
    value = f64x2.add(v128.load(at, 16), f64x2.mul(v128.load(at), value));
    v128.store_lane<f64>(values + (i << 3), value, 0);
    v128.store_lane<f64>(values + ((last - i) << 3), value, 1);
  }
}

/** The right-hand sides at two neighbouring nodes, under the control that `below` points into. */
function proposed(below: usize, size: usize, lower: v128, upper: v128): v128 {
  const known = f64x2.add(v128.load(below + 6 * size), f64x2.mul(v128.load(below), lower));
  return f64x2.add(known, f64x2.mul(v128.load(below + 3 * size), upper));
}

/** Moves one node to a clearly better control, and returns 1 if it has one. */
function choose(choice: usize, wait: f64, withdraw: f64, excess: f64): i32 {
  const control = load<u8>(choice);
  const enough = (control === 0 ? wait : control === 1 ? withdraw : excess) * (1 + SETTLED) + 1e-14;
  if (wait <= enough && withdraw <= enough && excess <= enough) return 0;
  store<u8>(choice, excess > wait && excess > withdraw ? 2 : withdraw >= wait ? 1 : 0);
  return 1;
}

/**
 * Improves the policy at every node but the last, and counts the moves. If `values` were `solved`
 * under this policy, a node that no control would raise is passed over.
 */
export function improve(below: usize, policy: usize, values: usize, nodes: i32, solved: bool): i32 {
  const size = usize(nodes) << 3;
  const margin = f64x2.splat(solved ? 1 + SETTLED / 2 : 0);
  let moves = 0;
  for (let k: usize = 0; k < size - 8; k += 16) {
    const lower = v128.load(values + k - 8);
    const upper = v128.load(values + k + 8);
    const wait = proposed(below + k, size, lower, upper);
    const withdraw = proposed(below + k + size, size, lower, upper);
    const excess = proposed(below + k + 2 * size, size, lower, upper);
    const best = f64x2.pmax(f64x2.pmax(wait, withdraw), excess);
    if (!v128.any_true(f64x2.gt(best, f64x2.mul(v128.load(values + k), margin)))) continue;
    const choice = policy + (k >> 3);
    moves += choose(
      choice,
      f64x2.extract_lane(wait, 0),
      f64x2.extract_lane(withdraw, 0),
      f64x2.extract_lane(excess, 0),
    );
    moves += choose(
      choice + 1,
      f64x2.extract_lane(wait, 1),
      f64x2.extract_lane(withdraw, 1),
      f64x2.extract_lane(excess, 1),
    );
  }
  return moves;
}
