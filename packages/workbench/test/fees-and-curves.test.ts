import { describe, expect, test } from 'vitest';
import { normalTail } from '@gmxb/numerics';
import { glwb, gmwb } from '../../../test/scenarios.ts';
import { compare, greeks, hedge, portfolio, price, simulate } from '../src/index.ts';

const CURVE = {
  curve: [
    { time: 0.7, rate: 0.01 },
    { time: 2.2, rate: 0.045 },
    { time: 4, rate: 0.03 },
  ],
};
const SHORT = {
  'contract.withdrawalRate': 0.25,
  'contract.managementFee': 0.03,
  'market.rate': CURVE,
};
const OLD = { 'holder.age': 90, 'holder.mortality': 'dav2004r-male' };

test('with one date, the value is the account less the fee, and a put, in closed form', async () => {
  const [term, fee, managementFee, volatility] = [1, 0.013, 0.03, 0.2];
  const discount = Math.exp(-0.007 - ((0.099 - 0.007) / 1.5) * 0.3);
  const left = 100 * Math.exp(-(fee + managementFee) * term);
  const d = Math.log(left / (100 * discount)) / volatility + volatility / 2;
  const put = 100 * discount * normalTail(d - volatility) - left * normalTail(d);
  const exact = left + put + ((100 - left) * managementFee) / (fee + managementFee);
  const scenario = gmwb({ ...SHORT, 'contract.withdrawalRate': 1, 'holder.behaviour': 'static' });
  for (const { value, error } of (await compare(scenario)).results)
    expect(Math.abs(value - exact)).toBeLessThan(2 * error + 1e-5);
});

test.each([
  ['optimal, on dates', {}, 3],
  [
    'static, continuous, with deaths',
    { ...OLD, 'holder.behaviour': 'static', 'contract.withdrawalsPerYear': 'continuous' },
    3,
  ],
  [
    'in force',
    { 'holder.behaviour': 'static', state: { time: 1.4, account: 60, benefitBase: 75 } },
    3,
  ],
])(
  'the methods agree on a GMWB with a management fee and a curve: %s',
  { tags: 'slow' },
  async (_, changes, count) => {
    const { results, agree } = await compare(gmwb({ ...SHORT, ...changes }), { tolerance: 0.05 });
    expect([results.length, agree]).toEqual([count, true]);
  },
);

describe('a management fee', () => {
  const scenario = glwb({
    ...OLD,
    'contract.withdrawalRate': 0.1,
    'contract.managementFee': 0.02,
    'holder.behaviour': 'static',
    'market.rate': CURVE,
  });

  test('is counted in the simulated value, and shown apart from the fees of the writer', async () => {
    const { discounted, years } = await simulate(scenario, { paths: 4000 });
    expect(Math.abs(discounted.value - (await price(scenario)).value)).toBeLessThan(
      2 * discounted.error,
    );
    for (const { fees, managementFees } of years.slice(0, 5))
      expect(managementFees / fees).toBeCloseTo(0.02 / 0.0149, 9);
  });

  test('is no income to the writer who hedges', async () => {
    const [none, delta] = (await hedge(scenario, { paths: 500 })).strategies;
    const { guaranteeValue } = await price(scenario);
    expect(Math.abs(delta.mean + guaranteeValue)).toBeLessThan(2 * delta.meanError);
    expect(delta.standardDeviation).toBeLessThan(none.standardDeviation / 4);
  });
});

describe('a curve', () => {
  const shifted = (shift) => ({
    compounding: 'annual',
    curve: CURVE.curve.map(({ time, rate }) => ({ time, rate: rate + shift })),
  });
  const valueAt = async (rate, state) =>
    (await price(glwb({ 'market.rate': rate, state }), { tolerance: 1e-5 })).value;

  test('that is flat is a constant rate, in either compounding', async () => {
    const flat = await valueAt(0.04);
    expect(await valueAt({ curve: [{ time: 3, rate: '4%' }] })).toBe(flat);
    expect(
      await valueAt({ curve: [{ time: 3, rate: Math.expm1(0.04) }], compounding: 'annual' }),
    ).toBeCloseTo(flat, 9);
  });

  test('has its rho for a parallel shift', async () => {
    const { rho, errors } = await greeks(glwb({ 'market.rate': shifted(0) }));
    const slope = ((await valueAt(shifted(3e-4))) - (await valueAt(shifted(-3e-4)))) / 6e-4;
    expect(Math.abs(rho - slope)).toBeLessThan(errors.rho + 0.04);
  });

  test('starts today for every policy of a portfolio, however long it has been in force', async () => {
    const states = [2, 7].map((time) => ({ time, account: 80, benefitBase: 100 }));
    const policies = states.map((state, id) => ({ id: String(id), age: 65, ...state }));
    const { rows } = await portfolio(glwb({ 'market.rate': CURVE }), { policies });
    for (const [k, { value, error }] of rows.entries())
      expect(Math.abs(value - (await valueAt(CURVE, states[k])))).toBeLessThan(error + 1e-5);
  });

  test.each([
    [[], /market.rate.curve: found an empty list/],
    [
      [
        { time: 2, rate: 0.01 },
        { time: 1, rate: 0.01 },
      ],
      /curve\[1\].time: found 1; expected a time after 2/,
    ],
    [[{ time: 1, rate: 3 }], /Did you mean 3%/],
    [
      [
        { time: 10, rate: 0.01 },
        { time: 10.1, rate: 0.05 },
      ],
      /forward rate up to year 10.1 405%/,
    ],
  ])('is refused by the point at fault: %j', (curve, message) => {
    expect(() => glwb({ 'market.rate.curve': curve })).toThrow(message);
  });
});
