/**
 * The integral term of a fund with jumps, λ E[V(x·exp(J)) − V(x)], with the drift that makes up for it.
 * It is split from the rest of the equation and taken exactly: the number of jumps is Poisson, and
 * their sum has a law on an even lattice in the log of the account.
 */
import type { LineAxis } from '@gmxb/grid';
import { jumpCompensator, NEGLIGIBLE_JUMPS, type Jumps } from '@gmxb/model';
import { once, uniformCubic } from '@gmxb/numerics';
import { pauseIfDue } from '@gmxb/pricer';
import { lineCount, rounded, type Field, type Mesh } from './mesh.ts';

/** A longer time is taken in parts, each with at most this many expected jumps. */
const MOST_EXPECTED = 2;
/** The Poisson series of such a part is negligible after this many terms. */
const TERMS = 17;
/** Close to a date the lattice is fine, and its sums take seconds. */
const ROWS_BETWEEN_PAUSES = 64;

/** The lattice has the step of the axis at its top, and this many nodes on each side of zero. */
function latticeFor({ accounts, nodes }: LineAxis, jumps: Jumps): { step: number; side: number } {
  const step = Math.log(accounts[nodes] / accounts[nodes - 1]);
  // A sum of several jumps matters only until it has crossed the whole axis.
  const reach = Math.min(
    TERMS * jumps.exceeded(NEGLIGIBLE_JUMPS),
    Math.log(accounts[nodes] / accounts[1]) + jumps.exceeded(1e-4) + 3,
  );
  return { step, side: Math.ceil(reach / step) + 2 };
}

/** The law of one jump, gathered onto the lattice by cubic weights, which keep its first three moments. */
function oneJump(jumps: Jumps, step: number, side: number): Float64Array {
  const [law, weights] = [new Float64Array(2 * side + 1), new Float64Array(4)];
  for (const { size, probability } of jumps.quadrature(step)) {
    const position = side + Math.min(Math.max(size / step, 2 - side), side - 2);
    const first = Math.floor(position) - 1;
    uniformCubic(position - first, weights, 0);
    for (let k = 0; k < 4; k++) law[first + k] += probability * weights[k];
  }
  return law;
}

/** The law of a sum. What falls beyond the lattice stays at its ends. */
async function convolve(a: Float64Array, b: Float64Array, side: number, signal?: AbortSignal) {
  const sum = new Float64Array(4 * side + 1);
  const [first, last] = [b.findIndex(Boolean), b.findLastIndex(Boolean)];
  function addShifted(by: number, weight: number): void {
    for (let k = first; k <= last; k++) sum[by + k] += weight * b[k];
  }
  for (let i = 0; i < a.length; i++) {
    if (i % ROWS_BETWEEN_PAUSES === 0) await pauseIfDue(signal);
    if (Math.abs(a[i]) >= NEGLIGIBLE_JUMPS / a.length) addShifted(i, a[i]);
  }
  for (let k = 0; k < side; k++) {
    sum[side] += sum[k];
    sum[3 * side] += sum[4 * side - k];
  }
  return sum.slice(side, 3 * side + 1);
}

/** Steps every line of a field back over the jumps of some time. */
export function jumpTermOn(mesh: Mesh, jumps: Jumps, signal?: AbortSignal) {
  const [{ axis, accounts }, { space }] = [mesh, mesh.team];
  const [length, top] = [accounts.length, accounts[axis.nodes]];
  const { step, side } = latticeFor(axis, jumps);
  const single = oneJump(jumps, step, side);
  const sums = [single.map((_, k) => Number(k === side)), single];

  async function lawOver(duration: number): Promise<Float64Array> {
    const [law, expected] = [new Float64Array(single.length), jumps.intensity * duration];
    let chance = Math.exp(-expected);
    for (let count = 0; chance > NEGLIGIBLE_JUMPS; chance *= expected / ++count) {
      const sum = (sums[count] ??= await convolve(sums[count - 1], single, side, signal));
      for (let k = 0; k < law.length; k++) law[k] += chance * sum[k];
    }
    const mass = law.reduce((a, b) => a + b);
    return law.map((weight) => weight / mass);
  }

  /** Column k has the weight of node k for each account. Above the axis, an account reads the top node. */
  async function matrixOver(duration: number): Promise<Float64Array> {
    const [matrix, weights] = [space.take(length * length + 8), new Float64Array(4)];
    const [drift, law] = [jumpCompensator(jumps) * duration, await lawOver(duration)];
    const growths = law.map((_, k) => Math.exp(drift + (k - side) * step));
    function addRow(i: number): void {
      for (let k = 0; k < law.length; k++) {
        if (Math.abs(law[k]) < NEGLIGIBLE_JUMPS / law.length) continue;
        const first = axis.stencilAt(Math.min(growths[k] * accounts[i], top), weights, 0);
        for (let d = 0; d < 4; d++) matrix[(first + d) * length + i] += law[k] * weights[d];
      }
    }
    for (let i = 0; i < length; i++) {
      if (i % ROWS_BETWEEN_PAUSES === 0) await pauseIfDue(signal);
      addRow(i);
    }
    return matrix;
  }
  const matrixFor = once(matrixOver);

  const [rest, moved] = [space.take(length), space.take(length + 8)];
  const columns = space.takeIntegers(length);
  columns.set(columns.map((_, k) => k * length));
  /** The value's linear part at a large account is a martingale, so only the bounded rest moves. */
  function apply(matrix: Float64Array, line: Float64Array): void {
    const slope = (line[length - 1] - line[length - 2]) / (top - accounts[length - 2]);
    for (let i = 0; i < length; i++) rest[i] = line[i] - slope * accounts[i];
    const [out, values] = [moved.byteOffset, matrix.byteOffset];
    space.sumRuns(out, values, rest.byteOffset, columns.byteOffset, length, length);
    for (let i = 0; i < length; i++) line[i] = moved[i] + slope * accounts[i];
  }

  return async (field: Field, duration: number): Promise<void> => {
    const parts = Math.ceil((jumps.intensity * duration) / MOST_EXPECTED);
    const matrix = await matrixFor(rounded(duration / parts));
    for (const [from, to] of mesh.team.share(lineCount(mesh)))
      for (let j = from; j < to; j++)
        for (let part = 0; part < parts; part++) {
          apply(matrix, field.subarray(j * length, (j + 1) * length));
          await pauseIfDue(signal);
        }
  };
}

/** Of the jump term on `lines` lines, each taken `times` times over these periods. */
export function jumpCost(
  axis: LineAxis,
  jumps: Jumps,
  { lines, times, durations }: { lines: number; times: number; durations: readonly number[] },
) {
  const [{ side }, square] = [latticeFor(axis, jumps), axis.accounts.length ** 2];
  const matrices = new Set(durations.map(rounded)).size + 1;
  const parts = times + (jumps.intensity * durations.reduce((a, b) => a + b)) / MOST_EXPECTED;
  return {
    bytes: 8 * matrices * square,
    work: 2 * TERMS * side ** 2 + 50 * matrices * side * axis.nodes + (lines * parts * square) / 2,
  };
}
