/**
 * Where the value has a kink or a jump along the followed base. The fund's move rounds off any break
 * whose place depends on the account, so only those count that two accounts have in common.
 */
import type { StatePeriod, StateRules } from '@gmxb/model';
import { FLANK, intervalOf } from '@gmxb/numerics';
import { levelsIn } from '../actions/second-base.ts';
import { breaksOn, type Cuts } from './breaks.ts';
import type { Sizes } from './reach.ts';
import { ACCOUNT, samplerOf, TINY, type Sample } from './samples.ts';

/** In the unit. An empty account stays empty, so all its breaks count. */
const ACCOUNTS = [TINY, 2 * TINY, 0.031, 0.23, 0.59, 0.97, 1.31, 2.3, 7.1];
/** Each cut costs layers. More than this are so close that the value is all but smooth across them. */
const MOST_CUTS = 24;

function cutsAmong(
  levels: Float64Array,
  sampleAt: (size: number, account: number) => Sample,
  cuts?: Cuts,
): number[] {
  const line = {
    accountAt(position: number): number {
      const k = Math.min(Math.floor(position), levels.length - 2);
      return levels[k] + (position - k) * (levels[k + 1] - levels[k]);
    },
    positionOf(size: number): number {
      const k = intervalOf(levels, size);
      return k + (size - levels[k]) / (levels[k + 1] - levels[k]);
    },
  };
  const positions = ACCOUNTS.flatMap((account) => {
    const sample = (size: number): Sample => [size, ...sampleAt(size, account).slice(ACCOUNT + 1)];
    const breaks = breaksOn(line, Array.from(levels, sample), sample, { cuts });
    return breaks.map(([from, to]) => (from + to) / 2);
  }).sort((a, b) => a - b);
  const isNear = (k: number): boolean => positions[k + 1] - positions[k] < 5 * FLANK;
  return positions.filter((_, k) => isNear(k) && !isNear(k - 1)).map((at) => line.accountAt(at));
}

/** At the start of each period. A cut on one date leads back to cuts on those before it. */
export function cutsOf(
  rules: StateRules,
  sizes: readonly ReadonlyMap<number, Sizes>[],
  top: number,
): Cuts[] {
  const [periods, cuts]: [StatePeriod[], Cuts[]] = [rules.periods(), []];
  for (let n = periods.length - 1; n >= 0; n--) {
    const byPhase = new Map<number, number[]>();
    for (const [phase, { range }] of sizes[n]) {
      if (!range) continue;
      const levels = levelsIn(range, 3, top);
      const sampleAt = (size: number, account: number): Sample =>
        samplerOf(rules, periods[n], { phase, size })(account);
      let found = cutsAmong(levels, sampleAt, cuts[n + 1]);
      if (found.length > MOST_CUTS) found = cutsAmong(levels, sampleAt);
      if (found.length > 0 && found.length <= MOST_CUTS) byPhase.set(phase, found);
    }
    cuts[n] = byPhase;
  }
  return cuts;
}
