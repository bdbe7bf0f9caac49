import { describe, expect, test } from 'vitest';
import {
  lapsing,
  rulesOf,
  scenarioWarnings,
  validateScenario,
  waysToFewerDates,
  withOverrides,
} from '../src/index.ts';

const market = { rate: 0.03, fund: { model: 'gbm', volatility: 0.2 } };

describe('dynamic lapses see the account and the base on which the holder acts', () => {
  const behaviour = {
    lapse: 0.4,
    dynamicLapse: { sensitivity: 3, trigger: 1, floor: 0 },
  };
  const fee = { fee: 0.04, feeBase: 'benefit-base' };

  test.for([
    ['after the fee', { type: 'gmab', term: 2, ...fee }, 1, 0.96],
    ['after the roll-up', { type: 'gmab', term: 2, rollUp: 0.05, ...fee }, 1.05, 1 - 0.04 * 1.05],
    ['before the bonus', { type: 'glwb', withdrawalRate: 0.05, bonus: 0.06, ...fee }, 1, 0.96],
  ])('%s', ([, contract, base, account]) => {
    const waiting = contract.type === 'glwb' ? { startYear: 2 } : {};
    const holder = { age: 65, mortality: 'dav2004r-male', behaviour: { ...behaviour, ...waiting } };
    const [first] = rulesOf(validateScenario({ contract, holder, market })).periods();
    const [[action]] = first.actions.values();
    expect(lapsing(action, 1)).toBeCloseTo(0.4 * (1 - 3 * (base / account - 1)), 12);
  });
});

describe('a GLWB in force whose start of income fixes the rate', () => {
  const inForce = (changes) =>
    validateScenario(
      withOverrides(
        {
          contract: {
            type: 'glwb',
            withdrawalRate: [
              { fromAge: 60, rate: 0.04 },
              { fromAge: 78, rate: 0.05 },
              { fromAge: 82, rate: 0.06 },
            ],
          },
          holder: { age: 75, mortality: 'dav2004r-male', behaviour: { startYear: 1 } },
          market,
          state: { time: 8, account: 60, benefitBase: 110 },
        },
        changes,
      ),
    );
  const byYear = { 'contract.withdrawalRate': [0.03, 0.035, 0.045, 0.07] };

  test.for([
    [{}, 0.04],
    [{ 'holder.behaviour': 'static' }, 0.04],
    [{ 'holder.behaviour': 'no-deferral' }, 0.04],
    [{ 'holder.behaviour.startYear': 3 }, 0.05],
    [{ 'holder.behaviour.startYear': 3, 'contract.withdrawalsPerYear': 4 }, 0.04],
    [{ 'holder.behaviour.startYear': 8 }, 0.06],
    [{ 'holder.behaviour.startYear': 9 }, 'accumulation'],
    [{ 'holder.behaviour': 'optimal' }, 'accumulation'],
    [{ 'holder.age': 55 }, 0.04],
    [{ 'holder.age': 50 }, 'accumulation'],
    [{ ...byYear, 'contract.accumulation': {}, 'holder.behaviour.startYear': 2 }, 0.035],
    [{ ...byYear, 'contract.accumulation.years': 2, 'holder.behaviour.startYear': 20 }, 0.045],
    [{ 'state.incomeStart': 7 }, 0.06],
  ])('with %j has the rate %s', ([changes, phase]) => {
    expect(rulesOf(inForce(changes)).start.phase).toBe(phase);
  });

  test.for([
    [{}, /taken to have begun in year 1/],
    [{ 'state.incomeStart': 7 }, /begin in year 7, but holder.behaviour starts it in year 1/],
    [{ 'state.incomeStart': 7, 'holder.behaviour.startYear': 12 }, /has not started it yet/],
    [{ 'state.incomeStart': 1 }, /^$/],
    [{ 'state.incomeStart': 1, 'contract.withdrawalsPerYear': 12 }, /^$/],
    [{ 'state.incomeStart': 7, 'holder.behaviour': 'optimal' }, /^$/],
    [{ 'holder.behaviour.startYear': 12 }, /^$/],
  ])('with %j warns %s', ([changes, warning]) => {
    expect(scenarioWarnings(inForce(changes)).join()).toMatch(warning);
  });
});

test.for([
  [{ type: 'gmdb', deathBenefit: 'immediate' }, /^contract.deathBenefit: year-end,[^,]*term$/],
  [{ type: 'glwb', withdrawalRate: 0.05, withdrawalsPerYear: 12 }, /^[^,]*withdrawalsPerYear$/],
  [
    { type: 'gmab', term: 30, feeBase: 'benefit-base', feesPerYear: 12 },
    /^[^,]*feesPerYear,[^,]*term$/,
  ],
  [{ type: 'gmwb', withdrawalRate: 0.1, withdrawalsPerYear: 365 }, /PerYear,continuous.*term$/],
])('the advice for fewer dates can be followed: %j', ([contract, advice]) => {
  const holder = { age: 65, mortality: 'dav2004r-male' };
  expect(waysToFewerDates(validateScenario({ contract, holder, market })).join()).toMatch(advice);
});
