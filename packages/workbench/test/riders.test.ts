/** The terms that the reference values do not cover, against closed forms and a second family. */
import { describe, expect, test } from 'vitest';
import { survivalOf, validateScenario } from '@gmxb/model';
import { normal } from '../../../test/normal.ts';
import { CIR, GLWB, glwb, gmwb } from '../../../test/scenarios.ts';
import { SLOW } from '../../../test/slow.ts';
import { greeks, hedge, policy, portfolio, price, simulate } from '../src/index.ts';

const FEE = 0.02;
const single = (contract, holder = {}, rest = {}) =>
  validateScenario({
    contract: { fee: FEE, ...contract },
    holder: { age: 85, mortality: 'dav2004r-male', behaviour: 'static', ...holder },
    market: GLWB.market,
    ...rest,
  });
const SPOUSE = { age: 88, mortality: 'dav2004r-female' };
const OLD = { 'holder.age': 88, 'contract.withdrawalRate': 0.1, 'contract.fee': 0.03 };

/** Black and Scholes: today's value of the larger of the account and `floor` at time t. */
function larger(floor, t) {
  const [account, bond, width] = [
    100 * Math.exp(-FEE * t),
    floor * Math.exp(-0.04 * t),
    0.2 * Math.sqrt(t),
  ];
  const d = Math.log(account / bond) / width + width / 2;
  return account * normal(d) + bond * normal(width - d);
}
function overDeaths(scenario, worthIn) {
  const survival = survivalOf(scenario);
  let sum = 0;
  for (let t = 1; survival(0, t - 1) > 0; t++)
    sum += (survival(0, t - 1) - survival(0, t)) * worthIn(t);
  return sum;
}
async function expectValue(
  scenario,
  exact,
  methods = ['monotone-fourier', 'fourier-transform', 'splitting-pde', 'lsmc'],
) {
  for (const method of methods) {
    const { value, error } = await price(scenario, { method });
    expect(Math.abs(value - exact), method).toBeLessThan(
      (method === 'lsmc' ? 2 : 1) * error + 1e-6,
    );
  }
}
const agree = (a, b, slack = 1) =>
  expect(Math.abs(a.value - b.value)).toBeLessThan(slack * (a.error + b.error));

describe('closed forms', () => {
  test.for([0.5, 0])('an account of %f settles, and waits only for the age', (account) => {
    const scenario = glwb({
      ...OLD,
      'contract.withdrawalRate': [{ fromAge: 98, rate: 0.1 }],
      'contract.feeBase': 'benefit-base',
      'contract.bonus': 0.4,
      'contract.deathGuarantee': { reduction: 'dollar' },
      'contract.settlement': true,
      state: { time: 7, account, benefitBase: 100, deathBase: 100 },
    });
    const survival = survivalOf(scenario);
    let exact = account && 100 * (1 - survival(7, 8)) * Math.exp(-0.04);
    for (let t = 3; t < 40; t++) exact += 10 * survival(7, 7 + t) * Math.exp(-0.04 * t);
    return expectValue(scenario, exact, ['fourier-transform', 'splitting-pde']);
  });

  test('a plain GMAB is the account and a put', () =>
    expectValue(
      single({ type: 'gmab', term: 10, rollUp: 0.02 }, { mortality: 'none' }),
      larger(100 * 1.02 ** 10, 10),
    ));

  test('a plain GMDB is a sum of puts', () => {
    const scenario = single({ type: 'gmdb', rollUp: 0.03 });
    return expectValue(
      scenario,
      overDeaths(scenario, (t) => larger(100 * 1.03 ** t, t)),
    );
  });

  test('paid at death, it is an integral of puts on the base of the last date', SLOW, () => {
    const scenario = single({ type: 'gmdb', rollUp: 0.03, deathBenefit: 'immediate' });
    const roots = Array.from({ length: 2000 }, (_, k) => (k + 0.5) / 2000);
    const inYear = (t) =>
      roots.reduce((sum, s) => sum + (s / 1000) * larger(100 * 1.03 ** (t - 1), t - 1 + s * s), 0);
    return expectValue(scenario, overDeaths(scenario, inYear), [
      'monotone-fourier',
      'splitting-pde',
      'lsmc',
    ]);
  });

  test('a GMIB on two lives buys an annuity for whoever is left', () => {
    const scenario = single({ type: 'gmib', term: 1, annuityRate: 0.2 }, { spouse: SPOUSE });
    const [a, b] = [{ ...scenario.holder, spouse: undefined }, SPOUSE].map((holder) =>
      survivalOf({ holder }),
    );
    const paid = (alive) =>
      larger(
        20 *
          Array.from({ length: 40 }, (_, k) => alive(k + 2) * Math.exp(-0.04 * (k + 1))).reduce(
            (x, y) => x + y,
          ),
        1,
      );
    const [p, q] = [a(0, 1), b(0, 1)];
    const exact =
      p * q * paid((t) => 1 - (1 - a(1, t)) * (1 - b(1, t))) +
      p * (1 - q) * paid((t) => a(1, t)) +
      (1 - p) * q * paid((t) => b(1, t)) +
      (1 - p) * (1 - q) * 100 * Math.exp(-FEE);
    return expectValue(scenario, exact);
  });
});

