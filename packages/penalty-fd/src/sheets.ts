/** The solution on the dates that a caller asked to keep. */
import { type LineAxis, type Position, type Solution, type ValueFunction } from '@gmxb/core';
import type { Sheet } from './march.ts';

interface Kept {
  readonly first: number;
  readonly values: readonly (Float32Array | Float64Array)[];
  readonly policies: readonly Uint8Array[];
}

const KINDS = ['wait', 'withdraw', 'excess'] as const;

/** `times` are the dates wanted. Each takes the time step nearest to it. */
export function sheetKeeper(
  times: readonly number[],
  step: number,
  axis: LineAxis,
  spacing: number,
  premium: number,
) {
  const kept: Kept[] = [];
  const weights = new Float64Array(4);
  let date = times.length - 1;

  const rowAt = ({ first, values }: Kept, at: Position): number =>
    Math.min(Math.max(at.benefitBase / premium / spacing - first || 0, 0), values.length - 1);

  const values: ValueFunction = (n, at) => {
    const sheet = kept.at(n);
    if (!sheet) return 0;
    const x = at.account / premium;
    const first = axis.stencilAt(x, weights, 0);
    const along = (row: ArrayLike<number>): number =>
      Math.max(x / axis.accounts[axis.nodes], 1) *
      (weights[0] * row[first] +
        weights[1] * row[first + 1] +
        weights[2] * row[first + 2] +
        weights[3] * row[first + 3]);
    const position = rowAt(sheet, at);
    const lower = along(sheet.values[Math.floor(position)]);
    return premium * (lower + (position % 1) * (along(sheet.values[Math.ceil(position)]) - lower));
  };

  const control: Solution['control'] = (n, at) => {
    const node = Math.min(Math.round(axis.positionOf(at.account / premium)) + 1, axis.nodes - 1);
    return KINDS[kept[n].policies[Math.round(rowAt(kept[n], at))][node]];
  };

  function keep({ time, values: rows, policies, first, last }: Sheet): void {
    for (; date >= 0 && time < times[date] + step / 2; date--) {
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
