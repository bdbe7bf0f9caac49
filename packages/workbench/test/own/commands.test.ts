/** Own contracts in each function, against the Black–Scholes formulas and the built-in contracts. */
import { normalTail } from '@gmxb/numerics';
import { expect, test } from 'vitest';
import * as plain from '../../../../examples/own/plain.mjs';
import * as thumb from '../../../../examples/own/rule-of-thumb.mjs';
import {
  converge,
  fairFee,
  greeks,
  policy,
  price,
  solveFor,
  sweep,
  trace,
} from '../../src/index.ts';
import { expectAgreement, loaded, MARKET, SLOW } from './loaded.ts';

/** The account, and a bonus if it ends above a level that is a base. */
const digital = {
  name: 'digital',
  keys: { bonus: 10 },
  bases: ['level'],
  dates: () => [1, 2],
  actions: ({ account, level }, { last }, { bonus }) => [
    last ? { name: 'mature', cash: account + (account > level ? bonus : 0) } : { name: 'stay' },
  ],
};
const SCENARIO = { contract: { type: 'digital', fee: 0.01 }, market: MARKET };
const withPlugins = (work) => () => loaded([{ contracts: [digital] }, plain, thumb], work);

function exact({
  account = 100,
  level = 100,
  years = 2,
  fee = 0.01,
  bonus = 10,
  rate = 0.04,
  volatility = 0.2,
}) {
  const d =
    (Math.log(account / level) + (rate - fee - volatility ** 2 / 2) * years) /
    (volatility * Math.sqrt(years));
  return account * Math.exp(-fee * years) + bonus * Math.exp(-rate * years) * normalTail(-d);
}
const slope = (key, at, step) =>
  (exact({ [key]: at + step }) - exact({ [key]: at - step })) / (2 * step);
const expectExact = (value, error, wanted) =>
  expect(Math.abs(value - wanted)).toBeLessThanOrEqual(error);

test(
  'in force, the state gives each base by name',
  withPlugins(async () => {
    const { value, error } = await price({
      ...SCENARIO,
      state: { time: 0.5, account: 90, level: 80 },
    });
    expectExact(value, error, exact({ account: 90, level: 80, years: 1.5 }));
  }),
);

test(
  'the fair fee, and the fair size of an own key, lie within their errors',
  withPlugins(async () => {
    const { fee, error } = await fairFee(SCENARIO);
    expect([exact({ fee: fee - error }) > 100, exact({ fee: fee + error }) < 100]).toEqual([
      true,
      true,
    ]);
    const found = await solveFor(SCENARIO, { for: 'contract.bonus' });
    const free = exact({ bonus: 0 });
    expectExact(found.solution, found.error, (100 - free) / (exact({ bonus: 1 }) - free));
  }),
);

test(
  'a sweep varies an own key',
  withPlugins(async () => {
    const { rows } = await sweep(SCENARIO, { vary: { 'contract.bonus': [0, 20] } });
    rows.forEach(({ value, error }, k) => expectExact(value, error, exact({ bonus: 20 * k })));
  }),
);

for (const method of ['monotone-fourier', 'fourier-transform', 'splitting-pde', 'lsmc'])
  test(
    `the Greeks of ${method} hold across a jump`,
    method === 'monotone-fourier' ? {} : SLOW,
    withPlugins(async () => {
      const { errors, ...found } = await greeks(SCENARIO, { method });
      const wanted = {
        delta: slope('account', 100, 0.01),
        gamma: (exact({ account: 100.1 }) - 2 * exact({}) + exact({ account: 99.9 })) / 0.01,
        vega: slope('volatility', 0.2, 1e-5),
        rho: slope('rate', 0.04, 1e-5),
      };
      for (const [name, value] of Object.entries(wanted))
        expectExact(found[name], (method === 'lsmc' ? 2 : 1) * errors[name], value);
    }),
  );

test(
  "the paper's grids converge on it",
  SLOW,
  withPlugins(async () => {
    const { rows } = await converge(SCENARIO, { maxLevel: 3 });
    expectExact(rows.at(-1).value, 0.01, exact({}));
  }),
);

const GLWB = {
  contract: { type: 'glwb', fee: 0.015, ...plain.contracts[0].keys },
  holder: { age: 85, mortality: 'dav2004r-male' },
  market: MARKET,
};
const PLAIN = { ...GLWB, contract: { ...GLWB.contract, type: 'plain-glwb' } };
const behaving = (scenario, keys) => ({
  ...scenario,
  holder: { ...scenario.holder, behaviour: { name: 'rule-of-thumb', ...keys } },
});
const regionsOf = async (scenario) =>
  (await policy(scenario, { time: 4, tolerance: 0.01 })).rows[0].regions;