test.each([
  [
    'a GMIB at a random rate',
    single(
      { type: 'gmib', term: 5, annuityRate: 0.2 },
      {},
      { market: { ...GLWB.market, rate: CIR } },
    ),
    'splitting-pde',
  ],
  [
    'a death guarantee paid at once, on two lives',
    glwb({
      ...OLD,
      'contract.deathGuarantee': { ratchetEvery: 1 },
      'contract.deathBenefit': 'immediate',
      'holder.spouse': SPOUSE,
      'holder.behaviour': 'static',
    }),
    'auto',
  ],
  [
    'an optimal holder in force',
    glwb({
      ...OLD,
      'contract.deathGuarantee': { reduction: 'dollar' },
      state: { time: 2.4, account: 80, benefitBase: 110, deathBase: 95 },
    }),
    'auto',
  ],
  [
    'a static GMWB on two lives',
    gmwb({ holder: { age: 85, mortality: 'dav2004r-male', spouse: SPOUSE, behaviour: 'static' } }),
    'auto',
  ],
])('paths agree with a grid on %s', SLOW, async (_, scenario, method) =>
  agree(await price(scenario, { method }), await price(scenario, { method: 'lsmc' }), 2),
);

test('a survivor is a single life, and knowing who is left is worth something', SLOW, async () => {
  const state = { time: 3, account: 90, benefitBase: 100 };
  const widow = glwb({ ...OLD, 'holder.spouse': SPOUSE, state: { ...state, alive: 'spouse' } });
  expect((await price(widow)).value).toBe(
    (await price(glwb({ ...OLD, holder: SPOUSE, state }))).value,
  );

  const couple = gmwb({
    holder: { age: 85, mortality: 'dav2004r-male', spouse: SPOUSE },
    'contract.fee': 0.03,
  });
  const survival = survivalOf(couple);
  const q = Array.from({ length: 30 }, (_, t) => 1 - survival(t, t + 1));
  const [knowing, blind] = [
    await price(couple),
    await price({ ...couple, holder: { age: 0, mortality: { firstAge: 0, q } } }),
  ];
  expect(knowing.value - blind.value).toBeGreaterThan(knowing.error + blind.error);
  agree(knowing, (await simulate(couple, { paths: 4000 })).discounted, 2);
});

test('no income starts before the first age, and the rate then is kept', async () => {
  const common = { 'holder.age': 85, 'contract.accumulation': {} };
  const bands = [
    { fromAge: 89, rate: 0.08 },
    { fromAge: 92, rate: 0.2 },
  ];
  agree(
    await price(
      glwb({ ...common, 'contract.withdrawalRate': bands, 'holder.behaviour': 'static' }),
    ),
    await price(
      glwb({ ...common, 'contract.withdrawalRate': 0.08, 'holder.behaviour': { startYear: 4 } }),
    ),
  );
});

