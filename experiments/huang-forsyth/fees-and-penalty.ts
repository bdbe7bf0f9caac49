/** Tables 6.4 and 6.6. */
import type { Calculation } from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import type { Claim } from '../framework/claim.ts';
import { convergenceRow } from '../framework/convergence.ts';
import type { Job, Table } from '../framework/experiment.ts';
import { each } from '../framework/figure.ts';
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

/** Table 6.6 is on this level. */
const PENALTY_LEVEL = 5;

/** A cell of Table 6.6. At both ends of the column σ = 0.3, the paper's own level runs too. */
export function withFinestLevel(claim: Claim): Job[] {
  const onLimit = { ...claim, second: limitOfDates };
  const penalty = Number(claim.row.replace('C* = ', ''));
  if (!claim.column.startsWith('σ = 0.3') || (penalty < 1 && penalty > 1e-9))
    return [cell(onLimit)];
  const onLevel = convergenceRow(
    { ...onLimit, beside: undefined },
    {
      row: claim.row,
      column: `σ = 0.3, level ${PENALTY_LEVEL}`,
      published: claim.published,
      own: paperScheme(
        { differencing: 'central', timeStepping: 'implicit', penalty },
        PENALTY_LEVEL,
      ),
      full: true,
    },
  );
  return [cell(onLimit), onLevel];
}
