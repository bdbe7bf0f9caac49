import { expect, test } from 'vitest';
import { glwb, HESTON, KOU } from '../../../test/scenarios.ts';
import { lifetimeOf } from '../src/mortality/lifetime.ts';
import { InputError } from '../src/scenario/refusals.ts';

test('defaults are filled in, and the result is frozen', () => {
  const { contract, holder } = glwb();
  expect([contract.premium, contract.feeBase, holder.behaviour]).toEqual([
    100,
    'account',
    'optimal',
  ]);
  expect(Object.isFrozen(contract.surrenderCharge)).toBe(true);
});

test('rates may be percentages or basis points', () => {
  expect(glwb({ 'contract.fee': '149bp', 'contract.withdrawalRate': '5%' })).toEqual(glwb());
});

test.each([
  [
    { 'contract.withdrawlRate': 0.05 },
    /contract\.withdrawlRate: unknown key\. Did you mean withdrawalRate\?/,
  ],
  [
    { 'market.fund': { ...HESTON, correlation: 3 } },
    /market\.fund\.correlation: found 3; expected a number from -1 to 1/,
  ],
  [{ 'market.fund.volatility': -0.2 }, /market\.fund\.volatility: found -0\.2/],
  [{ 'market.fund': { ...HESTON, variance: -0.04 } }, /market\.fund\.variance: found -0\.04/],
  [{ 'contract.withdrawalRate': 5 }, /contract\.withdrawalRate: .*Did you mean 5%\?/],
  [{ 'market.fund.volatility': 20 }, /Did you mean 20%\?/],
  [{ 'market.rate': NaN }, /market\.rate: found NaN/],
  [{ 'holder.age': 130 }, /holder\.age: found 130, outside the mortality table/],
  [
    { 'market.fund': { ...KOU, upRate: 1 } },
    /market\.fund\.upRate: found 1; expected a number above 1/,
  ],
  [{ 'contract.withdrawalRate': [0.05, 0.06] }, /needs contract\.accumulation/],
  [{ 'holder.mortality': 'none' }, /holder\.mortality/],
  [{ state: { time: 60, account: 1, benefitBase: 1 } }, /state\.time/],
])('%j is refused', (changes, message) => {
  expect(() => glwb(changes)).toThrow(InputError);
  expect(() => glwb(changes)).toThrow(message);
});

test('DAV 2004R has its published rates, and ends at 122', () => {
  const male = lifetimeOf('dav2004r-male');
  expect(1 - male.survival(65, 66)).toBeCloseTo(0.008886, 12);
  expect(1 - male.survival(65, 65.5)).toBeCloseTo(0.004443, 12);
  expect(male.survival(121, 122)).toBe(0);
  expect(lifetimeOf('dav2004r-female').survival(65, 85)).toBeGreaterThan(male.survival(65, 85));
});

test("under Gompertz's law, one in e of the newborn reach the modal age", () => {
  expect(lifetimeOf({ law: 'gompertz', mode: 88, dispersion: 8 }).survival(0, 88)).toBeCloseTo(
    1 / Math.E,
    4,
  );
});