describe('a rider with a death guarantee, on two lives', SLOW, () => {
  const terms = {
    ...OLD,
    'contract.deathGuarantee': { rollUp: 0.03 },
    'contract.feeBase': 'benefit-base',
    'contract.managementFee': 0.01,
    'holder.spouse': SPOUSE,
  };
  const scenario = glwb(terms);

  test('has parts that add up to its guarantee, and a hedge that earns it', async () => {
    const { guaranteeValue, error } = await price(scenario);
    const { value, ...parts } = (await simulate(scenario, { paths: 4000 })).guarantee;
    for (const [name, part] of Object.entries(parts)) expect(part.value, name).toBeGreaterThan(0);
    agree(value, { value: guaranteeValue, error }, 2);
    const [, hedged] = (await hedge(scenario, { paths: 1000, rebalance: 2 })).strategies;
    agree({ value: -hedged.mean, error: hedged.meanError }, { value: guaranteeValue, error }, 2);
  });

  test('has the values and deltas in a portfolio that it has alone', async () => {
    const states = [
      { time: 1, account: 90, benefitBase: 100, deathBase: 70 },
      { time: 4, account: 500, benefitBase: 1100, deathBase: 1300 },
      { time: 2.5, account: 100, benefitBase: 100, deathBase: 100, alive: 'holder' },
    ];
    const { rows } = await portfolio(scenario, {
      policies: states.map((state, id) => ({ id, age: 88, ...state })),
    });
    for (const [k, state] of states.entries())
      agree(rows[k], await price(glwb({ ...terms, state })));
    const { delta, errors } = await greeks(glwb({ ...terms, state: states[0] }));
    agree(
      { value: delta, error: errors.delta },
      { value: rows[0].delta, error: rows[0].deltaError },
    );
  });

  test('waits on a tiny account, which a withdrawal would empty with the death base, and surrenders a large one', async () => {
    const [{ regions }] = (await policy(scenario, { time: 4 })).rows;
    expect([regions[0].action, regions.at(-1).action]).toEqual(['wait', 'surrender']);
  });
});

test.each(['gmdb', 'gmab'])('%s policies between dates share a solve', async (type) => {
  const contract = { type, term: 10, ratchetEvery: 1, surrenderCharge: 0.03 };
  const states = [0.3, 2.95, 9.5].map((time) => ({ time, account: 95, benefitBase: 100 }));
  const { rows, totals } = await portfolio(single(contract, { behaviour: 'optimal' }), {
    policies: states.map((state, id) => ({ id, age: 85, ...state })),
  });
  expect(totals.cohorts).toBe(1);
  for (const [k, state] of states.entries())
    agree(rows[k], await price(single(contract, { behaviour: 'optimal' }, { state })));
});

test('three bases go to lsmc', SLOW, async () => {
  const three = { ...OLD, 'contract.deathGuarantee': {}, 'contract.bonusCompounding': 'simple' };
  // One bonus on the first date is the same whether simple or compound.
  const once = { ...three, 'holder.behaviour': { startYear: 2 } };
  const simple = await price(glwb(once));
  expect(simple.method).toBe('lsmc');
  agree(simple, await price(glwb({ ...once, 'contract.bonusCompounding': 'compound' })), 2);
  const [optimal, compound] = [three, { ...three, 'contract.bonusCompounding': 'compound' }];
  const firstYear = { 'contract.bonusYears': 1 };
  agree(
    await price(glwb({ ...optimal, ...firstYear })),
    await price(glwb({ ...compound, ...firstYear })),
    2,
  );
});

test('the coarsest levels of a death base follow a holder who waits for it', async () => {
  const scenario = glwb({ 'contract.deathGuarantee': { rollUp: 0.04 }, 'contract.bonus': 0.07 });
  const coarsest = await price(scenario, {
    method: 'fourier-transform',
    scheme: 'default',
    level: 0,
  });
  const { value } = await price(scenario, { method: 'splitting-pde' });
  expect(Math.abs(coarsest.value - value)).toBeLessThan(0.05);
});

test.each([
  [{ 'contract.withdrawalsPerYear': 3 }, 'expected 1, 2, 4 or 12'],
  [
    { 'contract.deathGuarantee': {}, state: { time: 1, account: 1, benefitBase: 1 } },
    'state.deathBase: missing',
  ],
  [
    { state: { time: 1, account: 1, benefitBase: 1, alive: 'spouse' } },
    'there is no holder.spouse',
  ],
  [{ 'holder.spouse': { age: 60 } }, 'holder.spouse.mortality'],
  [
    { contract: { type: 'gmab', term: 5 }, 'holder.behaviour': { startYear: 3 } },
    'has no withdrawals',
  ],
])('%j is refused', (changes, message) => expect(() => glwb(changes)).toThrow(message));
