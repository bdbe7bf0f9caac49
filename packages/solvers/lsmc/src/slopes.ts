/** The derivatives of a value function, for control variates. They need not be exact. */
import { fundProcess, moveSizeOf, type Period, type Scenario } from '@gmxb/model';
import type { Position, ValueFunction } from '@gmxb/pricer';

/** The value and its first four derivatives in the log of the account; and the slopes in the variance of the value, its delta and its gamma. */
export class Slopes {
  value = NaN;
  first = NaN;
  second = NaN;
  third = NaN;
  fourth = NaN;
  vega = NaN;
  vanna = NaN;
  zomma = NaN;

  /** From five values, `h` apart. */
  setFrom(
    lowest: number,
    down: number,
    level: number,
    up: number,
    highest: number,
    h: number,
  ): void {
    this.value = level;
    this.third = (highest - lowest - 2 * (up - down)) / (2 * h * h * h);
    this.fourth = (highest + lowest - 4 * (up + down) + 6 * level) / (h * h * h * h);
    this.first = (up - down) / (2 * h) - (h * h * this.third) / 6;
    this.second = (up - 2 * level + down) / (h * h) - (h * h * this.fourth) / 12;
  }
}

export type SlopesAt = (n: number, at: Position, out: Slopes) => void;

/** A value function that may know a quicker way to its slopes. */
export type SlopedValue = ValueFunction & { readonly slopesAt?: SlopesAt };

/** The step of the differences in the log of the account: a share of one period's move, within limits. */
const BUMP = { share: 0.4, least: 0.01, most: 0.15 };

export function accountBumps({ market }: Scenario, periods: readonly Period[]): number[] {
  const { total } = moveSizeOf(fundProcess(market.fund));
  return periods.map(({ duration }) =>
    Math.min(
      Math.max(BUMP.share * total * Math.sqrt(Math.max(duration, 1 / 4)), BUMP.least),
      BUMP.most,
    ),
  );
}

export const varianceBump = (variance: number): number => 0.05 * variance + 1e-4;

/** The first date may have one variance only, so the slope in the variance is read on the next. */
export const dateForVega = (n: number, dates: number): number =>
  Math.min(Math.max(n, 1), dates - 1);

export function slopesByDifferences(
  scenario: Scenario,
  periods: readonly Period[],
  value: ValueFunction,
): SlopesAt {
  const fund = fundProcess(scenario.market.fund);
  const bumps = accountBumps(scenario, periods);
  const factors = bumps.map(Math.exp);
  function valueWith(date: number, at: Position, account: number): number {
    at.account = account;
    return value(date, at);
  }

  return (n, at, out) => {
    const { account, variance } = at;
    const lower = account / factors[n];
    const upper = account * factors[n];
    const level = value(n, at);
    const down = valueWith(n, at, lower);
    const up = valueWith(n, at, upper);
    const lowest = valueWith(n, at, lower / factors[n]);
    const highest = valueWith(n, at, upper * factors[n]);
    out.setFrom(lowest, down, level, up, highest, bumps[n]);
    out.vega = out.vanna = out.zomma = 0;
    if (fund.stochasticVariance) {
      const date = dateForVega(n, periods.length);
      const below = date === n ? down : valueWith(date, at, lower);
      const above = date === n ? up : valueWith(date, at, upper);
      const middle = date === n ? level : valueWith(date, at, account);
      at.variance += varianceBump(variance);
      const left = (valueWith(date, at, lower) - below) / (at.variance - variance);
      const right = (valueWith(date, at, upper) - above) / (at.variance - variance);
      out.vega = (left + right) / 2;
      out.vanna = (right - left) / (2 * bumps[n]);
      const centre = (valueWith(date, at, account) - middle) / (at.variance - variance);
      out.zomma = (left - 2 * centre + right) / bumps[n] ** 2 - out.vanna;
    }
    at.account = account;
    at.variance = variance;
  };
}
