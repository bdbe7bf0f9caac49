/** Where a policy can get to. Nothing says how far its bases range, so the dates are tried in turn, from the first. */
import { unitOf, type Holdings, type StatePeriod, type StateRules } from '@gmxb/model';
import { isWide, levelsIn, type Range } from '../actions/second-base.ts';
import { pointsOn } from './points.ts';
import {
  ACCOUNT,
  FIRST_OUTCOME,
  followedBase,
  isSame,
  LEFT,
  outcomeCount,
  PHASE,
  phaseNumber,
  samplerOf,
  sizeAfter,
  TINY,
  UNIT,
  WIDTH,
  type Sample,
} from './samples.ts';

/** The sizes that the followed base can have in one phase. */
export interface Sizes {
  /** Those that have a probability of their own, in order. The value often has a kink just there, so each is solved. */
  readonly exact: readonly number[];
  /** Of all others. It ends at infinity if the base grows past any grid. */
  readonly range?: Range;
}

export interface Reach {
  /** By phase, at the start of each period. */
  readonly sizes: readonly ReadonlyMap<number, Sizes>[];
  /** Whether an empty account is treated unlike a very small one. */
  readonly jumpsAtZero: boolean;
  /** The least account below which an action empties it, on any date. Infinite if none does. */
  readonly emptiedBelow: number;
  readonly mostOutcomes: number;
}

/** Beyond so many exact sizes, levels cost less. They are worth more where they spare the levels altogether. */
const MOST_EXACT = { alone: 250, withLevels: 40 };

/** Accounts from a millionth of the unit to a million times it, which are closest near the unit. */
const PROBES = {
  nodes: 167,
  smooth: true,
  accountAt: (position: number): number => Math.exp(Math.sinh(0.04 * (position - 83))),
  positionOf: (account: number): number => 83 + Math.asinh(Math.log(account)) / 0.04,
};
const PROBED = Array.from({ length: PROBES.nodes }, (_, node) => PROBES.accountAt(node));

/** Gathers the sizes of one phase on one date. */
class Gathered {
  readonly exact: number[] = [];
  least = Infinity;
  most = -Infinity;

  add(size: number, exact: boolean): void {
    if (this.exact.some((each) => isSame(each, size))) return;
    if (exact && this.exact.length <= MOST_EXACT.alone) this.exact.push(size);
    else [this.least, this.most] = [Math.min(this.least, size), Math.max(this.most, size)];
  }

  sizes(top: number): Sizes {
    const { least, most } = this;
    const wide = least < most && isWide([least, most]);
    if (!wide && least <= most) this.exact.push(least);
    const exact = this.exact.sort((a, b) => a - b);
    const fold = exact.length > MOST_EXACT[wide ? 'withLevels' : 'alone'];
    if (!wide && !fold) return { exact };
    const ends = fold ? [least, most, ...exact].filter(Number.isFinite) : [least, most];
    const highest = Math.max(...ends);
    // A base that falls without limit is followed as far below zero as one that grows is above it.
    const range = [Math.max(Math.min(...ends), -top), highest > top ? Infinity : highest] as const;
    return { exact: fold ? [] : exact, range };
  }
}

const differ = (a: Sample, b: Sample): boolean =>
  a.length !== b.length || a.some((x, k) => Math.abs(x - b[k]) > 1000 * TINY * (1 + Math.abs(x)));

/** `asked` are sizes to add on every date. A base is followed as far as `top`. */
export function reachOf(rules: StateRules, top: number, asked: readonly number[] = []): Reach {
  const { start } = rules;
  let [jumpsAtZero, mayBeEmpty, mostOutcomes] = [false, start.account === 0, 1];
  let emptiedBelow = Infinity;
  let next = new Map<number, Gathered>();
  const gathered = (phase: number): Gathered =>
    next.get(phase) ?? (next.set(phase, new Gathered()).get(phase) as Gathered);

  /** Notes where a layer leads. A size is exact if it comes from an exact one, at two accounts in a row. */
  function follow(period: StatePeriod, phase: number, size: number, exact: boolean): number {
    const sample = samplerOf(rules, period, { phase, size });
    const samples = [sample(TINY), ...pointsOn(PROBES, PROBED, sample).samples];
    if (mayBeEmpty) {
      const empty = sample(0);
      jumpsAtZero ||= differ(empty, samples[0]);
      samples.push(empty, empty);
    }
    let emptied = 0;
    for (const [p, each] of samples.entries()) {
      mostOutcomes = Math.max(mostOutcomes, outcomeCount(each));
      for (let at = FIRST_OUTCOME; at < each.length; at += WIDTH) {
        if (each[at + UNIT] === 0) continue;
        if (each[at + LEFT] === 0) emptied = Math.max(emptied, each[ACCOUNT]);
        const after = sizeAfter(each, at);
        const sameAs = (other?: Sample): boolean => !!other && isSame(after, sizeAfter(other, at));
        if (!sameAs(samples[p - 1]))
          gathered(each[at + PHASE]).add(after, exact && sameAs(samples[p + 1]));
      }
    }
    return emptied;
  }

  gathered(phaseNumber(start.phase)).add(
    followedBase(rules, start.bases) / start.benefitBase,
    true,
  );
  const sizes = rules.periods().map((period) => {
    for (const each of next.values()) for (const size of asked) each.add(size, false);
    const now = new Map([...next].map(([phase, each]) => [phase, each.sizes(top)]));
    next = new Map();
    const emptied = [...now].flatMap(([phase, own]) => [
      ...own.exact.map((size) => follow(period, phase, size, true)),
      ...Array.from(own.range ? levelsIn(own.range, 0, top) : [], (size) =>
        follow(period, phase, size, false),
      ),
    ]);
    emptiedBelow = Math.min(emptiedBelow, ...emptied.filter((account) => account > TINY));
    mayBeEmpty ||= emptied.some((account) => account > 0);
    return now;
  });
  return { sizes, jumpsAtZero, emptiedBelow, mostOutcomes };
}

/** The largest amount, over the unit, of holders who keep to one of the first actions while the fund stands still. */
export function largestAmount(rules: StateRules): number {
  let largest = 1;
  for (let habit = 0; habit < 3; habit++) {
    let at: Holdings | undefined = rules.start;
    for (const period of rules.periods()) {
      if (!at) break;
      largest = Math.max(largest, Math.max(at.account, ...at.bases) / unitOf(rules, at.bases));
      const open: Holdings[] =
        period.survival > 0 ? period.outcomes(at).filter(({ ends }) => !ends) : [];
      at = open.at(Math.min(habit, open.length - 1));
    }
  }
  return largest;
}
