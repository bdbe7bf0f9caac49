/** The expectation of a date's values under a lognormal fund, from a table that all policies share. */
import type { State } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { valuesAlong, type Position, type ValueFunction } from '@gmxb/pricer';
import { REACH, type Law, type Slopes } from './lognormal-step.ts';

/** The points that are kept, around an account equal to the benefit base. A policy that reaches past them reads its own. */
const KEPT = 1024;
/**
 * Between two nodes, a cubic errs by at most 3/128 of the fourth difference. Extrapolation takes 4/3
 * of that, and a third of the level before, which errs 16 times as much.
 */
const OF_CUBIC = (3 / 128) * (4 / 3 + 16 / 3);

/** The mean of values at standard normal points from `z` on, which are `gap` apart. Hermite's polynomials give its derivatives. */
function hermiteSums(
  values: readonly number[],
  from: number,
  last: number,
  z: number,
  gap: number,
) {
  // The values' kinks are two points wide, so every other point will do for a law that is as wide.
  const stride = gap < 1 / 2 ? 2 : 1;
  const step = stride * gap;
  // Each weight is the last times a factor, which itself falls by a constant factor.
  let weight = (step * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
  let factor = Math.exp(-(z + step / 2) * step);
  const fall = Math.exp(-step * step);
  let mean = 0;
  let first = 0;
  let fourth = 0;
  let fifth = 0;
  for (let k = from; k <= last; k += stride, z += step, weight *= factor, factor *= fall) {
    const weighted = weight * values[k];
    mean += weighted;
    first += weighted * z;
    fourth += weighted * (z * z * (z * z - 6) + 3);
    fifth += weighted * z * (z * z * (z * z - 10) + 15);
  }
  return { mean, first, fourth, fifth };
}

/**
 * By the trapezoidal rule, on points that are `spacing` apart in the log of the account. It is all but
 * exact if the law, and the kinks of the values, are wider than that. The errors are those of reading
 * values off a grid whose nodes are as far apart, which its levels need not show. `at` has a benefit base of 1.
 */
export function lognormalTables(spacing: number, at: Position) {
  const accountsFrom = (first: number, count: number): number[] =>
    Array.from({ length: count }, (_, k) => Math.exp((first + k) * spacing));
  const [kept, tablesOf] = [
    accountsFrom(-KEPT / 2, KEPT),
    once<ValueFunction, number[][]>(() => []),
  ];

  return (date: number, { width, median, discount }: Law, { account, benefitBase }: State) => {
    const centre = (Math.log(account / benefitBase) + median) / spacing;
    const step = spacing / width;
    const [first, count] = [Math.ceil(centre - REACH / step), Math.floor((2 * REACH) / step)];
    const isKept = first >= -KEPT / 2 && first + count < KEPT / 2;
    const from = isKept ? first + KEPT / 2 : 0;

    return (value: ValueFunction): Slopes => {
      const table = isKept
        ? (tablesOf(value)[date] ??= valuesAlong(value, date, at, kept))
        : valuesAlong(value, date, at, accountsFrom(first, count + 1));
      const sums = hermiteSums(table, from, from + count, (first - centre) * step, step);
      const [scale, unresolved] = [discount * benefitBase, OF_CUBIC * step ** 4];
      const toSlope = scale / (width * account);
      return {
        value: { value: scale * sums.mean, error: scale * unresolved * Math.abs(sums.fourth) },
        delta: { value: toSlope * sums.first, error: toSlope * unresolved * Math.abs(sums.fifth) },
      };
    };
  };
}
