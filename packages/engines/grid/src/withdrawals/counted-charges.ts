import { accountLeft, cashFor, countedOf, type Allowance } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { evaluate, outcomeAt, type EvaluationPoints } from '../points.ts';
import type { Layers } from './amounts.ts';

/** Adds to the value of the best lump sum what is counted of its charge. That needs the amount itself, so each level up to `highest` is tried. */
export function chargeCounter(points: EvaluationPoints) {
  const { space, accounts } = points;
  const room = once(() => [0, 1, 2, 3].map(() => space.take(accounts.length)));
  const outcomeOf = once(
    (amount: number) =>
      outcomeAt(
        points,
        (x) => accountLeft(x, amount),
        () => 1,
      ),
    (amount) => Math.round(amount * 2 ** 44),
  );
  return (
    guarantee: number,
    allowance: Allowance,
    { levels, curves }: Layers,
    highest: number,
    j: number,
    out: Float64Array,
  ): void => {
    const [cash, worth, most, best] = room(undefined);
    most.fill(-Infinity);
    best.fill(0);
    for (let level = 1; level <= highest; level++) {
      const amount = guarantee - levels[level];
      evaluate(outcomeOf(amount), curves[level][j], cash.fill(cashFor(allowance, amount)), worth);
      for (let p = 0; p < worth.length; p++) {
        if (worth[p] <= most[p]) continue;
        most[p] = worth[p];
        best[p] = amount;
      }
    }
    for (let p = 0; p < out.length; p++) out[p] += countedOf(allowance, best[p], accounts[p]);
  };
}
