/** On random terms, each built-in contract and its second statement give the same ledger and the same value. */
import { featuresOf, validateScenario } from '@gmxb/model';
import { Stream } from '@gmxb/numerics';
import { describe, expect, test } from 'vitest';
import * as plain from '../../../../examples/own/plain.mjs';
import { price, trace } from '../../src/index.ts';
import { expectAgreement, loaded, MARKET, SLOW } from './loaded.ts';
import { restated } from './restated.ts';

function diceFor(name) {
  const stream = new Stream(`restated/${name}`);
  const between = (low, high) => Number((low + (high - low) * stream.uniform()).toPrecision(3));
  const pick = (...items) => items[Math.floor(items.length * stream.uniform())];
  return { between, pick, maybe: (item) => pick(undefined, item), normal: () => stream.normal() };
}

function drawn(type, seed, { ages = [72, 92], often = 4 } = {}) {
  const { between, pick, maybe } = diceFor(`${type}/${seed}`);
  const age = between(...ages);
  const rate = between(0.04, 0.12);
  const growth = () => ({
    ratchetEvery: pick(0, 1, 3),
    growthUntilAge: maybe(age + between(1, 9)),
  });
  const feeBase = pick('account', 'benefit-base');
  const based = {
    feeBase,
    ...growth(),
    feesPerYear: feeBase === 'account' ? undefined : maybe(pick(1, 2, often)),
  };
  const cover = maybe({
    rollUp: pick(0, 0.03),
    ...growth(),
    reduction: pick('pro-rata', 'dollar'),
  });
  const single = { ...based, term: pick(3, 8), rollUp: pick(0, between(0, 0.06)) };
  const accumulation = pick(
    undefined,
    undefined,
    {},
    { years: pick(1, 4), purchaseCap: pick(0, 0.2) },
  );
  const bands = [pick(-2, 2), 5].map((years, k) => ({
    fromAge: Math.floor(age) + years,
    rate: rate + k / 100,
  }));
  const terms = {
    glwb: {
      ...{ ...based, accumulation, deathGuarantee: cover },
      withdrawalRate: pick(rate, bands, accumulation ? [rate, rate + 0.01, rate - 0.01] : rate),
      bonus: pick(0, between(0.02, 0.12)),
      bonusYears: maybe(pick(2, 6)),
      bonusCompounding: pick('compound', 'compound', 'simple'),
      withdrawalsPerYear: pick(1, 1, 2, often),
      settlement: maybe(true),
    },
    gmwb: {
      withdrawalRate: 2 * rate,
      term: maybe(between(4, 9)),
      withdrawalsPerYear: pick(1, 2, 4),
      reset: pick(true, false),
      endsWhenExhausted: pick(true, false),
    },
    gmab: { ...single, deathGuarantee: cover },
    gmib: { ...single, deathGuarantee: cover, annuityRate: rate, annuityFactor: between(8, 14) },
    gmdb: { ...single, term: maybe(8) },
  }[type];
  const assumed = {
    lapse: pick(0.05, [0.02, 0.1, 0.04]),
    dynamicLapse: pick(false, true, { sensitivity: 2, trigger: 1, floor: 0.2, cap: 2 }),
  };
  const behaviours = {
    glwb: [
      'optimal',
      'optimal',
      'no-surrender',
      'no-deferral',
      { ...assumed, startYear: pick(1, 4) },
    ],
    // Any amount may be drawn, which a list of actions cannot state.
    gmwb: [{ name: 'by-date', seed }],
  }[type] ?? ['optimal', assumed];
  return {
    contract: {
      ...{ type, premium: pick(100, 2500), fee: between(0, 0.04), ...terms },
      managementFee: maybe(between(0, 0.02)),
      surrenderCharge: pick(0, 0.04, [0.07, 0.05, 0.02], [{ until: 2.5, rate: 0.06 }]),
    },
    holder: {
      ...{ age, mortality: 'dav2004r-male', behaviour: pick('static', ...behaviours) },
      spouse: pick(undefined, undefined, {
        age: age + between(-2, 2),
        mortality: 'dav2004r-female',
      }),
    },
    market: MARKET,
  };
}

/** Takes each action now and then, and notes all that it was offered. */
function byDate(offered = []) {
  function choose(_, { time }, actions, { seed }) {
    const sorted = actions.toSorted((a, b) => a.name.localeCompare(b.name));
    offered.push(sorted.map(({ name }) => name).join());
    const { pick } = diceFor(`${seed}/${time.toFixed(4)}`);
    const staying = sorted.filter(({ name }) => name !== 'surrender');
    return pick(...sorted, ...Array(5).fill(staying).flat()).name;
  }
  return { behaviours: [{ name: 'by-date', keys: { seed: 0 }, choose }] };
}

