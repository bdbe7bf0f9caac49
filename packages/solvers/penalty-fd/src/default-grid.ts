/** Our default: Crank–Nicolson steps along the withdrawals' characteristics, on nested grids refined to a tolerance. */
import { datedContract, stepThrough, stretchedAxis } from '@gmxb/grid';
import type { Gmwb, Scenario } from '@gmxb/model';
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

  return {
    axes: ['domain'],
    limit: erraticLimit,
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

/** Each of the last three changes sets a floor to the error. The last one's holds even if the order is only one. */
const FLOORS = [0.7, 1 / 7, 1 / 40];

/**
 * The limit of values that converge at about second order, but erratically, as a withdrawal boundary
 * crosses nodes. One ratio of changes is not trusted. Two steady ones in a row halve the error.
 */
function erraticLimit(values: readonly number[]): Estimate {
  const changes = values
    .slice(1)
    .map((value, k) => value - values[k])
    .reverse();
  const [fine, [last, before, earlier = NaN]] = [values[values.length - 1], changes];
  const grew = Math.abs(last) > Math.abs(before);
  // After a change that did not shrink, a small one may be luck.
  if (!(before / last >= 2) || Math.abs(earlier / before) < 1)
    return {
      value: fine,
      error: Math.max(
        (grew ? 2 : 1.2) * Math.abs(last),
        Math.abs(before) / 2,
        Math.abs(earlier) / 8 || 0,
      ),
    };
  const steady = [before / last, earlier / before].every((ratio) => ratio > 3.3 && ratio < 8);
  const floor = Math.max(...FLOORS.map((share, k) => share * Math.abs(changes.at(k) ?? 0)));
  return { value: fine + last / 3, error: steady ? floor / 2 : floor };
}
