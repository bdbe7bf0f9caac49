import type { Team } from './team.ts';
import { LINE } from './workspace.ts';

/** Arrays of zeros at equal distances in one block, no two in the same cache line. */
export function takeRows(
  { take }: Pick<Team, 'take'>,
  count: number,
  length: number,
): Float64Array[] {
  const stride = LINE * Math.ceil(length / LINE + 1);
  const block = take(count * stride);
  return Array.from({ length: count }, (_, k) => block.subarray(k * stride, k * stride + length));
}

/** That distance, in doubles. */
export const strideOf = (rows: readonly Float64Array[]): number =>
  rows.length > 1 ? (rows[1].byteOffset - rows[0].byteOffset) / 8 : 0;
