/** Checks a claim that rules scale, on states that wild paths reach. */
import { Stream } from '@gmxb/numerics';
import type { Holdings, StatePeriod, StateRules } from '../rules.ts';
import { refusal, stateOf } from './calls.ts';

const [PATHS, VOLATILITY] = [40, 0.4];
/** Powers of two change no digit, so a state on a threshold stays on it. */
const FACTORS = [2, 1 / 2, 16, 1 / 16, 1024, 1 / 1024, 2 ** 20];

/** All that a date gives, by name. Amounts of money are over `factor`. */
function resultsOf({ bases }: StateRules, period: StatePeriod, at: Holdings, factor: number) {
  const scaled = { ...at, account: factor * at.account, bases: at.bases.map((x) => factor * x) };
  const results = new Map<string, number>();
  if (period.cover) results.set('the death benefit', period.cover.claim(scaled) / factor);
  for (const [a, outcome] of (period.survival > 0 ? period.outcomes(scaled) : []).entries()) {
    const of = `of action ${a + 1}, ${outcome.name},`;
    results.set(`the share ${of}`, outcome.share).set(`the cash ${of}`, outcome.cash / factor);
    for (const [name, x] of outcome.ends ? [] : Object.entries(stateOf(bases, outcome)))
      results.set(`the next ${name} ${of}`, x / factor);
  }
  return results;
}

export function checkScaling(rules: StateRules, who: string): void {
  if (!rules.scales) return;
  const stream = new Stream('scaling');
  const anyOf = <Entry>(all: readonly Entry[]) => all[Math.floor(stream.uniform() * all.length)];
  for (let path = 0; path < PATHS; path++) {
    let at: Holdings = rules.start;
    for (const period of rules.periods()) {
      const growth = Math.exp(VOLATILITY * Math.sqrt(period.duration) * stream.normal());
      at = { account: at.account * growth, bases: at.bases, phase: at.phase };
      const factor = anyOf(FACTORS);
      const [own, scaled] = [1, factor].map((each) => resultsOf(rules, period, at, each));
      for (const what of [...own.keys(), ...scaled.keys()]) {
        const [a, b] = [own.get(what) ?? NaN, scaled.get(what) ?? NaN];
        if (Math.abs(a - b) <= 1e-9 * (Math.abs(a) + at.account + at.bases[0])) continue;
        const reason = `it says that it scales, but ${what} does not when all amounts are multiplied by ${factor}. Leave scales out, or keep every amount that it compares with in a base.`;
        throw refusal(who, period.end, stateOf(rules.bases, at), reason);
      }
      const open = period.survival > 0 ? period.outcomes(at).filter(({ ends }) => !ends) : [];
      if (open.length === 0) break;
      at = anyOf(open);
    }
  }
}
