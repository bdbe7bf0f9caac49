/** A value function at nearby accounts, for the slopes of control variates. They need not be exact. */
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

/** Reads a section on a `date`, with the bump of period n. Only the values within `reach` of the middle are needed. */
export function sectionReader(scenario: Scenario, periods: readonly Period[], value: SlopedValue) {
  const bumps = accountBumps(scenario, periods);
  const factors = bumps.map((bump) => [-2, -1, 0, 1, 2].map((k) => Math.exp(k * bump)));
  return (n: number, date: number, at: Position, reach: number, section: Section): void => {
    if (value.section?.(date, at, section)) return;
    const { account } = at;
    for (let k = 2 - reach; k <= 2 + reach; k++) {
      at.account = account * factors[n][k];
      section.values[k] = value(date, at);
    }
    at.account = account;
    section.step = bumps[n];
    section.offset = 0;
  };
}
