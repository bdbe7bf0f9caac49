import { totalFee, unitOf, type Outcome, type StateRules } from '@gmxb/model';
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

  /** The best; or of shares, the largest that does not end the contract. */
  function taken(n: number, at: Position, value: ValueFunction): Outcome {
    const open = periods[n].outcomes(at);
    if (open.length === 1) return open[0];
    const merits = open.map((outcome) =>
      rules.chooses ? worthOf(n, at, outcome, value) : outcome.share - Number(outcome.ends),
    );
    return open[merits.indexOf(Math.max(...merits))];
  }

  return {
    periods,
    accountFee: totalFee(rules.fees),
    act(n, at, value) {
      const { account } = at;
      const outcome = taken(n, at, value);
      move(at, outcome);
      const beyond = outcome.cash + at.account - account;
      decision.kind = outcome.name;
      decision.toHolder = outcome.cash;
      decision.claim = outcome.claim ?? Math.max(beyond, 0);
      decision.toWriter = decision.claim - beyond;
      decision.fee = outcome.fee ?? 0;
      return decision;
    },
    worth(n, at, value) {
      const open = periods[n].outcomes(at);
      const worths = open.map((outcome) => worthOf(n, at, outcome, value));
      return rules.chooses
        ? Math.max(...worths)
        : worths.reduce((sum, worth, a) => sum + open[a].share * worth, 0);
    },
    alternatives: (n, at) =>
      periods[n]
        .outcomes(at)
        .map((outcome) => ({ cash: outcome.cash, after: move(copyPosition(at), outcome) })),
    knownValue: (_, { benefitBase }) => (benefitBase === 0 ? 0 : undefined),
  };
}
