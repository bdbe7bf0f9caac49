import type { Position, ValueFunction } from '@gmxb/pricer';

/** A value's slopes, in money: x ∂V/∂x and ∂V/∂v. */
interface Slopes {
  delta: number;
  vega: number;
}

/**
 * Differences of a value function, with the account moved by the share that `bumps` has for
 * each date. `withVega` is false where the variance is constant. Each result overwrites the last.
 */
export function slopesOf(
  value: ValueFunction,
  bumps: readonly number[],
  withVega: boolean,
): (date: number, at: Position) => Readonly<Slopes> {
  const slopes = { delta: NaN, vega: 0 };
  return (date, at) => {
    const { account, variance } = at;
    const bump = bumps[date];
    at.account = account * (1 + bump);
    const up = value(date, at);
    at.account = account * (1 - bump);
    const down = value(date, at);
    at.account = account;
    slopes.delta = (up - down) / (2 * bump);
    if (withVega) {
      // The first date may have one variance only, so the slope in the variance is read on the next.
      const later = Math.min(Math.max(date, 1), bumps.length - 1);
      const before = value(later, at);
      at.variance = 1.05 * variance + 1e-4;
      slopes.vega = (value(later, at) - before) / (at.variance - variance);
      at.variance = variance;
    }
    return slopes;
  };
}
