/** Its scenarios and fees. The paper states no grid, so every cell is about the true fee, with its schemes beside that. */
import type { Gmwb } from '@gmxb/model';
import type { Cell } from '@gmxb/report';
import { policyValue } from '@gmxb/workbench';
import {
  after,
  byOneStep,
  converged,
  defaultScheme,
  onGrid,
  remembered,
  withEnoughPaths,
} from '../framework/calculation.ts';
import { lines } from '../framework/curves.ts';
import { vary, type Calculation, type Claim, type Table } from '../framework/experiment.ts';
import { bundledPaper } from '../framework/suite.ts';
import suite from './suite.json' with { type: 'json' };

export const method = 'splitting-pde';

/** Table 3. The paper leaves unsaid that the term is 1/g, and that both factors start at their means. */
export const svsi = vary(suite.scenarios.svsi);

const sizesOn = (level: number, ...intervals: number[]): string =>
  `${intervals.map((count) => count * 2 ** level).join(' × ')} intervals, ${4 * 2 ** level} steps a year`;

const componentwise = (level: number): Calculation =>
  onGrid(
    { method, level },
    "The componentwise splitting of the paper's equations",
    `level ${level}: ${sizesOn(level, 40, 8, 6)}`,
  );

const AS_PRINTED = 'as printed';
const printedOn = (level: number): Calculation =>
  onGrid(
    { method, level, splitting: 'as-printed' },
    AS_PRINTED,
    `the matrices of Appendix A.5, on ${sizesOn(level, 40, 4, 10)}, up to a variance of 0.08 and a rate of 0.25`,
  );

/** So loose a tolerance on the value gives the fewest levels, three, on the coarsest grids. */
const LOOSE = 1;
const stretched = (level: number): Calculation =>
  onGrid({ method, level, splitting: 'hundsdorfer-verwer', tolerance: LOOSE });

/** The fee on the coarsest stretched grid, extrapolated by one solve on the next. Its error means nothing. */
export const roughFee: Calculation = async (subject, run) => {
  const coarse = await stretched(0)(subject, run);
  const fine = await byOneStep(stretched(1))({ ...subject, near: coarse }, run);
  return { ...fine, computed: fine.computed + (fine.computed - coarse.computed) / 3 };
};

/** One valuation near the fee. The gaps to the paper are so wide that the loosest one decides them. */
const fromRough = (valuation: Calculation): Calculation =>
  after(
    (subject, run) => roughFee({ ...subject, near: undefined }, { ...run, tolerance: undefined }),
    byOneStep(valuation),
  );
const looseFee = fromRough(converged(method, { tolerance: LOOSE }));

/** With the paths given, the tolerance sets only the dates and steps, whose biases stay far below it. */
const simulated: Calculation = (subject, { tolerance = LOOSE, ...run }) =>
  withEnoughPaths(2000, (paths) =>
    converged('lsmc', { scheme: 'default', paths, tolerance: 3 * tolerance }),
  )(subject, { ...run, tolerance });

/** One solve gives both an optimal holder's value and the strategy that simulated paths follow. */
const followed =
  (part: 'solved' | 'earned', tolerance: number, paths: number): Calculation =>
  async ({ scenario }, run) => {
    const { solved, ...earned } = await remembered(['followed', scenario, paths], () =>
      policyValue(scenario, { ...run, method, tolerance, paths }),
    );
    const { value: computed, error } = { solved, earned }[part];
    if (part === 'solved') {
      const setting = `refined to ${tolerance}`;
      return { method, computed, error, scheme: defaultScheme(method), setting };
    }
    const scheme = "Monte Carlo under the PDE's strategy, which bounds the fee from below";
    const setting = `${paths.toLocaleString('en')} paths`;
    return { method: 'lsmc', computed, error, scheme, setting };
  };

/**
 * The fee with more withdrawal dates: the yearly one, plus the change that the dates make on one
 * grid. Most of that grid's error cancels in the change, but all of it is counted in `error`.
 */
