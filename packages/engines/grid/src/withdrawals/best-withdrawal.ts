/** The holder's best withdrawal at every node of a grid. The optimum is not bang-bang, so amounts are searched. */
import { cashFor, countedOf, type Allowance, type GuaranteeTerms } from '@gmxb/model';
import { kinkShare, maximumOf, once, smoothKinks, takeMaximum, type Range } from '@gmxb/numerics';
import type { LevelValues } from '../backward.ts';
import { applyStencil, valueOn, type Curve } from '../curve.ts';
import { storeCurve, type EvaluationPoints } from '../points.ts';
import { amountsOn, NEVER } from './amounts.ts';
import type { Gap } from './guarantee-levels.ts';
import type { LumpSums } from './lump-sums.ts';

export function bestWithdrawalsOn(points: EvaluationPoints, terms: GuaranteeTerms, gap?: Gap) {
  const { reset, endsWhenExhausted } = terms;
  const { space, axis, accounts } = points;
  const { nodes } = axis;
  const maximum = maximumOf(space, 5, accounts.length);
  const [usual, lesser, excess, takeAll, takeAllAndAccount] = maximum.candidates;
  const fill = (out: Float64Array, value: number): void =>
    space.fill(out.byteOffset, value, out.length);

  const amountsFrom = amountsOn(points, gap);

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
    space.scaleAndAdd(takeAllAndAccount.byteOffset, 1, slope, accounts.byteOffset, accounts.length);
  }

  const stencilsAt = once((levels: Float64Array) =>
    Array.from(levels, (level) => {
      const weights = new Float64Array(4);
      return { first: axis.stencilAt(level, weights, 0), weights };
    }),
  );

  /** With a reset, an excess withdrawal from an account below the guarantee leaves the two equal. Its worth is the same for any such guarantee. */
  function resetValues(allowance: Allowance, later: LevelValues, j: number): Float64Array {
    const { levels, curves } = later;
    const stencils = stencilsAt(levels);
    const values = new Float64Array(nodes);
    let level = 0;
    let best = -Infinity;
    let bestLevel = 0;
    for (let p = 0; p < nodes; p++) {
      for (; levels[level] < accounts[p] - allowance.contractual; level++) {
        const { first, weights } = stencils[level];
        const kept =
          applyStencil(curves[level][j], levels[level], first, weights) -
          (1 - allowance.charge) * levels[level];
        if (!(kept > best)) continue;
        best = kept;
        bestLevel = levels[level];
      }
      values[p] =
        level === 0
          ? NEVER
          : cashFor(allowance, accounts[p] - bestLevel) + best + (1 - allowance.charge) * bestLevel;
    }
    return values;
  }

  /** Of the date in hand, by factor node. */
  let resets: { later?: LevelValues; values: Float64Array[] } = { values: [] };
  function resetting(guarantee: number, allowance: Allowance, later: LevelValues, j: number): void {
    if (resets.later !== later) resets = { later, values: [] };
    const values = (resets.values[j] ??= resetValues(allowance, later, j));
    for (let p = 0; p < nodes && accounts[p] < guarantee; p++) excess[p] = values[p];
    excess[nodes] = NEVER;
  }

  return {
    /** The value at maturity: the account, or `floor` if that is more. */
    mature(floor: number, [from, to]: Range, out: readonly Curve[]): void {
      for (const candidate of [usual, lesser, excess]) fill(candidate, NEVER);
      takeWhole(floor, floor, 1);
      for (let j = from; j < to; j++) finish(floor, out[j]);
    },

    /** Writes the value just before the date, with this guarantee, to `out` at these factor nodes. A holder with no choice has no `lumpSums`. */
    before(
      guarantee: number,
      allowance: Allowance,
      later: LevelValues,
      lumpSums: LumpSums | undefined,
      [from, to]: Range,
      out: readonly Curve[],
    ): void {
      const { levels, curves } = later;
      const { contractual, charge, countedCharge = 0 } = allowance;
      const amounts = amountsFrom(guarantee, { contractual, charge, levels, chooses: !!lumpSums });
      for (let j = from; j < to; j++) {
        amounts.usual(later, j, usual);
        if (amounts.upper) {
          const { search, share } = amounts.upper;
          search(later, j, lesser);
          space.scaleAndAdd(usual.byteOffset, 1 - share, share, lesser.byteOffset, usual.length);
        }
        amounts.lesser(later, j, lesser);
        if (lumpSums) lumpSums.best(guarantee, allowance, amounts.highestExcess, j, excess);
        else fill(excess, NEVER);
        if (countedCharge && lumpSums) {
          const taken = lumpSums.amounts(guarantee, allowance, amounts.highestExcess, j, curves);
          for (let p = 0; p < taken.length; p++)
            excess[p] += countedOf(allowance, taken[p], accounts[p]);
        }
        if (reset && lumpSums)
          resetting(guarantee, { contractual, charge: charge * (1 - countedCharge) }, later, j);
        if (lumpSums || amounts.empties)
          takeWhole(
            guarantee,
            cashFor(allowance, guarantee),
            endsWhenExhausted ? 1 : valueOn(axis, curves[0][j], 1),
          );
        else takeWhole(0, NEVER, 0);
        for (const line of countedCharge ? [takeAll, takeAllAndAccount] : [])
          accounts.forEach((x, p) => (line[p] += countedOf(allowance, guarantee, x)));
        finish(guarantee, out[j]);
      }
    },
  };
}
