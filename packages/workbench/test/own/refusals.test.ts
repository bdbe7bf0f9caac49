/** A claim is checked, not trusted. */
import { describe, expect, test } from 'vitest';
import { compare, hedge, portfolio, price, trace } from '../../src/index.ts';
import { loaded, MARKET } from './loaded.ts';

const STAY = [{ name: 'stay' }, { name: 'leave', cash: 1, ends: true }];
const SOUND = { name: 'mine', bases: ['floor'], dates: () => [1, 2, 3], actions: () => STAY };
const SCENARIO = {
  contract: { type: 'mine' },
  holder: { age: 70, mortality: 'dav2004r-male' },
  market: MARKET,
};
const returns = [0, 3].map((time) => ({ time, fund: 1 }));
const CALLS = { price, compare, trace: (scenario) => trace(scenario, { returns }) };

const onSecondDate = (actions) => ({
  actions: (state, { time }) => (time === 2 ? actions(state) : STAY),
});
const acting = (action) => onSecondDate(() => [{ name: 'act', ...action }]);
const WHERE = /at time 2 with account [\d.e+-]+, floor [\d.e+-]+: /.source;

describe.for(Object.entries(CALLS))('%s', ([, call]) => {
  test.for([
    [acting({ cash: NaN }), 'cash of act is NaN; expected a finite number'],
    [acting({ cash: '5' }), 'cash of act is "5"'],
    [acting({ next: { floor: Infinity } }), 'floor of act is Infinity'],
    [acting({ next: { floor: undefined } }), 'floor of act is '],
    [acting({ next: { account: -1 } }), 'act leaves a negative account, -1'],
    [acting({ next: { flor: 1 } }), 'next of act has flor, which is not known. Did you mean floor'],
    [acting({ end: true }), 'act has end, which is not known. Did you mean ends'],
    [acting({ name: undefined }), 'an action is .* without a name'],
    [onSecondDate(() => []), 'actions returned .*; expected a list of 1 to 200 actions'],
    [onSecondDate(({ missing }) => missing.actions), 'its function actions threw "Cannot read'],
    [{ death: (_, { time }) => (time === 2 ? NaN : 0) }, 'the result of death is NaN'],
  ])('names the contract, the date and the state: %#', async ([change, reason]) => {
    const run = loaded({ contracts: [{ ...SOUND, ...change }] }, () => call(SCENARIO));
    await expect(run).rejects.toThrow(new RegExp(`^The contract mine, ${WHERE}${reason}`));
  });

  test.for([
    [() => ({ stay: 0.9, leave: 0.05 }), 'its shares sum to 0.95; expected 1'],
    [() => ({ stay: 1.5, leave: -0.5 }), 'the share of leave is -0.5'],
    [() => ({ stay: NaN }), 'the share of stay is NaN'],
    [() => 'lapse', 'it chose "lapse", but the actions open are stay, leave'],
    [() => undefined, "it returned .*; expected an action's name"],
    [({ missing }) => missing.name, 'its function choose threw'],
    [({ account }) => (account > 100 ? 'leave' : 'stay'), 'it says that it scales, but the choice'],
  ])('names the behaviour, the date and the state: %#', async ([choice, reason]) => {
    const choose = (state, { time }) => (time === 2 ? choice(state) : 'stay');
    const actions = () => [{ name: 'stay' }, { name: 'leave', ends: true }];
    const plugin = {
      contracts: [{ ...SOUND, scales: true, actions }],
      behaviours: [{ name: 'odd', scales: true, choose }],
    };
    const scenario = { ...SCENARIO, holder: { ...SCENARIO.holder, behaviour: { name: 'odd' } } };
    await expect(loaded(plugin, () => call(scenario))).rejects.toThrow(
      new RegExp(`^The behaviour odd on mine, ${WHERE}${reason}`),
    );
  });
});

const refusalOf = (change, scenario = SCENARIO) =>
  expect(loaded({ contracts: [{ ...SOUND, ...change }] }, () => price(scenario))).rejects;

