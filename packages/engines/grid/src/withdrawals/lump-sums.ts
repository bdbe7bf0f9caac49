/**
 * The best excess withdrawal from every guarantee at once. Any such amount leaves the account less the
 * guarantee as it was, and each further unit pays the same. So at a given distance between the two, the
 * best level to end on is a running maximum over the levels, and no guarantee needs a search of its own.
 */
import { accountLeft, cashFor, type Allowance } from '@gmxb/model';
import { once, takeRows, type Range, type Team } from '@gmxb/numerics';
import type { LayerCurves } from '../backward.ts';
import { zeroLevels } from '../curve.ts';
import { evaluate, outcomeAt, storeCurve, type EvaluationPoints, type Outcome } from '../points.ts';
import { NEVER } from './amounts.ts';

export type LumpSums = ReturnType<typeof lumpSumsOn>;

export function lumpSumsOn(
  team: Team,
  points: EvaluationPoints,
  levels: Float64Array,
  factorNodes: number,
) {
  const { space, axis, accounts } = points;
  // Curve 2j is of an account that is x above the guarantee, and the next of one that is x below it.
  const maxima = zeroLevels(team, axis, levels.length, 2 * factorNodes);
  const toBelow = (maxima[0][1].rest.byteOffset - maxima[0][0].rest.byteOffset) / 8;
  const running = takeRows(space, 2 * factorNodes, accounts.length);
  const sidesOf = once((level: number) => [
    outcomeAt(points, (x) => level + x),
    outcomeAt(points, (x) => Math.max(level - x, 0)),
  ]);
  const distancesFrom = once((guarantee: number) => {
    const outcome = outcomeAt(points, (x) => Math.abs(x - guarantee));
    accounts.forEach((x, p) => {
      if (x >= guarantee) return;
      // The curve below is bounded, so it has no slope.
      outcome.first[p] += toBelow;
      outcome.account[p] = 0;
    });
    return outcome;
  });

  function raise(best: Float64Array, offset: number, outcome: Outcome, rest: Float64Array): void {
    const { first, weights, account } = outcome;
    space.raiseToReading(
      best.byteOffset,
      offset,
      first.byteOffset,
      weights.byteOffset,
      rest.byteOffset - 8,
      account.byteOffset,
      0,
      best.length,
    );
  }

  const [cash, worth, most, bestAmount] = [0, 1, 2, 3].map(() => space.take(accounts.length));
  const outcomeOf = once(
    (amount: number) => outcomeAt(points, (x) => accountLeft(x, amount)),
    (amount) => Math.round(amount * 2 ** 44),
  );

  return {
    /** Takes the running maxima of a date. Every factor node needs this before any is read. */
    prepare(curves: LayerCurves, charge: number, [from, to]: Range): void {
      for (let k = 2 * from; k < 2 * to; k++) running[k].fill(NEVER);
      for (let level = 1; level < levels.length; level++) {
        const [sides, forgone] = [sidesOf(levels[level]), (1 - charge) * levels[level]];
        for (let k = 2 * from; k < 2 * to; k++) {
          raise(running[k], -forgone, sides[k % 2], curves[level][k >> 1].rest);
          storeCurve(points, running[k], maxima[level][k]);
        }
      }
    },

    /** Writes the value of the best amount that ends on a level from 1 to `highest`, at factor node j. */
    best(guarantee: number, allowance: Allowance, highest: number, j: number, out: Float64Array) {
      const { contractual, charge } = allowance;
      space.fill(out.byteOffset, NEVER, out.length);
      if (highest < 1) return;
      const whole = cashFor({ contractual, charge }, guarantee);
      raise(out, whole, distancesFrom(guarantee), maxima[highest][2 * j].rest);
    },

    /** That amount itself, at each point. For this, each level is tried. */
    amounts(
      guarantee: number,
      allowance: Allowance,
      highest: number,
      j: number,
      curves: LayerCurves,
    ) {
      most.fill(-Infinity);
      bestAmount.fill(0);
      for (let level = 1; level <= highest; level++) {
        const amount = guarantee - levels[level];
        evaluate(outcomeOf(amount), curves[level][j], cash.fill(cashFor(allowance, amount)), worth);
        for (let p = 0; p < worth.length; p++) {
          if (worth[p] <= most[p]) continue;
          most[p] = worth[p];
          bestAmount[p] = amount;
        }
      }
      return bestAmount;
    },
  };
}