test(
  "the best action is the built-in contract's",
  withPlugins(async () => {
    const regions = await regionsOf(GLWB);
    expect(regions.length).toBeGreaterThan(1);
    expect(await regionsOf(PLAIN)).toMatchObject(
      regions.map(({ action, to }) => ({ action, to: expect.closeTo(to, 2) })),
    );
  }),
);

test(
  "policy shows a behaviour's own thresholds",
  withPlugins(async () => {
    expect(await regionsOf(behaving(GLWB, { drawBelow: 0.7 }))).toMatchObject([
      { action: 'withdraw', to: expect.closeTo(0.7, 4) },
      { action: 'wait', to: expect.closeTo(1.5, 4) },
      { action: 'surrender' },
    ]);
  }),
);

test(
  'a behaviour that always draws is the static holder',
  withPlugins(async () => {
    const always = await price(behaving(GLWB, { drawBelow: 1e12, leaveAbove: 1e12 }));
    expectAgreement(
      always,
      await price({ ...GLWB, holder: { ...GLWB.holder, behaviour: 'static' } }),
    );
  }),
);

test(
  'a behaviour is worth the same on a contract and on its restatement',
  SLOW,
  withPlugins(async () =>
    expectAgreement(await price(behaving(GLWB)), await price(behaving(PLAIN))),
  ),
);

test(
  'an outside method is said not to have seen the code',
  withPlugins(async () => {
    const method = { name: 'mine', price: () => ({ value: 100, error: 0 }) };
    expect((await price(behaving(PLAIN), { method })).warnings.join()).toMatch(
      'mine was given only the names and keys of the contract plain-glwb and the behaviour rule-of-thumb',
    );
  }),
);

const near = (amounts) =>
  Object.fromEntries(Object.entries(amounts).map(([name, x]) => [name, expect.closeTo(x, 9)]));

test('a ledger is what a spreadsheet gives, with the fund between its rows, and in force', async () => {
  const scenario = {
    contract: {
      type: 'glwb',
      withdrawalRate: 0.05,
      fee: 0.01,
      feeBase: 'benefit-base',
      deathGuarantee: { reduction: 'dollar' },
    },
    holder: { ...GLWB.holder, behaviour: { lapse: 0.1 } },
    market: MARKET,
    state: { time: 3.5, account: 20, benefitBase: 200, deathBase: 50 },
  };
  const returns = [
    { time: 0, fund: 100 },
    { time: 1, fund: 81 },
    { time: 1.6, fund: 81 },
  ];
  expect((await trace(scenario, { returns })).rows).toMatchObject([
    {
      ...near({ time: 4, fund: 90, fee: 2, cash: 10, claim: 0, deathBenefit: 50 }),
      before: near({ account: 18, benefitBase: 200, deathBase: 50 }),
      after: near({ account: 6, benefitBase: 200, deathBase: 40 }),
    },
    { action: 'withdraw', ...near({ time: 5, fee: 2, cash: 10, claim: 6.6, deathBenefit: 40 }) },
  ]);
});

test("every unit of the account is in a ledger's row", async () => {
  const contract = {
    type: 'gmwb',
    withdrawalRate: 0.2,
    fee: 0.02,
    managementFee: 0.01,
    surrenderCharge: 0.05,
  };
  const returns = [100, 90, 40, 45, 50, 50].map((fund, time) => ({ time, fund }));
  const { rows } = await trace({ contract, market: MARKET }, { returns, tolerance: 0.5 });
  rows.forEach(({ after, fee, managementFee, surrenderCharge, cash, claim }, k) => {
    const grown = ((rows[k - 1]?.after.account ?? 100) * returns[k + 1].fund) / returns[k].fund;
    expect(after.account).toBeCloseTo(
      grown - fee - managementFee - surrenderCharge - cash + claim,
      9,
    );
  });
  expect(rows.map(({ action }) => action)).toContain('excess');
});

test.for([
  [
    [
      [1, 1],
      [2, 1],
    ],
    'at time 0',
  ],
  [
    [
      [0, 1],
      [2, 1],
      [2, 2],
    ],
    'time 2 follows 2',
  ],
  [
    [
      [0, 1],
      [2, 0],
    ],
    'returns',
  ],
  [
    [
      [0, 1],
      [0.5, 1],
    ],
    "before the contract's next date",
  ],
])('the path %j is refused', ([levels, reason]) =>
  expect(trace(GLWB, { returns: levels.map(([time, fund]) => ({ time, fund })) })).rejects.toThrow(
    reason,
  ),
);
