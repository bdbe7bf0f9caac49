/** The derivatives of a value function, for control variates. They need not be exact. */
import { fundProcess, moveSizeOf, type Period, type Scenario } from '@gmxb/model';
import type { Position, ValueFunction } from '@gmxb/pricer';

/** The values at five accounts near a position, a `step` apart in the logarithm. The position is `offset` above the middle one. */
export class Section {
  readonly values = new Float64Array(5);
  step = NaN;
  offset = NaN;
}

/** A value function that may know a quicker way to a section, and says where it does. */
export type SlopedValue = ValueFunction & {
  readonly section?: (date: number, at: Position, out: Section) => boolean;
};

/** The value and its first four derivatives in the log of the account; and the slopes in the variance of the value, its delta and its gamma. */
class Slopes {
  value = NaN;
  first = NaN;
  second = NaN;
  third = NaN;
  fourth = NaN;
  vega = 0;
  vanna = 0;
  zomma = 0;
}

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

/** The result is overwritten by the next call. */
export function slopesOf(
  scenario: Scenario,
  periods: readonly Period[],
  value: SlopedValue,
): (n: number, at: Position) => Slopes {
  const { stochasticVariance } = fundProcess(scenario.market.fund);
  const bumps = accountBumps(scenario, periods);
  const factors = bumps.map((bump) => [-2, -1, 0, 1, 2].map((k) => Math.exp(k * bump)));
  const [out, own, bumped] = [new Slopes(), new Section(), new Section()];

  /** Only the values within `reach` of the middle are needed. */
  function read(n: number, date: number, at: Position, reach: number, section: Section): void {
    if (value.section?.(date, at, section)) return;
    const { account } = at;
    for (let k = 2 - reach; k <= 2 + reach; k++) {
      at.account = account * factors[n][k];
      section.values[k] = value(date, at);
    }
    at.account = account;
    section.step = bumps[n];
    section.offset = 0;
  }

  function inVariance(n: number, at: Position): void {
    // The first date may have one variance only, so this slope is read on the next.
    const date = Math.min(Math.max(n, 1), periods.length - 1);
    if (date !== n) read(n, date, at, 1, own);
    const { variance } = at;
    const bump = 0.05 * variance + 1e-4;
    at.variance += bump;
    read(n, date, at, 1, bumped);
    at.variance = variance;
    const { values: changes, step, offset } = bumped;
    for (let k = 1; k <= 3; k++) changes[k] = (changes[k] - own.values[k]) / bump;
    const across = (changes[3] - changes[1]) / (2 * step);
    const curved = (changes[3] - 2 * changes[2] + changes[1]) / (step * step);
    out.vega = changes[2] + offset * across;
    out.vanna = across + offset * curved;
    out.zomma = curved - across;
  }

  return (n, at) => {
    read(n, n, at, 2, own);
    const { values: v, step: h, offset: d } = own;
    const fourth = (v[4] + v[0] - 4 * (v[3] + v[1]) + 6 * v[2]) / (h * h * h * h);
    const third = (v[4] - v[0] - 2 * (v[3] - v[1])) / (2 * h * h * h);
    const second = (v[3] - 2 * v[2] + v[1]) / (h * h) - (h * h * fourth) / 12;
    const first = (v[3] - v[1]) / (2 * h) - (h * h * third) / 6;
    // Taylor's series, from the middle account to the position's.
    out.value = v[2] + d * (first + (d / 2) * (second + (d * third) / 3));
    out.first = first + d * (second + (d / 2) * (third + (d * fourth) / 3));
    out.second = second + d * (third + (d * fourth) / 2);
    out.third = third + d * fourth;
    out.fourth = fourth;
    if (stochasticVariance) inVariance(n, at);
    return out;
  };
}
