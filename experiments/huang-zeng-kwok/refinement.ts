/** Tables 3 and 5: values on finer and finer grids. */
import { cell, type Claim } from '../framework/cell.ts';
import { vary } from '../framework/vary.ts';
import type { Job, Table } from '../framework/experiment.ts';
import published from './published.json' with { type: 'json' };
import { base, general, method, provisions } from './scenarios.ts';

const note =
  'The paper gives neither its domain nor its damping, so on a fixed grid our discretisation error is not the same as its own. The limits agree.';

type Case = Pick<Claim, 'column' | 'scenario'>;
type Grid = { row: string; options: Claim['options']; full?: boolean };

/** The paper's own error on a grid is taken as its distance from the finest, plus `finestError`. */
function refinementRows(
  common: Case,
  values: number[],
  finest: number,
  finestError: number,
  gridOf: (step: number) => Grid,
): Job[] {
  return values.map((value, step) =>
    cell({
      ...common,
      ...gridOf(step),
      quantity: 'value',
      published: value,
      tolerance: Math.abs(value - finest) + finestError,
      note,
    }),
  );
}

const limit = (common: Case, finest: number, tolerance: number): Job =>
  cell({
    ...common,
    row: 'Limit',
    quantity: 'value',
    published: finest,
    tolerance,
    options: { method, tolerance: tolerance / 2 },
  });

function monteCarlo(common: Case): Job[] {
  const printed = (published.monteCarlo as Record<string, number[] | undefined>)[common.column];
  if (!printed) return [];
  return [
    cell({
      ...common,
      row: 'Monte Carlo',
      quantity: 'value',
      published: printed[0],
      tolerance: 2 * printed[1],
      options: { method: 'lsmc', tolerance: 0.05 },
    }),
  ];
}

const reason = (error: number): string =>
  `within the paper's own error on that grid: its distance from the finest, plus ${error}, which is how far its finest grids still differ. The limit is set against its largest L.`;

export const table3: Table = {
  id: '3',
  title: 'Convergence, without purchases',
  tolerance: `${reason(0.001)} Monte Carlo matches within twice its printed standard error, plus our own error.`,
  jobs: Object.entries(published.table3).flatMap(([column, values]) => {
    const common = { column, scenario: vary(base, provisions[column]) };
    const gridOf = (level: number): Grid => ({
      row: `L = ${2 ** (6 + level)}, J = ${2 ** (5 + level)}`,
      options: { method, level, tolerance: 2e-3 },
      full: level > 2,
    });
    return [
      ...refinementRows(common, values, values[3], 0.001, gridOf),
      limit(common, values[3], 0.001),
      ...monteCarlo(common),
    ];
  }),
};

export const table5: Table = {
  id: '5',
  title: 'Convergence, with purchases and rising withdrawal rates',
  tolerance: reason(0.003),
  jobs: published.table5.flatMap(({ cap, rates, byJ, byL }) => {
    const common = { column: `B = ${cap}, Withdraw ${rates}`, scenario: general(cap, rates) };
    // The work grows with J² and with the number of distinct rates.
    const grid = (L: number, J: number): Grid => ({
      row: `L = ${L}, J = ${J}`,
      options: { method, L, J },
      full: J > 128 || (J > 64 && rates === 3),
    });
    return [
      ...refinementRows(common, byJ, byL[3], 0.003, (step) => grid(256, 2 ** (5 + step))),
      ...refinementRows(common, byL, byL[3], 0.003, (step) => grid(2 ** (6 + step), 128)).filter(
        (_, step) => step !== 2,
      ),
      limit(common, byL[3], 0.003),
    ];
  }),
};
