import { NEGLIGIBLE_GUARANTEE, type Allowance } from '@gmxb/model';
import { nextPowerOfTwo } from '@gmxb/numerics';

/** The guarantees at which an optimal holder's value is solved, in increasing order from zero. */
export interface GuaranteeLevels {
  readonly levels: Float64Array;
  /** The most excess amounts to try from one level. */
  readonly mostExcess: number;
}

const FEWEST = 10;

/** Frequent dates need no levels between contractual amounts, so refinement cannot show this error. As a share of the value. */
export const SEARCH_BIAS = 3e-6;

/**
 * A contractual withdrawal leads from level to level. The levels also hold each guarantee that the
 * remaining dates pay out exactly, where the value has a kink. Each `refinement` doubles the fewest levels.
 */
export function guaranteeLevels(
  periods: readonly Allowance[],
  guarantee: number,
  refinement: number,
): GuaranteeLevels {
  const amounts = periods.map((period) => period.contractual);
  const regular = Math.max(...amounts);
  const spacing =
    regular /
    nextPowerOfTwo(
      Math.ceil((FEWEST * 2 ** refinement * regular) / Math.max(guarantee, regular) - 1e-9),
    );
  const lattice = (through: number): number[] =>
    Array.from(
      { length: Math.ceil(guarantee / spacing) + 1 },
      (_, k) => (through % spacing) + k * spacing,
    ).filter((level) => level < guarantee);
  const all = [0, ...lattice(guarantee), ...lattice(amounts[amounts.length - 1]), guarantee].sort(
    (a, b) => a - b,
  );
  return {
    levels: Float64Array.from(
      all.filter((level, i) => i === 0 || level - all[i - 1] > NEGLIGIBLE_GUARANTEE),
    ),
    mostExcess: FEWEST * 2 ** refinement,
  };
}