/** Often falls far enough to empty the account. */
function pathOf(seed) {
  const { normal, pick } = diceFor(`path/${seed}`);
  const drift = pick(-0.3, 0, 0.1);
  let fund = 1;
  return Array.from({ length: 21 }, (_, k) => ({
    time: 0.7 * k,
    fund: (fund *= Math.exp(drift + 0.2 * normal())),
  }));
}

async function ledgerOf(scenario, plugins, returns, names) {
  const offered = [];
  const { rows } = await loaded([byDate(offered), ...plugins], () => trace(scenario, { returns }));
  const amounts = (state) => (names ?? Object.keys(state)).map((name) => state[name]);
  const numbers = rows.map(({ time, before, after, cash, deathBenefit, managementFee = 0 }) => [
    ...[time, ...amounts(before), ...amounts(after)],
    ...[cash + managementFee, deathBenefit + managementFee],
  ]);
  return { rows, numbers, offered };
}

async function expectSameLedger(scenario, seed, own = restated(scenario)) {
  const first = await ledgerOf(scenario, [], pathOf(seed));
  const second = await ledgerOf(
    own.scenario,
    [own.plugin],
    pathOf(seed),
    Object.keys(first.rows[0].after),
  );
  const message = JSON.stringify(scenario);
  const near = (row) => row.map((x) => expect.closeTo(x, 6));
  expect(second.numbers, message).toEqual(first.numbers.map(near));
  // A GMWB whose guarantee is spent draws nothing, under either name.
  const names = ({ rows }) => rows.map(({ action, before }) => before.benefitBase > 0 && action);
  expect(names(second), message).toEqual(names(first));
  if (first.offered.length > 0) expect(second.offered, message).toEqual(first.offered);
}

const withBehaviour = (scenario, behaviour) => ({
  ...scenario,
  holder: { ...scenario.holder, behaviour },
});
const seeds = (from, to) => Array.from({ length: to - from }, (_, k) => from + k);

async function ledgersAgree(type, seed) {
  const scenario = drawn(type, seed);
  const { behaviour } = scenario.holder;
  await expectSameLedger(withBehaviour(scenario, { name: 'by-date', seed }), seed);
  await expectSameLedger(withBehaviour(scenario, behaviour.lapse ? behaviour : 'static'), seed);
}

const needsPaths = ({ plugin, scenario }) =>
  loaded([byDate(), plugin], () =>
    featuresOf(validateScenario(scenario)).includes('more than two dimensions'),
  );

/** A plugin's rules take minutes on a hundred dates. So quarterly ones are left to the ledgers, and on paths the holder is very old. */
async function valuesAgree(type, seed) {
  const onPaths = await needsPaths(restated(drawn(type, seed)));
  const scenario = drawn(type, seed, onPaths ? { ages: [104, 110], often: 1 } : { often: 1 });
  const own = restated(scenario);
  await loaded([byDate(), own.plugin], async () => {
    const tolerance = (onPaths ? 4e-3 : 1e-4) * scenario.contract.premium;
    const [first, second] = [
      await price(scenario, { tolerance }),
      await price(own.scenario, { tolerance }),
    ];
    expectAgreement(
      first,
      { ...second, error: (onPaths ? 2 : 1) * second.error },
      JSON.stringify(scenario),
    );
  });
}

describe.for([
  ['glwb', 4],
  ['gmwb', 1],
  ['gmab', 1],
  ['gmib', 1],
  ['gmdb', 1],
])('%s', ([type, weight]) => {
  const inTurn = (check, all) => async () => {
    for (const seed of all) await check(type, seed);
  };
  test('has the same ledgers', inTurn(ledgersAgree, seeds(0, 5 * weight)));
  test(
    'has the same ledgers on many terms',
    SLOW,
    inTurn(ledgersAgree, seeds(5 * weight, 60 * weight)),
  );
  test.for(seeds(0, 6 * weight))('has the same value on terms %d', SLOW, (seed) =>
    valuesAgree(type, seed),
  );
});

test('a second statement that differs is noticed', async () => {
  const scenario = withBehaviour(drawn('gmab', 0), 'static');
  const other = restated({ ...scenario, contract: { ...scenario.contract, rollUp: 0.0101 } });
  await expect(expectSameLedger(scenario, 0, other)).rejects.toThrow();
});

test.for([
  [{ type: 'glwb', ...plain.contracts[0].keys }, 'optimal'],
  [{ type: 'gmwb', ...plain.contracts[1].keys }, 'static'],
  [{ type: 'gmab', term: 10, rollUp: 0.02, surrenderCharge: 0.01 }, 'optimal'],
])('the example of a plain %j is the built-in contract', ([terms, behaviour]) =>
  loaded(plain, async () => {
    const holder = { age: 85, mortality: 'dav2004r-male', behaviour };
    const valueOf = (type) =>
      price({ contract: { ...terms, type, fee: 0.01 }, holder, market: MARKET });
    expectAgreement(await valueOf(terms.type), await valueOf(`plain-${terms.type}`));
  }),
);
