import { rulesOf } from '../contracts/contract.ts';
import { entryOf } from './fields.ts';
import { withOverrides } from './overrides.ts';
import { validateScenario, type Scenario } from './scenario.ts';

/** The changes to a contract, in words, that are valid for it and leave it fewer dates. */
export function waysToFewerDates(scenario: Scenario): string[] {
  const periods = rulesOf(scenario).periods();
  const helps = (key: string, value: unknown): boolean => {
    if (entryOf(scenario.contract, key) === value) return false;
    try {
      const changed = validateScenario(withOverrides(scenario, { [`contract.${key}`]: value }));
      return rulesOf(changed).periods().length < periods.length;
    } catch {
      return false;
    }
  };
  const ways: [words: string, key: string, value: unknown][] = [
    ['a lower contract.withdrawalsPerYear', 'withdrawalsPerYear', 1],
    ['continuous withdrawals', 'withdrawalsPerYear', 'continuous'],
    ['a lower contract.feesPerYear', 'feesPerYear', 1],
    ['contract.deathBenefit: year-end', 'deathBenefit', 'year-end'],
    ['a shorter contract.term', 'term', Math.ceil(periods[0].end)],
  ];
  return ways.filter(([, key, value]) => helps(key, value)).map(([words]) => words);
}
