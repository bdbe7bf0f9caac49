import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rateProcess, validateScenario, withOverrides, zeroRates } from '../src/index.ts';

/** The output of bench/quantlib/curves.py, with QuantLib 1.29. */
const QUANTLIB = JSON.parse(
  readFileSync(join(import.meta.dirname, 'fixtures', 'quantlib-curves.json'), 'utf8'),
);

const scenarioOf = (rate) => ({
  contract: { type: 'gmab', term: 10, fee: 0.01 },
  market: { rate, fund: { model: 'gbm', volatility: 0.2 } },
});
const HULL_WHITE = { model: 'hull-white', reversion: 0.1, volatility: 0.01 };

for (const { name, yields, couponsPerYear, factors } of QUANTLIB)
  test.each([{}, { compounding: 'annual' }, HULL_WHITE])(
    `${name} give QuantLib's discount factors: %j`,
    (keys) => {
      const scenario = validateScenario(
        scenarioOf({ ...keys, curve: yields, kind: 'par', couponsPerYear }),
      );
      const { discount } = rateProcess(scenario.market.rate);
      for (const { time, factor } of factors) expect(discount(0, time)).toBeCloseTo(factor, 10);
      expect(validateScenario(scenario)).toEqual(scenario);
    },
  );

test.each([1, 2, 12])('flat par yields are zero rates compounded %i times a year', (n) => {
  const yields = [1, 7, 200].map((time) => ({ time, rate: 0.05 }));
  for (const { rate } of zeroRates(yields, 'par', n, 'continuous'))
    expect(rate).toBeCloseTo(n * Math.log1p(0.05 / n), 10);
});

const curve = [
  { time: 29, rate: 0.01 },
  { time: 30, rate: 0.4 },
];

test.each([
  [{ curve, kind: 'par' }, 'couponsPerYear: missing'],
  [{ curve, couponsPerYear: 2 }, 'only with kind: par'],
  [{ curve, kind: 'par', couponsPerYear: 1 }, 'found 0.4, which no zero rate fits'],
  [{ ...HULL_WHITE, initial: 0.03, kind: 'par' }, 'kind: applies only to a curve'],
])('refused: %j', (rate, message) => {
  expect(() => validateScenario(scenarioOf(rate))).toThrow(message);
});

test('new points keep the kind of the old ones', () => {
  const base = scenarioOf({ curve, kind: 'par', couponsPerYear: 1 });
  const changed = withOverrides(base, { 'market.rate.curve': [{ time: 5, rate: 0.03 }] });
  expect(rateProcess(validateScenario(changed).market.rate).initial).toBeCloseTo(
    Math.log(1.03),
    13,
  );
});

test('a straight forward curve has zero rates of half its slope', () => {
  const forwards = [0, 1, 7].map((time) => ({ time, rate: 0.02 + 0.002 * time }));
  expect(zeroRates(forwards, 'forward', Infinity, 'continuous')).toEqual([
    { time: 1, rate: expect.closeTo(0.021, 15) },
    { time: 7, rate: expect.closeTo(0.027, 15) },
  ]);
});
