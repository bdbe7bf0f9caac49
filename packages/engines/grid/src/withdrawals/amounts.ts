/** The amounts that a holder may withdraw from one guarantee, laid out so that one kernel call finds the best. */
import { accountLeft, cashFor, NEGLIGIBLE_GUARANTEE, type Allowance } from '@gmxb/model';
import { intervalOf, once } from '@gmxb/numerics';
import type { Curve } from '../curve.ts';
import { outcomeAt, type EvaluationPoints, type Outcome } from '../points.ts';
import type { Gap } from './guarantee-levels.ts';

/** The worth of a choice that is not open. */
export const NEVER = -1e3;

/** The continuation values on one date: for each level of the guarantee, a curve for each factor node. */
export interface Layers {
  readonly levels: Float64Array;
  readonly curves: readonly (readonly Curve[])[];
}

/** Writes the value of the best of some amounts, at factor node j, to `best`. The layers come from `zeroLevels`. */
type Search = (later: Layers, j: number, best: Float64Array) => void;

export interface Amounts {
  /** The contractual amount, and the smaller ones. */
  readonly usual: Search;
  readonly lesser: Search;
  /** The highest level on which a larger amount ends. */
  readonly highestExcess: number;
  /** Where the contractual amount ends between two levels: the upper one, and its share. */
  readonly upper?: { readonly search: Search; readonly share: number };
  /** Whether the contractual amount takes all that is left. */
  readonly empties: boolean;
}

export interface Offer extends Allowance {
  readonly levels: Float64Array;
  readonly chooses: boolean;
}

interface Move {
  readonly level: number;
  readonly amount: number;
  readonly outcome: Outcome;
}

/** In doubles: see `largestReading` in the kernels. */
const ENTRY = 4;

/** A guarantee's amounts are kept while its offer stays the same, as it does on most dates. */
export function amountsOn(
  points: EvaluationPoints,
  gap?: Gap,
): (guarantee: number, offer: Offer) => Amounts {
  const { space, axis, accounts } = points;
  const outcomeOf = once((amount: number) =>
    outcomeAt(
      points,
      (x) => accountLeft(x, amount),
      () => 1,
    ),
  );
  // Amounts that differ only by rounding share an outcome, whichever came first.
  const after = (amount: number): Outcome => outcomeOf(Math.round(amount * 2 ** 44) / 2 ** 44);

  /** `moves` are in order of falling amount, and are written to `table`. */
  function searchOf(moves: readonly Move[], allowance: Allowance, table: Float64Array): Search {
    const words = new Uint32Array(table.buffer, table.byteOffset, 2 * ENTRY * moves.length);
    moves.forEach(({ level, amount, outcome: { first, weights, account } }, k) => {
      // Each account below the amount is emptied, and so has the same value.
      const emptied = Math.min(Math.max(Math.floor(axis.positionOf(amount)), 0), axis.nodes);
      table[ENTRY * k] = cashFor(allowance, amount);
      words.set(
        [first.byteOffset, weights.byteOffset, account.byteOffset, level, emptied & ~1],
        2 * ENTRY * k + 2,
      );
    });
    const [entries, count] = [table.byteOffset, moves.length];
    return ({ curves }, j, best) => {
      const lowest = curves[0][j].rest.byteOffset;
      const stride = curves.length > 1 ? curves[1][j].rest.byteOffset - lowest : 0;
      space.largestReading(
        best.byteOffset,
        NEVER,
        entries,
        count,
        lowest - 8,
        stride,
        accounts.length,
      );
    };
  }

  function layOut(guarantee: number, offer: Offer, room: (size: number) => Float64Array): Amounts {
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

    const move = (level: number, amount = guarantee - levels[level]): Move => ({
      level,
      amount,
      outcome: after(amount),
    });
    const lists = [
      empties ? [] : [move(usualLevel, between ? usualAmount : undefined)],
      chooses
        ? range(usualLevel + 1, nearest(levels, guarantee) + 1).map((level) => move(level))
        : [],
      between && !empties ? [move(usualLevel + 1, usualAmount)] : [],
    ];
    const table = room(ENTRY * lists.reduce((sum, { length }) => sum + length, 0));
    let used = 0;
    const [usual, lesser, upper] = lists.map((moves) =>
      searchOf(moves, offer, table.subarray(used, (used += ENTRY * moves.length))),
    );
    const share = (left - levels[usualLevel]) / (levels[usualLevel + 1] - levels[usualLevel]);
    return {
      usual,
      lesser,
      highestExcess: chooses ? Math.min(usualLevel - 1, belowGap) : 0,
      empties,
      upper: between && !empties ? { search: upper, share } : undefined,
    };
  }

  const slotOf = once<number, { table?: Float64Array; offer?: Offer; amounts?: Amounts }>(
    () => ({}),
  );
  return (guarantee, offer) => {
    const slot = slotOf(guarantee);
    if (slot.amounts && isSame(offer, slot.offer as Offer)) return slot.amounts;
    const room = (size: number): Float64Array =>
      slot.table && slot.table.length >= size ? slot.table : (slot.table = space.take(size));
    slot.offer = offer;
    return (slot.amounts = layOut(guarantee, offer, room));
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
