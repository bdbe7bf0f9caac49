import { NEGLIGIBLE_GUARANTEE, type WithdrawalPeriod, type WithdrawalRules } from '@gmxb/model';
import { nextPowerOfTwo } from '@gmxb/numerics';

/** Guarantees too large for the remaining dates to pay out, and too small for them to reach from today's. */
export interface Gap {
  readonly low: number;
  readonly high: number;
}

const FEWEST = 10;
const FEW_DATES = 48;
/** Whether a guarantee of this many contractual amounts has a gap in its levels. */
export const hasGap = (amounts: number, dates: number): boolean =>
  amounts > Math.max(40, 4 * dates);

/** What frequent dates lose by the levels that they pass over, which refinement cannot show. As a share of the value. */
export const SEARCH_BIAS = 3e-6;

/**
 * The guarantees at which an optimal holder's value is solved, in increasing order from zero.
 *
 * Once it is fixed on which dates and paths the holder exceeds the contractual amount, the value is convex
 * in the amounts, and so is largest at a vertex of those allowed. There, every guarantee is a whole
 * number of contractual amounts away from today's, from zero, or from the last date's amount. So these
 * levels lose nothing. A reset breaks that, and some callers read the value at `anyGuarantee`. Only for
 * these are there levels in between, which double with each `refinement`.
 *
 * Above what the remaining dates pay out, the value is convex in the amount withdrawn, so the best
 * excess withdrawal never stops there. The count of levels therefore follows the dates, however
 * small the contractual amount is.
 */
export function guaranteeLevels(
  { start, premium, reset }: WithdrawalRules,
  periods: readonly WithdrawalPeriod[],
  refinement: number,
  anyGuarantee: boolean,
) {
  const guarantee = start.benefitBase / premium;
  const amounts = periods.map((period) => period.contractual);
  const regular = Math.max(...amounts, NEGLIGIBLE_GUARANTEE / 4);
  const fewest = FEWEST * 2 ** refinement;
  const parts = Math.ceil((fewest * regular) / Math.max(guarantee, regular) - 1e-9);
  const spacing = reset || anyGuarantee ? regular / nextPowerOfTwo(parts) : regular;
  const dates = periods.filter((period) => period.event).length;
  const paidOut = (dates + 1.5) * regular;
  const gap = hasGap(guarantee / regular, dates)
    ? { low: paidOut, high: guarantee - paidOut }
    : undefined;

  const top = gap?.low ?? guarantee;
  const lattice = (through: number, apart = spacing): number[] =>
    Array.from(
      { length: Math.ceil(top / apart) + 1 },
      (_, k) => (through % apart) + k * apart,
    ).filter((level) => level < top);
  const fromToday = gap ? lattice(0).map((taken) => guarantee - taken) : lattice(guarantee);
  const all = [0, ...fromToday, ...lattice(amounts[amounts.length - 1]), guarantee];
  if (dates <= FEW_DATES) all.push(...lattice(0, regular));
  if (gap && anyGuarantee) {
    for (let k = 1; k < 2 * fewest; k++)
      all.push(gap.low + ((gap.high - gap.low) * k) / (2 * fewest));
  }
  all.sort((a, b) => a - b);
  const levels = Float64Array.from(
    all.filter((level, i) => i === 0 || level - all[i - 1] > NEGLIGIBLE_GUARANTEE),
  );
  return { levels, gap };
}
