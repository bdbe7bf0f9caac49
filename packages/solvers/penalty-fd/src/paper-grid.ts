/** The grids of Huang and Forsyth's Table 6.2. They do not give their nodes in the account, so those are ours. */
import { datedContract, stepThrough, stretchedAxis } from '@gmxb/grid';
import type { Gmwb, Scenario } from '@gmxb/model';
import { PAPER_PENALTY, type PenaltyFdOptions } from './description.ts';
import { extentOf, type Grid } from './march.ts';

/** Level 1: intervals in the account and the guarantee, time steps, and the largest account. */
const SIZES = { accounts: 116, rows: 110, steps: 120, highest: 100 };

export function paperGrid(
  scenario: Scenario<Gmwb>,
  level: number,
  options: PenaltyFdOptions,
): Grid {
  const { differencing = 'central', firstGuess = 'policy', penalty = PAPER_PENALTY } = options;
  const { start, evenBelow } = datedContract(scenario);
  const { guarantee, horizon } = extentOf(scenario);
  const split = 2 ** (level - 1);
  const width = Math.asinh((SIZES.highest * Math.max(start, 1)) / evenBelow);
  const step = stepThrough(start, evenBelow, width / SIZES.accounts) / split;
  const axis = stretchedAxis(evenBelow, step, Math.min(split * SIZES.accounts, 1e6), false);
  const [rows, steps] = [split * SIZES.rows, Math.min(split * SIZES.steps, 1e6)];
  return {
    ...{ axis, accounts: axis.accounts, differencing, firstGuess, penalty, characteristic: false },
    implicitness: options.timeStepping === 'crank-nicolson' ? 1 / 2 : 1,
    rows: guarantee > 0 ? rows : 0,
    spacing: (guarantee || 1) / rows,
    durations: Array<number>(steps).fill(horizon / steps),
  };
}