test.for([
  [({ account }) => ({ cash: Math.min(account, 5000) }), 'the cash of act'],
  [({ account }) => ({ next: { account: Math.max(account - 0.01, 0) } }), 'the account after act'],
  [({ floor }) => ({ next: { floor: floor + 1 } }), 'floor after act'],
  [({ account }) => ({ ends: account < 2 }), 'the choice of actions'],
])('a false claim to scale is refused: %#', ([action, what]) =>
  refusalOf({
    scales: true,
    actions: (state, { time }) => [{ name: 'act', ...(time === 2 && action(state)) }],
  }).toThrow(new RegExp(`mine, ${WHERE}it says that it scales, but ${what} does not`)),
);

test('a contract that scales keeps its first base above zero', () =>
  refusalOf({ scales: true, actions: () => [{ name: 'act', next: { floor: 0 } }] }).toThrow(
    'act leaves floor at 0, but scales needs it above zero',
  ));

test.for([
  [{ dates: () => [1, 3, 2] }, 'The contract mine: its dates have 2 after 3; expected rising'],
  [{ dates: () => [0, 1] }, 'its dates have 0 after the issue'],
  [{ dates: () => [1, NaN] }, 'its dates have NaN after 1'],
  [{ dates: () => [] }, 'expected a list of 1 to 5000 times'],
  [{ dates: undefined }, 'it has no function "dates"'],
  [{ scale: true }, 'scale is not known. Did you mean scales?'],
  [{ bases: ['account'] }, 'bases has account, a name that is already in use'],
  [{ keys: { cap: undefined } }, 'keys.cap is'],
  [{ name: 'GLWB' }, 'another contract is already named GLWB'],
])('what a contract declares is checked: %j', ([change, reason]) =>
  refusalOf(change).toThrow(reason),
);

test('without a life, a contract cannot read the age or run to the horizon', async () => {
  const ageless = { ...SCENARIO, holder: {} };
  const actions = (_, { age }) => [{ name: 'pay', cash: Number(age > 80) }];
  await refusalOf({ actions }, ageless).toThrow('it reads the age, so give holder.age');
  const dates = (_, { horizon }) => Array.from({ length: horizon }, (_, k) => k + 1);
  await refusalOf({ dates }, ageless).toThrow('there is no holder.mortality');
});

test.for([
  [{ contract: { type: 'mine', cpa: 1 } }, /contract.cpa.*Did you mean cap/],
  [{ contract: { type: 'mine', managementFee: 0.01 } }, /contract.managementFee/],
  [{ state: { time: 1, account: 90 } }, /state.floor/],
  [{ state: { time: 1, account: 90, floor: 1, benefitBase: 1 } }, /state.benefitBase/],
  [{ state: { time: 3, account: 90, floor: 1 } }, /state.time: found 3; expected a time before/],
  [{ holder: { behaviour: 'no-surrender' } }, /the holder of mine is optimal or static/],
])('a scenario is checked against its contract: %j', ([change, reason]) =>
  refusalOf({ keys: { cap: 1 } }, { ...SCENARIO, ...change }).toThrow(reason),
);

test('a fault that only some methods meet fails the whole comparison', async () => {
  const change = onSecondDate(({ account }) => [{ name: 'act', cash: account > 1e6 ? NaN : 0 }]);
  const run = loaded({ contracts: [{ ...SOUND, ...change }] }, () => compare(SCENARIO));
  await expect(run).rejects.toThrow('cash of act is NaN');
});

test('hedge and portfolio refuse by name', () =>
  loaded({ contracts: [SOUND], behaviours: [{ name: 'odd', choose: () => 'wait' }] }, async () => {
    const behaving = {
      ...SCENARIO,
      contract: { type: 'glwb', withdrawalRate: 0.05 },
      holder: { ...SCENARIO.holder, behaviour: 'odd' },
    };
    const policies = [{ id: 'A', age: 70, time: 1, account: 90, benefitBase: 100 }];
    for (const [scenario, name] of [
      [SCENARIO, 'the contract mine'],
      [behaving, 'the behaviour odd'],
    ]) {
      await expect(hedge(scenario)).rejects.toThrow(new RegExp(`^hedge takes only .* ${name}`));
      await expect(portfolio(scenario, { policies })).rejects.toThrow(name);
    }
  }));

test('a contract is known only while it is loaded', () =>
  expect(price(SCENARIO)).rejects.toThrow('known only while --plugin'));
