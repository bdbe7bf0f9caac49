/** Our default: Crank–Nicolson steps along the withdrawals' characteristics, on nested grids refined to a tolerance. */
import { datedContract, stepThrough, stretchedAxis } from '@gmxb/grid';
import { hasChoices, type Gmwb, type Scenario } from '@gmxb/model';
import { startingPosition, type Estimate, type Keep, type Resolution } from '@gmxb/pricer';
import { guaranteeMesh } from './default-mesh.ts';
import type { PenaltyFdOptions } from './description.ts';
import { extentOf, type PenaltyGrid } from './march.ts';

/** Level 0: the step of the stretched account, and C*. */
const FITTED = { step: 0.07, penalty: 1e-6 };
const NEAR_MATURITY = { years: 0.25, step: 0.002 };

export function defaultGrids(scenario: Scenario<Gmwb>, options: PenaltyFdOptions, keep?: Keep) {
  // At a low volatility, positive coefficients would make most differences one-sided, and so first order.
  const {
    differencing = 'always-central',
    firstGuess = 'policy',
    penalty = FITTED.penalty,
  } = options;
  const [dated, { horizon }, mesh] = [
    datedContract(scenario),
    extentOf(scenario),
    guaranteeMesh(scenario),
  ];
  const { start, evenBelow } = dated;
  // Close to maturity the payoff's kink is still sharp.
  const kink = Math.sqrt(startingPosition(scenario).variance * horizon);
  const longest =
    keep?.accountStep ??
    (horizon < NEAR_MATURITY.years ? Math.max(kink, NEAR_MATURITY.step) : Infinity);
  const step = stepThrough(start, evenBelow, Math.min(FITTED.step, longest));
  const chargeChanges =
    hasChoices(scenario) && typeof scenario.contract.surrenderCharge !== 'number';

  return {
    axes: ['domain'],
    limit: (values: readonly number[]) => erraticLimit(values, chargeChanges),
    bias: (options.penalty ?? 0) / 1000 + mesh.bias,
    byDefault({ level, domain = 0 }: Resolution): PenaltyGrid {
      const split = 2 ** level;
      const nodes = Math.ceil(Math.asinh(Math.exp(dated.range(domain).high) / evenBelow) / step);
      const axis = stretchedAxis(evenBelow, step / split, split * nodes, true);
      return {
        ...{
          axis,
          accounts: axis.accounts,
          differencing,
          firstGuess,
          penalty,
          characteristic: true,
        },
        implicitness: options.timeStepping === 'implicit' ? 1 : 1 / 2,
        ...mesh.on(split),
      };
    },
  };
}

/**
 * The limit of values that converge at about second order, but erratically, as a withdrawal boundary
 * crosses nodes. No one ratio is trusted: each of the last three changes sets a floor to the error,
 * and the last one's floor holds even if the order is only one.
 */
function erraticLimit(values: readonly number[], chargeChanges: boolean): Estimate {
  const changes = values
    .slice(1)
    .map((value, k) => value - values[k])
    .reverse();
  // A change of charge falls anywhere within a time step, which adds an erratic error of first order.
  const floors = (chargeChanges ? [1, 1 / 2, 1 / 8] : [0.7, 1 / 7, 1 / 40]).map(
    (share, k) => share * Math.abs(changes.at(k) ?? 0),
  );
  return { value: values[values.length - 1] + changes[0] / 3, error: Math.max(...floors) };
}
