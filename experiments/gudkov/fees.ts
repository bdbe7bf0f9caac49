/** The ways in which this paper's fair fees are computed. */
import type { Scenario } from '@gmxb/model';
import type { Estimate, RunOptions } from '@gmxb/pricer';
import { policyValue, price, valueOnGrid } from '@gmxb/workbench';
import { onGrid, remembered, type Calculation, type Result } from '../framework/calculation.ts';
import { vary } from '../framework/vary.ts';
import { WELL_BELOW } from '../framework/verdict.ts';
import { method } from './scenarios.ts';

const charging = (scenario: Scenario, fee: number): Scenario =>
  vary(scenario, { 'contract.fee': fee });
const slopeOf = ({ details }: Result): number => Number(details?.slope);

/** The search on a grid ends with a step this small, which leaves a few hundredths of it in doubt. */
const LAST_STEP = { static: 5e-5, optimal: 4e-4 };
const lastStep = ({ holder }: Scenario): number =>
  LAST_STEP[holder.behaviour === 'static' ? 'static' : 'optimal'];

/** The paper's scheme on one level. Its search starts nearer to the limit than the level before ended. */
export function componentwise(level: number, limit: Calculation): Calculation {
  const start: Calculation = async (subject, run) => {
    const fair = await limit(subject, run);
    if (level === 0) return fair;
    const coarser = await componentwise(level - 1, limit)(subject, run);
    // The scheme is first order in time and second in space, so its error falls by 2 to 4 a level.
    return { ...fair, computed: fair.computed + (coarser.computed - fair.computed) / 3 };
  };
  const grid = {
    scheme: "The paper's componentwise splitting",
    setting: `level ${level}: ${40 * 2 ** level} account intervals, ${4 * 2 ** level} steps a year`,
    options: { method, level },
  };
  return (subject, run) =>
    onGrid(grid, start)(subject, { ...run, tolerance: lastStep(subject.scenario) });
}

/** So loose a tolerance on the value gives the fewest levels, three, on the coarsest grids. */
const LOOSE = 1;
const stretched = (level: number) =>
  ({ method, level, splitting: 'hundsdorfer-verwer', tolerance: LOOSE }) as const;

/**
 * The fee with more withdrawal dates: the yearly limit, plus the change that the dates make on one
 * grid. Most of that grid's error cancels in the change, but all of it is counted in `error`.
 */
export const withDates =
  (perYear: number, level: number, limit: Calculation): Calculation =>
  async (yearly, run) => {
    const fair = await limit(yearly, run);
    const feeOn = (scenario: Scenario, start: Result): Promise<Result> =>
      onGrid({ scheme: '', setting: '', options: stretched(level) }, () => Promise.resolve(start))(
        { ...yearly, scenario },
        { ...run, tolerance: lastStep(scenario) },
      );
    const before = await feeOn(yearly.scenario, fair);
    const after = await feeOn(
      vary(yearly.scenario, { 'contract.withdrawalsPerYear': perYear }),
      fair,
    );
    return {
      method,
      computed: fair.computed + after.computed - before.computed,
      error: fair.error + Math.abs(before.computed - fair.computed),
      scheme: `${perYear} withdrawal dates a year`,
      setting: `the yearly fee, plus the change on level ${level} of the stretched grids`,
    };
  };

/** The slope of the value against the fee is trusted to this share. */
const SLOPE_ERROR = 0.1;

interface Trial {
  readonly fee: number;
  /** Of the value against the fee. */
  readonly slope: number;
}

/** The fee on the coarsest stretched grid, extrapolated by one solve on the next. It has no stated error. */
export function quickFee(scenario: Scenario, guess: number, run: RunOptions): Promise<Trial> {
  const surplus = async (fee: number, level: number): Promise<number> =>
    (await valueOnGrid(charging(scenario, fee), { ...run, ...stretched(level) })).value -
    scenario.contract.premium;
  return remembered(['quick fee', scenario, guess], async () => {
    let [fee, step, slope] = [guess, 1e-4, 0];
    for (let last = await surplus(fee, 0), steps = 0; Math.abs(step) > 5e-5; steps++) {
      if (steps === 20) throw new Error('The search for a fair fee did not settle.');
      const next = await surplus((fee += step), 0);
      slope = (next - last) / step;
      [last, step] = [next, Math.max(-next / slope, -fee)];
    }
    return { fee: fee + step - ((4 / 3) * (await surplus(fee + step, 1))) / slope, slope };
  });
}

