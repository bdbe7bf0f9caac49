/**
 * The best excess withdrawal from every guarantee at once. Any such amount leaves the account less the
 * guarantee as it was, and each further unit pays the same. So at a given distance between the two, the
 * best level to end on is a running maximum over the levels, and no guarantee needs a search of its own.
 */
import { cashFor, type Allowance } from '@gmxb/model';
import { once, takeRows, type Range, type Team } from '@gmxb/numerics';
import { zeroLevels } from '../curve.ts';
import { outcomeAt, storeCurve, type EvaluationPoints, type Outcome } from '../points.ts';
import { NEVER, type Layers } from './amounts.ts';

export interface LumpSums {
  /** Takes the running maxima of a date. Every factor node needs this before any is read. */
  prepare(later: Layers, charge: number, factorNodes: Range): void;
  /** Writes the value of the best amount that ends on a level from 1 to `highest`, at factor node j. */
  best(
    guarantee: number,
    allowance: Allowance,
    highest: number,
    j: number,
    out: Float64Array,
  ): void;
}

export function lumpSumsOn(
  team: Team,
  points: EvaluationPoints,
  levels: Float64Array,
  factorNodes: number,
): LumpSums {
  const { space, axis, accounts } = points;
  // Curve 2j is of an account that is x above the guarantee, and the next of one that is x below it.
  const maxima = zeroLevels(team, axis, levels.length, 2 * factorNodes);
  const toBelow = (maxima[0][1].rest.byteOffset - maxima[0][0].rest.byteOffset) / 8;
  const running = takeRows(space, 2 * factorNodes, accounts.length);
  const reading = (at: (x: number) => number): Outcome => outcomeAt(points, at, () => 1);
  const sidesOf = once((level: number) => [
    reading((x) => level + x),
    reading((x) => Math.max(level - x, 0)),
  ]);
  const distancesFrom = once((guarantee: number) => {
    const outcome = reading((x) => Math.abs(x - guarantee));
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

  return {
    prepare({ curves }, charge, [from, to]) {
      for (let k = 2 * from; k < 2 * to; k++) running[k].fill(NEVER);
      for (let level = 1; level < levels.length; level++) {
        const [sides, forgone] = [sidesOf(levels[level]), (1 - charge) * levels[level]];
        for (let k = 2 * from; k < 2 * to; k++) {
          raise(running[k], -forgone, sides[k % 2], curves[level][k >> 1].rest);
          storeCurve(points, running[k], maxima[level][k]);
        }
      }
    },

    best(guarantee, { contractual, charge }, highest, j, out) {
      space.fill(out.byteOffset, NEVER, out.length);
      if (highest < 1) return;
      const cash = cashFor({ contractual, charge }, guarantee);
      raise(out, cash, distancesFrom(guarantee), maxima[highest][2 * j].rest);
    },
  };
}
