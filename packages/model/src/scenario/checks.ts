/** The rules that involve more than one key of a scenario. */
import type { Annuity } from '../contracts/annuity.ts';
import { contractType, type Contract } from '../contracts/contract.ts';
import { marketProblems, type Market } from '../market.ts';
import { hasTable, lifeProblems, lifetimeFor, livesOf } from '../mortality/life.ts';
import type { Problems } from './fields.ts';

export function* inconsistencies(scenario: Annuity<Contract> & { market: Market }): Problems {
  const { contract, holder, market, state } = scenario;
  for (const [key, life] of livesOf(holder)) yield* lifeProblems(key, life);
  const lifetime = hasTable(holder) ? lifetimeFor(holder) : undefined;
  const left = (lifetime?.endAge ?? NaN) - (holder.age ?? NaN);
  if (state && left > 0 && state.time >= left)
    yield [
      'state.time',
      `found ${state.time}, when the holder is past the end of the mortality table; expected less than ${left}.`,
    ];
  yield* contractType(contract).problems(scenario, lifetime);
  yield* marketProblems(market);
}
