/** Where a policy can get to. Nothing says how far its bases range, so the dates are tried in turn, from the first. */
import { unitOf, type Holdings, type StatePeriod, type StateRules } from '@gmxb/model';
import { isWide, levelsIn, type Range } from '../actions/second-base.ts';
import { breaksOn } from './breaks.ts';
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

/** Beyond so many exact sizes, levels cost less. They are worth more where they spare the levels altogether. */
const MOST_EXACT = { alone: 250, withLevels: 40 };

/** Accounts from a millionth of the unit to a million times it, which are closest near the unit. */
function probesOf(fineness: number) {
  const [middle, step] = [83 * fineness, 0.04 / fineness];
  const accountAt = (position: number): number => Math.exp(Math.sinh(step * (position - middle)));
  const positionOf = (account: number): number => middle + Math.asinh(Math.log(account)) / step;
  const accounts = Array.from({ length: 2 * middle + 1 }, (_, node) => accountAt(node));
  return { nodes: accounts.length, smooth: true, accountAt, positionOf, accounts };
}
const PROBES = probesOf(1);

/** The fineness that all dates share, and the most that one gets. A band of accounts narrower than the probes' step may go unseen. */
const FINENESS = { inAll: 400, each: 40 };
/** More breaks than this on one date are a staircase, which is sampled as it is. */
const MOST_BREAKS = 32;

/** Two breaks within one cell of a grid could hide each other. So one layer of each phase is searched far more finely. */
function fineBreaks(
  rules: StateRules,
  period: StatePeriod,
  sizes: ReadonlyMap<number, Sizes>,
  probes: typeof PROBES,
): number[] {
  const found = [...sizes].flatMap(([phase, { exact, range }]) => {
    const sample = samplerOf(rules, period, { phase, size: exact.at(-1) ?? (range as Range)[0] });
    const breaks = breaksOn(probes, probes.accounts.map(sample), sample);
    return breaks.map(([from, to]) => probes.accountAt((from + to) / 2));
  });
  return found.length > MOST_BREAKS ? [] : found;
}

/** Gathers the sizes of one phase on one date. */
class Gathered {
  readonly exact: number[] = [];
  least = Infinity;
  most = -Infinity;

  /** A size that is not exact extends the range even where it meets an exact one, since those between them occur too. */
  add(size: number, exact: boolean): void {
    if (exact && this.has(size)) return;
    if (exact && this.exact.length <= MOST_EXACT.alone) this.exact.push(size);
    else [this.least, this.most] = [Math.min(this.least, size), Math.max(this.most, size)];
  }

  has(size: number): boolean {
    return this.exact.some((each) => isSame(each, size));
  }

  sizes(top: number): Sizes {
    const { least, most } = this;
    const wide = least < most && isWide([least, most]);
    if (!wide && least <= most && !this.has(least)) this.exact.push(least);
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

/** Its `sizes` are by phase, at the start of each period. `asked` are sizes to add on every date. A base is followed as far as `top`. */
export function reachOf(rules: StateRules, top: number, asked: readonly number[] = []) {
  const { start } = rules;
  let [mayBeEmpty, mostOutcomes] = [start.account === 0, 1];
  // Whether an empty account is treated unlike a very small one.
  let jumpsAtZero = false;
  // The least account below which an action empties it, on any date.
  let emptiedBelow = Infinity;
  let next = new Map<number, Gathered>();
  // At the end of each period: accounts at which some layer has a break.
  const breaks: number[][] = [];
  const fine = probesOf(
    Math.min(Math.ceil(FINENESS.inAll / rules.periods().length), FINENESS.each),
  );
  const gathered = (phase: number): Gathered =>
    next.get(phase) ?? (next.set(phase, new Gathered()).get(phase) as Gathered);

  /** Notes where a layer leads. A size is exact if it comes from an exact one, at two accounts in a row. */
  function follow(period: StatePeriod, phase: number, size: number, exact: boolean): number {
    const sample = samplerOf(rules, period, { phase, size });
    const samples = [
      sample(TINY),
      ...pointsOn(PROBES, PROBES.accounts, sample, { accounts: breaks.at(-1) }).samples,
    ];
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
    breaks.push(fineBreaks(rules, period, now, fine));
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
  return { sizes, breaks, jumpsAtZero, emptiedBelow, mostOutcomes };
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
