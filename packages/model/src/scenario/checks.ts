/** The rules that involve more than one key of a scenario. */
import type { Annuity } from '../contracts/annuity.ts';
import { contractType, type Contract } from '../contracts/contract.ts';
import { marketProblems, type Market } from '../market.ts';
import { goesBySex, mortalityOf, sexOfTable } from '../mortality/by-sex.ts';
import { lifetimeOf } from '../mortality/mortality.ts';
import type { Lifetime } from '../mortality/table.ts';
import type { Problems } from './fields.ts';

export function* inconsistencies(scenario: Annuity<Contract> & { market: Market }): Problems {
  const { contract, holder, market } = scenario;
  // Without the sex there is no table to check against; valuing such a scenario is refused.
  const known = holder.sex || !goesBySex(holder.mortality);
  const lifetime = known ? lifetimeOf(mortalityOf(holder), holder.age) : undefined;
  if (lifetime) yield* lifeProblems(scenario, lifetime);
  yield* contractType(contract).problems(scenario, lifetime);
  yield* marketProblems(market);
}

function* lifeProblems({ holder, state }: Annuity, { firstAge = 0, endAge }: Lifetime): Problems {
  const { age, sex } = holder;
  const stated = sexOfTable(holder.mortality);
  // A file's sex is inferred from its title, so there a contradiction is only a warning.
  if (sex && stated && stated !== sex && typeof holder.mortality === 'string') {
    yield [
      'holder.sex',
      `found ${sex}, but holder.mortality is a table of ${stated} lives. To choose the table by sex, give dav2004r or { male, female } as holder.mortality.`,
    ];
  }
  if (holder.mortality === 'none') return;
  if (age === undefined) {
    yield ['holder.age', 'missing; with mortality, give the age at issue.'];
  } else if (age >= endAge || age < firstAge) {
    yield [
      'holder.age',
      `found ${age}, outside the mortality table; expected from ${firstAge} to under ${endAge}.`,
    ];
  } else if (state && age + state.time >= endAge) {
    yield [
      'state.time',
      `found ${state.time}, when the holder is past the end of the mortality table; expected less than ${endAge - age}.`,
    ];
  }
}
