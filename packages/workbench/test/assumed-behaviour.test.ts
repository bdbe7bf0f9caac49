import { expect, test } from 'vitest';
import { portfolio, price } from '../src/index.ts';

const market = { rate: 0.03, fund: { model: 'gbm', volatility: 0.2 } };

test('dynamic lapses after a fee on the benefit base give the value by quadrature', async () => {
  const dynamicLapse = { sensitivity: 3, trigger: 1, floor: 0 };
  const { value } = await price({
    contract: { type: 'gmab', term: 2, fee: 0.04, feeBase: 'benefit-base', surrenderCharge: 0.06 },
    holder: { behaviour: { lapse: 0.4, dynamicLapse } },
    market,
  });
  expect(value).toBeCloseTo(101.6863, 3);
});

test('a holder past the start year keeps the rate of that year, alone and in a portfolio', async () => {
  const withdrawalRate = [
    { fromAge: 60, rate: 0.04 },
    { fromAge: 78, rate: 0.05 },
    { fromAge: 82, rate: 0.06 },
  ];
  const scenario = {
    contract: { type: 'glwb', fee: 0.01, withdrawalRate },
    holder: { age: 75, mortality: 'dav2004r-male', behaviour: { startYear: 1 } },
    market,
  };
  const state = { time: 8, account: 60, benefitBase: 110 };
  expect((await price({ ...scenario, state })).value).toBeCloseTo(58.674, 2);
  const policies = [0, 8].map((time) => ({ ...state, age: 75, time }));
  expect((await portfolio(scenario, { policies })).rows[1].value).toBeCloseTo(58.674, 2);
});
