/** The solution on the dates that a caller asked to keep. */
import { hasChoices, TIME_SLACK, type Gmwb, type Scenario } from '@gmxb/model';
import type { Position, Solution, ValueFunction } from '@gmxb/pricer';
import type { Grid, TimeSlice } from './march.ts';

interface Kept {
  readonly first: number;
  readonly values: readonly (Float32Array | Float64Array)[];
  readonly policies: readonly Uint8Array[];
}

const LUMP_SUM = 2;
/** A withdrawal that gains less than a basis point of its amount ties with waiting, and the holder waits. */
const TIE = 1e-4;

/** The nodes from `first` to `last` within three of a position, and their weights. */
function neighbours(position: number, first: number, last: number): [number, number][] {
  const centre = Math.min(Math.max(position, first), last);
  return Array.from({ length: 7 }, (_, k) => Math.round(centre) + k - 3)
    .filter((node) => node >= first && node <= last)
    .map((node) => [node, Math.exp(-((node - centre) ** 2) / 2)]);
}

/** `times` are the dates wanted. Each takes the time step nearest to it. */
export function keptDates(scenario: Scenario<Gmwb>, grid: Grid, times: readonly number[]) {
  const [{ axis, spacing }, { premium }, chooses] = [grid, scenario.contract, hasChoices(scenario)];
  const step = grid.durations.reduce((a, b) => Math.max(a, b));
  const kept: Kept[] = [];
  const weights = new Float64Array(4);
  let date = times.length - 1;

  const rowAt = ({ first, values }: Kept, at: Position): number =>
    Math.min(Math.max(at.benefitBase / premium / spacing - first || 0, 0), values.length - 1);

  const values: ValueFunction = (n, at) => {
    const slice = kept.at(n);
    if (!slice) return 0;
    const x = at.account / premium;
    const first = axis.stencilAt(x, weights, 0);
    const along = (row: ArrayLike<number>): number =>
      Math.max(x / axis.accounts[axis.nodes], 1) *
      (weights[0] * row[first] +
        weights[1] * row[first + 1] +
        weights[2] * row[first + 2] +
        weights[3] * row[first + 3]);
    const position = rowAt(slice, at);
    const lower = along(slice.values[Math.floor(position)]);
    return premium * (lower + (position % 1) * (along(slice.values[Math.ceil(position)]) - lower));
  };

  /** The share of the nodes around a position that take a lump sum, weighted by a normal density one node wide. */
  function lumpSumShare(n: number, at: Position): number {
    const { policies } = kept[n];
    const [row, node] = [rowAt(kept[n], at), axis.positionOf(at.account / premium) + 1];
    let [taken, all] = [0, 0];
    // There is no choice without a guarantee, or at the largest account.
    for (const [j, across] of neighbours(row, 1, policies.length - 1))
      for (const [i, along] of neighbours(node, 0, axis.nodes - 1)) {
        all += across * along;
        if (policies[j][i] === LUMP_SUM) taken += across * along;
      }
    return taken / all;
  }

  /** 1 − V_W − V_A of (2.7): what a unit withdrawn free of charge gains, over one interval of the guarantee. */
  function gain(n: number, at: Position): number {
    const amount = premium * spacing;
    // The difference must stay inside the grid.
    const [account, benefitBase] = [at.account, at.benefitBase].map((x) => Math.max(x, amount));
    const [before, after] = [0, amount].map((taken) =>
      values(n, { ...at, account: account - taken, benefitBase: benefitBase - taken }),
    );
    return 1 - (before - after) / amount;
  }

  /**
   * (2.10). A node's own control is decided by the grid's error wherever two controls are worth
   * nearly the same, so it is not reported as it stands.
   */
  const control: Solution['control'] = (n, at) => {
    if (!chooses) return 'withdraw';
    if (at.benefitBase <= 0 || kept[n].policies.length === 1) return 'wait';
    if (lumpSumShare(n, at) > 1 / 2) return 'excess';
    return gain(n, at) > TIE ? 'withdraw' : 'wait';
  };

  function keep({ time, values: rows, policies, first, last }: TimeSlice): void {
    for (; date >= 0 && time < times[date] + (date > 0 ? step / 2 : TIME_SLACK); date--) {
      const copy = date === 0 ? Float64Array : Float32Array;
      kept[date] = {
        first,
        values: rows.slice(first, last + 1).map((row) => new copy(row)),
        policies: policies.slice(first, last + 1).map((policy) => policy.slice()),
      };
    }
  }
  return { keep, values, control };
}
