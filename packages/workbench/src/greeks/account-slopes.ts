/** Delta and gamma as differences in the account, at the scale that the value has. */
import type { Estimate, Position, Solution, ValueFunction } from '@gmxb/pricer';
import type { GridScale } from './kink-scale.ts';

/** The share by which the account is moved: a part of the kink's width, up to a limit. */
const BUMP = { ofWidth: 1 / 4, most: 0.02 };
/** An account below this share of the benefit base is moved as if it were that large. */
const SMALLEST = 0.005;
/** The share of a value that is rounding noise. */
const NOISE = 1e-13;

type Balances = Pick<Position, 'account' | 'benefitBase'>;

const FIRST = [1, -8, 0, 8, -1];
const SECOND = [-1, 16, -30, 16, -1];
const THIRD = [-1, 2, 0, -2, 1];
const FOURTH = [1, -4, 6, -4, 1];

export function weighted(weights: readonly number[], values: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < weights.length; k++) sum += weights[k] * values[k];
  return sum;
}

/** Five accounts, the share `bump` apart, and the weights on them that give delta and gamma to fourth order. */
export function stencilsAt({ account, benefitBase }: Balances, bump: number) {
  const step = bump * (Math.max(account, SMALLEST * benefitBase) || 1);
  // An account near zero can only be moved up, and its delta is carried back along the gamma.
  const centre = Math.max(account, 2 * step);
  const gamma = SECOND.map((weight) => weight / (12 * step * step));
  return {
    accounts: [-2, -1, 0, 1, 2].map((k) => centre + k * step),
    step,
    offset: centre - account,
    delta: FIRST.map((weight, k) => weight / (12 * step) - (centre - account) * gamma[k]),
    gamma,
  };
}

export const gridStencils = (at: Balances, { resolved }: GridScale) =>
  stencilsAt(at, Math.min(BUMP.ofWidth * resolved, BUMP.most));

/** A policy's values at the accounts of its stencils. */
interface Values {
  readonly valuesOn: (value: ValueFunction) => readonly number[];
  /** On the finest grid: without any kink that is dealt with elsewhere, and at other accounts. */
  readonly smooth: readonly number[];
  readonly finestAt: (accounts: readonly number[]) => readonly number[];
}

/**
 * The limit of the differences on each grid. Their own error is their distance from differences of
 * second order and, where the grid is too coarse for the kink, all that a kink between its nodes could do.
 */
export function accountSlope(
  name: 'delta' | 'gamma',
  { estimate, value: finest }: Required<Solution>,
  stencils: ReturnType<typeof stencilsAt>,
  scale: GridScale,
  { valuesOn, smooth, finestAt }: Values,
): Estimate {
  const { accounts, step, offset } = stencils;
  const { value, error } = estimate((each) => weighted(stencils[name], valuesOn(each)));
  const noise = NOISE * Math.abs(valuesOn(finest)[2]);
  const own =
    name === 'delta'
      ? (Math.abs(weighted(THIRD, smooth)) / 12 + noise) / step +
        offset * Math.abs(weighted(stencils.gamma, valuesOn(finest)))
      : (Math.abs(weighted(FOURTH, smooth)) / 12 + noise) / step ** 2;
  return { value, error: error + own + hiddenKink(finestAt, accounts[2], scale)[name] };
}

/** The narrowest width that is told from none. */
const SHARPEST = 1e-6;

/** Fourth differences show a jump in the slope and pass over a smooth curve. Rounded off over `width`, the jump is a normal density. */
function hiddenKink(valuesAt: Values['finestAt'], account: number, { width, resolved }: GridScale) {
  if (width >= 0.7 * resolved) return { delta: 0, gamma: 0 };
  const step = Math.min(resolved, 0.1) * account;
  const values = valuesAt([-3, -2, -1, 0, 1, 2, 3].map((k) => account + k * step));
  const jump =
    Math.max(...[0, 1, 2].map((from) => Math.abs(weighted(FOURTH, values.slice(from))))) / step;
  const unresolved = jump * (1 - width / resolved) ** 2;
  return { delta: unresolved / 2, gamma: unresolved / (2 * Math.max(width, SHARPEST) * account) };
}
