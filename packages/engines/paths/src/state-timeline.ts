import { totalFee, unitOf, type Outcome, type StateRules } from '@gmxb/model';
import type { Stream } from '@gmxb/numerics';
import { copyPosition, type Position, type ValueFunction } from '@gmxb/pricer';
import { blankDecision, type Timeline } from './timeline.ts';

export function stateTimeline(rules: StateRules): Timeline {
  const periods = rules.periods();
  const decision = blankDecision();

  function move(at: Position, { ends, account, bases, phase }: Outcome): Position {
    at.account = ends ? 0 : account;
    at.benefitBase = ends ? 0 : unitOf(rules, bases);
    at.bases = bases;
    at.phase = phase;
    return at;
  }
  const worthOf = (n: number, at: Position, outcome: Outcome, value: ValueFunction): number =>
    outcome.cash + (outcome.ends ? 0 : value(n + 1, move(at, outcome)));

  const choice = { index: 0 };
  /** The best of these, or their mean by shares. */
  function worthAmong(n: number, at: Position, open: readonly Outcome[], value: ValueFunction) {
    let most = -Infinity;
    let mean = 0;
    for (let a = 0; a < open.length; a++) {
      const worth = worthOf(n, at, open[a], value);
      mean += open[a].share * worth;
      if (worth > most) choice.index = a;
      most = Math.max(most, worth);
    }
    return rules.chooses ? most : mean;
  }

  function taken(n: number, at: Position, value: ValueFunction, stream?: Stream): Outcome {
    const open = periods[n].outcomes(at);
    // Always drawn, so that paths stay in step whatever is open.
    let draw = stream && !rules.chooses ? stream.uniform() : undefined;
    decision.luck = 0;
    if (open.length === 1) return open[0];
    if (draw === undefined && !rules.chooses) {
      const merit = ({ share, ends }: Outcome): number => share - Number(ends);
      return open.reduce((best, each) => (merit(each) > merit(best) ? each : best));
    }
    const worth = worthAmong(n, at, open, value);
    if (draw === undefined) return open[choice.index];
    let a = 0;
    while (a < open.length - 1 && (draw -= open[a].share) > 0) a++;
    decision.luck = worthOf(n, at, open[a], value) - worth;
    return open[a];
  }

  return {
    periods,
    accountFee: totalFee(rules.fees),
    act(n, at, value, stream) {
      const { account } = at;
      const outcome = taken(n, at, value, stream);
      move(at, outcome);
      const beyond = outcome.cash + at.account - account;
      decision.kind = outcome.name;
      decision.toHolder = outcome.cash;
      decision.claim = outcome.claim ?? Math.max(beyond, 0);
      decision.toWriter = decision.claim - beyond;
      decision.fee = outcome.fee ?? 0;
      return decision;
    },
    worth: (n, at, value) => worthAmong(n, at, periods[n].outcomes(at), value),
    alternatives: (n, at) =>
      periods[n]
        .outcomes(at)
        .map((outcome) => ({ cash: outcome.cash, after: move(copyPosition(at), outcome) })),
    knownValue: (_, { benefitBase }) => (benefitBase === 0 ? 0 : undefined),
  };
}
