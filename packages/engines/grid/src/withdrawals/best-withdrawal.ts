/** The holder's best withdrawal at every node of a grid. The optimum is not bang-bang, so amounts are searched. */
import {
  accountLeft,
  cashFor,
  NEGLIGIBLE_GUARANTEE,
  type Allowance,
  type GuaranteeTerms,
} from '@gmxb/model';
import {
  intervalOf,
  kinkShare,
  maximumOf,
  once,
  smoothKinks,
  takeMaximum,
  type Range,
  type Workspace,
} from '@gmxb/numerics';
import { valueOn, type AccountAxis, type Curve } from '../curve.ts';
import { evaluationPointsOn, storeCurve } from '../evaluation-points.ts';
import { outcomeAt, raise, type Outcome } from '../outcome.ts';
import type { Gap } from './guarantee-levels.ts';

/** The continuation values on one date: for each level of the guarantee, a curve for each factor node. */
export interface Layers {
  readonly levels: Float64Array;
  readonly curves: readonly (readonly Curve[])[];
}

interface BestWithdrawals {
  /** Writes the value just before the date, with this guarantee, to `out` at these factor nodes. */
  before(
    guarantee: number,
    allowance: Allowance,
    later: Layers,
    mostExcess: number | undefined,
    factorNodes: Range,
    out: readonly Curve[],
  ): void;
  /** The same at maturity: the account, or `floor` if that is more. */
  mature(floor: number, factorNodes: Range, out: readonly Curve[]): void;
}

