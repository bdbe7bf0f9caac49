/**
 * The maximum of several piecewise smooth functions, sampled on a uniform grid for integration.
 *
 * A kink at a fraction θ of a cell adds an error J h² θ(1 − θ) / 2 to the trapezoidal rule, where J
 * is the jump in slope. θ changes erratically as the grid is refined, which defeats extrapolation.
 * So the two nodes beside each kink take the hat-weighted average of the function, less a twelfth
 * of its second difference. Away from kinks that equals the plain sample, to fourth order.
 */

/** How far to each side of a corner its slopes are measured, in cells. */
const FLANK = 1e-3;

/** Where the functions must be evaluated: the grid's nodes, and the known corners with flanks. */
export interface SamplePoints {
  /** Increasing, in cells from the first node. */
  readonly positions: Float64Array;
  /** For each node, its index in `positions`. */
  readonly nodes: Int32Array;
  /** For each corner, the indices of its left flank, itself and its right flank. */
  readonly corners: readonly (readonly [number, number, number])[];
}

/** `corners` are the positions, in cells, where any of the functions may have a kink. */
export function samplePoints(nodeCount: number, corners: readonly number[]): SamplePoints {
  const inside = corners
    .filter((corner) => corner > FLANK && corner < nodeCount - 1 - FLANK)
    .sort((a, b) => a - b)
    .filter((corner, i, sorted) => i === 0 || corner - sorted[i - 1] > 3 * FLANK);
  const extras = inside.flatMap((corner) => [corner - FLANK, corner, corner + FLANK]);

  const positions = new Float64Array(nodeCount + extras.length);
  const nodes = new Int32Array(nodeCount);
  const extraAt: number[] = [];
  for (let node = 0, next = 0; node < nodeCount; node++) {
    while (extraAt.length < extras.length && extras[extraAt.length] < node) {
      positions[next] = extras[extraAt.length];
      extraAt.push(next++);
    }
    positions[next] = node;
    nodes[node] = next++;
  }
  return {
    positions,
    nodes,
    corners: inside.map((_, i) => [extraAt[3 * i], extraAt[3 * i + 1], extraAt[3 * i + 2]]),
  };
}

/** Functions given at the same points, with room for which is the largest at each. */
export interface Contest {
  readonly candidates: readonly Float64Array[];
  readonly winner: Uint8Array;
  readonly maximum: Float64Array;
}

export const contestOf = (candidates: readonly Float64Array[]): Contest => ({
  candidates,
  winner: new Uint8Array(candidates[0].length),
  maximum: new Float64Array(candidates[0].length),
});

/** Decides `contest`, and writes its maximum to one entry of `out` a node. */
export function upperEnvelope(
  points: SamplePoints,
  contest: Contest,
  out: Float64Array,
  smoothKinks: boolean,
): void {
  const { positions, nodes } = points;
  const { candidates, winner, maximum } = contest;
  findWinners(contest);
  for (let node = 0; node < nodes.length; node++) out[node] = maximum[nodes[node]];
  if (!smoothKinks) return;

  /** `jump` is the change in slope, per cell. */
  function spreadKink(position: number, jump: number): void {
    const node = Math.floor(position);
    if (node + 1 >= nodes.length) return;
    out[node] += jump * kinkShare(position - node);
    out[node + 1] += jump * kinkShare(node + 1 - position);
  }
  for (const [left, corner, right] of points.corners) {
    const values = candidates[winner[corner]];
    spreadKink(positions[corner], (values[right] - 2 * values[corner] + values[left]) / FLANK);
  }
  for (let p = 1; p < positions.length; p++) {
    if (winner[p] === winner[p - 1]) continue;
    const leadBefore = maximum[p - 1] - candidates[winner[p]][p - 1];
    const swing = leadBefore + maximum[p] - candidates[winner[p - 1]][p];
    const width = positions[p] - positions[p - 1];
    if (swing > 0 && width > 1e-9)
      spreadKink(positions[p - 1] + (width * leadBefore) / swing, swing / width);
  }
}

/** Smooths the kinks between two decided contests that are neighbours in a second dimension. */
export function smoothAcross(
  a: Contest,
  b: Contest,
  points: Int32Array,
  outA: Float64Array,
  outB: Float64Array,
): void {
  for (let n = 0; n < points.length; n++) {
    const p = points[n];
    if (a.winner[p] === b.winner[p]) continue;
    const lead = a.maximum[p] - a.candidates[b.winner[p]][p];
    const swing = lead + b.maximum[p] - b.candidates[a.winner[p]][p];
    if (swing <= 0) continue;
    outA[n] += swing * kinkShare(lead / swing);
    outB[n] += swing * kinkShare(1 - lead / swing);
  }
}

function findWinners({ candidates, winner, maximum }: Contest): void {
  maximum.set(candidates[0]);
  winner.fill(0);
  for (let c = 1; c < candidates.length; c++) {
    const values = candidates[c];
    for (let p = 0; p < values.length; p++) {
      if (values[p] > maximum[p]) {
        maximum[p] = values[p];
        winner[p] = c;
      }
    }
  }
}

/** What a unit jump in slope adds to a node `distance` cells away. */
function kinkShare(distance: number): number {
  const near = 1 - distance;
  return (near * (2 * near * near - 1)) / 12;
}
