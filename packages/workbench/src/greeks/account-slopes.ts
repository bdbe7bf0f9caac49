/** Delta and gamma as differences in the account, at the scale that the value has. */
import { once } from '@gmxb/numerics';
import { copyPosition, type Estimate, type Position, type Solution } from '@gmxb/pricer';
import type { GridScale } from './kink-scale.ts';
import type { TimeReader } from '../solution/time-readers.ts';

/** The share by which the account is moved: a part of the kink's width, up to a limit. */
const BUMP = { ofWidth: 1 / 4, most: 0.02 };
/** An account below this share of the benefit base is moved as if it were that large. */
const SMALLEST = 0.005;
/** The share of a value that is rounding noise. */
const NOISE = 1e-13;

interface Stencils {
  readonly accounts: readonly number[];
  readonly step: number;
  /** Weights on `accounts`, of fourth order. */
  readonly delta: readonly number[];
  readonly gamma: readonly number[];
}

const FIRST = [1, -8, 0, 8, -1];
const SECOND = [-1, 16, -30, 16, -1];
const THIRD = [-1, 2, 0, -2, 1];
const FOURTH = [1, -4, 6, -4, 1];

export function weighted(weights: readonly number[], values: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < weights.length; k++) sum += weights[k] * values[k];
  return sum;
}

/** Five accounts, the share `bump` apart. */
export function stencilsAt(
  { account, benefitBase }: Pick<Position, 'account' | 'benefitBase'>,
  bump: number,
): Stencils {
  const step = bump * (Math.max(account, SMALLEST * benefitBase) || 1);
  // An account near zero can only be moved up, and its delta is carried back along the gamma.
  const centre = Math.max(account, 2 * step);
  const gamma = SECOND.map((weight) => weight / (12 * step * step));
  return {
    accounts: [-2, -1, 0, 1, 2].map((k) => centre + k * step),
    step,
    delta: FIRST.map((weight, k) => weight / (12 * step) - (centre - account) * gamma[k]),
    gamma,
  };
}

export const gridStencils = (at: Position, { resolved }: GridScale): Stencils =>
  stencilsAt(at, Math.min(BUMP.ofWidth * resolved, BUMP.most));

/**
 * The limit of the differences on each grid. Their own error is their distance from differences of
 * second order and, where the grid is too coarse for the kink, all that a kink between its nodes could do.
 */
export function accountSlopes(
  solution: Solution,
  { read, smooth }: Pick<TimeReader, 'read' | 'smooth'>,
  at: Position,
  scale: GridScale,
): { delta: Estimate; gamma: Estimate } {
  const { estimate, value: finest } = solution as Required<Solution>;
  const { accounts, step, ...weights } = gridStencils(at, scale);
  const moved = copyPosition(at);
  const movedTo = (account: number): Position => ((moved.account = account), moved);
  const valuesOn = once((value: typeof finest) =>
    accounts.map((account) => read(value, movedTo(account))),
  );
  const [delta, gamma] = [weights.delta, weights.gamma].map((each) =>
    estimate((value) => weighted(each, valuesOn(value))),
  );
  const values = valuesOn(finest);
  const curved = smooth ? accounts.map((account) => smooth(finest, movedTo(account))) : values;
  const [third, fourth] = [THIRD, FOURTH].map((each) => Math.abs(weighted(each, curved)));
  const noise = NOISE * Math.abs(values[2]);
  const carried = Math.abs(gamma.value) * (accounts[2] - at.account);
  const hidden = hiddenKink((account) => read(finest, movedTo(account)), accounts[2], scale);
  return {
    delta: {
      value: delta.value,
      error: delta.error + (third / 12 + noise) / step + carried + hidden.delta,
    },
    gamma: {
      value: gamma.value,
      error: gamma.error + (fourth / 12 + noise) / step ** 2 + hidden.gamma,
    },
  };
}

/** The narrowest width that is told from none. */
const SHARPEST = 1e-6;

/** Fourth differences show a jump in the slope and pass over a smooth curve. Rounded off over `width`, the jump is a normal density. */
function hiddenKink(
  valueAt: (account: number) => number,
  account: number,
  { width, resolved }: GridScale,
): { delta: number; gamma: number } {
  if (width >= 0.7 * resolved) return { delta: 0, gamma: 0 };
  const step = Math.min(resolved, 0.1) * account;
  const values = [-3, -2, -1, 0, 1, 2, 3].map((k) => valueAt(account + k * step));
  const jump =
    Math.max(...[0, 1, 2].map((from) => Math.abs(weighted(FOURTH, values.slice(from))))) / step;
  const unresolved = jump * (1 - width / resolved) ** 2;
  return {
    delta: unresolved / 2,
    gamma: unresolved / (2 * Math.max(width, SHARPEST) * account),
  };
}