export function bestWithdrawalsOn(
  space: Workspace,
  axis: AccountAxis,
  { reset, endsWhenExhausted }: GuaranteeTerms,
  gap?: Gap,
): BestWithdrawals {
  const { nodes } = axis;
  const points = evaluationPointsOn(space, axis, []);
  const { accounts } = points;
  const maximum = maximumOf(space, 5, accounts.length);
  const [usual, lesser, excess, takeAll, takeAllAndAccount] = maximum.candidates;
  const fill = (out: Float64Array, value: number): void =>
    space.fill(out.byteOffset, value, out.length);

  const withdrawing = (amount: number, spent?: Outcome): Outcome =>
    outcomeAt(
      points,
      (x) => accountLeft(x, amount),
      () => 1,
      spent,
    );
  const outcomeOf = once((amount: number) => withdrawing(amount));
  // No two levels in a gap have the same excess amounts, so their outcomes are not kept.
  const passing: Outcome[] = [];
  // Amounts that differ only by rounding share an outcome, whichever came first.
  const after = (amount: number): Outcome => outcomeOf(Math.round(amount * 2 ** 44) / 2 ** 44);

  /** The best of `moves` at factor node j. */
  function search(moves: readonly Move[], j: number, best: Float64Array): void {
    fill(best, NEVER);
    for (const { outcome, cash, curves } of moves) raise(outcome, curves[j], cash, best);
  }

  function finish(guarantee: number, out: Curve): void {
    takeMaximum(maximum);
    if (axis.smooth) {
      smoothKinks(points.samples, maximum);
      keepWholeKink(guarantee);
    }
    storeCurve(points, maximum.envelope, out);
  }

  /**
   * An excess amount that leaves a tiny guarantee has nearly the kink of taking it all, but within
   * one candidate, where it is not seen. It must not displace that kink's average by winning narrowly.
   */
  function keepWholeKink(guarantee: number): void {
    const { candidates, winner, envelope } = maximum;
    const position = axis.positionOf(guarantee);
    const below = Math.floor(position);
    if (!(below >= 0 && below + 1 < nodes)) return;
    const jump = takeAllAndAccount[below + 1] - takeAllAndAccount[below];
    for (let p = below; p <= below + 1; p++) {
      if (candidates[winner[p]] !== excess) continue;
      const whole = Math.max(takeAll[p], takeAllAndAccount[p]);
      envelope[p] = Math.max(envelope[p], whole + jump * kinkShare(Math.abs(position - p)));
    }
  }

  /** Taking the whole guarantee leaves max(x − guarantee, 0): two lines, so that its kink is seen. */
  function takeWhole(guarantee: number, cash: number, slope: number): void {
    fill(takeAll, cash);
    fill(takeAllAndAccount, cash - slope * guarantee);
    const x = accounts.byteOffset;
    space.combine(takeAllAndAccount.byteOffset, 1, slope, x, 0, x, 0, x, accounts.length);
  }

  /** With a reset, an excess withdrawal from an account below the guarantee leaves the two equal. */
  function resetting(guarantee: number, allowance: Allowance, later: Layers, j: number): void {
    let [level, best, bestLevel] = [0, -Infinity, 0];
    for (let p = 0; p < nodes && accounts[p] < guarantee; p++) {
      for (; later.levels[level] < accounts[p] - allowance.contractual; level++) {
        const kept =
          valueOn(axis, later.curves[level][j], later.levels[level]) -
          (1 - allowance.charge) * later.levels[level];
        if (kept > best) [best, bestLevel] = [kept, later.levels[level]];
      }
      excess[p] =
        level === 0
          ? NEVER
          : cashFor(allowance, accounts[p] - bestLevel) + best + (1 - allowance.charge) * bestLevel;
    }
    excess[nodes] = NEVER;
  }

  return {
    mature(floor, [from, to], out) {
      for (const candidate of [usual, lesser, excess]) fill(candidate, NEVER);
      takeWhole(floor, floor, 1);
      for (let j = from; j < to; j++) finish(floor, out[j]);
    },

    before(guarantee, allowance, later, mostExcess, [from, to], out) {
      const { levels, curves } = later;
      const usualAmount = Math.min(allowance.contractual, guarantee);
      const nearest = (level: number): number => {
        const below = intervalOf(levels, level);
        return below + 1 < levels.length && levels[below + 1] - level < level - levels[below]
          ? below + 1
          : below;
      };
      const left = guarantee - usualAmount;
      // In a gap, the contractual amount leads to a guarantee between two levels.
      const between =
        gap && levels.length > 1 && Math.abs(levels[nearest(left)] - left) > NEGLIGIBLE_GUARANTEE;
      const usualLevel = between ? intervalOf(levels, left) : nearest(left);
      const excessEnd = gap ? Math.min(usualLevel, intervalOf(levels, gap.low) + 1) : usualLevel;
      const inGap = gap && guarantee > gap.low && guarantee < gap.high;
      const searching = mostExcess !== undefined;
      const lesserLevels = searching ? range(usualLevel + 1, nearest(guarantee) + 1, 1) : [];
      const excessLevels = searching ? range(1, excessEnd, Math.ceil(excessEnd / mostExcess)) : [];
      const empties = left < NEGLIGIBLE_GUARANTEE;

      const move = (
        level: number,
        amount = guarantee - levels[level],
        outcome = after(amount),
      ): Move => ({
        outcome,
        cash: cashFor(allowance, amount),
        curves: curves[level],
      });
      const usualMoves = empties ? [] : [move(usualLevel, between ? usualAmount : undefined)];
      const lesserMoves = lesserLevels.map((level) => move(level));
      const excessMoves = excessLevels.map((level, k) => {
        const amount = guarantee - levels[level];
        return inGap
          ? move(level, amount, (passing[k] = withdrawing(amount, passing[k])))
          : move(level);
      });
      for (let j = from; j < to; j++) {
        search(usualMoves, j, usual);
        if (between && !empties) {
          const share = (left - levels[usualLevel]) / (levels[usualLevel + 1] - levels[usualLevel]);
          search([move(usualLevel + 1, usualAmount)], j, lesser);
          const upper = lesser.byteOffset;
          space.combine(
            usual.byteOffset,
            1 - share,
            share,
            upper,
            0,
            upper,
            0,
            upper,
            usual.length,
          );
        }
        search(lesserMoves, j, lesser);
        search(excessMoves, j, excess);
        if (reset && searching) resetting(guarantee, allowance, later, j);
        if (searching || empties)
          takeWhole(
            guarantee,
            cashFor(allowance, guarantee),
            endsWhenExhausted ? 1 : valueOn(axis, curves[0][j], 1),
          );
        else takeWhole(0, NEVER, 0);
        finish(guarantee, out[j]);
      }
    },
  };
}

/** The worth of a choice that is not open. */
const NEVER = -1e3;

const range = (from: number, to: number, step: number): number[] =>
  Array.from(
    { length: Math.max(Math.ceil((to - from) / step), 0) || 0 },
    (_, k) => from + k * step,
  );

/** One amount that can be withdrawn, and the continuation values that it leads to. */
interface Move {
  readonly outcome: Outcome;
  readonly cash: number;
  readonly curves: readonly Curve[];
}
