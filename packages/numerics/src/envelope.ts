/**
 * The maximum of several piecewise smooth functions, sampled on a uniform grid for integration.
 *
 * A kink at a fraction θ of a cell adds an error J h² θ(1 − θ) / 2 to the trapezoidal rule, where J
 * is the jump in slope. θ changes erratically as the grid is refined, which defeats extrapolation.
 * So the two nodes beside each kink take the hat-weighted average of the function, less a twelfth
 * of its second difference. Away from kinks that equals the plain sample, to fourth order.
 */
import type { Workspace } from './kernels.ts';
import { strideOf, takeRows } from './rows.ts';

/** How far to each side of a corner its slopes are measured, in cells. */
export const FLANK = 1e-3;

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
export interface Maximum {
  readonly space: Workspace;
  readonly candidates: readonly Float64Array[];
  readonly winner: Int32Array;
  readonly envelope: Float64Array;
  /** Room to list the points where the winner changes. */
  readonly changes: Int32Array;
}

export const maximumOf = (space: Workspace, functions: number, points: number): Maximum => ({
  space,
  candidates: takeRows(space, functions, points),
  winner: space.takeIntegers(points),
  envelope: space.take(points),
  changes: space.takeIntegers(points),
});

/** Finds the winner at each point, and makes the envelope their maximum. */
export function takeMaximum({ space, candidates, winner, envelope }: Maximum): void {
  space.findWinners(
    envelope.byteOffset,
    winner.byteOffset,
    candidates[0].byteOffset,
    strideOf(candidates),
    candidates.length,
    envelope.length,
  );
}

/** Adjusts `values` at the nodes beside a kink. `jump` is the change in slope, per cell. */
export function addKink(
  nodes: Int32Array,
  values: Float64Array,
  position: number,
  jump: number,
): void {
  const node = Math.floor(position);
  if (node < 0 || node + 1 >= nodes.length) return;
  values[nodes[node]] += jump * kinkShare(position - node);
  values[nodes[node + 1]] += jump * kinkShare(node + 1 - position);
}

/** The same beside a `step` in the values themselves. A node at the step counts as left of it. */
export function addStep(
  nodes: Int32Array,
  values: Float64Array,
  position: number,
  step: number,
): void {
  const node = Math.floor(position);
  if (node < 0 || node + 1 >= nodes.length) return;
  values[nodes[node]] += (step * (6 * (node + 1 - position) ** 2 - 1)) / 12;
  values[nodes[node + 1]] -= (step * (6 * (position - node) ** 2 - 1)) / 12;
}

/** Adjusts the envelope of a maximum that was taken at the nodes beside each kink. */
export function smoothKinks({ positions, nodes, corners }: SamplePoints, maximum: Maximum): void {
  const { space, candidates, winner, envelope, changes } = maximum;

  // Where a candidate ends, and is minus infinity, the caller knows what the maximum does.
  function averageKink(position: number, jump: number): void {
    if (Number.isFinite(jump)) addKink(nodes, envelope, position, jump);
  }
  for (const corner of corners) {
    const values = candidates[winner[corner[1]]];
    const secondDifference = values[corner[2]] - 2 * values[corner[1]] + values[corner[0]];
    averageKink(positions[corner[1]], secondDifference / FLANK);
  }
  const at = winner.byteOffset;
  const count = space.findDifferences(changes.byteOffset, at, at + 4, positions.length - 1);
  for (let k = 0; k < count; k++) {
    const p = changes[k];
    const left = candidates[winner[p]];
    const right = candidates[winner[p + 1]];
    const lead = left[p] - right[p];
    const swing = lead + right[p + 1] - left[p + 1];
    const width = positions[p + 1] - positions[p];
    if (swing > 0 && width > 1e-9)
      averageKink(positions[p] + (width * lead) / swing, swing / width);
  }
}

/** Smooths the kinks between two maxima that are neighbours in a second dimension. */
export function smoothAcross(a: Maximum, b: Maximum): void {
  const { space, changes, winner } = a;
  const count = space.findDifferences(
    changes.byteOffset,
    winner.byteOffset,
    b.winner.byteOffset,
    winner.length,
  );
  for (let k = 0; k < count; k++) {
    const p = changes[k];
    const lead = a.candidates[winner[p]][p] - a.candidates[b.winner[p]][p];
    const swing = lead + b.candidates[b.winner[p]][p] - b.candidates[winner[p]][p];
    if (swing <= 0) continue;
    a.envelope[p] += swing * kinkShare(lead / swing);
    b.envelope[p] += swing * kinkShare(1 - lead / swing);
  }
}

/** What a unit jump in slope adds to a node `distance` cells away. */
export function kinkShare(distance: number): number {
  const near = 1 - distance;
  return (near * (2 * near * near - 1)) / 12;
}
