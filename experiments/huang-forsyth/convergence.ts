/** Tables 6.3 and 6.5: values, iteration counts and ratios by level. */
import { cell } from '../framework/cell.ts';
import type { Claim } from '../framework/claim.ts';
import { convergenceRow } from '../framework/convergence.ts';
import type { Job, Table } from '../framework/experiment.ts';
import {
  convergenceRatio,
  COUNT_TOLERANCE,
  FIRST_RATIO_LEVEL,
  iterationCount,
  type Column,
  type Level,
} from './diagnostics.ts';
import published from './published.json' with { type: 'json' };
import { contract, PAPER_FEES } from './scenarios.ts';
import { DEFAULT_LEVELS, lastChange, limitWithin, paperScheme } from './scheme.ts';
import { limitOfDates, NOT_CONVERGED } from './second-method.ts';

/** A count needs the paper's first guess, which triples the cost of a solve. */
const COUNTED_LEVELS = 4;

/** The scheme that the paper recommends. Only this one runs on level 5. */
const isMain = ({ differencing, timeStepping }: Column): boolean =>
  differencing === 'central' && timeStepping === 'implicit';
const nameOf = ({ volatility, timeStepping, differencing }: Column): string =>
  `σ = ${volatility}, ${timeStepping}, ${differencing}`;
const finestOf = ({ values }: Column): number => values[values.length - 1];

/** A level's value, count and ratio share their solves, so they are one job. */
function levelJob(onLimit: Claim, printed: Column, other: Column, level: number): Job {
  const row = `${nameOf(printed)}, level ${level}`;
  const counted = level <= COUNTED_LEVELS;
  const variant = { ...printed, firstGuess: counted ? 'values' : 'policy' } as const;
  const subject: Level = { row, level, scenario: onLimit.scenario, printed, variant };
  const value = convergenceRow(onLimit, {
    row,
    column: 'Value',
    series: nameOf(printed),
    published: printed.values[level - 1],
    before: level > 1 ? printed.values[level - 2] : undefined,
    own: paperScheme(variant, level),
  });
  const erratic = printed.ratios.some((ratio) => ratio < 0);
  return {
    name: row,
    scenario: onLimit.scenario,
    full: level > DEFAULT_LEVELS,
    run: async (run) => [
      ...(await value.run(run)),
      ...(counted ? [await iterationCount(subject, run)] : []),
      ...(level < FIRST_RATIO_LEVEL || erratic
        ? []
        : [await convergenceRatio(subject, other, run)]),
    ],
  };
}

/** `errorOf` gives the paper's own error on a column's finest level. */
function jobsOf(
  columns: readonly Column[],
  feeAt: (volatility: number) => number,
  errorOf: (printed: Column) => number,
): Job[] {
  return columns.flatMap((printed) => {
    const { volatility, timeStepping } = printed;
    const alike = columns.filter((each) => each.volatility === volatility);
    const [other] = alike.filter((each) => each.timeStepping === timeStepping && each !== printed);
    const onLimit: Claim = {
      row: `${isMain(printed) ? `σ = ${volatility}` : nameOf(printed)}, limit`,
      column: 'Value',
      scenario: contract(volatility, feeAt(volatility)),
      quantity: 'value',
      published: finestOf(printed),
      decimals: 4,
      tolerance: errorOf(printed),
      limit: limitWithin(Math.min(...alike.map(errorOf))),
      second: limitOfDates,
      note: NOT_CONVERGED,
    };
    const levels = isMain(printed) ? [1, 2, 3, 4, 5] : [1, 2, 3, 4];
    return [...levels.map((level) => levelJob(onLimit, printed, other, level)), cell(onLimit)];
  });
}

const ROWS =
  "The paper does not give its nodes in the account, so a level's value matches if it is no further from the limit than twice the paper's on that level or the one before, plus rounding.";
const DIAGNOSTICS = `A count of iterations matches within ${COUNT_TOLERANCE.toFixed(2)}, the most that the grid moves a count in any one column of the paper. A ratio matches within the printed ratio's distance from 2, which is first order, or from the ratio printed for the other differencing, whichever is less.`;

export const table63: Table = {
  id: '6.3',
  title: 'Convergence at the fees taken as fair',
  tolerance: `${ROWS} The limit matches the finest level within that level's last change. ${DIAGNOSTICS} Levels 4 and 5 need --full. For its cost, level 5 is left out for Crank–Nicolson steps and for one-sided differences, and so are its counts of iterations.`,
  jobs: jobsOf(
    published.table63,
    (volatility) => PAPER_FEES[volatility],
    ({ values }) => lastChange(values),
  ),
};

/** The paper's own error on the last of these levels of Table 6.5, where convergence is erratic. */
const errorWithoutFee = (values: readonly number[]): number =>
  Math.abs(values[values.length - 1] - published.extrapolated65) + lastChange(values);

const [central] = published.table65;
const extrapolatedWithin = Math.abs(published.extrapolated65 - finestOf(central));

export const table65: Table = {
  id: '6.5',
  title: 'Convergence without a fee, on a withdrawal boundary',
  tolerance: `${ROWS} The limit matches level 6 within that level's last change plus its distance from the extrapolated value that the paper quotes, and matches that value within the distance alone. ${DIAGNOSTICS} With central differences the printed ratios are erratic (${central.ratios.join(', ')}), so they are not judged. Levels 4 and 5 need --full. For their cost, level 6, the one-sided level 5 and level 5's count of iterations are left out.`,
  jobs: [
    ...jobsOf(
      published.table65,
      () => 0,
      ({ values }) => errorWithoutFee(values),
    ),
    cell({
      row: `σ = ${central.volatility}, extrapolated by Chen and Forsyth (2008)`,
      column: 'Value',
      scenario: contract(central.volatility, 0),
      quantity: 'value',
      published: published.extrapolated65,
      decimals: 4,
      tolerance: extrapolatedWithin,
      limit: limitWithin(extrapolatedWithin),
      second: limitOfDates,
      full: true,
    }),
  ],
};
