// Cubic interpolation between uneven nodes, at many points.

/**
 * What `lagrangeStencil` gives at `scale` × each of `x`: the first node, as a 32-bit integer, and four
 * weights. There are at least four nodes. Each point starts from the cell of the one before, which is mostly its own.
 */
export function cubicStencils(
  first: usize,
  weights: usize,
  nodes: usize,
  nodeCount: i32,
  x: usize,
  scale: f64,
  count: i32,
): void {
  const last = nodes + (usize(nodeCount - 4) << 3);
  const least = load<f64>(nodes);
  const most = load<f64>(last, 24);
  let at = nodes;
  let known: usize = 0;
  let low = f64x2.splat(0);
  let high = low;
  let lowScales = low;
  let highScales = low;
  for (let p: usize = 0; p < usize(count); p++) {
    let inside = scale * load<f64>(x + (p << 3));
    if (inside < least) inside = least;
    if (inside > most) inside = most;
    while (at < last && load<f64>(at, 16) <= inside) at += 8;
    while (at > nodes && load<f64>(at, 8) > inside) at -= 8;
    if (at !== known) {
      known = at;
      low = v128.load(at);
      high = v128.load(at, 16);
      lowScales = f64x2.div(f64x2.splat(1), inline.always(products(low, low, high)));
      highScales = f64x2.div(f64x2.splat(1), inline.always(products(high, high, low)));
    }
    const points = f64x2.splat(inside);
    store<i32>(first + (p << 2), i32((at - nodes) >> 3));
    v128.store(
      weights + (p << 5),
      f64x2.mul(lowScales, inline.always(products(points, low, high))),
    );
    v128.store(
      weights + (p << 5),
      f64x2.mul(highScales, inline.always(products(points, high, low))),
      16,
    );
  }
}

/** For each node of a `pair`, the product of the distances of its point from the three other nodes. */
function products(points: v128, pair: v128, others: v128): v128 {
  return f64x2.mul(
    f64x2.sub(points, v128.shuffle<f64>(pair, pair, 1, 0)),
    f64x2.mul(
      f64x2.sub(points, others),
      f64x2.sub(points, v128.shuffle<f64>(others, others, 1, 0)),
    ),
  );
}
