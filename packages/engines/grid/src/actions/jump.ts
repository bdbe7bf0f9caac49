import { addKink, addStep, FLANK, type SamplePoints } from '@gmxb/numerics';

/** How far to each side of a jump its limits are read, in cells. */
const BESIDE = 1e-7;

/** Averages `values` over the cell in which they jump, as their slope may too. Positions are in cells. */
export function smoothJump(
  { nodes }: SamplePoints,
  values: Float64Array,
  position: number,
  valueAt: (position: number) => number,
): void {
  const [left, right] = [valueAt(position - BESIDE), valueAt(position + BESIDE)];
  const bend = valueAt(position + FLANK) - right - (left - valueAt(position - FLANK));
  addStep(nodes, values, position, right - left);
  addKink(nodes, values, position, bend / FLANK);
}
