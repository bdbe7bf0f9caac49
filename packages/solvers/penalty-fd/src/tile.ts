/** Huang and Forsyth (2012), Section 4.4: some time steps of some guarantees, from the lowest up. */
import { pauseIfDue } from '@gmxb/pricer';
import { fromPolicy, fromValues, solve } from './policy-iteration.ts';
import { rowOf } from './row.ts';
import { timeStep, type Moment, type Scheme, type Terms } from './time-step.ts';

export interface Problem {
  readonly scheme: Scheme;
  readonly terms: Terms;
  /** Where policy iteration starts: from the last step's `values`, as in the paper, or its `policy`. Absent for a static holder. */
  readonly firstGuess?: 'values' | 'policy';
  readonly endsWhenExhausted: boolean;
  /** The solution, one guarantee after another, which is updated in place. Threads share its memory. */
  readonly values: Float64Array;
  readonly policies: Uint8Array;
}

export interface Tile {
  readonly moments: readonly Moment[];
  /** The lowest and highest guarantee, as rows. */
  readonly first: number;
  readonly last: number;
  /** The row below `first`, before the steps and after each. By default it stands still. */
  readonly floor?: Float64Array;
  /** Receives the same for row `last`. */
  readonly ceiling?: Float64Array;
}

export interface TileStepper {
  /** Counts the solves of policy iteration. */
  advance(tile: Tile, signal?: AbortSignal): Promise<number>;
  /** Gives its memory back. */
  close(): void;
}

export function tileStepper(problem: Problem): TileStepper {
  const { scheme, terms, firstGuess, values, policies } = problem;
  const nodes = scheme.accounts.length;
  const line = (lines: Float64Array, k: number): Float64Array =>
    lines.subarray(k * nodes, (k + 1) * nodes);
  const row = rowOf(nodes);
  let key = '';
  let load: () => void;

  function advanceRow(j: number): number {
    const policy = policies.subarray(j * nodes, (j + 1) * nodes);
    row.old.set(line(values, j));
    row.policy.set(policy);
    load();
    let solves = 0;
    if (j > 0 && firstGuess) solves = firstGuess === 'policy' ? fromPolicy(row) : fromValues(row);
    else if (j > 0 || !problem.endsWhenExhausted) solve(row);
    else row.values.set(row.old);
    values.set(row.values, j * nodes);
    policy.set(row.policy);
    [row.oldBelow, row.old, row.newBelow, row.values] = [
      row.old,
      row.oldBelow,
      row.values,
      row.newBelow,
    ];
    return solves;
  }

  async function advance(
    { moments, first, last, floor, ceiling }: Tile,
    signal?: AbortSignal,
  ): Promise<number> {
    const below = (n: number): Float64Array =>
      floor ? line(floor, n) : line(values, Math.max(first - 1, 0));
    let solves = 0;
    ceiling?.set(line(values, last));
    for (const [n, moment] of moments.entries()) {
      const wanted = JSON.stringify(moment);
      if (wanted !== key) [key, load] = [wanted, timeStep(row, scheme, terms, moment)];
      row.oldBelow.set(below(n));
      row.newBelow.set(below(n + 1));
      for (let j = first; j <= last; j++) solves += advanceRow(j);
      ceiling?.set(line(values, last), (n + 1) * nodes);
      await pauseIfDue(signal);
    }
    return solves;
  }

  return { advance, close: row.close };
}
