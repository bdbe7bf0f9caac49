/** What a date does to one policy, against sums done by hand. */
import { validateScenario } from '@gmxb/model';
import { startingPosition } from '@gmxb/pricer';
import { expect, test } from 'vitest';
import { survivingDiscounts, timelineOf } from '../src/index.ts';

const market = { rate: 0.04, fund: { model: 'gbm', volatility: 0.2 } };
const GMWB = {
  contract: { type: 'gmwb', withdrawalRate: 0.1, fee: 0.01, surrenderCharge: 0.1 },
  holder: { behaviour: 'static' },
};
const GLWB = {
  contract: { type: 'glwb', withdrawalRate: 0.05, fee: 0.01, ratchetEvery: 1 },
  holder: {
    behaviour: 'static',
    age: 65,
    mortality: { law: 'gompertz', mode: 90, dispersion: 10 },
  },
};

test.each([
  ['a GMWB pays from a full account', GMWB, 80, [10, 0, 70, 90]],
  ['its writer pays what the account cannot', GMWB, 4, [10, 6, 0, 90]],
  ['a GLWB keeps its base', GLWB, 80, [5, 0, 75, 100]],
  ['its writer pays all from an empty account', GLWB, 0, [5, 5, 0, 100]],
  ['its base rises to the account that is left', GLWB, 135, [5, 0, 130, 130]],
])('%s', (_, terms, account, expected) => {
  const scenario = validateScenario({ ...terms, market });
  const at = Object.assign(startingPosition(scenario), { account });
  const { toHolder, claim } = timelineOf(scenario).act(0, at, () => 0);
  expect([toHolder, claim, at.account, at.benefitBase]).toEqual(
    expected.map((amount) => expect.closeTo(amount, 10)),
  );
});

test("the discounts of ten years multiply to Gompertz's survival times a bond", () => {
  const scenario = validateScenario({ ...GLWB, market });
  const discounts = survivingDiscounts(scenario.market, timelineOf(scenario).periods.slice(0, 10));
  const survival = Math.exp(Math.exp((65 - 90) / 10) * (1 - Math.exp(10 / 10)));
  expect(discounts.reduce((a, b) => a * b)).toBeCloseTo(survival * Math.exp(-0.4), 10);
});
