/** The rules that involve more than one key of a scenario. */
import type { Annuity } from '../contracts/annuity.ts';
import {
  contractType,
  isOwnContract,
  ownBehaviourOf,
  withEveryAction,
  type Contract,
} from '../contracts/contract.ts';
import { livesProblems } from '../contracts/lives.ts';
import { marketProblems, type Market } from '../market.ts';
import { hasTable, lifetimeFor } from '../mortality/life.ts';
import { entryOf, type Problems } from './fields.ts';

export function* inconsistencies(scenario: Annuity<Contract> & { market: Market }): Problems {
  const { contract, holder, market } = scenario;
  yield* livesProblems(scenario);
  const lifetime = hasTable(holder) ? lifetimeFor(holder) : undefined;
  yield* contractType(contract).problems(withEveryAction(scenario), lifetime);
  if (
    ownBehaviourOf(holder) &&
    entryOf(contract, 'withdrawalsPerYear') === 'continuous' &&
    !isOwnContract(contract)
  )
    yield [
      'holder.behaviour',
      "a plugin's behaviour chooses on dates; give contract.withdrawalsPerYear a number.",
    ];
  yield* marketProblems(market);
}
