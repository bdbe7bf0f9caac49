/** The expectation of a date's values under a lognormal fund, from a table that all policies share. */
import type { State } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import type { Position, ValueFunction } from '@gmxb/pricer';
import { REACH, type Law, type Slopes } from './lognormal-step.ts';

/** The points that are kept, around an account equal to the benefit base. Any others are read anew each time. */
const KEPT = 1024;
/**
 * Between two nodes, a cubic errs by at most 3/128 of the fourth difference. Extrapolation takes 4/3
 * of that, and a third of the level before, which errs 16 times as much.
 */
const OF_CUBIC = (3 / 128) * (4 / 3 + 16 / 3);

/**
 * By the trapezoidal rule, on points that are `spacing` apart in the log of the account. It is all but
 * exact if the law, and the kinks of the values, are wider than that. The errors are those of reading
 * values off a grid whose nodes are as far apart, which its levels need not show. `at` has a benefit base of 1.
 */
export function lognormalTables(spacing: number, at: Position) {
  const tablesOf = once<ValueFunction, Float64Array[]>(() => []);

  return (date: number, { width, median, discount }: Law, { account, benefitBase }: State) => {
    const centre = (Math.log(account / benefitBase) + median) / spacing;
    const step = spacing / width;
    const [first, count] = [Math.ceil(centre - REACH / step), Math.floor((2 * REACH) / step)];
    // Each weight is the last times a factor, which itself falls by a constant factor.
    const weights = [
      (step * Math.exp(-(((first - centre) * step) ** 2) / 2)) / Math.sqrt(2 * Math.PI),
    ];
    const fall = Math.exp(-(step ** 2));
    let factor = Math.exp(-(first - centre + 0.5) * step ** 2);
    for (let k = 0; k < count; k++, factor *= fall) weights.push(weights[k] * factor);

    return (value: ValueFunction): Slopes => {
      const table = (tablesOf(value)[date] ??= new Float64Array(KEPT).fill(NaN));
      // Hermite's polynomials give the derivatives, in the log of the account over `width`.
      const sums = { mean: 0, first: 0, fourth: 0, fifth: 0 };
      for (let k = 0; k <= count; k++) {
        const place = first + k + KEPT / 2;
        let found = place >= 0 && place < KEPT ? table[place] : NaN;
        if (Number.isNaN(found)) {
          at.account = Math.exp((first + k) * spacing);
          table[place] = found = value(date, at);
        }
        const z = (first + k - centre) * step;
        const weighted = weights[k] * found;
        sums.mean += weighted;
        sums.first += weighted * z;
        sums.fourth += weighted * (z * z * (z * z - 6) + 3);
        sums.fifth += weighted * z * (z * z * (z * z - 10) + 15);
      }
      const [scale, unresolved] = [discount * benefitBase, OF_CUBIC * step ** 4];
      const toSlope = scale / (width * account);
      return {
        value: { value: scale * sums.mean, error: scale * unresolved * Math.abs(sums.fourth) },
        delta: { value: toSlope * sums.first, error: toSlope * unresolved * Math.abs(sums.fifth) },
      };
    };
  };
}
