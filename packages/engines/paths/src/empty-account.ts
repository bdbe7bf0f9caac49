import type { GlwbSchedule, Phase } from '@gmxb/model';

/**
 * The value of an empty account at the start of each period, by phase, per unit of benefit base:
 * a life annuity whose start may be put off for the bonus (Huang and Kwok 2016, Proposition 2).
 * Purchases would refill the account and are left out, so with them this is a lower bound.
 */
export function emptyAccountValues(schedule: GlwbSchedule, rate: number): Map<Phase, number>[] {
  const values: Map<Phase, number>[] = [];
  let later = new Map<Phase, number>();
  for (const period of schedule.periods.toReversed()) {
    const now = new Map<Phase, number>();
    for (const [phase, actions] of period.actions) {
      const outcomes = actions
        .filter((action) => action.kind !== 'purchase')
        .map((action) => action.amount + action.benefitBase * (later.get(action.phase) ?? 0));
      now.set(phase, period.survival * Math.exp(-rate * period.duration) * Math.max(...outcomes));
    }
    values.push((later = now));
  }
  return values.reverse();
}
