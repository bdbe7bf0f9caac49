/** The GLWB holder's best action at every node of a grid. */
import { contestOf, decide, smoothAcross, smoothKinks, type Crew } from '@gmxb/numerics';
import {
  accountAfter,
  benefitBaseAfter,
  cashFrom,
  cornersOf,
  type Action,
  type Phase,
} from '../contract/glwb-actions.ts';
import { once } from '../once.ts';
import type { AccountAxis, Curve } from './curve.ts';
import { evaluate, outcomeAt, type Outcome } from './outcome.ts';
import { sitesOn, storeCurve, type Sites } from './sites.ts';
import { curveCount, type FactorNodes } from './stepper.ts';

/** Writes the values before an anniversary to `out`, given the continuation values of each phase. */
type Anniversary = (
  actions: readonly Action[],
  later: ReadonlyMap<Phase, readonly Curve[]>,
  factors: FactorNodes,
  out: readonly Curve[],
) => void;

interface Choice {
  readonly cash: Float64Array;
  /** Absent if the contract ends. */
  readonly outcome?: Outcome;
}

function choiceAt(sites: Sites, action: Action): Choice {
  const { space, accounts } = sites;
  const cash = space.take(accounts.length);
  for (let p = 0; p < cash.length; p++) cash[p] = cashFrom(action, accounts[p]);
  if (action.kind === 'surrender') return { cash };
  const outcome = outcomeAt(
    sites,
    (x) => accountAfter(action, x),
    (x) => benefitBaseAfter(action, x),
  );
  return { cash, outcome };
}

/** Any anniversary on one axis. Lists of actions with the same corners share all that they can. */
export function anniversariesOn(crew: Crew, axis: AccountAxis): Anniversary {
  const { space } = crew;
  const withCorners = once((corners: readonly number[]) => {
    const sites = sitesOn(space, axis, corners);
    return {
      sites,
      choiceOf: once((action: Action) => choiceAt(sites, action), JSON.stringify),
      contestsOf: once((rivals: number) =>
        [0, 1].map(() => contestOf(space, rivals, sites.accounts.length)),
      ),
    };
  }, String);
  const prepared = once((actions: readonly Action[]) => {
    const { sites, choiceOf, contestsOf } = withCorners(
      axis.smooth ? actions.flatMap(cornersOf) : [],
    );
    return { sites, choices: actions.map(choiceOf), contests: contestsOf(actions.length) };
  });

  return (actions, later, factors, out) => {
    // The best action can also change from one variance to the next, which is a kink in that direction.
    const followsNeighbour = (j: number): boolean =>
      axis.smooth && actions.length > 1 && j % factors.variances.length > 0;

    for (const [from, to] of crew.share(curveCount(factors))) {
      const { sites, choices, contests } = prepared(actions);
      const continuations = actions.map(({ phase }) => later.get(phase) as readonly Curve[]);
      const end = followsNeighbour(to) ? to + 1 : to;
      for (let j = followsNeighbour(from) ? from - 1 : from; j < end; j++) {
        const now = contests[j & 1];
        const last = contests[1 - (j & 1)];
        for (let a = 0; a < choices.length; a++) {
          const { cash, outcome } = choices[a];
          if (outcome) evaluate(outcome, continuations[a][j], cash, now.candidates[a]);
          else space.copy(now.candidates[a].byteOffset, cash.byteOffset, cash.length);
        }
        decide(now);
        if (axis.smooth) smoothKinks(sites.points, now);
        if (j >= from && followsNeighbour(j)) smoothAcross(last, now);
        if (j > from) storeCurve(sites, last.envelope, out[j - 1]);
      }
      if (end === to) storeCurve(sites, contests[(to - 1) & 1].envelope, out[to - 1]);
    }
  };
}
