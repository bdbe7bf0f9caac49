/** The rules that involve more than one key of a scenario. */
import { lifetimeOf } from './mortality/mortality.ts';
import type { Scenario } from './scenario.ts';

type Problems = Generator<[key: string, problem: string]>;

const LARGEST_ACCOUNT_RATIO = 1e6;

export function* inconsistencies(scenario: Scenario): Problems {
  yield* lifeProblems(scenario);
  yield* glwbProblems(scenario);
}

function* lifeProblems({ holder: { age, mortality }, state }: Scenario): Problems {
  if (mortality === 'none') return;
  const { endAge } = lifetimeOf(mortality);
  if (age === undefined) {
    yield ['holder.age', 'missing; with mortality, give the age at issue.'];
  } else if (age >= endAge) {
    yield [
      'holder.age',
      `found ${age}, outside the mortality table; expected less than ${endAge}.`,
    ];
  } else if (state && age + state.time >= endAge) {
    yield [
      'state.time',
      `found ${state.time}, when the holder is past the end of the mortality table; expected less than ${endAge - age}.`,
    ];
  }
}

function* glwbProblems({ contract, holder, state }: Scenario): Problems {
  const { accumulation } = contract;
  if (holder.mortality === 'none') {
    yield ['holder.mortality', 'a lifelong benefit needs a table or a law, such as dav2004r-male.'];
  }
  if (typeof contract.withdrawalRate !== 'number' && !accumulation) {
    yield [
      'contract.withdrawalRate',
      'a list goes by the year income starts, so it needs contract.accumulation; or give one number.',
    ];
  }
  if (!state) return;

  if (state.benefitBase === 0 || state.account > LARGEST_ACCOUNT_RATIO * state.benefitBase) {
    yield [
      'state.benefitBase',
      `found ${state.benefitBase}; expected a positive number, at least a millionth of the account.`,
    ];
  }
  const lastStart = (accumulation?.years ?? Infinity) + 1;
  const latest = Math.min(lastStart, Math.floor(state.time));
  if (state.incomeStart === undefined) {
    if (state.time >= lastStart) {
      yield [
        'state.incomeStart',
        `missing; income starts by year ${lastStart}, so give the year it did.`,
      ];
    }
  } else if (!accumulation) {
    yield ['state.incomeStart', 'applies only with contract.accumulation; leave it out.'];
  } else if (state.incomeStart > latest) {
    yield [
      'state.incomeStart',
      `found ${state.incomeStart}; income cannot have started after year ${latest}.`,
    ];
  }
}
