/** Checks a claim that rules scale, on states that wild paths reach. */
import { Stream } from '@gmxb/numerics';
import type { Holdings, Outcome, StatePeriod, StateRules } from '../rules.ts';
import { refusal, stateOf } from './calls.ts';

/** So many states are tried in all, on at least so many paths. */
const [STATES, FEWEST_PATHS] = [1000, 4];
const VOLATILITY = 0.4;
/** Powers of two change no digit, so a state on a threshold stays on it. */
const FACTORS = [2, 1 / 2, 16, 1 / 16, 1024, 1 / 1024, 2 ** 20];

const outcomesAt = (period: StatePeriod, at: Holdings): readonly Outcome[] =>
  period.survival > 0 ? period.outcomes(at) : [];

/** What does not scale by `factor`, if anything. `open` are the outcomes at `at`. */
function unscaled(
  { bases }: StateRules,
  period: StatePeriod,
  at: Holdings,
  open: readonly Outcome[],
  factor: number,
): string | undefined {
  const scaled = { ...at, account: factor * at.account, bases: at.bases.map((x) => factor * x) };
  const differ = (own: number, other: number): boolean =>
    Math.abs(own - other / factor) > 1e-9 * (Math.abs(own) + at.account + at.bases[0]);
  if (period.cover && differ(period.cover.claim(at), period.cover.claim(scaled)))
    return 'the death benefit';
  const others = outcomesAt(period, scaled);
  if (others.length !== open.length) return 'the choice of actions';
  for (const [a, own] of open.entries()) {
    const other = others[a];
    if (own.name !== other.name || own.ends !== other.ends) return 'the choice of actions';
    if (Math.abs(own.share - other.share) > 1e-9) return `the share of ${own.name}`;
    if (differ(own.cash, other.cash)) return `the cash of ${own.name}`;
    if (own.ends) continue;
    if (differ(own.account, other.account)) return `the account after ${own.name}`;
    const base = bases.find((_, k) => differ(own.bases[k], other.bases[k]));
    if (base) return `${base} after ${own.name}`;
  }
  return undefined;
}

export function checkScaling(rules: StateRules, who: string): void {
  if (!rules.scales) return;
  const [stream, periods] = [new Stream('scaling'), rules.periods()];
  const anyOf = <Entry>(all: readonly Entry[]) => all[Math.floor(stream.uniform() * all.length)];
  for (let path = 0; path < Math.max(STATES / periods.length, FEWEST_PATHS); path++) {
    let at: Holdings = rules.start;
    for (const period of periods) {
      const growth = Math.exp(VOLATILITY * Math.sqrt(period.duration) * stream.normal());
      at = { account: at.account * growth, bases: at.bases, phase: at.phase };
      const [open, factor] = [outcomesAt(period, at), anyOf(FACTORS)];
      const what = unscaled(rules, period, at, open, factor);
      if (what) {
        const reason = `it says that it scales, but ${what} does not when all amounts are multiplied by ${factor}. Leave scales out, or keep every amount that it compares with in a base.`;
        throw refusal(who, period.end, stateOf(rules.bases, at), reason);
      }
      const going = open.filter(({ ends }) => !ends);
      if (going.length === 0) break;
      at = anyOf(going);
    }
  }
}
