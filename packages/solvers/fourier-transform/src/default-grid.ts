/** Our default: nested grids fitted to the scenario, refined to a tolerance. */
import type { FourierSetting } from '@gmxb/fourier';
import type { FundProcess } from '@gmxb/model';
import type { Resolution } from '@gmxb/pricer';
import { DAMPING } from './description.ts';
import type { Setup } from './parseval.ts';

/** The damped transform needs the fund's moment of order −α. */
export const strongestDamping = ({ jumps, levy }: FundProcess): number =>
  -((levy ?? jumps)?.highestMoment ?? Infinity);

/** Under Heston a moment above the first can explode in time (Andersen and Piterbarg 2007), and with it any error at a high variance. */
function explodes({ stochasticVariance }: FundProcess, order: number): boolean {
  if (!stochasticVariance) return false;
  const { reversion, volatility, correlation } = stochasticVariance;
  return reversion - order * correlation * volatility < volatility * Math.sqrt(order * (order - 1));
}

const WEAKEST = -1.05;

export function defaultDamping(fund: FundProcess): number {
  const safe = [DAMPING, -1.15, -1.1].find((damping) => !explodes(fund, -damping)) ?? WEAKEST;
  return Math.max(safe, (strongestDamping(fund) - 1) / 2);
}

export function defaultSetup(
  { fitted, chains, fund, contract }: FourierSetting,
  { chooses, oneGrid }: { chooses: boolean; oneGrid?: boolean },
  resolution: Resolution,
): Setup {
  // Where the best action changes, a grid twice as coarse errs at random, and three levels can agree by luck. The rule for a rough scheme allows for that.
  const grids = fitted(resolution, (chains.random || chooses) && !contract.rough ? 1 : 2);
  const modes = grids.grid.size / 2;
  const computed = oneGrid ? modes : modes * 2 ** (2 - (resolution.level % 3));
  return { ...grids, damping: defaultDamping(fund), modes, computed };
}
