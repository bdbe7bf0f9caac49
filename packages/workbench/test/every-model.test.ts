/** A model's own file is all that its price, its Greeks and its calibration need. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FUND_MODELS, RATE_MODELS, validateScenario } from '@gmxb/model';
import { volatilitiesFor } from '../src/calibration/index.ts';
import { methodsFor } from '../src/methods/methods.ts';
import { parametersOf } from '../src/greeks/market-slopes.ts';
import { calibrate, calibratedModels, greeks, price } from '../src/index.ts';
import { varied } from '../src/sweep/vary.ts';

const typical = (models) =>
  Object.entries(models).map(([model, { typical }]) => [model, { model, ...typical }]);
const gmab = (market) =>
  validateScenario({
    contract: { type: 'gmab', term: 2, fee: 0.01 },
    holder: { behaviour: 'static' },
    market: { rate: 0.03, fund: { model: 'gbm', volatility: 0.2 }, ...market },
  });

/** On every grid, against the slope of the price, over a step of the key that the model declares. */
async function expectSlope(scenario, name, sign) {
  const { key, at, step, movedTo } = parametersOf(scenario)[name];
  const [below, above] = await Promise.all(
    [at - step, at + step].map((point) => price(varied(scenario, { [key]: movedTo(point) }))),
  );
  const slope = (above.value - below.value) / (2 * step);
  expect(Math.sign(slope)).toBe(sign);
  for (const { name: method, family } of methodsFor(scenario).able) {
    if (family === 'Monte Carlo') continue;
    expect((await greeks(scenario, { method }))[name] / slope, method).toBeCloseTo(1, 1);
  }
}

describe.each(typical(FUND_MODELS))('a typical fund under %s', (model, fund) => {
  test('has a vega', () => expectSlope(gmab({ fund }), 'vega', 1));

  test('is found again from its option prices, or calibration is refused', async () => {
    const quotes = [0.5, 2].flatMap((maturity) =>
      [80, 90, 100, 115].map((strike) => ({
        maturity,
        strike,
        spot: 100,
        rate: 0,
        dividend: 0,
        volatility: 0.2,
      })),
    );
    if (!calibratedModels().includes(model))
      return expect(calibrate({ quotes }, { model })).rejects.toThrow(/cannot be calibrated/);
    const volatilities = volatilitiesFor(quotes)(gmab({ fund }).market.fund);
    const fit = await calibrate(
      { quotes: quotes.map((quote, k) => ({ ...quote, volatility: volatilities[k] })) },
      { model },
    );
    expect(fit.rmse).toBeLessThan(2e-4);
    expect(gmab({ fund: fit.fund }).market.fund).toEqual(fit.fund);
  });
});

test.each(typical(RATE_MODELS))('a typical rate under %s has a rho', (_, rate) =>
  expectSlope(gmab({ rate }), 'rho', -1),
);

test('no other package names a fund model in its code', () => {
  const root = new URL('../../', import.meta.url);
  // "one" is also a plain word.
  const names = Object.keys(FUND_MODELS).filter((name) => name !== 'one');
  const naming = new RegExp(`['"](${names.join('|')})['"]`);
  const packages = ['', 'engines/', 'solvers/'].flatMap((group) =>
    readdirSync(new URL(group || '.', root)).map((name) => `${group}${name}/src/`),
  );
  const files = packages
    .filter((folder) => !/^(model|engines|solvers)\/src/.test(folder))
    .flatMap((folder) =>
      readdirSync(new URL(folder, root), { recursive: true }).map((file) => folder + file),
    )
    .filter((file) => /\.tsx?$/.test(file));
  expect(files.length).toBeGreaterThan(200);
  expect(files.filter((file) => naming.test(readFileSync(new URL(file, root), 'utf8')))).toEqual(
    [],
  );
});
