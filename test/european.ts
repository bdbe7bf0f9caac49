import { KOU, MERTON } from './scenarios.ts';

const heston = (variance, reversion, meanVariance, volOfVariance, correlation) => ({
  model: 'heston',
  variance,
  reversion,
  meanVariance,
  volOfVariance,
  correlation,
});
const call = (name, fund, term, value, more = {}) => ({
  name,
  fund,
  term,
  value,
  strike: 100,
  rate: 0,
  dividend: 0,
  ...more,
});

/** Published prices of calls on a fund worth 100. */
export const CALLS = [
  call('Black and Scholes', { model: 'gbm', volatility: 0.2 }, 1, 10.450583572, { rate: 0.05 }),
  call('Heston, Lewis', heston(0.04, 4, 0.25, 1, -0.5), 1, 16.070154917, {
    rate: 0.01,
    dividend: 0.02,
  }),
  call('Heston, Andersen', heston(0.04, 0.5, 0.04, 1, -0.9), 10, 13.08467014),
  call(
    'Heston, Fang and Oosterlee, 1 year',
    heston(0.0175, 1.5768, 0.0398, 0.5751, -0.5711),
    1,
    5.7851554,
  ),
  call(
    'Heston, Fang and Oosterlee, 10 years',
    heston(0.0175, 1.5768, 0.0398, 0.5751, -0.5711),
    10,
    22.3189458,
  ),
  call('3/2, Baldeaux', { ...heston(1, 2, 1.5, 0.2, -0.5), model: 'three-halves' }, 1, 44.3059, {
    rate: 0.05,
  }),
  call('Merton', MERTON, 0.25, 4.39125, { rate: 0.05 }),
  call('Kou', KOU, 0.5, 9.14732, { rate: 0.05, strike: 98 }),
];

export const TRANSFORM_CALLS = CALLS.filter(({ fund }) => fund.model !== 'three-halves');
