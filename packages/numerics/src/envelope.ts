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

let winners = new Uint8Array(0);
let maxima = new Float64Array(0);

/** Writes the maximum of `candidates`, each given at `points`, to one entry of `out` a node. */
export function upperEnvelope(
  points: SamplePoints,
  candidates: readonly Float64Array[],
  out: Float64Array,
  smoothKinks: boolean,
): void {
  const { positions, nodes } = points;
  if (winners.length < positions.length) {
    winners = new Uint8Array(positions.length);
    maxima = new Float64Array(positions.length);
  }
  const [winner, maximum] = [winners, maxima];
  findWinners(candidates, positions.length, winner, maximum);
  for (let node = 0; node < nodes.length; node++) out[node] = maximum[nodes[node]];
  if (!smoothKinks) return;

  for (const [left, corner, right] of points.corners) {
    const values = candidates[winner[corner]];
    spreadKink(out, positions[corner], (values[right] - 2 * values[corner] + values[left]) / FLANK);
  }
  for (let p = 1; p < positions.length; p++) {
    if (winner[p] === winner[p - 1]) continue;
    const leadBefore = maximum[p - 1] - candidates[winner[p]][p - 1];
    const leadAfter = maximum[p] - candidates[winner[p - 1]][p];
    const width = positions[p] - positions[p - 1];
    const swing = leadBefore + leadAfter;
    if (swing > 0 && width > 1e-9) {
      spreadKink(out, positions[p - 1] + (width * leadBefore) / swing, swing / width);
    }
  }
}

function findWinners(
  candidates: readonly Float64Array[],
  count: number,
  winner: Uint8Array,
  maximum: Float64Array,
): void {
  maximum.set(candidates[0].subarray(0, count));
  winner.fill(0, 0, count);
  for (let c = 1; c < candidates.length; c++) {
    const values = candidates[c];
    for (let p = 0; p < count; p++) {
      if (values[p] > maximum[p]) {
        maximum[p] = values[p];
        winner[p] = c;
      }
    }
  }
}

/** `jump` is the change in slope, per cell. */
function spreadKink(out: Float64Array, position: number, jump: number): void {
  const node = Math.floor(position);
  if (node + 1 >= out.length) return;
  const after = position - node;
  const before = 1 - after;
  out[node] += (jump * before * (2 * before * before - 1)) / 12;
  out[node + 1] += (jump * after * (2 * after * after - 1)) / 12;
}
