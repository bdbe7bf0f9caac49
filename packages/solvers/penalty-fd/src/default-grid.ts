/** Our default: Crank–Nicolson steps along the withdrawals' characteristics, on nested grids refined to a tolerance. */
import { datedContract, stepThrough, stretchedAxis } from '@gmxb/grid';
import { hasChoices, type Gmwb, type Scenario } from '@gmxb/model';
import { DOMAIN, startingPosition, type SolutionRequest, type Resolution } from '@gmxb/pricer';
import { cutAtCharges, meshOn } from './default-mesh.ts';
import type { PenaltyFdOptions } from './description.ts';
import { extentOf, type Grid } from './march.ts';

/** Level 0: the step of the stretched account, and C*. */
const FITTED = { step: 0.07, penalty: 1e-6 };
const NEAR_MATURITY = { years: 0.25, step: 0.002 };

export function defaultGrids(
  scenario: Scenario<Gmwb>,
  options: PenaltyFdOptions,
  keep?: SolutionRequest,
) {
  // At a low volatility, positive coefficients would make most differences one-sided, and so first order.
  const {
    differencing = 'always-central',
    firstGuess = 'policy',
    penalty = FITTED.penalty,
  } = options;
  const dated = datedContract(scenario);
  const { horizon } = extentOf(scenario);
  const { start, evenBelow } = dated;
  // Close to maturity the payoff's kink is still sharp.
  const kink = Math.sqrt(startingPosition(scenario).variance * horizon);
  const longest =
    keep?.accountStep ??
    (horizon < NEAR_MATURITY.years ? Math.max(kink, NEAR_MATURITY.step) : Infinity);
  const step = stepThrough(start, evenBelow, Math.min(FITTED.step, longest));

  return {
    // A withdrawal boundary crosses the nodes erratically, and leaves errors of any order from the first to the second.
    convergence: { orders: hasChoices(scenario) ? [] : [2], smooth: false },
    axes: [DOMAIN],
    bias: (options.penalty ?? 0) / 1000 + (meshOn(scenario, 1).bias ?? 0),
    byDefault({ level, domain = 0 }: Resolution): Grid {
      const split = 2 ** level;
      const nodes = Math.ceil(Math.asinh(Math.exp(dated.range(domain).high) / evenBelow) / step);
      const axis = stretchedAxis(evenBelow, step / split, split * nodes, true);
      const mesh = meshOn(scenario, split);
      return {
        ...{ axis, accounts: axis.accounts, differencing, firstGuess, penalty },
        characteristic: true,
        implicitness: options.timeStepping === 'implicit' ? 1 : 1 / 2,
        ...mesh,
        durations: cutAtCharges(scenario, mesh.durations),
      };
    },
  };
}
