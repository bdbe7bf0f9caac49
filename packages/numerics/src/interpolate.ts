/** The last index whose node is at or below x, but never the last node. Nodes increase. */
export function intervalOf(nodes: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = nodes.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (nodes[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * Writes, from `at`, the weights of cubic interpolation at x, and returns the first node they apply
 * to. With under four nodes the degree is lower. Beyond the nodes, the nearest is taken.
 */
export function lagrangeStencil(
  nodes: ArrayLike<number>,
  x: number,
  weights: Float64Array,
  at: number,
): number {
  const count = Math.min(4, nodes.length);
  const inside = Math.min(Math.max(x, nodes[0]), nodes[nodes.length - 1]);
  const first = Math.min(Math.max(intervalOf(nodes, inside) - 1, 0), nodes.length - count);
  if (count === 4) {
    cubicWeights(nodes, first, inside, weights, at);
    return first;
  }
  for (let i = 0; i < count; i++) {
    let above = 1;
    let below = 1;
    for (let j = 0; j < count; j++) {
      if (j === i) continue;
      above *= inside - nodes[first + j];
      below *= nodes[first + i] - nodes[first + j];
    }
    weights[at + i] = above / below;
  }
  return first;
}

/** The usual case without loops, for speed. */
function cubicWeights(
  nodes: ArrayLike<number>,
  first: number,
  x: number,
  weights: Float64Array,
  at: number,
): void {
  const a = nodes[first];
  const b = nodes[first + 1];
  const c = nodes[first + 2];
  const d = nodes[first + 3];
  weights[at] = ((x - b) * (x - c) * (x - d)) / ((a - b) * (a - c) * (a - d));
  weights[at + 1] = ((x - a) * (x - c) * (x - d)) / ((b - a) * (b - c) * (b - d));
  weights[at + 2] = ((x - a) * (x - b) * (x - d)) / ((c - a) * (c - b) * (c - d));
  weights[at + 3] = ((x - a) * (x - b) * (x - c)) / ((d - a) * (d - b) * (d - c));
}

/** Writes, from `at`, the weights of cubic interpolation at t on the nodes 0, 1, 2 and 3. */
export function uniformCubic(t: number, weights: Float64Array, at: number): void {
  weights[at] = (-(t - 1) * (t - 2) * (t - 3)) / 6;
  weights[at + 1] = (t * (t - 2) * (t - 3)) / 2;
  weights[at + 2] = (-t * (t - 1) * (t - 3)) / 2;
  weights[at + 3] = (t * (t - 1) * (t - 2)) / 6;
}
