/** Tables 6.4 and 6.6. */
import type { Calculation } from '../framework/calculation.ts';
import { cell, type Claim } from '../framework/cell.ts';
import { convergenceRow } from '../framework/convergence.ts';
import type { Table } from '../framework/experiment.ts';
import { each } from '../framework/figure.ts';
import { errorWithoutFee } from './convergence.ts';
import published from './published.json' with { type: 'json' };
import { contract } from './scenarios.ts';
import { DEFAULT_LEVELS, lastChange, limitWithin, paperScheme, type Variant } from './scheme.ts';
import { limitOfDates, NOT_CONVERGED } from './second-method.ts';

/**
 * The fair fee on one level. On a costly one the search starts where the two coarser levels point,
 * so that one solve is usually enough.
 */
function feeOnLevel(variant: Variant, level: number, limit: Calculation): Calculation {
  const predicted: Calculation = async (subject, run) => {
    const exact = await limit(subject, run);
    const [coarse, fine] = await each(
      [level - 2, level - 1],
      async (on) => (await feeOnLevel(variant, on, limit)(subject, run)).computed - exact.computed,
    );
    return { ...exact, computed: exact.computed + fine ** 2 / coarse };
  };
  return paperScheme(variant, level, level > DEFAULT_LEVELS ? predicted : limit);
}

export const table64: Table = {
  id: '6.4',
  title: 'Fair fees by level',
  tolerance:
    "The paper does not give its nodes in the account, so a level's fee matches if it is no further from the limit than twice the paper's on that level or the one before, plus rounding. The limit matches level 5 within that level's last change. Levels 4 and 5 need --full. For its cost, level 5 is left out for one-sided differences.",
  jobs: published.table64.flatMap(({ volatility, differencing, fees }) => {
    const column = `σ = ${volatility}, ${differencing}`;
    const alike = published.table64.filter((other) => other.volatility === volatility);
    const onLimit: Claim = {
      row: 'Limit',
      column,
      scenario: contract(volatility, 0),
      quantity: 'fee',
      published: fees[fees.length - 1],
      decimals: 6,
      tolerance: lastChange(fees),
      limit: limitWithin(Math.min(...alike.map((other) => lastChange(other.fees)))),
      second: limitOfDates,
      note: NOT_CONVERGED,
    };
    const levels = differencing === 'central' ? [2, 3, 4, 5] : [2, 3, 4];
    const rows = levels.map((level, i) =>
      convergenceRow(onLimit, {
        row: `Level ${level}`,
        column,
        series: column,
        published: fees[i],
        before: i > 0 ? fees[i - 1] : undefined,
        own: feeOnLevel({ differencing, timeStepping: 'implicit' }, level, onLimit.limit),
        full: level > DEFAULT_LEVELS,
      }),
    );
    return [...rows, cell(onLimit)];
  }),
};

/** Table 6.6 is on this level. Its rows are C* = 10 to the minus 0, 1, and so on. */
const PENALTY_LEVEL = 5;
const DEFAULT_POWERS = [0, 1, 2, 4, 6, 9];
/** The limit does not depend on C*. A larger one than this only slows the way there, and a smaller one tests rounding. */
const SMALL_PENALTY = 1e-4;
const gridError = errorWithoutFee(published.table65[0].values.slice(0, PENALTY_LEVEL));

export const table66: Table = {
  id: '6.6',
  title: 'The penalty parameter, without a fee',
  tolerance: `The paper uses level 5. The limit, which we compute with the row's own C* from 1e-4 down, matches within the paper's own error: ${gridError.toFixed(4)} for the grid, found from Table 6.5 as there, plus what the penalty and rounding take from the largest value of the column. Beside it stands the paper's scheme on level 2, where ε, and so the penalty's effect, is eight times that of level 5. With --full, level 5 itself runs for σ = 0.3 at C* = 1 and 1e-9, and matches if it is no further from the limit than twice the paper's value, plus rounding; Table 6.5 has it for C* = 1e-2. For their cost, the other rows on level 5 and the counts of iterations are left out.`,
  jobs: Object.entries(published.table66).flatMap(([volatility, values]) =>
    values.flatMap((value, power) => {
      const penalty = Number(`1e-${power}`);
      const variant = { differencing: 'central', timeStepping: 'implicit', penalty };
      const tolerance = gridError + Math.max(...values) - value;
      const row = `C* = 1e-${power}`;
      const onLimit: Claim = {
        row,
        column: `σ = ${volatility}, limit`,
        scenario: contract(Number(volatility), 0),
        quantity: 'value',
        published: value,
        decimals: 4,
        tolerance,
        limit:
          penalty > SMALL_PENALTY ? limitWithin(gridError) : limitWithin(tolerance, { penalty }),
        second: limitOfDates,
        note: NOT_CONVERGED,
      };
      const limit = cell({
        ...onLimit,
        beside: [paperScheme(variant, 2)],
        full: !DEFAULT_POWERS.includes(power),
      });
      if (volatility !== '0.3' || (power > 0 && power < values.length - 1)) return [limit];
      const onLevel = convergenceRow(onLimit, {
        row,
        column: `σ = ${volatility}, level ${PENALTY_LEVEL}`,
        published: value,
        own: paperScheme(variant, PENALTY_LEVEL),
        full: true,
      });
      return [limit, onLevel];
    }),
  ),
};
