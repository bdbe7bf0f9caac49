/** Where an action leads from each point of a grid, when that depends on the level of a second base. */
import {
  accountAfter,
  benefitBaseAfter,
  cashFrom,
  scalesDeathBase,
  type Action,
} from '@gmxb/model';
import { valueOn, type AccountAxis } from '../curve.ts';
import { layeredOutcome, type EvaluationPoints } from '../points.ts';
import { excessOver, sizeAfter, type SecondBase } from './second-base.ts';
import { betweenLevels, type DateValues } from './tables.ts';

export function levelOutcome(
  { space, axis, accounts }: EvaluationPoints,
  base: SecondBase,
  action: Action,
  cash: Float64Array,
) {
  const count = accounts.length;
  const outcome = layeredOutcome(space, count, cash);
  const { left, first, weights, layer, layerWeights } = outcome;
  const units = new Float64Array(count);
  for (let p = 0; p < count; p++) left[p] = accountAfter(action, accounts[p]);
  const [sizes, bases] = [space.take(count), new Float64Array(count)];

  // A death base leaves the benefit base alone, so one that changes in proportion is moved only once.
  const proportional = base === 'deathBase' && scalesDeathBase(action);
  let largest = 0;
  function move(size: number): void {
    largest = 0;
    for (let p = 0; p < count; p++) {
      sizes[p] = sizeAfter(base, action, accounts[p], size);
      bases[p] = benefitBaseAfter(action, accounts[p], base === 'premium' ? size : 0);
      largest = Math.max(largest, sizes[p]);
    }
  }
  if (proportional) move(1);
  const factor = proportional && sizes.every((size) => size === largest) && largest;

  function aimAtAccounts(scale: number, levels: Float64Array): void {
    for (let p = 0; p < count; p++) {
      const unit = bases[p] * excessOver(levels, scale * sizes[p]);
      // From one level to the next, the unit seldom changes.
      if (unit === units[p]) continue;
      first[p] = axis.stencilAt(left[p] / (units[p] = unit), weights, 4 * p);
      for (let k = 4 * p; k < 4 * p + 4; k++) weights[k] *= unit;
    }
  }

  let isAimed = false;
  return {
    outcome,
    /** The level to which it takes a second base of this `size` from every account, or else −1. */
    levelAfter: (size: number, levels: Float64Array): number =>
      factor ? levels.findIndex((level) => Math.abs(level - factor * size) <= 1e-12 * size) : -1,
    /** Prepares it for the holders whose second base is `size`, and for the `levels` of the next date, which are in the workspace. */
    aim(size: number, levels: Float64Array): void {
      if (!proportional) move(size);
      const scale = proportional ? size : 1;
      const keepsUnits = proportional && excessOver(levels, scale * largest) === 1;
      if (!(isAimed && keepsUnits)) aimAtAccounts(scale, levels);
      isAimed = keepsUnits;
      if (levels.length > 1)
        space.cubicStencils(
          layer.byteOffset,
          layerWeights.byteOffset,
          levels.byteOffset,
          levels.length,
          sizes.byteOffset,
          scale,
          count,
        );
      else {
        layer.fill(0);
        for (let k = 0; k < layerWeights.length; k++) layerWeights[k] = Number(k % 4 === 0);
      }
    },
  };
}

/** The value of an action at one account, on the curves of node j. */
export function worthOf(
  axis: AccountAxis,
  base: SecondBase,
  action: Action,
  next: DateValues,
  at: { x: number; size: number; j: number },
): number {
  const [{ x, size, j }, later] = [at, next.get(action.phase)];
  const unit = benefitBaseAfter(action, x, base === 'premium' ? size : 0);
  if (!later || unit === 0) return cashFrom(action, x);
  const value = betweenLevels(
    later,
    accountAfter(action, x) / unit,
    sizeAfter(base, action, x, size),
    (curves, ratio) => valueOn(axis, curves[j], ratio),
  );
  return cashFrom(action, x) + unit * value;
}
