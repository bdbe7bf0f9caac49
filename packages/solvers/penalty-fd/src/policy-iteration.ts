/** Huang and Forsyth (2012), Algorithm 1. Each iteration updates a row's `values` and `policy`, and returns the solves taken. */
import type { Row } from './row.ts';

/** The paper's 1e-8, relative to a value of at least a hundredth of the premium. */
const TOLERANCE = 1e-8;
const SCALE = 0.01;
const MOST_ITERATIONS = 500;

/** As in the paper: from the last step's values, until they stop changing. */
export function fromValues(row: Row, onIterate?: (values: Float64Array) => void): number {
  const [previous] = row.starts;
  row.values.set(row.old);
  for (let solves = 1; ; solves++) {
    // The same policy would give the same values, so that last solve is counted but not made.
    if (improve(row, solves > 1) === 0 && solves > 1) return solves;
    previous.set(row.values);
    solve(row);
    onIterate?.(row.values);
    if (isSettled(previous, row.values) || solves === MOST_ITERATIONS) return solves;
  }
}

/** From the last step's policy, which is nearly always right already. */
export function fromPolicy(row: Row): number {
  for (let solves = 1; ; solves++) {
    solve(row);
    if (improve(row, true) === 0 || solves === MOST_ITERATIONS) return solves;
  }
}

/** The values under the policy as it stands. */
export const solve = ({ solve, equations, policy, values, scratch, nodes }: Row): void =>
  solve(equations.byteOffset, policy.byteOffset, values.byteOffset, scratch.byteOffset, nodes);

const improve = ({ improve, equations, policy, values, nodes }: Row, solved: boolean): number =>
  improve(equations.byteOffset, policy.byteOffset, values.byteOffset, nodes, solved);

function isSettled(previous: Float64Array, values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++)
    if (Math.abs(values[i] - previous[i]) > TOLERANCE * Math.max(values[i], SCALE)) return false;
  return true;
}
