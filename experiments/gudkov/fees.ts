/** Its scenarios and fees. The paper states no grid, so every cell is about the true fee, with its schemes beside that. */
import type { Gmwb } from '@gmxb/model';
import { policyValue } from '@gmxb/workbench';
import {
  after,
  byOneStep,
  converged,
  defaultScheme,
  onGrid,
  remembered,
  withEnoughPaths,
  type Calculation,
} from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import type { Claim, Job } from '../framework/experiment.ts';
import { vary } from '../framework/vary.ts';
import suite from './suite.json' with { type: 'json' };

export const method = 'splitting-pde';

/** Table 3. The paper leaves unsaid that the term is 1/g, and that both factors start at their means. */
export const svsi = vary(suite.scenarios.svsi);

/** Table 2. */
export const withMortality = vary(suite.scenarios.mortality);

const sizesOn = (level: number, ...intervals: number[]): string =>
  `${intervals.map((count) => count * 2 ** level).join(' × ')} intervals, ${4 * 2 ** level} steps a year`;

const componentwise = (level: number): Calculation =>
  onGrid(
    { method, level },
    "The componentwise splitting of the paper's equations",
    `level ${level}: ${sizesOn(level, 40, 8, 6)}`,
  );

export const AS_PRINTED = 'as printed';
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
const fromRough =
  (valuation: Calculation): Calculation =>
  async (subject, run) => {
    const near = await roughFee({ ...subject, near: undefined }, { ...run, tolerance: undefined });
    return byOneStep(valuation)({ ...subject, near }, run);
  };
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

export function withSchemes(claim: Claim, table: string): Job {
  if (claim.source) return cell(claim);
  if (claim.column.endsWith('DW')) return cell({ ...claim, ...optimalFees(claim) });
  const quick = table === '4' || claim.column === 'SV SW';
  return cell({
    ...claim,
    limit: quick ? claim.limit : looseFee,
    second: byOneStep(simulated),
    beside: [
      ...(table === '8' ? [] : [after(printedOn(1), printedOn(2))]),
      ...(quick ? [1, 2, 3] : [0, 1]).map(componentwise),
    ],
  });
}
