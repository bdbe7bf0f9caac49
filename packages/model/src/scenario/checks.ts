/** The rules that involve more than one key of a scenario. */
import type { Glwb } from '../contracts/glwb/terms.ts';
import { LONGEST_TERM, termOf, type Gmwb } from '../contracts/gmwb/terms.ts';
import { goesBySex, mortalityOf, sexOfTable } from '../mortality/by-sex.ts';
import { lifetimeOf } from '../mortality/mortality.ts';
import { correlationDeterminant } from '../rates/rate.ts';
import { show } from './fields.ts';
import type { Scenario } from './scenario.ts';

type Problems = Generator<[key: string, problem: string]>;

const LARGEST_ACCOUNT_RATIO = 1e6;

export function* inconsistencies(scenario: Scenario): Problems {
  const { contract, holder } = scenario;
  // Without the sex there is no table to check against; valuing such a scenario is refused.
  if (holder.sex || !goesBySex(holder.mortality)) yield* lifeProblems(scenario);
  yield* contract.type === 'glwb'
    ? glwbProblems({ ...scenario, contract })
    : gmwbProblems({ ...scenario, contract });
  yield* marketProblems(scenario);
}

function* marketProblems({ market: { rate, fund } }: Scenario): Problems {
  if (typeof rate === 'number' || !('correlation' in fund)) return;
  if (correlationDeterminant(fund.correlation, rate) < -1e-12) {
    yield [
      'market.rate.varianceCorrelation',
      `${rate.varianceCorrelation}, with fundCorrelation ${rate.fundCorrelation} and market.fund.correlation ${fund.correlation}, forms no valid correlation matrix; move one of them towards zero.`,
    ];
  }
}

function* gmwbProblems({ contract, holder, state }: Scenario<Gmwb>): Problems {
  const term = termOf(contract);
  if (term > LONGEST_TERM) {
    yield [
      'contract.term',
      `missing, and 1 / withdrawalRate is over the limit of ${LONGEST_TERM} years; give a term.`,
    ];
  }
  if (holder.behaviour !== 'optimal' && holder.behaviour !== 'static') {
    yield [
      'holder.behaviour',
      `found ${show(holder.behaviour)}; a GMWB holder is optimal or static.`,
    ];
  }
  if (
    contract.reset &&
    contract.withdrawalsPerYear === 'continuous' &&
    holder.behaviour === 'optimal'
  ) {
    yield [
      'contract.reset',
      'needs withdrawals on dates; give contract.withdrawalsPerYear a number.',
    ];
  }
  if (!state) return;
  if (state.time > term - 1e-6)
    yield ['state.time', `found ${state.time}; expected a time before the term, ${term}.`];
  if (state.benefitBase > contract.premium) {
    yield [
      'state.benefitBase',
      `found ${state.benefitBase}; the remaining guarantee is at most contract.premium, ${contract.premium}.`,
    ];
  }
  if (state.account > LARGEST_ACCOUNT_RATIO * contract.premium) {
    yield [
      'state.account',
      `found ${state.account}; expected at most a million times the premium.`,
    ];
  }
  if (state.incomeStart !== undefined)
    yield ['state.incomeStart', 'applies only to a GLWB; leave it out.'];
}

function* lifeProblems({ contract, holder, state }: Scenario): Problems {
  const { age, sex } = holder;
  const stated = sexOfTable(holder.mortality);
  // A file's sex is inferred from its title, so there a contradiction is only a warning.
  if (sex && stated && stated !== sex && typeof holder.mortality === 'string') {
    yield [
      'holder.sex',
      `found ${sex}, but holder.mortality is a table of ${stated} lives. To choose the table by sex, give dav2004r or { male, female } as holder.mortality.`,
    ];
  }
  const mortality = mortalityOf(holder);
  if (mortality === 'none') {
    if (contract.type === 'glwb')
      yield [
        'holder.mortality',
        'a lifelong benefit needs a table or a law, such as dav2004r-male.',
      ];
    return;
  }
  const { firstAge = 0, endAge } = lifetimeOf(mortality, age);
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
  if (
    contract.type === 'gmwb' &&
    age !== undefined &&
    age < endAge &&
    age + termOf(contract) >= endAge
  ) {
    yield [
      'contract.term',
      `${termOf(contract)} years from age ${age} runs past the end of the mortality table, at ${endAge}.`,
    ];
  }
}

function* glwbProblems({ contract, state }: Scenario<Glwb>): Problems {
  const { accumulation } = contract;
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
