import { lifetimeOf } from '@gmxb/model';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { glwb, HESTON } from '../../../test/scenarios.ts';
import { fairFee, price } from '../src/index.ts';

const GRID_METHODS = ['monotone-fourier', 'fourier-transform', 'splitting-pde'];

const life = lifetimeOf('dav2004r-male');
const annuity = (age, rate) =>
  Array.from(
    { length: 122 - age },
    (_, n) => life.survival(age, age + n + 1) * Math.exp(-rate * (n + 1)),
  ).reduce((a, b) => a + b);

const contracts = fc.record({
  'contract.withdrawalRate': fc.integer({ min: 2, max: 8 }).map((n) => n / 100),
  'contract.feeBase': fc.constantFrom('account', 'benefit-base'),
  'contract.deathBenefit': fc.constantFrom('year-end', 'immediate'),
  'contract.ratchetEvery': fc.integer({ min: 0, max: 4 }),
  'holder.age': fc.integer({ min: 60, max: 100 }),
  'market.rate': fc.integer({ min: -1, max: 8 }).map((n) => n / 100),
  'market.fund.volatility': fc.integer({ min: 8, max: 45 }).map((n) => n / 100),
});
const forAll = (check) => fc.assert(fc.asyncProperty(contracts, check), { seed: 7, numRuns: 6 });

describe.each(GRID_METHODS)('%s', (method) => {
  const value = (changes) => price(glwb(changes), { method });
  const expectNear = (result, exact) =>
    expect(Math.abs(result.value - exact)).toBeLessThanOrEqual(result.error + 1e-9 * exact);
  const expectAtLeast = (a, b) =>
    expect(a.value + a.error).toBeGreaterThanOrEqual(b.value - b.error);
  const expectAgreement = (a, b) =>
    expect(Math.abs(a.value - b.value)).toBeLessThanOrEqual(a.error + b.error);

  test('value scales with the premium and falls with the fee', () =>
    forAll(async (terms) => {
      const base = await value(terms);
      expect((await value({ ...terms, 'contract.premium': 1e7 })).value / 1e5).toBeCloseTo(
        base.value,
        7,
      );
      expect((await value({ ...terms, 'contract.fee': 0.02 })).value).toBeLessThan(base.value);
    }));

  test('more freedom is worth more, and nothing is worth less than an empty account', () =>
    forAll(async (terms) => {
      const [optimal, noSurrender, noDeferral, fixed] = await Promise.all(
        ['optimal', 'no-surrender', 'no-deferral', 'static'].map((behaviour) =>
          value({ ...terms, 'holder.behaviour': behaviour }),
        ),
      );
      for (const limited of [noSurrender, noDeferral]) {
        expectAtLeast(optimal, limited);
        expectAtLeast(limited, fixed);
      }
      expect(fixed.value + fixed.error).toBeGreaterThan(
        100 * terms['contract.withdrawalRate'] * annuity(terms['holder.age'], terms['market.rate']),
      );
    }));

  test('an empty account is a life annuity', async () => {
    const state = { time: 10, account: 0, benefitBase: 120 };
    expectNear(await value({ state, 'holder.behaviour': 'static' }), 6 * annuity(75, 0.04));
  });

  test('with no fee and a guarantee far out of the money, the value is the account', async () => {
    const state = { time: 2.5, account: 2000, benefitBase: 100 };
    expectNear(
      await value({
        state,
        'contract.fee': 0,
        'contract.ratchetEvery': 0,
        'holder.behaviour': 'static',
        'market.fund.volatility': 0.1,
      }),
      2000,
    );
  });

  test('at 120, one withdrawal is left and the rest is the account', async () => {
    const kept = Math.exp(-0.0149);
    const survivor = 5 * Math.exp(-0.04) + (100 * kept - 5 * Math.exp(-0.04)) * kept;
    const lives = life.survival(120, 121);
    expectNear(
      await value({ 'holder.age': 120, 'holder.behaviour': 'static' }),
      (1 - lives) * 100 * kept + lives * survivor,
    );
  });

  test.each([0, 1e-8, 1e-5])('Heston with volOfVariance %d is GBM', async (volOfVariance) => {
    const [heston, gbm] = [
      await value({ 'market.fund': { ...HESTON, volOfVariance }, 'holder.age': 85 }),
      await value({ 'holder.age': 85 }),
    ];
    expectAgreement(heston, gbm);
  });

  test.each([0.02, 0.6])(
    'at volatility %d the error covers a far tighter run',
    async (volatility) => {
      const scenario = glwb({ 'market.fund.volatility': volatility });
      expectAgreement(
        await price(scenario, { method }),
        await price(scenario, { tolerance: 1e-5 }),
      );
    },
  );

  test('rates of 0, 1e-12 and the fee itself are ordinary', async () => {
    expectAgreement(await value({ 'market.rate': 0 }), await value({ 'market.rate': 1e-12 }));
    expectAgreement(
      await value({ 'market.rate': 0.0149 }),
      await value({ 'market.rate': 0.0149 + 1e-10 }),
    );
  });

  test('a moment before an anniversary, a static policy is worth the withdrawal more than just after', async () => {
    const terms = { 'holder.behaviour': 'static', 'holder.age': 80 };
    const before = await value({
      ...terms,
      state: { time: 3.9999, account: 85, benefitBase: 100 },
    });
    const after = await value({ ...terms, state: { time: 4, account: 80, benefitBase: 100 } });
    expect(Math.abs(before.value - after.value - 5)).toBeLessThan(
      before.error + after.error + 1e-3,
    );
  });

  test('a run reports progress and can be cancelled', async () => {
    const stop = new AbortController();
    const onProgress = ({ stage }) => stage === 'level 1' && stop.abort(new Error('enough'));
    await expect(price(glwb(), { method, signal: stop.signal, onProgress })).rejects.toThrow(
      'enough',
    );
  });
});

test('at the fair fee the value is the premium', async () => {
  const { fee, error, details } = await fairFee(glwb());
  const { value } = await price(glwb({ 'contract.fee': fee }), { tolerance: 1e-5 });
  expect(Math.abs(value - 100)).toBeLessThan(-details.slope * error);
  expect(error).toBeLessThan(1e-5);
});

test('a model that the quadrature cannot resolve is refused with the reason', async () => {
  const scenario = glwb({ 'market.fund': { ...HESTON, reversion: 0.005, volOfVariance: 2 } });
  await expect(price(scenario, { method: 'monotone-fourier' })).rejects.toThrow(
    /variance lingers near zero.*Use splitting-pde/,
  );
});

test("Dahl and Møller's law takes an improvement at an age between birthdays", async () => {
  const holder = { age: 86.7, mortality: { law: 'dahl-moller' }, issueYear: 2026 };
  const improved = await price(
    glwb({ holder: { ...holder, improvement: { rate: 1e-9, baseYear: 2026 } } }),
  );
  expect(improved.value).toBeCloseTo((await price(glwb({ holder }))).value, 3);
});
