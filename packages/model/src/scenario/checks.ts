/** The rules that involve more than one key of a scenario. */
import type { Annuity } from '../contracts/annuity.ts';
import { contractType, type Contract } from '../contracts/contract.ts';
import { livesProblems } from '../contracts/lives.ts';
import { marketProblems, type Market } from '../market.ts';
import { hasTable, lifetimeFor } from '../mortality/life.ts';
import type { Problems } from './fields.ts';

export function* inconsistencies(scenario: Annuity<Contract> & { market: Market }): Problems {
  const { contract, holder, market } = scenario;
  yield* livesProblems(scenario);
  const lifetime = hasTable(holder) ? lifetimeFor(holder) : undefined;
  yield* contractType(contract).problems(scenario, lifetime);
  yield* marketProblems(market);
}