const withDates =
  (perYear: number): Calculation =>
  async (yearly, run) => {
    const { computed: fair = NaN, error = NaN } = yearly.near ?? {};
    const near = await stretched(0)({ ...yearly, near: undefined }, run);
    const scenario = vary(yearly.scenario, { 'contract.withdrawalsPerYear': perYear });
    const { computed } = await stretched(0)({ ...yearly, scenario, near }, run);
    return {
      method,
      computed: fair + computed - near.computed,
      error: error + Math.abs(near.computed - fair),
      scheme: `${perYear} dates a year`,
      setting: 'the yearly fee, plus the change that the dates make on the coarsest stretched grid',
    };
  };

/** Work grows as the cube of the dates. */
const MOST_DATES = 40;
/** A constant rate makes a solve far cheaper, and its fees are nearer to the paper's. */
const EFFORT = {
  randomRate: { tolerance: LOOSE, paths: 8000, levels: [0, 1] },
  constantRate: { tolerance: 0.02, paths: 24_000, levels: [0, 1, 2] },
};

function optimalFees({ scenario, column }: Claim): Partial<Claim> {
  const { tolerance, paths, levels } = EFFORT[column === 'SV DW' ? 'constantRate' : 'randomRate'];
  const rate = (scenario.contract as Gmwb).withdrawalRate;
  const dates = [2, 4].filter((perYear) => perYear / rate <= MOST_DATES);
  return {
    limit: fromRough(followed('solved', tolerance, paths)),
    second: fromRough(withEnoughPaths(paths, (more) => followed('earned', tolerance, more))),
    beside: [...levels.map(componentwise), ...dates.map(withDates)],
  };
}

function withSchemes(claim: Claim, table: string): Partial<Claim> {
  if (claim.source) return {};
  if (claim.column.endsWith('DW')) return optimalFees(claim);
  const quick = table === '4' || claim.column === 'SV SW';
  return {
    limit: quick ? claim.limit : looseFee,
    second: byOneStep(simulated),
    beside: [
      ...(table === '8' ? [] : [after(printedOn(1), byOneStep(printedOn(2)))]),
      ...(quick ? [1, 2, 3] : [0, 1]).map(componentwise),
    ],
  };
}

export const FEE = 'Fair fee, basis points';

/** The paper's fees, those of the matrices that it prints, and those of its model. */
const FEES = {
  'The paper': ({ published }: Cell) => published,
  'Appendix A.5 as printed': ({ beside }: Cell) =>
    beside?.find(({ scheme }) => scheme === AS_PRINTED)?.computed ?? NaN,
  'The stated model': ({ computed }: Cell) => computed,
};

/** Tables 5 and 6 as figures. */
const feesAgainst =
  (factor: string): Table['plot'] =>
  (cells) => {
    const [, printed, model] = Object.values(FEES).map((feeOf) => {
      const gaps = cells.map((cell) => 1e4 * Math.abs(feeOf(cell) - cell.published));
      return `${Math.min(...gaps).toFixed(1)} to ${Math.max(...gaps).toFixed(1)} bp`;
    });
    const charts = [...new Set(cells.map(({ row }) => row))].map((row) => {
      const series = Object.entries(FEES).map(([name, feeOf]) => ({
        name,
        points: cells
          .filter((cell) => cell.row === row)
          .map((cell) => [Number(cell.column.split(' = ')[1]), 1e4 * feeOf(cell)] as const),
      }));
      return lines(`Reversion ${row}`, `Volatility of the ${factor}`, FEE, series);
    });
    return {
      title: "The paper's fees, those of its printed matrices, and those of its model",
      charts,
      observations: [
        `The paper's fees are ${model} from those of its model, and ${printed} from those of its printed matrices.`,
        'The paper gives no grid or domain. Ours is the same for every cell, but its end in the variance was chosen for coming near Table 5. So this is a likely cause and no reproduction: we have not seen the authors’ code.',
      ],
    };
  };

const plots = { 5: feesAgainst('variance'), 6: feesAgainst('rate') };
export const gudkov = bundledPaper('gudkov', suite, { amend: withSchemes, plots });
