/** The amounts that a holder may withdraw from one guarantee, laid out so that one kernel call finds the best. */
import { accountLeft, cashFor, NEGLIGIBLE_GUARANTEE, type Allowance } from '@gmxb/model';
import { intervalOf, once } from '@gmxb/numerics';
import type { LevelValues } from '../backward.ts';
import { layerStride, outcomeAt, type EvaluationPoints } from '../points.ts';
import type { Gap } from './guarantee-levels.ts';

/** The worth of a choice that is not open. */
export const NEVER = -1e3;

export interface Offer extends Allowance {
  readonly levels: Float64Array;
  readonly chooses: boolean;
}

/** In doubles: see `largestReading` in the kernels. */
const ENTRY = 4;

/** A guarantee's amounts are kept while its offer stays the same, as it does on most dates. */
export function amountsOn(points: EvaluationPoints, gap?: Gap) {
  const { space, axis, accounts } = points;
  const outcomeOf = once((amount: number) => outcomeAt(points, (x) => accountLeft(x, amount)));

  /** Writes the value of the best of some `moves`, at factor node j, to `best`. They are in order of falling amount, and are kept in `table`. */
  function searchOf(moves: { level: number; amount: number }[], offer: Offer, table: Float64Array) {
    const words = new Uint32Array(table.buffer, table.byteOffset, 2 * ENTRY * moves.length);
    moves.forEach(({ level, amount }, k) => {
      // Amounts that differ only by rounding share an outcome.
      const { first, weights, account } = outcomeOf(Math.round(amount * 2 ** 44) / 2 ** 44);
      // Each account below the amount is emptied, and so has the same value.
      const emptied = Math.min(Math.max(Math.floor(axis.positionOf(amount)), 0), axis.nodes);
      table[ENTRY * k] = cashFor(offer, amount);
      words.set(
        [first.byteOffset, weights.byteOffset, account.byteOffset, level, emptied & ~1],
        2 * ENTRY * k + 2,
      );
    });
    const [entries, count] = [table.byteOffset, moves.length];
    return ({ curves }: LevelValues, j: number, best: Float64Array): void => {
      const lowest = curves[0][j].rest.byteOffset - 8;
      const stride = layerStride(curves);
      space.largestReading(best.byteOffset, NEVER, entries, count, lowest, stride, accounts.length);
    };
  }

  /** `room` is the table of an earlier offer. */
  function layOut(guarantee: number, offer: Offer, room?: Float64Array) {
    const { levels, chooses } = offer;
    const usualAmount = Math.min(offer.contractual, guarantee);
    const left = guarantee - usualAmount;
    const empties = left < NEGLIGIBLE_GUARANTEE;
    // In a gap, the contractual amount leads to a guarantee between two levels.
    const between =
      gap &&
      levels.length > 1 &&
      Math.abs(levels[nearest(levels, left)] - left) > NEGLIGIBLE_GUARANTEE;
    const usualLevel = between ? intervalOf(levels, left) : nearest(levels, left);
    // No best lump sum ends in a gap or above it, where the levels hold only what today's guarantee needs.
    const belowGap = gap ? intervalOf(levels, gap.low) : Infinity;

    const move = (level: number, amount = guarantee - levels[level]) => ({ level, amount });
    const lists = [
      empties ? [] : [move(usualLevel, between ? usualAmount : undefined)],
      chooses
        ? range(usualLevel + 1, nearest(levels, guarantee) + 1).map((level) => move(level))
        : [],
      between && !empties ? [move(usualLevel + 1, usualAmount)] : [],
    ];
    const size = ENTRY * lists.reduce((sum, { length }) => sum + length, 0);
    const table = room && room.length >= size ? room : space.take(size);
    let used = 0;
    const [usual, lesser, upper] = lists.map((moves) =>
      searchOf(moves, offer, table.subarray(used, (used += ENTRY * moves.length))),
    );
    const share = (left - levels[usualLevel]) / (levels[usualLevel + 1] - levels[usualLevel]);
    return {
      offer,
      table,
      /** The contractual amount, and the smaller ones. */
      usual,
      lesser,
      /** The highest level on which a larger amount ends. */
      highestExcess: chooses ? Math.min(usualLevel - 1, belowGap) : 0,
      /** Whether the contractual amount takes all that is left. */
      empties,
      /** Where the contractual amount ends between two levels: the upper one, and its share. */
      upper: between && !empties ? { search: upper, share } : undefined,
    };
  }

  const kept = new Map<number, ReturnType<typeof layOut>>();
  return (guarantee: number, offer: Offer) => {
    let amounts = kept.get(guarantee);
    if (!amounts || !isSame(offer, amounts.offer))
      kept.set(guarantee, (amounts = layOut(guarantee, offer, amounts?.table)));
    return amounts;
  };
}

const isSame = (a: Offer, b: Offer): boolean =>
  a.levels === b.levels &&
  a.chooses === b.chooses &&
  a.charge === b.charge &&
  Math.abs(a.contractual - b.contractual) < 1e-15;

function nearest(levels: Float64Array, level: number): number {
  const below = intervalOf(levels, level);
  return below + 1 < levels.length && levels[below + 1] - level < level - levels[below]
    ? below + 1
    : below;
}

const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(to - from, 0) }, (_, k) => from + k);