const trialFor = (scenario: Scenario, run: RunOptions): Promise<Trial> =>
  quickFee(scenario, scenario.holder.behaviour === 'static' ? 0.005 : 0.02, run);

/** The fair fee from the value at a trial fee. A poor trial shows as a long step, and so in the error. */
function newtonStep({ fee, slope }: Trial, { contract }: Scenario, { value, error }: Estimate) {
  const step = (contract.premium - value) / slope;
  return {
    computed: fee + step,
    error: ((1 + SLOPE_ERROR) * error) / -slope + SLOPE_ERROR * Math.abs(step),
    details: { slope },
  };
}

const DEFAULT_SCHEME = {
  method,
  scheme: `gmxb's default for ${method}`,
  setting: 'three or more levels, extrapolated',
};

/** The true fee to about 0.3 bp, by one full valuation. With three factors that halves the cost of `converged`. */
export const staticFee: Calculation = ({ scenario }, run) =>
  remembered(['static fee', scenario], async () => {
    const trial = await trialFor(scenario, run);
    const options = { ...run, method, tolerance: 3e-5 * -trial.slope };
    const valuation = await price(charging(scenario, trial.fee), options);
    return { ...DEFAULT_SCHEME, ...newtonStep(trial, scenario, valuation) };
  });

const FEWEST_PATHS = 4000;

/** Adds paths until the error is what the verdict needs. The error falls as their square root. */
async function sampled(
  withPaths: (paths: number) => Promise<Result>,
  first: number,
  needed: (result: Result) => number,
): Promise<Result> {
  let [paths, result] = [first, await withPaths(first)];
  for (let tries = 0; tries < 2 && result.error > needed(result); tries++) {
    paths *= Math.min(Math.ceil(1.2 * (result.error / needed(result)) ** 2), 16);
    result = await withPaths(paths);
  }
  return result;
}

/** A static holder's fee by Monte Carlo, which takes from the PDE only the fee to try and the slope. */
export const simulated =
  (limit: Calculation): Calculation =>
  async (subject, { tolerance: needed = 1e-4, ...run }) => {
    const fair = await limit(subject, run);
    const scenario = charging(subject.scenario, fair.computed);
    // With the paths given, this sets only the dates and steps, whose biases stay far below it.
    const tolerance = 3 * needed * -slopeOf(fair);
    const withPaths = async (paths: number): Promise<Result> => ({
      ...newtonStep(
        { fee: fair.computed, slope: slopeOf(fair) },
        scenario,
        await price(scenario, { ...run, method: 'lsmc', scheme: 'default', paths, tolerance }),
      ),
      method: 'lsmc',
      scheme: "Monte Carlo at the PDE's fee, and one Newton step",
      setting: `${paths.toLocaleString('en')} paths`,
    });
    return sampled(withPaths, FEWEST_PATHS, () => needed);
  };

/** One solve gives both the PDE's value and the policy that is followed. */
function solveAndFollow(scenario: Scenario, paths: number, run: RunOptions) {
  return remembered(['followed', scenario, paths], async () => {
    const trial = await trialFor(scenario, run);
    const options = { ...run, method, tolerance: LOOSE, paths };
    return { trial, ...(await policyValue(charging(scenario, trial.fee), options)) };
  });
}

/**
 * An optimal holder's true fee, and what its policy earns on simulated paths. These are dear, so
 * more than `firstPaths` are drawn only if the error is not yet well below the gap to `published`.
 */
export const optimalFee = (
  firstPaths: number,
  published: number,
): { limit: Calculation; second: Calculation } => ({
  async limit({ scenario }, run) {
    const { trial, solved } = await solveAndFollow(scenario, firstPaths, run);
    return { ...DEFAULT_SCHEME, ...newtonStep(trial, scenario, solved) };
  },
  second({ scenario }, run) {
    async function withPaths(paths: number): Promise<Result> {
      const { trial, ...earned } = await solveAndFollow(scenario, paths, run);
      return {
        ...newtonStep(trial, scenario, earned),
        method: 'lsmc',
        scheme: "Monte Carlo under the PDE's policy, which bounds the fee from below",
        setting: `${paths.toLocaleString('en')} paths`,
      };
    }
    return sampled(
      withPaths,
      firstPaths,
      ({ computed }) => WELL_BELOW * Math.abs(computed - published),
    );
  },
});
